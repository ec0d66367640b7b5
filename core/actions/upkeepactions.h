#pragma once

#include "core/fleet/gate.h"

namespace sparwatch {

// The tail's task of this name, in any case, as the fleet spells it.
std::string taskNameOn(const Upkeep& upkeep, const QString& typed);

struct LastDone {
    QString tail;
    When when;
};

// Adds a task (identifier 0) or changes one, with the sign-offs that are already known, in one edit. It is
// for the tail, or if that is empty for its type. Its name and owner never change, since sign-offs go by
// them.
Result<> saveTask(const Gate& gate, Task task, const QString& tail = {},
                  const std::vector<LastDone>& lastDone = {});
// Its sign-offs stay in the records.
Result<> removeTask(const Gate& gate, const Task& task);

// Adds it (identifier 0) or changes it. Returns how many planned missions of that tail are then refused.
Result<int> saveHangarTime(const Gate& gate, const QString& tail, HangarTime time);
Result<> removeHangarTime(const Gate& gate, const QString& tail, const HangarTime& time);

// Reads a file that an entry is to carry.
Result<Attachment> attachmentFrom(const QString& path);
Result<> saveAttachment(Fleet& fleet, const Attachment& attachment, const QString& path);

} // namespace sparwatch
