#include "ui/forms/growthmodelform.h"

#include "core/fracture/growthmodel.h"
#include "ui/forms/geometrysketch.h"
#include "ui/forms/materialform.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

// The geometry, its sketch, and the initial crack, which has a depth only where it is part-through.
class GeometryForm final : public FormGroup {
public:
    explicit GeometryForm(Session& session)
        : m_geometry(new ModelForm("geometryKind", GrowthModelForm::tr("Geometry"),
                                   kindsOf(geometryCatalogue()), session)),
          m_sketch(new GeometrySketch), m_depth(new FieldForm({initialCrackFields().back()}, session))
    {
        add(m_geometry, "geometry");
        add(new FieldForm({initialCrackFields().front()}, session));
        add(m_depth);
        addWidget(m_sketch);
        m_depth->findChild<QLineEdit*>()->setPlaceholderText({});
        connect(m_geometry, &JsonForm::edited, this, [this] { followKind(); });
    }

    void load(const QJsonObject& object) override
    {
        FormGroup::load(object);
        followKind();
    }

    void store(QJsonObject& object) const override
    {
        FormGroup::store(object);
        if (!hasDepth()) {
            object.remove("initial_depth");
        }
    }

private:
    [[nodiscard]] QJsonObject typedGeometry() const
    {
        QJsonObject typed;
        m_geometry->store(typed);
        return typed;
    }

    [[nodiscard]] bool hasDepth() const
    {
        const QString kind = m_geometry->kind();
        return kind == "surface-crack" || kind == "corner-crack" || kind == "part-through-table" ||
               (kind == "lug" && typedGeometry().contains("thickness"));
    }

    void followKind()
    {
        m_sketch->depict(typedGeometry());
        m_depth->setVisible(hasDepth());
    }

    ModelForm* m_geometry;
    GeometrySketch* m_sketch;
    FieldForm* m_depth;
};

} // namespace

GrowthModelForm::GrowthModelForm(Session& session) : m_tabs(new QTabWidget)
{
    m_tabs->setObjectName("modelTabs");
    addWidget(m_tabs, 1);
    insertTab(0, tr("Geometry"), new GeometryForm(session));
    insertTab(1, tr("Material"), new MaterialForm(session), "material");
    insertTab(2, tr("Interaction"),
              (new FormGroup)
                  ->add(new ModelForm("interactionKind", tr("Load interaction"),
                                      kindsOf(interactionCatalogue()), session)),
              "interaction");
}

void GrowthModelForm::insertTab(int index, const QString& title, JsonForm* form, const QString& key)
{
    include(form, key);
    form->layout()->setContentsMargins(9, 9, 9, 9);
    m_tabs->insertTab(index, scrolled(form), title);
}

} // namespace sparwatch
