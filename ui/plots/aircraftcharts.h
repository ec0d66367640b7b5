#pragma once

#include "core/tracking/status.h"
#include "ui/plots/chart.h"

namespace sparwatch {

// A GrowthTrace, ready to draw again and again.
struct TraceCurves {
    TraceCurves() = default;
    explicit TraceCurves(const GrowthTrace& trace);

    Curve crack;
    Curve maxIntensity;
    Curve checkIntensity;
    Curve openingStress;
    // Against hours, and against the crack's size since it was last cut or repaired.
    Curve strength;
    Curve strengthBySize;
};

struct LocationTraces {
    TraceCurves flown;
    TraceCurves planned;
    // A mission that is being typed and is not stored yet.
    TraceCurves preview;
    // What other aircraft of the type have flown, by tail.
    std::map<QString, TraceCurves> others;
};

LocationTraces traceLocation(const History& history, std::size_t location);

// a(t), K_max(t), S_op(t) and the residual strength of one location, against the design curve.
class AircraftCharts {
    Q_DECLARE_TR_FUNCTIONS(AircraftCharts)

public:
    enum class Span { ToNextAction, WholeLife };

    AircraftCharts(const History& history, std::size_t location, const LocationTraces& traces,
                   Formats formats, Span span);

    // The life used, at a location with no crack.
    [[nodiscard]] Chart crack() const;
    [[nodiscard]] Chart intensity() const;
    [[nodiscard]] Chart openingStress() const;
    [[nodiscard]] Chart strength() const;
    [[nodiscard]] Chart strengthBySize() const;

private:
    // That of the part which is there at the end of the plan.
    [[nodiscard]] const DesignBasis& part() const;
    [[nodiscard]] double lastHour() const;
    [[nodiscard]] QString labelOf(std::size_t index) const;
    [[nodiscard]] Chart frame(const QString& quantity, Dimension dimension) const;
    void addTraces(Chart& chart, Curve TraceCurves::* curve, double scale, const Series& look) const;
    void addOthers(Chart& chart, Curve TraceCurves::* curve, double scale) const;
    [[nodiscard]] Curve sawTooth() const;
    [[nodiscard]] Curve designCurve() const;
    [[nodiscard]] Curve measuredCracks() const;

    const History* m_history;
    std::size_t m_location;
    const LocationTraces* m_traces;
    Formats m_formats;
    Span m_span;
    AircraftState m_end;
};

} // namespace sparwatch
