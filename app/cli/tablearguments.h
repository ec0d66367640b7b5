#pragma once

#include "app/cli/command.h"
#include "core/io/table/reading.h"
#include "core/io/table/tableoptions.h"

// The options that say how to read a table, and the account of how it was read.

namespace sparwatch {

// With --column and --unit for these roles, and an option for each of the rulings.
std::vector<Argument> withTableArguments(std::vector<Argument> arguments, const std::vector<Role>& roles,
                                         const std::vector<const Ruling*>& rulings = {});
// A --column with no role before it is of `usualRole`.
TableOptions tableOptionsOf(const Invocation& call, const QString& usualRole = {});

// As `layout`, `columns` and `notes`.
QJsonObject withReading(QJsonObject json, const Reading& reading);

} // namespace sparwatch
