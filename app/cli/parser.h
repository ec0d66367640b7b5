#pragma once

#include "app/cli/command.h"

namespace sparwatch {

struct Request {
    const Command* command = nullptr;
    Invocation invocation;
};

// Where there is nothing to run, it has printed the help, the version or the mistake, and returns the exit
// status.
std::variant<Request, ExitStatus> parseArguments(QStringList arguments, const std::vector<Command>& commands);

} // namespace sparwatch
