#include "core/io/json/recordedmission.h"

#include "core/io/json/typedraft.h"
#include "core/io/json/typefile.h"
#include "core/io/table/quantitytext.h"
#include "core/tracking/recordedloads.h"
#include "core/types/loadcredit.h"

namespace sparwatch {
namespace {

using List = TypeDraft::List;

QJsonObject tableInG(const Blocks& cycles)
{
    const auto tidy = [](double value) { return toSignificantDigits(value, 5); };
    QJsonArray rows;
    for (const LoadBlock& cycle : cycles) {
        rows.append(QJsonArray{tidy(cycle.cycles), tidy(cycle.max), tidy(cycle.min)});
    }
    return {{"unit", "g"}, {"rows", rows}};
}

// One row a flight, each its share of them.
Blocks peaksOf(std::span<const Recording> recordings)
{
    Blocks peaks;
    for (const Recording& recording : recordings) {
        const auto [lowest, highest] = std::ranges::minmax(recording.loadFactors.values());
        peaks.push_back({highest, lowest, 1 / static_cast<double>(recordings.size())});
    }
    return peaks;
}

} // namespace

Result<QJsonObject> withRecordedMissionType(const QJsonObject& definition, const QString& id,
                                            const QString& like, std::span<const Recording> recordings)
{
    return attempt([&] {
        const AircraftType type = readAircraftType(definition);
        const MissionType& model = type.missionType(like.toStdString());
        double hours = 0;
        for (const Recording& recording : recordings) {
            hours += recording.measuredHours;
        }
        if (hours == 0) {
            fail(Message::tr("There are no recorded loads."));
        }
        constexpr double stepInG = 0.1;
        Blocks cycles = pooledLoadFactors(recordings, stepInG);
        for (LoadBlock& cycle : cycles) {
            cycle.cycles /= hours;
        }
        TypeDraft draft(definition);
        draft.add(List::MissionTypes, id, static_cast<int>(&model - type.missionTypes.data()));
        QJsonArray spectra;
        for (const std::size_t index : model.spectra) {
            // The same rule as for the flights themselves: what the recordings cannot see stays assumed.
            if (!std::ranges::all_of(recordings, [&](const Recording& flight) {
                    return replaces(flight, type.spectra[index]);
                })) {
                spectra.append(QString::fromStdString(type.spectra[index].id));
            }
        }
        const auto addSpectrum = [&](const QString& name, QJsonObject spectrum) {
            draft.add(List::Spectra, name);
            spectrum["id"] = name;
            draft.setItem(List::Spectra, static_cast<int>(draft.ids(List::Spectra).size()) - 1, spectrum);
            spectra.append(name);
        };
        addSpectrum(id + "-flight", {{"per", "hour"}, {"loads", "flight"}, {"table", tableInG(cycles)}});
        addSpectrum(
            id + "-ground-air-ground",
            {{"recipe", QJsonObject{{"kind", "flight-peaks"}, {"peaks", tableInG(peaksOf(recordings))}}}});

        const auto last = static_cast<int>(type.missionTypes.size());
        QJsonObject mission = draft.item(List::MissionTypes, last);
        mission["spectra"] = spectra;
        mission["hours_per_flight"] =
            std::max(std::round(100 * hours / static_cast<double>(recordings.size())), 1.0) / 100;
        mission.remove("load_factor_limit");
        mission.remove("source");
        draft.setItem(List::MissionTypes, last, mission);
        return draft.definition();
    });
}

} // namespace sparwatch
