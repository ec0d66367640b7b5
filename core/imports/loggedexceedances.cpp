#include "core/imports/loggedexceedances.h"

#include "core/types/loadcredit.h"

namespace sparwatch {

std::optional<double> exceedanceIn(const AircraftType& type, const LogbookRow& row)
{
    return row.loadFactors.empty() ? std::nullopt
                                   : exceedanceIn(type, Recording{.unfilteredPeaks = row.loadFactors});
}

LoggedExceedances::LoggedExceedances(const History& history)
    : m_basis(history.basis), m_today(history.upkeep.today)
{
    for (const Entry& entry : history.entries) {
        if (const auto* mark = entry.from<OverGMark>()) {
            m_marks.insert(*mark);
        }
    }
}

std::optional<Entry> LoggedExceedances::take(const LogbookRow& row, bool dayIsKnown)
{
    const std::optional<double> excess = exceedanceIn(m_basis->type, row);
    const std::optional<OverGMark> mark = excess ? markIfNew(row, *excess, dayIsKnown) : std::nullopt;
    if (!mark) {
        return {};
    }
    Entry entry{
        .event = Incident{Incident::Kind::OverG, excess}, .note = row.remarks.toStdString(), .origin = *mark};
    if (!attempt([&] { checkEntry(m_basis->type, entry); })) {
        entry.event = Incident{Incident::Kind::OverG};
    }
    if (const Entry dated{.event = entry.event, .when = {row.date}}; attempt([&] {
            checkEntry(m_basis->type, dated);
            checkHasHappened(dated, m_today);
        })) {
        entry.when = dated.when;
    }
    return entry;
}

// A take-off time tells one day's sorties apart. Without one, their length and meter must.
std::optional<OverGMark> LoggedExceedances::markIfNew(const LogbookRow& row, double excess, bool dayIsKnown)
{
    constexpr double beyondAnyLoadFactor = 1e3;
    const OverGMark ofDay{row.date, std::lround(row.startSeconds.value_or(0) / 60),
                          std::lround(100 * std::clamp(excess, -beyondAnyLoadFactor, beyondAnyLoadFactor))};
    if (row.startSeconds) {
        return m_marks.contains(ofDay) ? std::nullopt : std::optional(*m_marks.insert(ofDay));
    }
    OverGMark ofSortie = ofDay;
    if (row.hours > 0) {
        ofSortie.minutes = std::lround(60 * row.hours);
        ofSortie.meter =
            !row.meters.empty() ? std::optional(std::lround(60 * row.meters[0].from)) : std::nullopt;
    }
    // One that names only its day may be of any sortie then.
    return m_marks.extract(ofSortie) || (dayIsKnown && m_marks.extract(ofDay)) ? std::nullopt
                                                                               : std::optional(ofSortie);
}

} // namespace sparwatch
