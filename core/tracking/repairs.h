#pragma once

#include "core/tracking/visit.h"

// What a repair, a modification or a new part makes of a location. None of them clears an exceedance.

namespace sparwatch {

LocationState withNewPart(const DesignBasis& basis, std::size_t location, const LocationState& before,
                          const Visit& visit);
// The crack starts again. On threshold-repeat that earns no more than a repeat interval by this method,
// and at a hole no more than the least ream would.
LocationState withUndescribedRepair(const DesignBasis& basis, std::size_t location,
                                    const LocationState& before, const std::string& method,
                                    const Visit& visit);
// What was done is never refused here: a ream that the record shows to have been too small leaves the crack.
LocationState withDescribedRepair(const DesignBasis& basis, std::size_t location, const LocationState& before,
                                  const DescribedRepair& repair, const Visit& visit);

// While a repair at a hole awaits its description, the part may be as weak as the least ream that takes out
// its crack would leave it. This is the most that a clean inspection can then earn. Infinite for any other
// part.
double intervalIfReamed(const DesignBasis& basis, std::size_t location, const LocationState& state,
                        const std::string& method);

// Raises a problem for a ream that makes the hole smaller, or would not take out the known crack.
void checkReam(const DesignBasis& basis, const LocationState& before, const DescribedRepair& repair);
// What its engineer should read before it is stored: what it takes on trust, and values that may be slips.
std::vector<Message> cautionsAbout(const DesignBasis& basis, const LocationState& before,
                                   const DescribedRepair& repair);

} // namespace sparwatch
