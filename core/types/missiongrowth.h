#pragma once

#include "core/base/thinnedcurve.h"
#include "core/types/loadtable.h"

namespace sparwatch {

// A crack under a check stress: its K, and the K at which it would fail.
struct StrengthCheck {
    double stress = 0;
    double intensity = 0;
    double criticalIntensity = std::numeric_limits<double>::infinity();

    static StrengthCheck of(const CrackedPart& part, const Crack& crack, double stress);
    [[nodiscard]] double ratio() const { return intensity / criticalIntensity; }
    [[nodiscard]] bool fails() const { return intensity > criticalIntensity; }
    bool operator==(const StrengthCheck&) const = default;
};

struct MissionGrowth {
    TrackedCrack end;
    // Where it came nearest to failing.
    StrengthCheck check;
    // Its last shape before it broke through, if it did.
    std::optional<Crack> lastPartThrough;
    bool leftRange = false;
};

struct StrengthSample {
    double hours = 0;
    double length = 0;
    // The stress that the part can carry.
    double strength = 0;

    [[nodiscard]] double position() const { return hours; }
    [[nodiscard]] std::array<double, 2> measures() const { return {length, strength}; }
    bool operator==(const StrengthSample&) const = default;
};

// A location's curves against flight hours.
struct GrowthTrace {
    static constexpr std::size_t capacity = 40000;

    ThinnedCurve crack{capacity};
    // Only the loads up to the check stress: rarer ones add growth but are not held against the toughness.
    ThinnedCurve maxIntensity{capacity};
    ThinnedCurve checkIntensity{capacity};
    ThinnedCurve openingStress{capacity};
    Thinned<StrengthSample> strength{capacity / 10};
    // Whether yield of the net section limits that, as well as the toughness.
    bool holdsNetSection = false;

    // `perStress` is its peak K for a unit stress.
    void addStrength(double hours, const CrackedPart& part, const Crack& at, double perStress);
};

struct TraceRequest {
    GrowthTrace* trace = nullptr;
    double startHours = 0;
};

// Flies the segments in turn, carrying the crack and its load memory from each to the next.
MissionGrowth growThrough(const Location& location, std::span<const SegmentLoads> segments,
                          const TrackedCrack& start, Pass pass, TraceRequest request = {});

// The growth of a crack (the initial one, unless given) under these blocks with no load memory, or the life
// that they use where there is no crack: a measure for comparing two usages.
double drivingGrowth(const Location& location, std::span<const LoadBlock> blocks,
                     std::optional<Crack> crack = {});

// The resolution of every due hour that is found by shortening a mission.
inline constexpr double hourTolerance = 1e-3;

} // namespace sparwatch
