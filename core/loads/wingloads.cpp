#include "core/loads/wingloads.h"

#include "core/base/result.h"

#include <Eigen/LU>

#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

double chordAt(const Planform& wing, double station)
{
    return wing.rootChord * std::lerp(1.0, wing.taper, 2 * station / wing.span);
}

// Aft of the root's quarter chord.
double aftAt(const Planform& wing, double station, double chordShare)
{
    return station * std::tan(wing.sweepDegrees * pi / 180) + (chordShare - 0.25) * chordAt(wing, station);
}

struct Spot {
    double aft;
    double out;
};

// By Biot and Savart, in the wing's plane: the downwash at `at` from a horseshoe of unit strength.
double downwash(const Spot& at, const Spot& left, const Spot& right)
{
    const Spot one{at.aft - left.aft, at.out - left.out};
    const Spot two{at.aft - right.aft, at.out - right.out};
    const double toOne = std::hypot(one.aft, one.out);
    const double toTwo = std::hypot(two.aft, two.out);
    const double cross = one.aft * two.out - two.aft * one.out;
    // This form is zero, and not 0/0, in line with the bound vortex.
    const double bound =
        cross * (toOne + toTwo) / (toOne * toTwo * (toOne * toTwo + one.aft * two.aft + one.out * two.out));
    return -(bound - (1 + one.aft / toOne) / one.out + (1 + two.aft / toTwo) / two.out) / (4 * pi);
}

} // namespace

double LiftDistribution::centre() const
{
    double moment = 0;
    for (std::size_t i = 0; i < shares.size(); ++i) {
        moment += shares[i] * (static_cast<double>(i) + 0.5);
    }
    return moment / static_cast<double>(shares.size());
}

LiftDistribution solveVortexLattice(const Planform& planform)
{
    const int count = planform.spanPanels * planform.chordPanels;
    const double width = planform.span / 2 / planform.spanPanels;
    const auto spot = [&](int panel, double outShare, double aftShare) {
        const int strip = panel / planform.chordPanels;
        const double station = (strip + outShare) * width;
        return Spot{
            aftAt(planform, station, (panel % planform.chordPanels + aftShare) / planform.chordPanels),
            station};
    };
    Eigen::MatrixXd influence(count, count);
    for (int vortex = 0; vortex < count; ++vortex) {
        const Spot inner = spot(vortex, 0, 0.25);
        const Spot outer = spot(vortex, 1, 0.25);
        for (int control = 0; control < count; ++control) {
            const Spot at = spot(control, 0.5, 0.75);
            influence(control, vortex) =
                downwash(at, inner, outer) + downwash(at, {outer.aft, -outer.out}, {inner.aft, -inner.out});
        }
    }
    const Eigen::VectorXd strengths = influence.partialPivLu().solve(Eigen::VectorXd::Ones(count));
    const double area = planform.span * planform.rootChord * (1 + planform.taper) / 2;
    LiftDistribution lift{4 * width * strengths.sum() / area, std::vector<double>(planform.spanPanels)};
    for (int panel = 0; panel < count; ++panel) {
        lift.shares[panel / planform.chordPanels] += strengths[panel] / strengths.sum();
    }
    return lift;
}

const Fields& Wing::fields()
{
    const auto chordShare = [](const char* key, const Message& label) {
        return Field::number(key, label)
            .within(0, 1)
            .explained(Message::tr("As a share of the chord, from the leading edge."));
    };
    static const Fields all{
        Field::quantity("span", Message::tr("Span"), Dimension::Length).within(0.1, 200),
        Field::quantity("root_chord", Message::tr("Root chord"), Dimension::Length).within(0.01, 50),
        Field::number("taper", Message::tr("Tip chord over root chord")).within(0.01, 2).byDefault(1.0),
        Field::number("sweep_degrees", Message::tr("Quarter-chord sweep (°)")).within(-60, 60).byDefault(0.0),
        Field::number("span_panels", Message::tr("Panels along one side")).within(1, 200).byDefault(40.0),
        Field::number("chord_panels", Message::tr("Panels along the chord")).within(1, 8).byDefault(1.0),
        Field::quantity("aircraft_mass", Message::tr("Mass of the aircraft"), Dimension::Mass).positive(1e6),
        Field::quantity("wing_mass", Message::tr("Spread mass of both wings"), Dimension::Mass)
            .within(0, 1e6)
            .explained(Message::tr("Spread in proportion to the chord.")),
        chordShare("mass_axis", Message::tr("Centre of the spread mass")),
        chordShare("elastic_axis", Message::tr("Elastic axis")),
        Field::table("masses", Message::tr("Masses on each side"),
                     {{Message::tr("Share of half span")},
                      {Message::tr("Share of chord")},
                      {Message::tr("Mass"), true}},
                     Dimension::Mass)
            .optional()};
    return all;
}

Wing::Wing(const Values& values)
    : m_planform{values.number("span"),
                 values.number("root_chord"),
                 values.number("taper"),
                 values.number("sweep_degrees"),
                 static_cast<int>(values.number("span_panels")),
                 static_cast<int>(values.number("chord_panels"))},
      m_lift(solveVortexLattice(m_planform)), m_elasticAxis(values.number("elastic_axis"))
{
    for (const char* key : {"span_panels", "chord_panels"}) {
        if (values.number(key) != std::floor(values.number(key))) {
            fail(Message::tr("This must be a whole number."), key);
        }
    }
    const double halfSpan = m_planform.span / 2;
    const double width = halfSpan / m_planform.spanPanels;
    double massOnWings = values.number("wing_mass");
    const double weightOverChord =
        gravity * massOnWings / 2 / (m_planform.spanPanels * chordAt(m_planform, halfSpan / 2));
    for (int strip = 0; strip < m_planform.spanPanels; ++strip) {
        const double from = strip * width;
        m_loads.push_back(
            {from, from + width, gravity * values.number("aircraft_mass") / 2 * m_lift.shares[strip], 0.25});
        m_loads.push_back({from, from + width, -weightOverChord * chordAt(m_planform, from + width / 2),
                           values.number("mass_axis")});
    }
    for (const auto& row : values.has("masses") ? values.table("masses") : Table()) {
        if (row[0] < 0 || row[0] > 1 || row[2] < 0) {
            fail(Message::tr("A mass cannot be negative, and its share of the half span is from 0 to 1."),
                 "masses");
        }
        m_loads.push_back({row[0] * halfSpan, row[0] * halfSpan, -gravity * row[2], row[1]});
        massOnWings += 2 * row[2];
    }
    if (massOnWings > values.number("aircraft_mass")) {
        fail(Message::tr("The wings and their masses weigh more than the aircraft."), "aircraft_mass");
    }
}

SectionLoads Wing::loadsAt(double station) const
{
    if (station < 0 || station > m_planform.span / 2) {
        fail(Message::tr("The station must be from 0 to the half span, %1.")
                 .arg(m_planform.span / 2, Dimension::Length));
    }
    SectionLoads section{station};
    for (const Load& load : m_loads) {
        if (load.to > station) {
            const double from = std::max(load.from, station);
            const double force =
                load.force * (load.to > load.from ? (load.to - from) / (load.to - load.from) : 1);
            const double middle = (from + load.to) / 2;
            section.shear += force;
            section.bending += force * (middle - station);
            section.torsion += force * (aftAt(m_planform, station, m_elasticAxis) -
                                        aftAt(m_planform, middle, load.chordShare));
        }
    }
    return section;
}

std::vector<SectionLoads> Wing::alongSpan() const
{
    constexpr int steps = 200;
    std::vector<SectionLoads> sections;
    for (int step = 0; step <= steps; ++step) {
        sections.push_back(loadsAt(m_planform.span / 2 * (static_cast<double>(step) / steps)));
    }
    return sections;
}

} // namespace sparwatch
