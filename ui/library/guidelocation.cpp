#include "ui/library/guidelocation.h"

#include "core/io/json/bundledwords.h"
#include "core/io/json/typeguide.h"
#include "core/types/policy.h"
#include "ui/forms/geometrysketch.h"
#include "ui/forms/materialform.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

QWidget* column(const QList<QWidget*>& widgets)
{
    auto* owner = new QWidget;
    auto* layout = new QVBoxLayout(owner);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    layout->addStretch();
    return owner;
}

} // namespace

GuideLocation::GuideLocation(Session& session, const std::map<QString, QJsonObject>& materials)
{
    auto* geometry = new ModelForm("geometryKind", tr("Geometry"), guide::geometries(), session);
    geometry->hideChoice();
    auto* rest = new FieldForm(guide::locationFields(materials), session);
    include(geometry, "geometry");
    include(rest);
    auto* typed = new MaterialForm(session);
    typed->setObjectName("typedMaterial");
    include(typed, "typed_material");
    auto* sketch = new GeometrySketch;
    QLabel* loading = noteLabel({}, "loadingNote");
    QLabel* sources = noteLabel({}, "guideSources");
    auto* columns = new QWidget;
    QHBoxLayout* both = row({column({geometry, sketch, loading}), column({rest, typed, sources})});
    both->setStretch(0, 1);
    both->setStretch(1, 1);
    columns->setLayout(both);
    addWidget(makePicker(*geometry));
    addWidget(columns, 1);

    const auto explain = [=, this] {
        const QJsonObject given = answers();
        sketch->depict(given["geometry"].toObject());
        loading->setText(
            geometry->kind() == "lug"
                ? tr("A lug's stress at 1 g is its bearing stress: the pin's load over D·t.")
                : tr("The stress at 1 g is on the whole section, away from the crack. At a fastener it is "
                     "the bypass, and the bearing ratio is P/(D·t) over it: 0 for an open hole."));
        typed->setVisible(given["material"] == guide::typedMaterial);
        const auto material = materials.find(given["material"].toString());
        sources->setText((material != materials.end()
                              ? bundledWords(material->second["source"].toString()) + "\n\n"
                              : QString()) +
                         translated(sourceOfPublishedSizes()));
    };
    connect(this, &JsonForm::edited, this, explain);
    explain();
}

QJsonObject GuideLocation::answers() const
{
    QJsonObject given;
    store(given);
    return given;
}

QWidget* GuideLocation::makePicker(ModelForm& geometry)
{
    auto* picker = new QWidget;
    auto* layout = new QHBoxLayout(picker);
    for (const ModelKind& kind : guide::geometries()) {
        const QString key = text(kind.key);
        const QPixmap picture = GeometrySketch::thumbnail(key, *this);
        auto* button = new QToolButton;
        button->setObjectName("pick_" + key);
        button->setText(translated(kind.label));
        button->setIcon(picture);
        button->setIconSize(picture.deviceIndependentSize().toSize());
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        button->setCheckable(true);
        button->setChecked(key == geometry.kind());
        layout->addWidget(button);
        // Not an exclusive group, which Tab would pass over.
        connect(button, &QToolButton::clicked, &geometry, [&geometry, key] { geometry.choose(key); });
        connect(&geometry, &JsonForm::edited, button,
                [&geometry, button, key] { button->setChecked(key == geometry.kind()); });
    }
    return picker;
}

} // namespace sparwatch
