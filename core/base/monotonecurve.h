#pragma once

#include "core/base/thinnedcurve.h"

#include <functional>

namespace sparwatch {

// Shape-preserving cubic (PCHIP) through points of rising x; straight lines below four points.
// Outside the points it keeps the nearest end's value.
class MonotoneCurve {
public:
    explicit MonotoneCurve(Curve points);

    [[nodiscard]] double at(double x) const;
    // The x at which a rising curve reaches y.
    [[nodiscard]] double inverse(double y) const;
    [[nodiscard]] const Curve& points() const { return m_points; }

private:
    Curve m_points;
    std::function<double(double)> m_cubic;
};

} // namespace sparwatch
