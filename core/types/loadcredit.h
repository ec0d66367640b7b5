#pragma once

#include "core/types/aircrafttype.h"

// What a measurement earns: which of the assumed loads it takes the place of. A recorder's load factor, its
// other channels and a fatigue meter all go by the one rule of loadsMet().

namespace sparwatch {

// Whether a recording of the load factor could hold these loads at this location.
bool isRecordable(const Spectrum& spectrum, std::size_t location);
// Whether it is sound, and was sampled fast enough to see them.
bool replaces(const Recording& recording, const Spectrum& spectrum, std::size_t location);
// Whether it replaces any spectrum of the segment, anywhere.
bool earnsCredit(const AircraftType& type, const Segment& segment, const Recording& recording);
// Whether one of its other channels replaces this spectrum.
bool measuresByChannel(const Recording& recording, const Spectrum& spectrum, std::size_t location);
// Whether a fatigue meter could count these loads. It leaves ground-air-ground as assumed.
bool isCountable(const Spectrum& spectrum, std::size_t location);

// The load factor that lies furthest past the type's limits, if any does.
std::optional<double> exceedanceIn(const AircraftType& type, const Recording& recording);
// The furthest level with a count that is at or past them.
std::optional<double> exceedanceIn(const AircraftType& type, const LevelCounts& counts);
// Nothing on record says that an inspection followed what a counter held when it was first read.
std::optional<double> exceedanceIn(const AircraftType& type, const MeterCounts& counts);
// By its recordings, or by counts of its own.
std::optional<double> exceedanceIn(const AircraftType& type, const Segment& segment);
// Whether one of its other channels, in either direction, passes every stress that the type allows for there.
bool overloads(const AircraftType& type, const Recording& recording, std::size_t location);
// By either of those.
bool isPastLimits(const AircraftType& type, const Recording& recording);
bool isPastLimits(const AircraftType& type, const Mission& mission);

// The highest stress that the segment's measurements show, whatever they earn; 0 with none.
double measuredPeakStress(const AircraftType& type, std::size_t location, const Segment& segment);

// How loads are weighed, for growing a crack or for starting one.
struct Harm {
    // The share of a spectrum's cycles that counts.
    std::function<double(const Spectrum&)> share;
    std::function<double(const Blocks&)> of;
};

// Of a crack of this size, or the initial one. The location must outlive it.
Harm harmOfGrowth(const Location& location, std::optional<Crack> crack = {});
Harm harmOfInitiation(const Location& location);
// Whichever of the two gives the location its due hours.
Harm harmAt(const Location& location);

struct MetLoads {
    // As flown.
    Blocks recorded;
    // In no order: a meter's cycles, and the assumed ones that are too mild for it.
    Blocks counted;
    // For each of the segment's spectra, the exposure that stays assumed.
    std::vector<double> exposures;
};

// A measurement replaces the loads that it can see, over the share of the segment that it covers, and is
// added to the others. One that is trusted with none counts only if it does more harm than they would. Of a
// recording and a meter, the harsher counts.
MetLoads loadsMet(const AircraftType& type, std::size_t location, const Segment& segment, const Harm& harm);
// The same in one list, with what stays assumed.
Blocks allLoadsMet(const AircraftType& type, std::size_t location, const Segment& segment, const Harm& harm);

// A recorded flight, rainflow-counted from the ground and back to it, in the order of its peaks. One that
// covers only a share of its flight has that share of the ground-air-ground cycle.
Blocks recordedBlocks(const Recording& recording, double stressPerG, double groundStress,
                      double shareOfFlight = 1);

// The cycles of load factor that a meter's counts stand for.
Blocks countedLoadFactors(const AircraftType& type, const LevelCounts& counts);

} // namespace sparwatch
