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
    double toughness = 0;
    std::optional<double> yield;
    std::optional<double> ultimate;
};

// Everything but the law, which is a model of its own.
const Fields& materialFields();
Material makeMaterial(const Values& values, LawPointer law);

} // namespace sparwatch
