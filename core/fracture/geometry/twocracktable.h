#pragma once

#include "core/fracture/geometry/holetable.h"

namespace sparwatch {

// β of two equal through cracks at a hole, from the finite-element tables. What is interpolated is their
// ratio to a formula that is exact for long cracks, so the tables reach to any width.
class TwoCrackTable {
public:
    // The hole is in the middle of a strip, or one of an endless row.
    enum class Edges { Free, Neighbours };
    // In diameters.
    static constexpr double leastWidth = 1.5;

    // The width of a row is its pitch. That of a strip may be infinite.
    TwoCrackTable(double diameter, double width, Edges edges);

    [[nodiscard]] HoleBetas at(double length) const;

private:
    [[nodiscard]] MonotoneCurve ratiosOf(double HoleBetas::* load) const;

    double m_diameter;
    double m_width;
    Edges m_edges;
    MonotoneCurve m_tension;
    MonotoneCurve m_bearing;
};

} // namespace sparwatch
