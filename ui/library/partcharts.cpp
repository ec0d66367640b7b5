#include "ui/library/partcharts.h"

#include "core/io/json/modelreader.h"
#include "core/io/json/spectrumfile.h"
#include "core/io/json/typefile.h"
#include "core/types/missionloads.h"
#include "ui/plots/initiationcharts.h"
#include "ui/plots/modelcharts.h"

namespace sparwatch {
namespace {

using NamedBlocks = std::vector<std::pair<QString, Blocks>>;

Chart spectrumChart(const ModelCharts& models, const TypeDraft& draft, const QJsonObject& spectrum)
{
    const SpectrumLoads loads = loadsOfSpectrum(spectrum, draft);
    NamedBlocks columns;
    for (const QString& id : draft.ids(TypeDraft::List::Locations)) {
        columns.emplace_back(id, loads.blocks[columns.size()]);
    }
    const QStringList labels{PartCharts::tr("Times passed in a flight hour"),
                             PartCharts::tr("Times passed in a flight"),
                             PartCharts::tr("Times passed in a landing")};
    return models.exceedances(columns, labels[static_cast<int>(loads.exposure)]);
}

NamedBlocks oneHourOf(const AircraftType& type, int missionType)
{
    NamedBlocks locations;
    for (std::size_t i = 0; i < type.locations.size(); ++i) {
        locations.emplace_back(text(type.locations[i].id),
                               spectrumBlocks(type, i, {type.missionTypes[missionType].id, 1}));
    }
    return locations;
}

} // namespace

std::vector<Chart> PartCharts::make(const TypeDraft& draft, const TypePart& part, const DesignBasis* basis,
                                    const Formats& formats)
{
    if (draft.ids(TypeDraft::List::Locations).isEmpty()) {
        return {};
    }
    const ModelCharts models(formats);
    const QJsonObject item = draft.item(part.list, part.index);
    std::vector<Chart> charts;
    // The editor already shows why a part cannot be read.
    const auto addIfReadable = [&](const auto& draw) {
        if (Result<Chart> chart = attempt(draw)) {
            charts.push_back(std::move(*chart));
        }
    };
    const bool isLocation = part.is(TypeDraft::List::Locations);
    if (isLocation && item["tracked_by"] == "safe-life") {
        addIfReadable([&] {
            return InitiationCharts(formats).snCurve(ObjectReader::part(
                item, [](ObjectReader& fields) { return fields.model("safe_life", safeLifeCatalogue()); }));
        });
    } else if (isLocation) {
        const auto cracked = attempt([&] { return ObjectReader::part(item, readCrackedGeometry); });
        if (cracked) {
            charts.push_back(models.beta(*cracked));
        }
        addIfReadable([&] {
            return models.growthRate(ObjectReader::whole(item["material"], [&](ObjectReader& fields) {
                return readMaterial(fields, cracked ? cracked->geometry().thickness() : 0);
            }));
        });
    } else if (part.is(TypeDraft::List::Spectra)) {
        addIfReadable([&] { return spectrumChart(models, draft, item); });
    } else if (part.is(TypeDraft::List::MissionTypes)) {
        addIfReadable([&] {
            return models.exceedances(oneHourOf(readAircraftType(draft.definition()), part.index),
                                      tr("Times passed in a flight hour"));
        });
    }
    if (basis != nullptr && part.is(TypeDraft::List::RepairSchemes) && item.contains("location")) {
        addIfReadable([&] {
            const RepairScheme& scheme = basis->type.repairScheme(item["id"].toString().toStdString());
            const std::size_t location = basis->type.locationIndex(scheme.location);
            return models.designCurves(basis->ofPart(location, scheme.configuration), location);
        });
    } else if (basis != nullptr) {
        charts.push_back(
            models.designCurves(*basis, isLocation ? std::optional<std::size_t>(part.index) : std::nullopt));
    }
    return charts;
}

} // namespace sparwatch
