#pragma once

#include "core/loads/blocks.h"

namespace sparwatch {

// How a type's results become verdicts. The defaults are those of policyFields().
struct Policy {
    enum class Kind { Stages, ThresholdRepeat };

    Kind programme = Kind::Stages;
    double inspectionFactor = 0;
    double thresholdFactor = 0;
    double repeatFactor = 0;
    std::optional<double> serviceLifeHours;
    // A known crack may fly without an engineer's release.
    bool monitorsKnownCracks = true;
    // The share by which a measurement may overstate a crack, and so the growth since the one before.
    double sizingAllowance = 0;
    double checkHorizonHours = 0;
    double rateWindowHours = 0;
    double rateFactor = 0;
    bool rateFollowsCurve = false;
    bool carriesScreening = false;
    bool mixedModel = false;
    BlockOrder order = BlockOrder::LowHighLow;
    std::uint64_t seed = 0;
    bool cutsToDetectable = false;
    // What is only calculated is shown, and stops nothing. Exceedances and known cracks still do.
    bool advisory = false;
};

// By inspection method.
using DetectableSizes = std::map<std::string, double>;

const Fields& policyFields();
const Fields& detectableSizeFields();
Policy makePolicy(const Values& values);
DetectableSizes makeDetectableSizes(const Values& values);
// For a crack at a hole or an edge. With no thickness, the larger ones.
DetectableSizes publishedSizesAtHoles(std::optional<double> thickness);
Message sourceOfPublishedSizes();

// The eight methods of Godoy 2011, table 1.
const std::vector<Choice>& inspectionMethods();

} // namespace sparwatch
