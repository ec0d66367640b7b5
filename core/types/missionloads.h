#pragma once

#include "core/types/aircrafttype.h"

// The loads that a type assumes for some flying.

namespace sparwatch {

double flightsIn(const AircraftType& type, const Segment& segment);
double landingsIn(const AircraftType& type, const Segment& segment);

// Adds a segment's hours, flights, landings and mass to those of its mission type in a mix.
void addToMix(const AircraftType& type, Mission& mix, const Segment& segment);

// Raises a problem for a mass that an aircraft of this type cannot have had.
void checkMass(const AircraftType& type, double mass);
// For a mass that is given where the type has no reference.
Message massIsIdle();
// What the segment's mass multiplies a stress by that the load factor drives.
double massFactor(const AircraftType& type, std::size_t location, const Segment& segment);
// The same for a spectrum's. Other loads in flight may rise with the mass, but earn nothing from a lower one.
double massFactor(const AircraftType& type, std::size_t location, const Segment& segment,
                  const Spectrum& spectrum);
// The stress at 1 g in flight, with the segment's mass and its mission type's scale; 0 where there is none.
double stressPerG(const AircraftType& type, std::size_t location, const Segment& segment);

// The segment's hours, flights or landings, whichever the spectrum counts by.
double assumedExposure(const AircraftType& type, const Segment& segment, const Spectrum& spectrum);

// One block for each row, with n = rate × exposure.
Blocks blocksOf(const AircraftType& type, std::size_t location, const Segment& segment,
                const Spectrum& spectrum, double exposure);
Blocks blocksOf(const AircraftType& type, std::size_t location, const Segment& segment,
                const Spectrum& spectrum);

// Those of the spectra that grow the crack, in the order of the type's tables.
Blocks spectrumBlocks(const AircraftType& type, std::size_t location, const Segment& segment);

// Its manoeuvres and gusts as cycles of load factor; none where the load factor drives no location.
Blocks assumedLoadFactors(const AircraftType& type, const Segment& segment);

} // namespace sparwatch
