#include "ui/library/locationform.h"

#include "core/io/json/typeguide.h"
#include "core/types/aircrafttype.h"
#include "ui/forms/strainlifeform.h"
#include "ui/library/pictureform.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

enum Tab {
    LocationTab,
    GeometryTab,
    MaterialTab,
    InteractionTab,
    InspectionTab,
    DesignTab,
    SafeLifeTab,
    NucleationTab
};

} // namespace

LocationForm::LocationForm(Session& session, const Fields& ownFields)
    : GrowthModelForm(session), m_session(&session), m_sizes(new FieldForm(detectableSizeFields(), session))
{
    insertTab(LocationTab, tr("Location"),
              (new FormGroup)->add(new FieldForm(ownFields, session))->add(new PictureForm(session)));
    auto* inspection = (new FormGroup)->add(new FieldForm({methodField()}, session));
    inspection->addWidget(
        noteLabel(tr("The largest crack that each method may miss here. Left empty, it is the policy's; "
                     "a method with neither earns nothing.")));
    inspection->add(m_sizes, "detectable_sizes");
    inspection->addWidget(
        makeButton(this, "publishedSizes", tr("Use the published sizes"), [this] { takePublishedSizes(); }));
    inspection->addWidget(noteLabel(translated(sourceOfPublishedSizes())));
    inspection->add(new FieldForm(ownDetectionFields(), session));
    insertTab(InspectionTab, tr("Inspection"), inspection);
    auto* table = (new FormGroup)->add(new FieldForm({designTableField()}, session));
    table->addWidget(noteLabel(translated(designTableField().help)));
    insertTab(DesignTab, tr("Design curve"), table);
    insertTab(
        SafeLifeTab, tr("S-N"),
        (new FormGroup)->add(new ModelForm("snKind", tr("S-N curve"), kindsOf(safeLifeCatalogue()), session)),
        "safe_life");
    insertTab(NucleationTab, tr("Nucleation"),
              (new FormGroup)
                  ->add(new StrainLifeForm(session), "material")
                  ->add(new FieldForm(LocationNucleation::fields(), session)),
              "nucleation");
    tabs().setCurrentIndex(LocationTab);
    connect(this, &JsonForm::edited, this, &LocationForm::showUsedTabs);
}

void LocationForm::takePublishedSizes()
{
    QJsonObject location;
    store(location);
    const QJsonObject published = guide::publishedSizesFor(location);
    if (published.isEmpty()) {
        m_session->complain({Message::tr("The published sizes are for a crack at a hole or an edge.")});
        return;
    }
    QJsonObject sizes = location.value("detectable_sizes").toObject();
    for (const QString& method : published.keys()) {
        sizes[method] = published[method];
    }
    m_sizes->load(sizes);
    Q_EMIT edited();
}

bool LocationForm::isUsed(int tab) const
{
    const QString tracking = findChild<ChoiceBox*>("tracked_by")->key();
    if (tab == SafeLifeTab || tab == NucleationTab) {
        return (tracking == "nucleation") == (tab == NucleationTab);
    }
    return tab == LocationTab || tracking == "crack";
}

void LocationForm::showUsedTabs()
{
    for (int tab = 0; tab < tabs().count(); ++tab) {
        if (tabs().isTabVisible(tab) != isUsed(tab)) {
            tabs().setTabVisible(tab, isUsed(tab));
        }
    }
}

void LocationForm::load(const QJsonObject& object)
{
    GrowthModelForm::load(object);
    showUsedTabs();
}

void LocationForm::store(QJsonObject& object) const
{
    GrowthModelForm::store(object);
    const QList<QStringList> keysOfTab{{},
                                       {"geometry", "initial_crack", "initial_depth"},
                                       {"material"},
                                       {"interaction"},
                                       {"detectable_sizes", "a50", "detection_sigma"},
                                       {"design_table"},
                                       {"safe_life"},
                                       {"nucleation"}};
    for (int tab = 0; tab < keysOfTab.size(); ++tab) {
        for (const QString& key : isUsed(tab) ? QStringList() : keysOfTab[tab]) {
            object.remove(key);
        }
    }
}

} // namespace sparwatch
