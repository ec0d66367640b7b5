#include "core/imports/loggedcounts.h"

#include "core/types/loadcredit.h"

#include <unordered_map>

namespace sparwatch {
namespace {

Entry entryOf(const LogbookRow& row)
{
    return {.event = FatigueReading{row.counts, row.countsAreTotals},
            .when = {row.date},
            .note = row.hours == 0 ? row.remarks.toStdString() : std::string()};
}

} // namespace

LoggedCounts::LoggedCounts(const History& history) : m_basis(history.basis), m_today(history.upkeep.today)
{
    for (const Entry& entry : history.entries) {
        if (const auto* reading = entry.as<FatigueReading>()) {
            m_known.emplace(entry.when.date, reading->areTotals, reading->counts);
        }
    }
}

bool LoggedCounts::isReading(const LogbookRow& row)
{
    return !row.counts.empty() && (row.countsAreTotals || row.hours == 0);
}

bool LoggedCounts::take(ImportedRow& imported)
{
    const LogbookRow& row = imported.row;
    const Entry entry = entryOf(row);
    checkEntry(m_basis->type, entry);
    checkHasHappened(entry, m_today);
    // Two sorties of a day may count alike, but the same totals twice are one reading.
    const std::tuple key(row.date, row.countsAreTotals, row.counts);
    if (row.countsAreTotals ? m_known.contains(key) : !m_known.extract(key).empty()) {
        return false;
    }
    if (row.countsAreTotals) {
        m_known.insert(key);
    }
    m_rows.push_back(&imported);
    return true;
}

bool LoggedCounts::hasRead(std::optional<Day> day, double level, double total) const
{
    const auto after = day ? m_known.lower_bound({*day + std::chrono::days(1), false, {}}) : m_known.end();
    for (auto known = std::make_reverse_iterator(after); known != m_known.rend(); ++known) {
        const auto& [date, areTotals, counts] = *known;
        if (!areTotals || !counts.contains(level)) {
            continue;
        }
        // A day may have several readings.
        if (const bool isSame = counts.at(level) == total; isSame || !day || date != day) {
            return isSame;
        }
    }
    return false;
}

void LoggedCounts::addTo(Record& record)
{
    // Totals rise, which orders those of one day.
    std::ranges::stable_sort(m_rows, {}, [](const ImportedRow* imported) {
        return std::tie(imported->row.date, imported->row.counts);
    });
    for (ImportedRow* imported : m_rows) {
        imported->reading = record.add(entryOf(imported->row));
    }
}

void noteWhatCountsShow(const History& saved, std::span<ImportedRow* const> rows)
{
    const AircraftType& type = saved.basis->type;
    std::unordered_map<EntryId, const EntryPlace*> places;
    for (std::size_t i = 0; i < saved.places.size() && !rows.empty(); ++i) {
        places[saved.entries[i].id] = &saved.places[i];
    }
    for (ImportedRow* imported : rows) {
        const auto place = places.find(imported->reading != 0 ? imported->reading : imported->sortie);
        if (place == places.end() || place->second->counts.empty() || !place->second->counts.front()) {
            continue;
        }
        const MeterCounts& counts = *place->second->counts.front();
        imported->exceedance = imported->exceedance ? imported->exceedance : exceedanceIn(type, counts);
        if (exceedanceIn(type, counts.firstRead)) {
            imported->caution = Message::tr("That counter is read for the first time. Its counts may be old, "
                                            "but nothing shows that an inspection followed them.");
        } else if (counts.doubt != MeterCounts::Doubt::None) {
            imported->caution =
                Message::tr("%1 Its flying takes the harsher of the counts and the assumed loads.")
                    .arg(causeOf(counts.doubt));
        } else if (counts.cover == 0 && !cyclesOf(counts.levels).empty()) {
            imported->caution =
                Message::tr("No sortie is on record for these counts yet. They count all the same.");
        } else if (counts.cover > 0 && counts.cover < 1) {
            imported->caution = Message::tr(
                "Its day has more sorties than rows of counts, so the others keep the assumed loads.");
        }
    }
}

} // namespace sparwatch
