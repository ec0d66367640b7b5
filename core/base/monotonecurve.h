#pragma once

#include "core/base/thinnedcurve.h"

#include <functional>

namespace sparwatch {

// Shape-preserving cubic (PCHIP) through points of rising x; straight lines below four points.
// Outside the points it keeps the nearest end's value.
class MonotoneCurve {
public:
    // The slope at the first point: that of the first chord, or of the parabola through three points, which
    // suits a rising curve that is known to be smooth.
    enum class Start { AlongChord, Smooth };

    explicit MonotoneCurve(Curve points, Start start = Start::AlongChord);

    [[nodiscard]] double at(double x) const;
    // The x at which a rising curve reaches y.
    [[nodiscard]] double inverse(double y) const;
    [[nodiscard]] const Curve& points() const { return m_points; }
    [[nodiscard]] Start start() const { return m_start; }

private:
    Curve m_points;
    Start m_start;
    std::function<double(double)> m_cubic;
};

} // namespace sparwatch
