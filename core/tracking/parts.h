#pragma once

#include "core/tracking/inspection.h"

// Parts that come with a past.

namespace sparwatch {

PartCondition conditionOf(const DesignBasis& basis, std::size_t location, const LocationState& state);
PartCondition conditionOf(const DesignBasis& basis, const UsedPart& part);

// The location once this part has taken the place of the one in `before`.
LocationState withPart(const DesignBasis& basis, std::size_t location, const LocationState& before,
                       const PartCondition& part, const std::string& serial, const Visit& visit);

} // namespace sparwatch
