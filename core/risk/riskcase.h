#pragma once

#include "core/risk/risk.h"
#include "core/tracking/status.h"

namespace sparwatch {

// What a user can set. Each that is left out comes from the study or the tail, or is assumed.
const Fields& riskFields();

struct RiskCase {
    RiskModel model;
    InspectionPlan plan;
    // What each of detectionCurves() would find here.
    std::map<std::string, Detection> detections;
    Sampling sampling;
    double limit = 0;
    bool inHours = true;
    // The flight hours, or the cycles, at the start of the curve.
    double now = 0;
    // Of a tail: the crack that it starts from, which decides the result more than anything else.
    std::optional<Message> flaw;
    // Each distribution, and where it comes from.
    std::vector<Message> assumptions;
};

// Up to the study's stop. Its loading must repeat.
RiskCase riskOfStudy(const Study& study, const Values& settings, Progress* progress = nullptr);
// From the flown state, under the design usage, up to the aircraft's retirement.
RiskCase riskOfTail(const History& history, std::size_t location, const Values& settings,
                    Progress* progress = nullptr);

struct MethodRisk {
    std::string method;
    Detection detection;
    // At the case's own interval.
    Probability worstFlight;
    std::optional<double> longestInterval;
};

// With each of detectionCurves().
std::vector<MethodRisk> compareMethods(const RiskCase& risk, Progress* progress = nullptr);

} // namespace sparwatch
