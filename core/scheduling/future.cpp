#include "core/scheduling/future.h"

#include "core/tracking/designflight.h"
#include "core/tracking/proposal.h"
#include "core/types/missionloads.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {

Future::Future(const DesignBasis& basis, AircraftState state, Forecast& result, Day today)
    : m_basis(&basis), m_state(std::move(state)), m_result(&result),
      m_pace(basis.type, m_state, today, result.hoursPerMonth, result.usage), m_ended(m_state.retired)
{
    // A grounding moves no due hour, and nobody knows its end.
    m_state.groundings.clear();
    m_state.exceedances.clear();
    result.curves.resize(basis.curves.size());
    notePosition();
}

void Future::follow(const Entry& entry)
{
    if (entry.as<Mission>() != nullptr) {
        settleWhatIsDue();
    }
    if (!m_ended) {
        take(entry, applyEntry(*m_basis, m_state, entry), true);
    }
}

double Future::dueHoursOf(const Tie& tie) const
{
    const std::optional<Moment> due = m_pace.dueOf(tie.task);
    return due ? due->hours : std::numeric_limits<double>::infinity();
}

Future::Tie* Future::firstTie(std::optional<std::size_t> location)
{
    Tie* first = nullptr;
    for (Tie& tie : m_ties) {
        if (location.value_or(tie.location) == tie.location && std::isfinite(dueHoursOf(tie)) &&
            (first == nullptr || dueHoursOf(tie) < dueHoursOf(*first))) {
            first = &tie;
        }
    }
    return first;
}

void Future::signOffTie(ForecastItem& item)
{
    Tie* tie = firstTie(item.action.location);
    const std::optional<Moment> due = tie != nullptr ? m_pace.dueOf(tie->task) : std::nullopt;
    if (!due) {
        return;
    }
    if (due->hours <= item.action.hours + hourTolerance) {
        item.expected = *due;
        item.action = {
            .location = tie->location, .hours = due->hours, .designHours = due->hours, .unscheduled = true};
    }
    item.task = tie->task;
    item.isTied = true;
    tie->task.signOff({countersOf(m_state), dayAt(std::max(item.expected.day, m_pace.today()))});
}

void Future::fly(const Mission& mission)
{
    settleWhatIsDue();
    const Tie* tie = m_ended ? nullptr : firstTie();
    const double left = tie != nullptr ? dueHoursOf(*tie) - m_state.hours : mission.hours();
    if (left >= mission.hours()) {
        flyWhole(mission);
    } else if (left > hourTolerance) {
        flyWhole(mission.scaledTo(left));
    } else if (tie != nullptr) {
        inspect({tie->location});
    }
}

void Future::flyWhole(const Mission& mission)
{
    settleWhatIsDue();
    for (const Entry& piece : m_ended ? std::vector<Entry>()
                                      : splitToFit(*m_basis, m_state, {.event = mission, .planned = true})) {
        const Outcome outcome = applyEntry(*m_basis, m_state, piece);
        if (outcome.isRefused()) {
            endWithin(std::get<Mission>(piece.event), outcome.state, *outcome.verdict);
            return;
        }
        take(piece, outcome, false);
    }
}

void Future::flyToNextAction()
{
    settleWhatIsDue();
    if (m_ended || leavesTheCurves()) {
        fly(m_result->usage);
        return;
    }
    const Tie* tie = firstTie();
    const bool tieLeads = tie != nullptr && dueHoursOf(*tie) < firstDue().hours;
    const DueAction next =
        tieLeads ? DueAction{.location = tie->location, .hours = dueHoursOf(*tie)} : firstDue();
    // With many locations the actions lie close together, and draw the curves by themselves.
    constexpr double mostDrawn = 12;
    constexpr double stepsInLife = 50;
    const double span = std::max(next.hours - m_state.hours, 0.0);
    const double life = m_basis->curves[next.location].life();
    const auto steps = static_cast<int>(std::clamp(std::ceil(stepsInLife * span / life), 1.0, mostDrawn));
    for (int i = 0; i < steps; ++i) {
        m_state = flownToDesign(*m_basis, std::move(m_state), span / steps);
        notePosition();
    }
    m_pace.reach(m_state);
    if (next.kind != DueAction::Kind::Inspect) {
        note(next);
        return;
    }
    inspect(tieLeads ? std::vector{next.location} : dueBy(next.hours));
}

DueAction Future::dueAt(std::size_t location) const
{
    return nextAction(*m_basis, m_state, location, m_pace.start().hours);
}

DueAction Future::firstDue() const
{
    return firstAction(*m_basis, m_state, m_pace.start().hours)
        .value_or(DueAction{.hours = std::numeric_limits<double>::infinity()});
}

std::vector<std::size_t> Future::dueBy(double hours) const
{
    std::vector<std::size_t> due;
    for (std::size_t i = 0; i < m_state.locations.size(); ++i) {
        if (const DueAction action = dueAt(i);
            action.kind == DueAction::Kind::Inspect && action.hours <= hours + hourTolerance) {
            due.push_back(i);
        }
    }
    return due;
}

bool Future::leavesTheCurves() const
{
    for (std::size_t i = 0; i < m_state.locations.size(); ++i) {
        if (outrunsTable(*m_basis, i, m_state.locations[i])) {
            return true;
        }
    }
    return false;
}

void Future::notePosition()
{
    for (std::size_t i = 0; i < m_state.locations.size(); ++i) {
        m_result->curves[i].push_back({m_state.hours, m_state.locations[i].crack.extent()});
    }
}

void Future::note(const DueAction& action)
{
    Moment moment = action.hours < m_state.hours - hourTolerance ? m_pace.at(action.hours) : now();
    moment.hours = action.hours;
    m_result->due.push_back({action, moment});
    m_ended = m_ended || action.kind != DueAction::Kind::Inspect;
}

// A planned visit keeps the hours at which the status says that its locations are due.
void Future::noteVisit(const Inspection& inspection, bool planned, std::optional<Day> date)
{
    std::vector<DueAction> actions;
    for (std::size_t i = 0; i < m_state.locations.size(); ++i) {
        if (inspection.covers(m_basis->type.locations[i].id) &&
            programmeAt(*m_basis, m_state, i).earnsCredit(inspection.method)) {
            DueAction& action = actions.emplace_back(dueAt(i));
            if (!planned || action.kind != DueAction::Kind::Inspect) {
                action.hours = std::min(action.hours, m_state.hours);
            }
            action.kind = DueAction::Kind::Inspect;
            action.plannedAt = planned ? std::optional(m_state.hours) : std::nullopt;
        }
    }
    std::ranges::stable_sort(actions, {}, &DueAction::hours);
    for (const DueAction& action : actions) {
        note(action);
        // Its own day, unless it falls due before that.
        double& day = m_result->due.back().expected.day;
        day = !date ? day : std::max(day, std::min(dayNumber(*date), m_pace.at(action.hours).day));
        if (!planned) {
            signOffTie(m_result->due.back());
        }
    }
}

void Future::take(const Entry& entry, const Outcome& outcome, bool planned)
{
    // A visit that is booked far ahead does not keep the aircraft from flying until then.
    if (!entry.isVisit()) {
        m_pace.reach(outcome.state, entry.when.date);
    }
    if (const auto* inspection = entry.as<Inspection>(); inspection != nullptr && !inspection->restarts()) {
        noteVisit(*inspection, planned, entry.when.date);
    }
    if (entry.as<Retirement>() != nullptr && m_state.locations.empty()) {
        m_ended = true;
    } else if (entry.as<Retirement>() != nullptr) {
        const std::size_t location = m_basis->shortestLived();
        const double design = endAction(*m_basis, m_state, location).designHours;
        note({DueAction::Kind::Retire, location, m_state.hours,
              std::isfinite(design) ? design : m_state.hours, m_state.hours});
    }
    m_state = outcome.state;
    m_result->entries.push_back(entry);
    notePosition();
}

void Future::inspect(const std::vector<std::size_t>& locations)
{
    Inspection inspection;
    for (const std::size_t i : locations) {
        if (!programmeAt(*m_basis, m_state, i).earnsCredit({})) {
            note(dueAt(i));
            stopFlying(i);
            return;
        }
        inspection.locations.push_back(m_basis->type.locations[i].id);
    }
    const Entry entry{.event = inspection, .planned = true};
    take(entry, applyEntry(*m_basis, m_state, entry), false);
}

void Future::settleWhatIsDue()
{
    // An inspection that is very late may leave another one due.
    while (!m_ended && !stopsOf(*m_basis, m_state).empty()) {
        const DueAction first = firstDue();
        if (first.kind != DueAction::Kind::Inspect) {
            note(first);
            return;
        }
        const AircraftState before = m_state;
        inspect(dueBy(std::max(first.hours, m_state.hours)));
        if (!m_ended && m_state == before) {
            stopFlying(first.location);
        }
    }
}

// What passes of the last mission may still hold an inspection.
void Future::endWithin(const Mission& mission, const AircraftState& refused, const Verdict& verdict)
{
    const double tenths = std::floor(10 * verdict.passingHours) / 10;
    if (tenths > 0) {
        flyWhole(mission.before(tenths));
    } else if (verdict.decision() == Decision::Blocked) {
        settleWhatIsDue();
        return;
    }
    if (m_ended) {
        return;
    }
    if (refused.locations[verdict.location].expiredAt || verdict.ground == Ground::ReleaseRunsOut) {
        DueAction end = endAction(*m_basis, m_state, verdict.location);
        end.hours = m_state.hours;
        note(end);
    } else {
        stopFlying(verdict.location);
    }
}

void Future::stopFlying(std::size_t location)
{
    const double design = endAction(*m_basis, m_state, location).designHours;
    note({DueAction::Kind::Retire, location, m_state.hours, std::isfinite(design) ? design : m_state.hours});
    m_result->due.back().usageRefused = true;
}

} // namespace sparwatch
