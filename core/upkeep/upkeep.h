#pragma once

#include "core/record/entry.h"
#include "core/upkeep/component.h"

#include <functional>
#include <set>
#include <span>

namespace sparwatch {

// Both days are included.
struct HangarTime {
    std::int64_t id = 0;
    std::int64_t aircraft = 0;
    Day from;
    Day to;
    std::string note;
    // Its last day has passed with work that was planned in it unsigned, so it has not ended. This is not
    // stored.
    bool overruns = false;

    [[nodiscard]] bool touches(Day firstDay, Day lastDay) const
    {
        return from <= lastDay && (overruns || to >= firstDay);
    }
    bool operator==(const HangarTime&) const = default;
};

// Raises a problem for a span of days that cannot be real.
void checkHangarTime(const HangarTime& time);

struct InapplicableTask {
    Task task;
    std::string reason;
};

// A finding that beat its prediction, and that no closed review has weighed.
struct UnreviewedFinding {
    std::int64_t aircraft = 0;
    std::string tail;
    std::size_t location = 0;
    double length = 0;
    std::optional<Day> date;
};

// What one aircraft is held to besides its own structure.
struct Upkeep {
    // Those of the airframe.
    std::vector<Task> tasks;
    std::vector<HangarTime> hangar;
    Day today;
    std::vector<InapplicableTask> notApplicable;
    std::shared_ptr<const ComponentStock> stock = std::make_shared<ComponentStock>();
    // On the other aircraft of its type.
    std::vector<UnreviewedFinding> underReview;

    void noteFindingsOfOthers(std::int64_t aircraft, std::span<const UnreviewedFinding> ofType);
    // Those of the airframe, and those of every component of the fleet.
    [[nodiscard]] bool anyTask(const std::function<bool(const Task&)>& test) const;
    // The identity of its task, and those of all the tasks that it signs with that.
    [[nodiscard]] std::set<std::string> signedBy(const TaskDone& done) const;
    // Sets HangarTime::overruns from the aircraft's record and plan.
    void markOverruns(const AircraftType& type, std::span<const Entry> entries);
};

} // namespace sparwatch
