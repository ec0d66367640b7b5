#pragma once

#include "core/types/aircrafttype.h"

namespace sparwatch {

// A location's crack, and its damage towards starting one, between two missions.
struct TrackedCrack {
    CrackState state;
    std::uint64_t segmentsFlown = 0;
    // Of the safe life, or of the life to nucleation.
    double lifeUsed = 0;
    // With retardation, the exposure so far to each spectrum of each mission type. It tells when a rare load
    // has come round.
    std::vector<double> exposures;

    [[nodiscard]] double length() const { return state.crack.length; }
    // What the design curve is drawn in: the length, or the life used where there is no crack.
    [[nodiscard]] double extent() const { return length() > 0 ? length() : lifeUsed; }
    bool operator==(const TrackedCrack&) const = default;
};

// What one segment does to one location.
struct SegmentLoads {
    double hours = 0;
    // As the crack meets them: the recorded ones as flown, then the assumed ones in the policy's order.
    Blocks blocks;
    // The highest stress met at least once in the segment and the usual flying of its type for the rest of
    // the check horizon, unless the location fixes it. It is never below a recorded peak.
    double checkStress = 0;
    double lifeUsed = 0;
    // TrackedCrack::exposures at its end.
    std::vector<double> exposures;
};

// The spectra of each mission type at one location, sorted and summed once, so that a segment only has to
// multiply them by its exposure. It must be made again when the type changes.
class LoadTable {
public:
    LoadTable(const AircraftType& type, std::size_t location);

    [[nodiscard]] std::vector<SegmentLoads> loadsOf(const AircraftType& type, const Mission& mission,
                                                    const TrackedCrack& start = {}) const;

private:
    struct Row {
        // In one unit of exposure.
        LoadBlock block;
        // Among the mission type's spectra.
        std::size_t spectrum = 0;
    };

    struct Usual {
        // By rising severity, unless the policy keeps the order given.
        std::vector<Row> inOrder;
        std::vector<Row> highestFirst;
        // For each spectrum, in one unit of exposure.
        std::vector<double> safeLifeUsed;
        // A higher load cannot be counted on, so it earns no retardation.
        double highestOverload = 0;
        // Of its first spectrum, in TrackedCrack::exposures.
        std::size_t firstExposure = 0;
    };

    [[nodiscard]] Usual usualOf(const AircraftType& type, const Segment& segment) const;
    static Blocks blocksFrom(std::span<const Row> rows, std::span<const double> exposures);
    static std::vector<double> exposuresOf(const AircraftType& type, const Segment& segment);
    // The highest stress met once in the segment, and in the usual flying for the rest of the check horizon.
    static double stressMetOnce(const AircraftType& type, const Segment& segment, const Usual& own,
                                const Usual& usual);
    [[nodiscard]] SegmentLoads loadsOf(const AircraftType& type, const Segment& segment, const Crack& crack,
                                       std::uint64_t sequence,
                                       const std::vector<double>& exposedBefore) const;
    static void addInSlices(SegmentLoads& loads, const AircraftType& type, const Usual& usual,
                            std::vector<double> exposures, std::uint64_t seed);

    std::size_t m_location;
    std::vector<Usual> m_byMissionType;
    // Of the mission types that have a baseline, by their index.
    std::map<std::size_t, Usual> m_asDesigned;
    std::size_t m_exposureCount = 0;
};

// One for each location.
std::vector<LoadTable> loadTablesOf(const AircraftType& type);

} // namespace sparwatch
