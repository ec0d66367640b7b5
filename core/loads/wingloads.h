#pragma once

#include "core/base/fields.h"

namespace sparwatch {

// A flat, straight-tapered wing, symmetric about its root. Lengths are in m.
struct Planform {
    double span = 0;
    double rootChord = 0;
    double taper = 1;
    // Of the quarter-chord line.
    double sweepDegrees = 0;
    // On one side.
    int spanPanels = 40;
    int chordPanels = 1;
};

struct LiftDistribution {
    // C_Lα, per radian.
    double liftSlope = 0;
    // Each strip's share of one side's lift, from root to tip.
    std::vector<double> shares;

    // As a share of the half span.
    [[nodiscard]] double centre() const;
};

// The vortex-lattice method, for incompressible flow at small angles: a horseshoe vortex on each panel's
// quarter chord, and no flow through its three-quarter chord.
LiftDistribution solveVortexLattice(const Planform& planform);

// What the wing outboard of a station puts on it at 1 g, in N and N·m. Bending is about the flight direction,
// with the tip up; torsion is about a line along the span through the station's elastic axis, with the nose
// up.
struct SectionLoads {
    double station = 0;
    double shear = 0;
    double bending = 0;
    double torsion = 0;
};

class Wing {
public:
    static const Fields& fields();
    explicit Wing(const Values& values);

    [[nodiscard]] const LiftDistribution& lift() const { return m_lift; }
    // Raises a problem for a station that is not on the wing.
    [[nodiscard]] SectionLoads loadsAt(double station) const;
    [[nodiscard]] std::vector<SectionLoads> alongSpan() const;

private:
    // An upward force, spread evenly between two stations, at a share of the chord.
    struct Load {
        double from = 0;
        double to = 0;
        double force = 0;
        double chordShare = 0;
    };

    Planform m_planform;
    LiftDistribution m_lift;
    double m_elasticAxis;
    std::vector<Load> m_loads;
};

} // namespace sparwatch
