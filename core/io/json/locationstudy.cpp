#include "core/io/json/locationstudy.h"

#include "core/io/json/modelreader.h"
#include "core/io/table/quantitytext.h"
#include "core/types/missionloads.h"

#include <QCoreApplication>

namespace sparwatch {
namespace {

using List = TypeDraft::List;

void copyModel(const QJsonObject& from, QJsonObject& to)
{
    for (const char* key : {"geometry", "initial_crack", "initial_depth", "material", "interaction"}) {
        to.insert(key, from.value(key));
    }
}

double tidy(double value)
{
    return toSignificantDigits(value, 6);
}

} // namespace

QJsonObject studyOfLocation(const TypeDraft& type, const DesignBasis& basis, int location)
{
    const auto index = static_cast<std::size_t>(location);
    const DesignCurve& curve = basis.curves[index];
    const QJsonObject definition = type.item(List::Locations, location);
    const Unit unit =
        parseUnit(splitQuantity(definition["flight_stress_at_1g"].toString("1 MPa")).unit, Dimension::Stress);
    const auto shown = [&](double stress) {
        return tidy(std::min(stress, curve.checkStress()) / unit.inEngineUnits);
    };
    QJsonArray missions;
    bool capped = false;
    for (const Segment& segment : basis.type.designUsage.segments) {
        QJsonArray blocks;
        for (const LoadBlock& block : spectrumBlocks(basis.type, index, segment)) {
            capped = capped || block.max > curve.checkStress();
            blocks.append(QJsonObject{
                {"max", shown(block.max)}, {"min", shown(block.min)}, {"cycles", tidy(block.cycles)}});
        }
        missions.append(blocks);
    }
    const Policy& policy = basis.type.policy;
    QJsonObject study{
        {"name", definition["id"]},
        {"stop", QJsonObject{{"crack", exactText(tidy(curve.finalSize() / millimetre)) + " mm"}}},
        {"loading",
         QJsonObject{{"kind", "blocks"},
                     {"unit", symbolOf(unit)},
                     {"missions", missions},
                     {"hours", basis.type.designUsage.hours()},
                     {"repeat", true},
                     {"order", QString::fromStdString(
                                   blockOrderChoices().at(static_cast<std::size_t>(policy.order)).key)},
                     {"seed", static_cast<double>(policy.seed)},
                     {"mixed_model", policy.mixedModel}}}};
    // A study breaks at its highest load, however rare.
    if (capped) {
        study["notes"] =
            QCoreApplication::translate("Message", "Loads above the location's check stress are cut down to "
                                                   "it, so the life may be longer than the type's.");
    }
    if (basis.type.locations[index].growthFactor() > 1) {
        study["notes"] = QString(study.value("notes").toString() + u' ' +
                                 QCoreApplication::translate(
                                     "Message", "The growth factor of the location's review is left out."))
                             .trimmed();
    }
    copyModel(definition, study);
    return study;
}

int takeStudyAsLocation(TypeDraft& type, const QString& id, const QJsonObject& study)
{
    if (ObjectReader::part(study, readGrowthModel).geometry().loadedArea()) {
        fail(Message::tr("A test specimen cannot be a location of an aircraft."));
    }
    if (!type.ids(List::Locations).contains(id)) {
        type.add(List::Locations, id);
    }
    const auto index = static_cast<int>(type.ids(List::Locations).indexOf(id));
    QJsonObject location = type.item(List::Locations, index);
    copyModel(study, location);
    location.remove("tracked_by");
    location.remove("nucleation");
    type.setItem(List::Locations, index, location);
    return index;
}

} // namespace sparwatch
