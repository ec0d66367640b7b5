#pragma once

#include "core/fracture/residualstrength.h"
#include "core/tracking/pace.h"

namespace sparwatch {

struct DueAction {
    // All but the first end the flying of the part as it is: by its design life, by a known crack, and by its
    // service life.
    enum class Kind { Inspect, Retire, Repair, Replace };

    Kind kind = Kind::Inspect;
    std::size_t location = 0;
    double hours = 0;
    // When an aircraft flown exactly to design would need it.
    double designHours = 0;
    // The flight hour of the planned inspection or repair that will meet it.
    std::optional<double> plannedAt;
    // A known crack or an alert has set it, and the design schedule has nothing to compare it with.
    bool unscheduled = false;
    // It stops nothing.
    bool advisory = false;

    // Negative when it has been brought forward.
    [[nodiscard]] double shift() const { return hours - designHours; }
};

// What falls due next from this state, taking the hours still to come as flown to design. An end that has
// been passed comes before any inspection; where the state lies in a plan, only one passed by `flownHours`.
DueAction nextAction(const DesignBasis& basis, const AircraftState& state, std::size_t location,
                     double flownHours = std::numeric_limits<double>::infinity());
// The first of them; one that is advisory only if all are. Empty for a type with no locations.
std::optional<DueAction> firstAction(const DesignBasis& basis, const AircraftState& state,
                                     double flownHours = std::numeric_limits<double>::infinity());
// The end of the part's flying, whatever inspections come before it. Its hours are infinite if there is none.
DueAction endAction(const DesignBasis& basis, const AircraftState& state, std::size_t location);

struct LocationStatus {
    // Of its crack, at the design pace.
    double equivalentHours = 0;
    // Equivalent hours over the part's whole life.
    double partHours = 0;
    // Of the life that ends first: the crack's, or the service life.
    double lifeUsed = 0;
    // Never past the hours of a task that is tied to it.
    DueAction next;
    // Of the flown crack, at the design check stress.
    std::optional<Assessment> assessment;
    // Where the location has an S-N curve.
    std::optional<double> safeLifeUsed;
    // When the plan, and then the last year's rate, will reach the next action.
    double expectedDay = 0;
};

// Where a task is tied to a location, the two are one line, which is due at the earlier of their hours.
struct TiedLocation {
    std::size_t location = 0;
    // The task's own.
    std::optional<double> approvedHours;
    DueAction analysis;
};

struct TaskStatus {
    TaskState state;
    // Likewise. Empty once it is closed.
    std::optional<Moment> expected;
    // The first sign-off in the plan.
    std::optional<Occasion> planned;
    std::optional<TiedLocation> tied;
};

struct ComponentStatus {
    Component component;
    Day fitted;
    Counters sinceNew;
    // Empty if it has had none.
    std::optional<Counters> sinceOverhaul;
};

struct AircraftStatus {
    // As flown; the plan counts only towards the due hours.
    AircraftState state;
    // The worst first, and the status is the worst.
    Reasons reasons;
    Readiness readiness = Readiness::Fit;
    double plannedHours = 0;
    int refusedPlans = 0;
    // Growth an hour in the recorded flights, over that in the design usage's. Empty with nothing recorded.
    std::optional<double> severity;
    std::vector<LocationStatus> locations;
    // The location of the next action; empty for a type with none.
    std::optional<std::size_t> governing;
    // The soonest first. Open and deferred defects are among the reasons.
    std::vector<TaskStatus> tasks;
    std::vector<InapplicableTask> notApplicable;
    // Those that are on it.
    std::vector<ComponentStatus> components;
    // The flying that its expected dates rest on. With none, they take the usual rate.
    Days daysBehindRate{0};
    Day today;

    [[nodiscard]] bool canFly() const { return sparwatch::canFly(readiness); }
    // Null for a type with no locations.
    [[nodiscard]] const DueAction* next() const { return governing ? &locations[*governing].next : nullptr; }
};

// Of what has happened it needs only an excerpt: see ExcerptScope.
AircraftStatus statusOf(const History& history);

// Whether work is outstanding that keeps it on the ground today. Hangar time that will end by itself is not
// that.
bool isStopped(const History& history);
// Those of its status that say so, even where another is worse. They block no plan, so a verdict only warns
// of them.
Reasons reasonsToCheckHours(const History& history);

} // namespace sparwatch
