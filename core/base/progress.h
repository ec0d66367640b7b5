#pragma once

#include "core/base/result.h"

#include <atomic>

namespace sparwatch {

// Shared between long work and the thread that watches it.
class Progress {
public:
    Progress() = default;
    // For a part of some work, which is cancelled with the whole and keeps its own fraction.
    explicit Progress(const Progress* whole) : m_whole(whole) {}

    // Raises a Cancelled problem once cancel() has been called.
    void report(double fraction)
    {
        m_fraction = fraction;
        if (m_cancelled || (m_whole != nullptr && m_whole->m_cancelled)) {
            throw Failure({.cause = Message::tr("Cancelled."), .kind = Problem::Kind::Cancelled});
        }
    }

    void cancel() { m_cancelled = true; }
    [[nodiscard]] double fraction() const { return m_fraction; }

private:
    const Progress* m_whole = nullptr;
    std::atomic<double> m_fraction = 0;
    std::atomic<bool> m_cancelled = false;
};

inline void report(Progress* progress, double fraction)
{
    if (progress != nullptr) {
        progress->report(fraction);
    }
}

inline void stopIfCancelled(Progress* progress)
{
    report(progress, progress != nullptr ? progress->fraction() : 0);
}

} // namespace sparwatch
