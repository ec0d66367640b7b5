#pragma once

#include "core/base/thinnedcurve.h"
#include "core/fracture/interaction/interaction.h"
#include "core/fracture/interaction/yieldstrip.h"

namespace sparwatch {

// A YieldStrip that has the same K as the real crack. Its stresses are those of the real part.
class EquivalentStrip {
public:
    // `values` are those of the strip-yield model.
    EquivalentStrip(const CrackedPart& part, const Values& values);

    [[nodiscard]] double tipOf(const Crack& crack) const { return crack.length + m_geometry->sizeOffset(); }
    // Where it was last solved; 0 until then.
    [[nodiscard]] double tip() const { return m_tip; }
    [[nodiscard]] double beta() const { return m_beta; }
    [[nodiscard]] double plasticZone(double peak) const { return m_strip.plasticZone(m_tip, inStrip(peak)); }

    // Through cycles whose first peak is the highest, and with `moveTip` on to the crack.
    void advance(const Crack& crack, bool moveTip, std::span<StripCycle> cycles, double usualPeak);
    // It must follow an advance().
    [[nodiscard]] double openingAfter(double valley) const;

    void appendBarsTo(LoadMemory& memory) const { m_strip.appendTo(memory); }
    void restore(double tip, double beta, std::span<const double> bars);

private:
    [[nodiscard]] double inStrip(double stress) const { return std::min(stress * m_beta, m_mostStress); }

    const Geometry* m_geometry;
    YieldStrip m_strip;
    double m_mostStress;
    double m_tip = 0;
    double m_beta = 1;
    // A valley, and the opening stress after it.
    mutable std::optional<Point> m_lastTried;
};

} // namespace sparwatch
