#pragma once

#include "core/planning/aircrafttype.h"

namespace sparwatch {

double flightsIn(const AircraftType& type, const Segment& segment);
double landingsIn(const AircraftType& type, const Segment& segment);

enum class Loads { All, InFlight };

// One block for each row, with n = rate × exposure. What the segment's recordings cover is left out of a
// flight spectrum.
Blocks blocksOf(const AircraftType& type, std::size_t location, const Segment& segment,
                const Spectrum& spectrum);

// Those of the spectra that grow the crack, in the order of the type's tables.
Blocks spectrumBlocks(const AircraftType& type, std::size_t location, const Segment& segment,
                      Loads loads = Loads::All);

// A recorded flight, rainflow-counted from the ground and back to it, in the order of its peaks.
Blocks recordedBlocks(const Location& location, const Recording& recording);

// The blocks as the crack meets them: the recorded ones as flown, then the assumed ones in the policy's
// order. `sequence` counts the segments before, to vary a random order.
Blocks appliedBlocks(const AircraftType& type, std::size_t location, const Segment& segment,
                     std::uint64_t sequence);

// What counts towards starting a crack: the recordings, and each spectrum's share.
Blocks initiationBlocks(const AircraftType& type, std::size_t location, const Segment& segment);

// The highest stress met at least once in the longer of the segment and the check horizon, unless the
// location fixes it. A plan is stretched over the horizon, so that cutting it into sorties does not get it
// accepted. What has been flown is over, so the rest of its horizon is the usual flying of its mission type.
double checkStress(const AircraftType& type, std::size_t location, const Segment& segment,
                   bool flown = false);

} // namespace sparwatch
