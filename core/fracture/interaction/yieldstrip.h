#pragma once

#include <span>
#include <vector>

namespace sparwatch {

// The stresses (MPa) that the strip is put through while the tip moves on.
struct StripLoads {
    double lowBefore = 0;
    double high = 0;
    double lowAfter = 0;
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

    // Loads the crack with its tip at `from`, cuts it on to `to`, unloads it, and returns the opening stress.
    double advance(double from, double to, const StripLoads& loads);

    void appendTo(std::vector<double>& memory) const;
    void restore(std::span<const double> saved);

private:
    // A bar reaches from the end of the one before it.
    struct Bar {
        double end = 0;
        double length = 0;
    };

    void remesh(double from, double to, double zoneEnd);
    [[nodiscard]] std::vector<double> wakeEnds(double from, double to) const;
    [[nodiscard]] double meanLength(double from, double to) const;

    double m_flow;
    double m_alpha;
    int m_zoneElements;
    std::vector<Bar> m_bars;
};

} // namespace sparwatch
