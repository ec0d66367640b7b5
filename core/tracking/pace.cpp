#include "core/tracking/pace.h"

#include "core/record/days.h"
#include "core/types/missionloads.h"

#include <cmath>

namespace sparwatch {
namespace {

Moment moved(const Moment& from, const Moment& step, double times)
{
    return {from.hours + times * step.hours, from.flights + times * step.flights, from.day + times * step.day,
            from.landings + times * step.landings};
}

} // namespace

std::optional<double> recentHoursPerMonth(const History& history, int today)
{
    const std::size_t recorded = history.recordedCount();
    double days = daysInMonth;
    for (std::size_t i = 0; i < recorded; ++i) {
        const Entry& entry = history.entries[i];
        if (const auto* mission = entry.as<Mission>(); mission != nullptr && !entry.date.empty()) {
            const int age = today - *dayOf(entry.date);
            days = std::max<double>(days, std::min(age, recentDays));
            if (age <= recentDays) {
                // A record that began on a known day needs no month's grace.
                constexpr int fewestDays = 7;
                if (const Entry& first = history.entries.front();
                    first.as<PriorService>() != nullptr && !first.date.empty()) {
                    days = std::min<double>(days, std::max({today - *dayOf(first.date), age, fewestDays}));
                }
                const double before = history.outcomes[i].state.hours - mission->hours();
                return (history.outcomes[recorded - 1].state.hours - before) / days * daysInMonth;
            }
        }
    }
    return {};
}

Pace::Pace(const AircraftType& type, const AircraftState& state, int today, double hoursPerMonth,
           const Mission& usage)
    : m_moments{{state.hours, state.flights, static_cast<double>(today), state.landings}},
      m_perHour{.hours = 1, .day = daysInMonth / hoursPerMonth}
{
    for (const Segment& segment : usage.segments) {
        m_perHour.flights += flightsIn(type, segment) / usage.hours();
        m_perHour.landings += landingsIn(type, segment) / usage.hours();
    }
}

void Pace::reach(const AircraftState& state, const std::string& date)
{
    const std::optional<int> dated = dayOf(date);
    const double day =
        dated ? std::max<double>(now().day, *dated) : now().day + m_perHour.day * (state.hours - now().hours);
    m_moments.push_back({state.hours, state.flights, day, state.landings});
}

Moment Pace::at(double value, double Moment::* measure) const
{
    const auto after = std::ranges::lower_bound(m_moments, value, {}, measure);
    if (after == m_moments.begin() || after == m_moments.end()) {
        const Moment& edge = after == m_moments.begin() ? start() : now();
        // Flying with no landings never reaches a count of them.
        constexpr double slowest = 1e-9;
        Moment moment =
            moved(edge, m_perHour, (value - edge.*measure) / std::max(m_perHour.*measure, slowest));
        moment.day = std::max(moment.day, start().day);
        moment.*measure = value;
        return moment;
    }
    const Moment& before = *std::prev(after);
    const Moment step = moved(*after, before, -1);
    Moment moment = moved(before, step, (value - before.*measure) / (step.*measure));
    moment.*measure = value;
    return moment;
}

std::optional<Moment> Pace::dueOf(const TaskState& task) const
{
    std::vector<Moment> limits;
    if (task.unknown) {
        return start();
    }
    if (task.dueHours) {
        limits.push_back(at(*task.dueHours));
    }
    if (task.dueLandings) {
        limits.push_back(at(*task.dueLandings, &Moment::landings));
    }
    if (task.dueDay) {
        limits.push_back(at(std::max<double>(*task.dueDay, start().day), &Moment::day));
    }
    const auto first = std::ranges::min_element(
        limits, {}, [](const Moment& moment) { return std::pair(moment.day, moment.hours); });
    return first != limits.end() ? std::optional(*first) : std::nullopt;
}

} // namespace sparwatch
