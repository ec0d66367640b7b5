#include "ui/forms/strainlifeform.h"

#include "core/io/json/nucleationfile.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

StrainLifeForm::StrainLifeForm(Session& session)
{
    QList<QAction*> bundled;
    for (const auto& [id, material] : bundledStrainLifeMaterials()) {
        bundled.append(
            makeAction(this, "material_" + id, material["name"].toString(), [this, chosen = material] {
                load(chosen);
                Q_EMIT edited();
            }));
    }
    auto* tools = new QWidget;
    tools->setLayout(row({menuButton(tr("Take a bundled material"), bundled), nullptr}));
    addWidget(tools);
    add(new FieldForm(FatemiSocie::fields(), session));
}

} // namespace sparwatch
