#include "ui/text/fieldnames.h"

#include "core/io/json/loadingreader.h"
#include "core/risk/riskcase.h"
#include "core/study/study.h"
#include "ui/text/formats.h"

namespace sparwatch {
namespace {

Fields allFields()
{
    Fields all;
    for (const Fields& fields : {materialFields(), initialCrackFields(), stopFields(), aircraftTypeFields(),
                                 locationFields(), spectrumFields(), exposureFields(), missionTypeFields(),
                                 policyFields(), riskFields(), Fields{designTableField()}}) {
        all.insert(all.end(), fields.begin(), fields.end());
    }
    for (const std::vector<ModelKind>& kinds :
         {kindsOf(geometryCatalogue()), kindsOf(lawCatalogue()), kindsOf(interactionCatalogue()),
          kindsOf(safeLifeCatalogue()), loadingKinds(Dimension::Stress)}) {
        for (const ModelKind& kind : kinds) {
            all.insert(all.end(), kind.fields.begin(), kind.fields.end());
        }
    }
    const std::initializer_list<std::pair<const char*, Message>> parts{
        {"geometry", Message::tr("Geometry")},
        {"material", Message::tr("Material")},
        {"law", Message::tr("Growth law")},
        {"interaction", Message::tr("Interaction")},
        {"loading", Message::tr("Loading")},
        {"stop", Message::tr("Stop")},
        {"safe_life", Message::tr("Safe life")},
        {"nucleation", Message::tr("Nucleation")},
        {"method", Message::tr("Inspection method")},
        {"detectable_sizes", Message::tr("Detectable sizes")},
        {"policy", Message::tr("Policy")},
        {"design_usage", Message::tr("Design usage")},
        {"recipe", Message::tr("Loads from")},
        {"detectable_size", Message::tr("Detectable size")},
        {"spectra", Message::tr("Spectra")},
        {"mission_types", Message::tr("Mission types")},
        {"table", Message::tr("Table")},
        {"stresses", Message::tr("Stresses")},
        {"wing", Message::tr("Wing")},
        {"units", Message::tr("Units of the constants")}};
    for (const auto& [key, label] : parts) {
        std::erase_if(all, [wanted = key](const Field& field) { return field.key == wanted; });
        all.push_back(Field::text(key, label));
    }
    return all;
}

} // namespace

QString nameOfField(const QString& key)
{
    static const Fields fields = allFields();
    QStringList names;
    for (const Field& field : fields) {
        if (text(field.key) == key) {
            names.append(translated(field.label));
        }
    }
    names.removeDuplicates();
    return names.size() == 1 ? names.front() : QString(key).replace(u'_', u' ');
}

} // namespace sparwatch
