#pragma once

#include "core/fracture/laws/law.h"

namespace sparwatch {

// The range against which a law's constants were fitted.
enum class RangeBasis { Unknown, Applied, Effective };

struct Material {
    std::string name;
    std::string source;
    LawPointer law;
    RangeBasis basis = RangeBasis::Unknown;
    // The stated toughness at the part's thickness, or the law's own Kc where that is lower.
    double toughness = 0;
    double statedToughness = 0;
    // K1e, where that is lower. A law whose Kc is the toughness then nears instability there.
    double partThroughToughness = 0;
    LawPointer partThroughLaw;
    // The toughness follows the thickness, which is not known, so it is K1c.
    bool lacksThickness = false;
    std::optional<double> yield;
    std::optional<double> ultimate;
    std::optional<double> rateScatter;

    // The mean of yield and ultimate strength, or the yield strength alone.
    [[nodiscard]] std::optional<double> flowStress() const;
    void multiplyRates(double factor);
};

// Everything but the law, which is a model of its own.
const Fields& materialFields();
// A through crack's geometry has a thickness of 0.
Material makeMaterial(const Values& values, const ModelRecipe<LawPointer>& law, const Values& constants,
                      double geometrysThickness);

} // namespace sparwatch
