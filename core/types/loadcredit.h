#pragma once

#include "core/types/aircrafttype.h"

// What a recording earns: which of the assumed loads it takes the place of.

namespace sparwatch {

// Whether a recording of the flight could hold these loads.
bool isRecordable(const Spectrum& spectrum);
// Whether it is sound, and was sampled fast enough to see this spectrum's loads.
bool replaces(const Recording& recording, const Spectrum& spectrum);
// Whether it replaces any spectrum of the mission type.
bool earnsCredit(const AircraftType& type, const MissionType& mission, const Recording& recording);

// The load factor that lies furthest past the type's limits, if any does.
std::optional<double> exceedanceIn(const AircraftType& type, const Recording& recording);
bool isPastLimits(const AircraftType& type, std::span<const Recording> recordings);
// The highest stress that the segment's recordings show, whatever they earn; 0 with none.
double recordedPeakStress(const AircraftType& type, std::size_t location, const Segment& segment);

// How loads are weighed, for growing a crack or for starting one.
struct Harm {
    // The share of a spectrum's cycles that counts.
    double (*share)(const Spectrum&);
    std::function<double(const Blocks&)> of;
};

struct MetLoads {
    // At the stresses of the mission type.
    Blocks recorded;
    // For each of the mission type's spectra, the exposure that stays assumed.
    std::vector<double> exposures;
};

// A recording replaces the spectra that it can see, over the share of the segment that it covers, and is
// added to the others. One that can see none counts only if it does more harm than they would.
MetLoads loadsMet(const AircraftType& type, std::size_t location, const Segment& segment, const Harm& harm);

} // namespace sparwatch
