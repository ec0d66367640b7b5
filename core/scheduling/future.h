#pragma once

#include "core/scheduling/forecast.h"

namespace sparwatch {

// Flies an aircraft into the future, and notes in a forecast what falls due.
class Future {
public:
    Future(const DesignBasis& basis, AircraftState state, Forecast& result, Day today);

    [[nodiscard]] bool hasEnded() const { return m_ended; }
    [[nodiscard]] const Moment& now() const { return m_pace.now(); }
    [[nodiscard]] const Pace& pace() const { return m_pace; }

    // An entry of the plan, which the status follows too, whatever its verdict.
    void follow(const Entry& entry);
    // From now on, the task and its location fall due together, at the earlier of the two.
    void tie(std::size_t location, TaskState task) { m_ties.push_back({location, std::move(task)}); }
    // It may stop short, at a tied task.
    void fly(const Mission& mission);
    // Along the design curves to the next action, which is how the status finds its due hour.
    void flyToNextAction();

private:
    struct Tie {
        std::size_t location = 0;
        TaskState task;
    };

    // Infinite once it is closed.
    [[nodiscard]] double dueHoursOf(const Tie& tie) const;
    // The one that falls due first, at this location or at any. Null with none.
    Tie* firstTie(std::optional<std::size_t> location = {});
    void signOffTie(ForecastItem& item);
    void flyWhole(const Mission& mission);
    [[nodiscard]] DueAction dueAt(std::size_t location) const;
    [[nodiscard]] DueAction firstDue() const;
    // The locations that need an inspection by this flight hour.
    [[nodiscard]] std::vector<std::size_t> dueBy(double hours) const;

    [[nodiscard]] bool leavesTheCurves() const;
    void notePosition();
    void note(const DueAction& action);
    void noteVisit(const Inspection& inspection, bool planned, std::optional<Day> date);
    void take(const Entry& entry, const Outcome& outcome, bool planned);
    void inspect(const std::vector<std::size_t>& locations);
    void settleWhatIsDue();
    void endWithin(const Mission& mission, const AircraftState& refused, const Verdict& verdict);
    void stopFlying(std::size_t location);

    const DesignBasis* m_basis;
    AircraftState m_state;
    Forecast* m_result;
    Pace m_pace;
    bool m_ended;
    std::vector<Tie> m_ties;
};

} // namespace sparwatch
