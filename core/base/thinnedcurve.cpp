#include "core/base/thinnedcurve.h"

#include <algorithm>
#include <limits>

namespace sparwatch {

constexpr std::size_t pointsInStretch = 4;

void ThinnedCurve::add(Point point)
{
    place(point);
    if (m_stretches.size() > m_capacity / pointsInStretch) {
        widen();
    }
}

void ThinnedCurve::place(Point point)
{
    if (m_stretches.empty() || point.x >= m_stretches.back().first.x + m_width) {
        m_stretches.push_back({point, point, point, point});
        return;
    }
    Stretch& stretch = m_stretches.back();
    stretch.last = point;
    if (point.y < stretch.lowest.y) {
        stretch.lowest = point;
        stretch.lowestFirst = false;
    } else if (point.y > stretch.highest.y) {
        stretch.highest = point;
        stretch.lowestFirst = true;
    }
}

// Halves the number of stretches, or better.
void ThinnedCurve::widen()
{
    const Curve kept = points();
    const double least = std::max(std::abs(kept.back().x), 1.0) * std::numeric_limits<double>::epsilon();
    m_width = std::max(
        2 * pointsInStretch * (kept.back().x - kept.front().x) / static_cast<double>(m_capacity), least);
    m_stretches.clear();
    for (const Point& point : kept) {
        place(point);
    }
}

Curve ThinnedCurve::points() const
{
    Curve curve;
    for (const auto& [first, lowest, highest, last, lowestFirst] : m_stretches) {
        curve.insert(curve.end(),
                     {first, lowestFirst ? lowest : highest, lowestFirst ? highest : lowest, last});
    }
    curve.erase(std::unique(curve.begin(), curve.end()), curve.end());
    return curve;
}

Curve thinned(const Curve& curve, std::size_t capacity)
{
    ThinnedCurve collector(capacity);
    for (const Point& point : curve) {
        collector.add(point);
    }
    return collector.points();
}

} // namespace sparwatch
