#include "core/imports/loggedexceedances.h"

#include "core/fleet/fleetwriter.h"
#include "core/types/recordingcredit.h"

namespace sparwatch {

std::optional<double> exceedanceIn(const AircraftType& type, const LogbookRow& row)
{
    return row.loadFactors.empty() ? std::nullopt
                                   : exceedanceIn(type, Recording{.unfilteredPeaks = row.loadFactors});
}

LoggedExceedances::LoggedExceedances(const History& history) : m_basis(history.basis)
{
    for (const Entry& entry : history.entries) {
        if (entry.as<Incident>() != nullptr) {
            m_origins.insert(entry.origin);
        }
    }
}

std::optional<double> LoggedExceedances::take(const LogbookRow& row, bool dayIsKnown, QDate today)
{
    const std::optional<double> excess = exceedanceIn(m_basis->type, row);
    const std::optional<std::string> origin = excess ? originIfNew(row, *excess, dayIsKnown) : std::nullopt;
    if (!origin) {
        return {};
    }
    Entry entry{.event = Incident{Incident::Kind::OverG, excess},
                .date = row.date,
                .note = row.remarks.toStdString(),
                .origin = *origin};
    if (!attempt([&] { checkEntry(m_basis->type, entry); })) {
        entry.event = Incident{Incident::Kind::OverG};
    }
    if (!attempt([&] { checkDate(entry, today); })) {
        entry.date.clear();
    }
    added.push_back(entry);
    return excess;
}

// A take-off time tells one day's sorties apart. Without one, their length and meter must.
std::optional<std::string> LoggedExceedances::originIfNew(const LogbookRow& row, double excess,
                                                          bool dayIsKnown)
{
    const std::string ofDay = "over-g " + row.date + " " +
                              std::to_string(std::lround(row.startSeconds.value_or(0) / 60)) + " " +
                              std::to_string(std::lround(100 * std::clamp(excess, -1e3, 1e3)));
    if (row.startSeconds) {
        return m_origins.contains(ofDay) ? std::nullopt : std::optional(*m_origins.insert(ofDay));
    }
    const std::string ofSortie =
        row.hours > 0 ? ofDay + " in " + std::to_string(std::lround(60 * row.hours)) +
                            (row.meter ? " # " + std::to_string(std::lround(60 * row.meter->first)) : "")
                      : ofDay;
    // One that names only its day may be of any sortie then.
    return m_origins.extract(ofSortie) || (dayIsKnown && m_origins.extract(ofDay)) ? std::nullopt
                                                                                   : std::optional(ofSortie);
}

} // namespace sparwatch
