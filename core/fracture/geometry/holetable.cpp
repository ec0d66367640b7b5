#include "core/fracture/geometry/holetable.h"

#include "core/fracture/geometry/holedata.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace sparwatch {
namespace {

using namespace holedata;
using std::numbers::pi;

// Keeps a part that is typed exactly on a limit within it.
constexpr double onLimit = 1e-9;

double leastEdgeDistance(const HoleShape& shape)
{
    return shape.isLug ? lugWidths.front() / 2 : edgeDistances.front();
}

// The handbook, times √(sec L·sec(π D/4B)) with L = (π/2)·(D + c)/(2B − c).
HoleBetas reference(const HoleShape& shape, double length)
{
    const auto [d, b, width, isLug] = shape;
    const HoleBetas wide = handbookBetas(shape, 1 / (1 + 2 * length / d));
    const double edge =
        1 / std::sqrt(std::cos(pi / 2 * (d + length) / (2 * b - length)) * std::cos(pi / 4 * d / b));
    return {wide.tension * edge, wide.bearing * edge};
}

// Lagrange's cubic in 1/x through the four nearest of rising values, held at the ends.
double cubicInInverse(std::span<const double> xs, double x, const std::function<double(std::size_t)>& valueAt)
{
    x = std::clamp(x, xs.front(), xs.back());
    const auto after = static_cast<std::size_t>(std::ranges::upper_bound(xs, x) - xs.begin());
    const std::size_t first = std::clamp<std::size_t>(after, 2, xs.size() - 2) - 2;
    double sum = 0;
    for (std::size_t i = first; i < first + 4; ++i) {
        double weight = 1;
        for (std::size_t j = first; j < first + 4; ++j) {
            weight *= i == j ? 1 : (1 / x - 1 / xs[j]) / (1 / xs[i] - 1 / xs[j]);
        }
        sum += weight * valueAt(i);
    }
    return sum;
}

double ratioToReference(const HoleShape& shape, double HoleBetas::* load, std::size_t column)
{
    const auto ratio = [&](const Row& row, const HoleShape& holeShape) {
        return row.at(column) / reference(holeShape, cracks.at(column) * holeShape.ligament()).*load;
    };
    if (shape.isLug) {
        return cubicInInverse(lugWidths, shape.width / shape.diameter, [&](std::size_t i) {
            return ratio(lug.at(i), {1, lugWidths.at(i) / 2, lugWidths.at(i)});
        });
    }
    const auto& rows = load == &HoleBetas::tension ? tension : bearing;
    const double offset =
        std::isinf(shape.edgeDistance) ? widths.back() : shape.width / (2 * shape.edgeDistance);
    return cubicInInverse(edgeDistances, shape.edgeDistance / shape.diameter, [&](std::size_t i) {
        return cubicInInverse(widths, offset, [&](std::size_t j) {
            const double edge = edgeDistances.at(i);
            return ratio(rows.at(i * widths.size() + j), {1, edge, 2 * edge * widths.at(j)});
        });
    });
}

MonotoneCurve ratios(const HoleShape& shape, double HoleBetas::* load)
{
    Curve curve;
    for (std::size_t column = 0; column < cracks.size(); ++column) {
        curve.push_back({cracks.at(column), ratioToReference(shape, load, column)});
    }
    return MonotoneCurve(std::move(curve));
}

} // namespace

// The margins here and in HoleTable::at are ours: see docs/validation.md.
double HoleShape::narrowMargin() const
{
    return std::pow(std::max(leastEdgeDistance(*this) * diameter / edgeDistance, 1.0), 0.6);
}

HoleBetas handbookBetas(const HoleShape& shape, double z)
{
    const double f0 =
        0.7071 + z * (0.7548 + z * (0.3415 + z * (0.642 + z * 0.9196))); // NOLINT(*-std-numbers)
    const double f1 = z * (0.078 + z * (0.7588 + z * (-0.4293 + z * (0.0644 + z * 0.651))));
    if (std::isinf(shape.edgeDistance)) {
        return {f0, f1};
    }
    // The reaction's stress at the hole, with the moment of an offset pin. A wider part has less.
    const double u = std::max(2 * shape.edgeDistance / shape.width, 1 / widths.back());
    const double reaction = shape.diameter / (2 * shape.edgeDistance) * u * (1 + 3 * (1 - u) * (1 - u));
    return {f0, f0 * reaction / 2 + f1};
}

HoleTable::HoleTable(const HoleShape& shape)
    : m_shape(shape), m_margin(shape.narrowMargin()), m_tension(ratios(shape, &HoleBetas::tension)),
      m_bearing(ratios(shape, &HoleBetas::bearing))
{
}

HoleBetas HoleTable::at(double length) const
{
    const double share = length / m_shape.ligament();
    double bearingRatio = m_bearing.at(share);
    // Far from the edge, the handbook's error under a pin follows c/D.
    if (const double widest = (edgeDistances.back() - 0.5) * m_shape.diameter;
        !m_shape.isLug && m_shape.ligament() > widest) {
        bearingRatio = std::max(bearingRatio, m_bearing.at(length / widest));
    }
    const double margin = m_margin * (1 + 0.3 * std::max(share - cracks.back(), 0.0));
    const HoleBetas plain = reference(m_shape, length);
    return {margin * m_tension.at(share) * plain.tension, margin * bearingRatio * plain.bearing};
}

std::vector<Message> HoleTable::cautions(double length) const
{
    const auto [diameter, edge, width, isLug] = m_shape;
    std::vector<Message> all;
    const auto check = [&all](const char* name, double ratio, std::span<const double> tabulated) {
        if (ratio < tabulated.front() - onLimit || ratio > tabulated.back() + onLimit) {
            all.push_back(Message::tr("The finite-element tables hold for %1 from %2 to %3. Outside that "
                                      "range, as here, K is carried on conservatively.")
                              .arg(name)
                              .arg(tabulated.front())
                              .arg(tabulated.back()));
        }
    };
    if (isLug) {
        check("W/D", width / diameter, lugWidths);
    } else {
        check("B/D", edge / diameter, edgeDistances);
        check("W/2B", std::isinf(edge) ? 1 : width / (2 * edge), widths);
    }
    if (const double longest = cracks.back() * m_shape.ligament(); length > longest) {
        all.push_back(Message::tr("The finite-element tables end at a crack of %1. Beyond it, K is carried "
                                  "on conservatively.")
                          .arg(longest, Dimension::Length));
    }
    return all;
}

} // namespace sparwatch
