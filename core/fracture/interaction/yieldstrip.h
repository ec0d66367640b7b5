#pragma once

#include "core/fracture/interaction/stripcontact.h"

#include <optional>
#include <span>

namespace sparwatch {

// A valley and then a peak (MPa), by which time the tip has come to `tip`.
struct StripCycle {
    double valley = 0;
    double peak = 0;
    double tip = 0;
    // They are the extremes of many cycles.
    bool standsForMany = false;
};

// Newman's strip-yield model (NASA TM-81941) of a centre crack in a wide plate. Rigid-plastic bars lie in the
// plastic zone ahead of the tip, where they yield at −σ₀ and α·σ₀, and in the wake behind it, where they can
// only be pressed, to −σ₀. The modulus scales every opening and bar alike, so it drops out.
class YieldStrip {
public:
    // `zoneElements` sets the fineness of the whole mesh.
    YieldStrip(double flowStress, double alpha, int zoneElements)
        : m_flow(flowStress), m_alpha(alpha), m_zoneElements(zoneElements)
    {
    }

    // Dugdale's ρ = c·(sec(π S/(2 α σ₀)) − 1).
    [[nodiscard]] double plasticZone(double halfLength, double stress) const;

    // Takes the crack from its tip at `from` through cycles whose first peak is the highest. Most growth
    // comes in ordinary cycles, so the bars are cut under `usualPeak`.
    void advance(double from, std::span<const StripCycle> cycles, double usualPeak);
    // The opening stress after a valley. It leaves the strip as it is, and must follow an advance().
    [[nodiscard]] double openingAfter(double valley, double tip) const;

    void appendTo(std::vector<double>& memory) const;
    void restore(std::span<const double> saved);

private:
    // A bar reaches from the end of the one before it.
    struct Bar {
        double end = 0;
        double length = 0;
        // How it was held at the last valley and peak, which is only the first guess for the next.
        mutable StripContact::Hold atValley = StripContact::Hold::Upper;
        StripContact::Hold atPeak = StripContact::Hold::Upper;
    };

    // With the holds of the last valley.
    [[nodiscard]] StripContact::State assemble() const;
    void remesh(double from, std::span<const StripCycle> cycles, double zoneEnd);
    [[nodiscard]] std::vector<double> wakeEnds(double from, double to) const;
    [[nodiscard]] double meanLength(double from, double to) const;

    double m_flow;
    double m_alpha;
    int m_zoneElements;
    std::vector<Bar> m_bars;
    // On this mesh, once it is needed.
    mutable std::optional<StripContact> m_contact;
};

} // namespace sparwatch
