#include "core/fracture/interaction/equivalentstrip.h"

namespace sparwatch {

// The strip has no solution at α·σ₀, so its stress stops just short of that.
EquivalentStrip::EquivalentStrip(const CrackedPart& part, const Values& values)
    : m_geometry(part.geometry.get()), m_strip(part.material.flowStress().value_or(0), values.number("alpha"),
                                               static_cast<int>(values.number("elements"))),
      m_mostStress(0.95 * values.number("alpha") * part.material.flowStress().value_or(0))
{
}

void EquivalentStrip::advance(const Crack& crack, bool moveTip, std::span<StripCycle> cycles,
                              double usualPeak)
{
    // A bar cannot be cut so thin that its ends are one number, and thin ones only cost time.
    constexpr double leastCut = 1e-9;
    constexpr double leastShare = 0.1;
    constexpr double shareAtEnd = 0.02;
    m_beta = m_geometry->beta(crack);
    const double from = m_tip > 0 ? m_tip : tipOf(crack);
    const double to = moveTip && tipOf(crack) - from > leastCut * from ? tipOf(crack) : from;
    m_tip = from;
    for (StripCycle& cycle : cycles) {
        if (to - cycle.tip <= shareAtEnd * (to - from)) {
            m_tip = to;
        } else if (cycle.tip - m_tip > leastShare * (to - from)) {
            m_tip = cycle.tip;
        }
        cycle = {inStrip(cycle.valley), inStrip(cycle.peak), m_tip, cycle.standsForMany};
    }
    m_strip.advance(from, cycles, inStrip(usualPeak));
    m_lastTried.reset();
}

double EquivalentStrip::openingAfter(double valley) const
{
    if (!m_lastTried || m_lastTried->x != valley) {
        m_lastTried = {valley,
                       valley + (m_strip.openingAfter(inStrip(valley), m_tip) - inStrip(valley)) / m_beta};
    }
    return m_lastTried->y;
}

void EquivalentStrip::restore(double tip, double beta, std::span<const double> bars)
{
    m_tip = tip;
    m_beta = beta;
    m_strip.restore(bars);
}

} // namespace sparwatch
