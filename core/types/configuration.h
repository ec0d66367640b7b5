#pragma once

#include "core/types/policy.h"

#include <compare>

namespace sparwatch {

// In m, by the keys of a geometry's fields.
using Dimensions = std::map<std::string, double>;

// How one part differs from its drawing, after a repair or a modification. What it leaves out is as drawn.
struct Configuration {
    Dimensions dimensions;
    // Multiplies all of the drawing's stresses.
    std::optional<double> stressFactor;
    std::optional<double> initialFlaw;
    std::string method;
    DetectableSizes detectableSizes;

    // Nothing else gives a reason to think that the crack has gone.
    [[nodiscard]] bool restartsCrack() const { return initialFlaw || diameter(); }
    [[nodiscard]] std::optional<double> diameter() const;
    // With what that states in the place of its own. A ream takes out a cold-worked layer, and so its flaw.
    [[nodiscard]] Configuration changedBy(const Configuration& later) const;

    auto operator<=>(const Configuration&) const = default;
};

// A usual repair, which a type keeps.
struct RepairScheme {
    std::string id;
    std::string name;
    // Empty for any.
    std::string location;
    Configuration configuration;
};

const Fields& dimensionFields();
// Those, the stress factor, the flaw and the method.
const Fields& configurationFields();
Configuration makeConfiguration(const Values& values, DetectableSizes sizes);

} // namespace sparwatch
