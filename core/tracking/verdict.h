#pragma once

#include "core/fracture/interaction/interaction.h"
#include "core/tracking/reasons.h"
#include "core/types/missiongrowth.h"

namespace sparwatch {

// In rising order of severity.
enum class Decision { Accept, Inspect, Retire, Reschedule, Blocked };

// The rule that decided.
enum class Ground {
    WithinLimits,
    GrowthRate,
    InspectionSize,
    FinalSize,
    Toughness,
    // On threshold-repeat: limit load, or the mission's own, would yield the net section or break the part.
    CriticalSize,
    GeometryRange,
    ReleaseRunsOut,
    // A recording of the mission itself went past the load-factor limits.
    Exceedance,
    TooLong,
    InspectionOutstanding,
    Overstressed,
    // By a grounding, an exceedance, or a known crack that may not fly.
    Stopped,
    LifeExpired,
    Retired,
};

constexpr Decision decisionFor(Ground ground)
{
    switch (ground) {
    case Ground::WithinLimits: return Decision::Accept;
    case Ground::GrowthRate:
    case Ground::InspectionSize: return Decision::Inspect;
    case Ground::FinalSize: return Decision::Retire;
    case Ground::Toughness:
    case Ground::CriticalSize:
    case Ground::GeometryRange:
    case Ground::ReleaseRunsOut:
    case Ground::Exceedance:
    case Ground::TooLong: return Decision::Reschedule;
    default: return Decision::Blocked;
    }
}

inline Decision decisionFor(const Reasons& holds)
{
    if (std::ranges::any_of(holds, &Reason::stops)) {
        return Decision::Blocked;
    }
    return std::ranges::count(holds, Reason::Kind::TaskPassed, &Reason::kind) > 0 ? Decision::Inspect
                                                                                  : Decision::Accept;
}

struct LocationVerdict {
    Ground ground = Ground::WithinLimits;
    Pass carried = Pass::Refined;
    double screeningLength = 0;
    StrengthCheck check;
    // The screening pass broke a rule that the refined pass keeps.
    bool reintegrated = false;

    bool operator==(const LocationVerdict&) const = default;
};

struct Verdict {
    Ground ground = Ground::WithinLimits;
    // The location that decided, if the type has any.
    std::size_t location = 0;
    std::vector<LocationVerdict> locations;
    // For a refused plan: how much of it would pass, and which mission types would pass whole.
    double passingHours = 0;
    std::vector<std::string> milderTypes;

    // Those of tasks and hangar time. They depend on today's date, so they are never cached.
    Reasons holds;

    [[nodiscard]] Decision decision() const { return std::max(decisionFor(ground), decisionFor(holds)); }
    [[nodiscard]] bool refuses() const { return decision() >= Decision::Retire; }
    bool operator==(const Verdict&) const = default;
};

} // namespace sparwatch
