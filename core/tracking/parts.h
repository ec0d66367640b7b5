#pragma once

#include "core/tracking/inspection.h"

// Parts that come with a past.

namespace sparwatch {

PartCondition conditionOf(const DesignBasis& basis, std::size_t location, const LocationState& state);
PartCondition conditionOf(const DesignBasis& basis, const UsedPart& part);

// Of a part that may be this other one instead: whatever stops that one stops it.
PartCondition withStopsOf(const PartCondition& other, PartCondition part);

// The location once this part has taken the place of the one in `before`. Without credit it may
// be that one still, and is as bad as either.
LocationState withPart(const DesignBasis& basis, std::size_t location, const LocationState& before,
                       PartCondition part, const std::string& serial, const Visit& visit);

} // namespace sparwatch
