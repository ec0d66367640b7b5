#include "ui/forms/materialform.h"

#include "core/fracture/material.h"
#include "core/io/json/bundledwords.h"
#include "core/io/json/materiallibrary.h"
#include "ui/widgets/widgets.h"

#include <QMenu>

namespace sparwatch {

MaterialForm::MaterialForm(Session& session) : m_session(&session)
{
    QToolButton* library = menuButton(tr("Take from library"), {});
    library->setObjectName("materialLibrary");
    library->menu()->setToolTipsVisible(true);
    connect(library->menu(), &QMenu::aboutToShow, this,
            [this, library] { offerMaterials(*library->menu()); });
    QAction* save = makeAction(this, "saveMaterial", tr("Save to library…"), [this] {
        QJsonObject material;
        store(material);
        saveToLibrary(*m_session, material);
    });
    auto* tools = new QWidget;
    tools->setLayout(row({library, buttonFor(save), nullptr}));
    addWidget(tools);
    add(new ModelForm("lawKind", tr("Growth law"), kindsOf(lawCatalogue()), session), "law");
    add(new FieldForm(materialFields(), session));
}

void MaterialForm::offerMaterials(QMenu& menu)
{
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>());
    const auto materials = MaterialLibrary().materials();
    if (!m_session->succeeded(materials)) {
        return;
    }
    auto* partial = new QMenu(tr("Growth law only"), &menu);
    partial->setToolTipsVisible(true);
    for (const auto& [name, material] : *materials) {
        QMenu& target = MaterialLibrary::isComplete(material) ? menu : *partial;
        QAction* action = target.addAction(withoutMnemonic(name), this, [this, chosen = material] {
            QJsonObject present;
            store(present);
            QJsonObject taken = chosen;
            // That belongs to the part, whatever it is made of.
            taken.insert("part_thickness", present.value("part_thickness"));
            load(taken);
            Q_EMIT edited();
        });
        action->setToolTip(plainToolTip(bundledWords(material["source"].toString())));
    }
    menu.addMenu(partial);
}

void MaterialForm::saveToLibrary(Session& session, const QJsonObject& material)
{
    const QString name = session.prompts().line(session.topWindow(), tr("Save material"),
                                                tr("Name in the library:"), material["name"].toString());
    const auto known = MaterialLibrary().materials();
    if (name.isEmpty() || (known && known->contains(name) &&
                           !session.prompts().confirm(
                               session.topWindow(), tr("The library already has “%1”. Replace it?").arg(name),
                               tr("Replace")))) {
        return;
    }
    if (session.succeeded(MaterialLibrary().save(name, material))) {
        Q_EMIT session.announced(tr("“%1” is now in the material library.").arg(name));
    }
}

} // namespace sparwatch
