#pragma once

#include "core/store/filedatabase.h"
#include "core/store/schema.h"

#include <QDateTime>

namespace sparwatch {

// Opens a fleet file as it is. A foreign, damaged or newer file is refused untouched.
std::unique_ptr<FileDatabase> openAsItIs(const QString& path, bool readOnly);

// Opens a fleet file in the current format. An older one is backed up and migrated; if it cannot be written,
// a temporary copy is migrated in its place.
std::unique_ptr<FileDatabase> openFleetFile(const QString& path, const QDateTime& now,
                                            const RecordUpgrade& upgradeRecords);

// Makes a fleet and lets `fill` write its rows. The file appears whole or not at all, and replaces none.
void makeFleetFile(const QString& path, const std::function<void(Database&)>& fill);

// A consistent copy, read back and synced, while others go on using the file. It never replaces a file, and
// is open to the same people as its source.
void copyFleetFile(FileDatabase& source, const QString& target);
// For a working copy of a file that may be read-only.
void makeOwnCopyWritable(const QString& copy);

// Whether a program died in the middle of a change, which is gone when this returns. It must come before any
// other use of the file, since SQLite would put the file right without a word.
bool clearInterruptedChange(const QString& path);
QString journalOf(const QString& path);

} // namespace sparwatch
