#pragma once

#include "core/risk/mastercurve.h"
#include "core/study/study.h"

#include <cmath>

namespace sparwatch {

// POD(a) = chanceDone·Φ(ln(a/a₅₀)/σ).
struct Detection {
    double medianLength = 0;
    double sigma = 0;
    double chanceDone = 1;

    [[nodiscard]] bool findsCracks() const { return std::isfinite(medianLength); }
    [[nodiscard]] double chance(double logLength) const;
};

// An inspection that found nothing, at an age of the part.
struct CleanInspection {
    double age = 0;
    Detection detection;
};

// One part, with times in hours or in cycles throughout.
struct RiskModel {
    MasterCurve curve;
    double medianFlaw = 0;
    // Of the flaw after a repair.
    double medianNewFlaw = 0;
    double toughness = 0;
    Uncertainty scatter;
    // The loads of one flight, whose highest is held against the toughness.
    Blocks flight;
    double flightDuration = 1;
    // What the part has already come through, and how far to look from now.
    double age = 0;
    double horizon = 0;
    // Oldest first.
    std::vector<CleanInspection> cleanInspections;
};

struct InspectionPlan {
    Detection detection;
    // Infinite for no inspections.
    double interval = GrowthLimits::none;
    double sinceLast = 0;
};

struct Probability {
    double value = 0;
    // Half the width of its 95 % interval, from the sampling alone.
    double error = 0;
};

struct RiskPoint {
    // From now. The chance in one flight is the mean over the step from `from`.
    double from = 0;
    double time = 0;
    Probability cumulative;
    Probability perFlight;
};

struct RiskCurve {
    std::vector<RiskPoint> points;
    std::vector<double> inspections;

    [[nodiscard]] const RiskPoint& worstFlight() const;
};

struct Sampling {
    std::uint64_t seed = 1;
    std::size_t samples = 65536;
};

// Importance sampling of flaw, growth rate and toughness. Peak stress and detection are integrated exactly
// for each sample, and a part that is repaired starts again as a new one.
RiskCurve riskCurve(const RiskModel& model, const InspectionPlan& plan, const Sampling& sampling,
                    Progress* progress = nullptr);

inline constexpr double mostInspections = 100;

// The longest interval at which no flight's risk passes the limit: infinite where no inspection is needed,
// and empty where even mostInspections are too few.
std::optional<double> longestInterval(const RiskModel& model, InspectionPlan plan, double limit,
                                      const Sampling& sampling, Progress* progress = nullptr);

} // namespace sparwatch
