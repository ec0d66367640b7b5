#pragma once

#include "core/types/designbasis.h"
#include "ui/plots/chart.h"

namespace sparwatch {

class RecordingCharts {
    Q_DECLARE_TR_FUNCTIONS(RecordingCharts)

public:
    // `filtered` may be the same samples.
    static Chart trace(std::span<const float> raw, std::span<const float> filtered, double seconds,
                       const AircraftType& type);
    // What the fleet file keeps of a flight.
    static Chart turningPoints(const Recording& recording, const AircraftType& type);
    static Chart density(std::span<const float> raw, std::span<const float> filtered, double rateHertz);
    // Over what a mission type assumes. Both measurements are of one hour, and either may be empty.
    static Chart exceedances(const AircraftType& type, const std::string& missionType, const Blocks& recorded,
                             const LevelCounts& counted = {});

private:
    static Chart loadFactorFrame(const QString& xLabel, const AircraftType& type);
};

} // namespace sparwatch
