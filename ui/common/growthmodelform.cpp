#include "ui/common/growthmodelform.h"

#include "core/fracture/growthmodel.h"
#include "ui/common/widgets.h"

namespace sparwatch {

GrowthModelForm::GrowthModelForm(Session& session) : m_tabs(new QTabWidget)
{
    const Formats& formats = session.formats();
    m_tabs->setObjectName("modelTabs");
    addWidget(m_tabs, 1);
    insertTab(0, tr("Geometry"),
              (new FormGroup)
                  ->add(new ModelForm("geometryKind", tr("Geometry"), kindsOf(geometryCatalogue()), formats),
                        "geometry")
                  ->add(new FieldForm(initialCrackFields(), formats)));
    insertTab(1, tr("Material"),
              (new FormGroup)
                  ->add(new FieldForm(materialFields(), formats))
                  ->add(new ModelForm("lawKind", tr("Growth law"), kindsOf(lawCatalogue()), formats), "law"),
              "material");
    insertTab(2, tr("Interaction"),
              (new FormGroup)
                  ->add(new ModelForm("interactionKind", tr("Load interaction"),
                                      kindsOf(interactionCatalogue()), formats)),
              "interaction");
}

void GrowthModelForm::insertTab(int index, const QString& title, JsonForm* form, const QString& key)
{
    include(form, key);
    form->layout()->setContentsMargins(9, 9, 9, 9);
    m_tabs->insertTab(index, scrolled(form), title);
}

} // namespace sparwatch
