#pragma once

#include "core/base/progress.h"

#include <QString>

#include <thread>

namespace sparwatch {

// Shows on standard error how far long work has come. It stays silent for a second, and unless that is a
// terminal.
class ProgressLine {
public:
    explicit ProgressLine(const QString& title);

    Progress* progress() { return &m_progress; }

private:
    Progress m_progress;
    std::jthread m_watcher;
};

} // namespace sparwatch
