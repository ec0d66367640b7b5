#pragma once

#include "core/loads/condensing.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace sparwatch {

// Long and never changed, so the copies of a record share it.
class SharedSeries {
public:
    SharedSeries() : SharedSeries(std::vector<double>{}) {}
    explicit SharedSeries(std::vector<double> values, std::vector<PooledCycles> pooled = {})
        : m_history(std::make_shared<const LoadHistory>(LoadHistory{std::move(values), std::move(pooled)}))
    {
    }
    static SharedSeries of(LoadHistory history)
    {
        return SharedSeries(std::move(history.points), std::move(history.pooled));
    }

    [[nodiscard]] const LoadHistory& history() const { return *m_history; }
    [[nodiscard]] const std::vector<double>& values() const { return m_history->points; }
    bool operator==(const SharedSeries& other) const
    {
        return m_history == other.m_history || history() == other.history();
    }

private:
    std::shared_ptr<const LoadHistory> m_history;
};

// What a recorder measured on one flight. No position is ever read or kept.
struct Recording {
    // Why its cycles may be fewer or smaller than those that were flown.
    enum class Doubt { None, Clipped, Gated, Faulty };

    // Another column of the log, which a spectrum is bound to.
    struct OtherChannel {
        // As the spectrum names it.
        std::string column;
        SharedSeries values;
        double measuredHours = 0;
        std::optional<double> rateHertz;
        Doubt doubt = Doubt::None;

        bool operator==(const OtherChannel&) const = default;
    };

    // The peaks and valleys of the load factor; none where the channel was dead.
    SharedSeries loadFactors;
    // The flying that they stand for.
    double measuredHours = 0;
    // These three tell the flight when it is imported again: from take-off to landing, the take-off in
    // seconds since 1970, and a digest of the samples.
    double airborneHours = 0;
    std::optional<std::int64_t> takeOff;
    std::string digest;
    std::string file;
    // After any filter. Empty where it is not known.
    std::optional<double> rateHertz;
    Doubt doubt = Doubt::None;
    // The lowest and highest load factor as logged, where a filter has rounded them off.
    std::vector<double> unfilteredPeaks;
    std::vector<OtherChannel> otherChannels;

    // The lowest and highest load factor that is known; none where the channel was dead.
    [[nodiscard]] std::vector<double> peaks() const;
    [[nodiscard]] bool isSameFlightAs(const Recording& other) const;
    // The part between two shares of its length.
    [[nodiscard]] Recording between(double from, double to) const;
    // As a fleet keeps it: see condensed().
    [[nodiscard]] Recording inBrief() const;
    bool operator==(const Recording&) const = default;
};

} // namespace sparwatch
