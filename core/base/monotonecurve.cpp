#include "core/base/monotonecurve.h"

#include "core/base/search.h"

#include <algorithm>
#include <cmath>

// Boost 1.74's pchip.hpp calls isnan unqualified.
namespace boost::math::interpolators {
using std::isnan; // NOLINT(misc-unused-using-decls)
}
#include <boost/math/interpolators/pchip.hpp>

#include <utility>

namespace sparwatch {

MonotoneCurve::MonotoneCurve(Curve points, Start start) : m_points(std::move(points)), m_start(start)
{
    constexpr std::size_t fewestForCubic = 4;
    if (m_points.size() >= fewestForCubic) {
        std::vector<double> x;
        std::vector<double> y;
        for (const Point& point : m_points) {
            x.push_back(point.x);
            y.push_back(point.y);
        }
        const double first = (y[1] - y[0]) / (x[1] - x[0]);
        const double second = (y[2] - y[1]) / (x[2] - x[1]);
        // Within these bounds the first piece stays monotone.
        const double slope =
            start == Start::Smooth
                ? std::clamp(first - (second - first) * (x[1] - x[0]) / (x[2] - x[0]), first / 2, 2 * first)
                : first;
        m_cubic = boost::math::interpolators::pchip(std::move(x), std::move(y), slope);
    }
}

double MonotoneCurve::at(double x) const
{
    if (x <= m_points.front().x) {
        return m_points.front().y;
    }
    if (x >= m_points.back().x) {
        return m_points.back().y;
    }
    if (m_cubic) {
        return m_cubic(x);
    }
    const auto after = std::ranges::upper_bound(m_points, x, {}, &Point::x);
    const Point& before = *std::prev(after);
    return std::lerp(before.y, after->y, (x - before.x) / (after->x - before.x));
}

double MonotoneCurve::inverse(double y) const
{
    if (y <= m_points.front().y) {
        return m_points.front().x;
    }
    if (y >= m_points.back().y) {
        return m_points.back().x;
    }
    const auto after = std::ranges::upper_bound(m_points, y, {}, &Point::y);
    constexpr double relativeTolerance = 1e-12;
    const double tolerance = relativeTolerance * after->x;
    const auto holds = [&](double x) { return at(x) <= y; };
    // A piece is nearly straight, so a few secants find the answer that bisection would take forty steps for.
    Bracket piece{std::prev(after)->x, after->x};
    Point last = *std::prev(after);
    Point other = *after;
    constexpr int mostSecants = 8;
    for (int i = 0; i < mostSecants && last.y != other.y && std::abs(last.x - other.x) > tolerance; ++i) {
        const double x = std::clamp(last.x + (y - last.y) * (other.x - last.x) / (other.y - last.y),
                                    piece.holds, piece.fails);
        other = std::exchange(last, {x, at(x)});
        (last.y <= y ? piece.holds : piece.fails) = x;
    }
    if (const double beside = last.x + (last.y <= y ? tolerance : -tolerance) / 2;
        beside > piece.holds && beside < piece.fails) {
        (holds(beside) ? piece.holds : piece.fails) = beside;
    }
    return narrow(piece, tolerance, holds).holds;
}

} // namespace sparwatch
