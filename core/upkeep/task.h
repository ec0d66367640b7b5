#pragma once

#include "core/base/days.h"

#include <cstdint>
#include <vector>

namespace sparwatch {

// Work that falls due by the clock, the calendar or the landings, and not by a crack: a 100-hour inspection,
// an annual, a directive. With no interval it falls once.
struct Task {
    std::int64_t id = 0;
    // What a sign-off names. One that a type and a tail both have is held to both sets of limits.
    std::string name;
    std::string reference;
    // It belongs to the type, unless that is empty.
    std::string typeId;
    std::int64_t aircraft = 0;

    std::optional<double> everyHours;
    std::optional<double> everyLandings;
    std::optional<int> everyMonths;
    // The months run to the end of the last one.
    bool toMonthEnd = false;
    // When it first falls due, in place of one interval from new.
    std::optional<double> firstHours;
    std::optional<Day> firstDate;

    // How far it may be overflown. What is used of that comes off the next interval.
    double toleranceHours = 0;
    double toleranceLandings = 0;
    int toleranceDays = 0;

    [[nodiscard]] bool recurs() const { return everyHours || everyLandings || everyMonths; }
    [[nodiscard]] bool countsFlying() const { return everyHours || everyLandings; }
    bool operator==(const Task&) const = default;
};

// Both days are included.
struct HangarTime {
    std::int64_t id = 0;
    std::int64_t aircraft = 0;
    Day from;
    Day to;
    std::string note;

    [[nodiscard]] bool touches(Day firstDay, Day lastDay) const { return from <= lastDay && to >= firstDay; }
    bool operator==(const HangarTime&) const = default;
};

// What one aircraft is held to besides its structure.
struct Upkeep {
    std::vector<Task> tasks;
    std::vector<HangarTime> hangar;
    Day today;
};

struct Counters {
    double hours = 0;
    double landings = 0;

    bool operator==(const Counters&) const = default;
};

// A task on one aircraft, and the limits of which the first to come makes it due.
struct TaskState {
    struct SignOff {
        std::optional<Counters> at;
        std::optional<Day> day;

        bool operator==(const SignOff&) const = default;
    };

    explicit TaskState(Task task);

    Task task;
    std::optional<SignOff> done;
    std::optional<double> dueHours;
    std::optional<double> dueLandings;
    std::optional<Day> dueDay;
    // It has a limit that cannot be worked out, for want of a record. That earns nothing, so it is due.
    bool unknown = false;

    void signOff(const SignOff& latest);

    [[nodiscard]] bool isClosed() const { return done && !task.recurs(); }
    // Past a limit; and past its tolerance too.
    [[nodiscard]] bool isPast(Counters at, Day day) const;
    [[nodiscard]] bool isOverdue(Counters at, Day day) const;
    // Whether so much more flying would make it overdue.
    [[nodiscard]] bool forbids(Counters at, Day day, Counters more) const;
    [[nodiscard]] bool isNear(Counters at, Day day) const;
    // Of an interval, by the limit that has the least of it left.
    [[nodiscard]] double shareLeft(Counters at, Day day) const;
    bool operator==(const TaskState&) const = default;
};

// Raises a problem for a task or a span of days that cannot be real.
void checkTask(const Task& task);
void checkHangarTime(const HangarTime& time);

} // namespace sparwatch
