#pragma once

#include "core/tracking/reasons.h"
#include "ui/text/formats.h"

namespace sparwatch {

// Tasks and hangar time, in words.
class TaskWording {
    Q_DECLARE_TR_FUNCTIONS(TaskWording)

public:
    // With its reference.
    static QString name(const Task& task);
    // "Every 100 h or 12 months; tolerance 10 h".
    static QString rule(const Task& task);
    // "at 1,240.5 h or on 2027-03-31". Empty where it has none.
    static QString limits(const TaskState& task);
    // "12.5 h left", by the limit that has the least of its interval left.
    static QString left(const TaskState& task, Counters at, Day day);
    // Empty if it never was.
    static QString lastDone(const TaskState& task);
    static QString hangar(const HangarTime& time);

    // For a reason that is about a task or hangar time.
    static QString sentence(const Reason& reason);
    static QString brief(const Reason& reason);

private:
    static QString tolerance(const Task& task);
};

} // namespace sparwatch
