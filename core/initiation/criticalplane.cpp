#include "core/initiation/criticalplane.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sparwatch {
namespace {

CriticalPlane worstDirection(const PlaneDamage& damage, const ShearPlane& plane, int directions)
{
    CriticalPlane worst{plane, damage(plane)};
    for (int i = 1; i < directions; ++i) {
        const ShearPlane turned = plane.turned(2, 180.0 * i / directions);
        if (const double turnedDamage = damage(turned); turnedDamage > worst.damage) {
            worst = {turned, turnedDamage};
        }
    }
    return worst;
}

// Evenly over the half sphere, so that the pole is not crowded.
std::vector<ShearPlane> planesOfGrid(double step)
{
    std::vector<ShearPlane> planes;
    const auto rings = static_cast<int>(std::ceil(90 / step));
    for (int ring = 0; ring < rings; ++ring) {
        const double tilt = 90 * (ring + 0.5) / rings;
        const auto count = static_cast<int>(std::ceil(360 * std::sin(tilt * degree) / step));
        for (int i = 0; i < count; ++i) {
            planes.push_back(ShearPlane::at(tilt, 360.0 * i / count, 0));
        }
    }
    return planes;
}

// A compass search. It turns about the plane's own axes, which have no pole.
CriticalPlane climb(const PlaneDamage& damage, CriticalPlane best, double step, int axes)
{
    constexpr double finestStep = 0.02;
    // Along a ridge of equal planes, rounding alone must not keep it walking.
    constexpr double leastGain = 1 + 1e-7;
    while (step > finestStep) {
        const double before = best.damage;
        for (int move = 0; move < 2 * axes; ++move) {
            const ShearPlane turned = best.plane.turned(move / 2, move % 2 == 0 ? step : -step);
            if (const double turnedDamage = damage(turned); turnedDamage > best.damage * leastGain) {
                best = {turned, turnedDamage};
            }
        }
        step /= best.damage > before ? 1 : 2;
    }
    return best;
}

CriticalPlane searchFromGrid(const PlaneDamage& damage, double step, ShearDirection direction)
{
    const bool turns = direction == ShearDirection::Searched;
    const std::vector<ShearPlane> planes = planesOfGrid(step);
    std::vector<CriticalPlane> grid(planes.size());
    inParallel(grid.size(), [&](std::size_t i) {
        grid[i] = worstDirection(damage, planes[i], turns ? static_cast<int>(180 / step) : 1);
    });
    std::ranges::stable_sort(grid, std::greater{}, &CriticalPlane::damage);

    // Peaks come in near-equal pairs, so several that lie apart are climbed.
    constexpr std::size_t mostStarts = 10;
    const double nearby = std::cos(1.5 * step * degree);
    std::vector<CriticalPlane> starts;
    for (const CriticalPlane& candidate : grid) {
        const auto isNear = [&](const CriticalPlane& start) {
            return std::abs(std::inner_product(start.plane.normal.begin(), start.plane.normal.end(),
                                               candidate.plane.normal.begin(), 0.0)) > nearby;
        };
        if (starts.size() < mostStarts && std::ranges::none_of(starts, isNear)) {
            starts.push_back(candidate);
        }
    }
    inParallel(starts.size(),
               [&](std::size_t i) { starts[i] = climb(damage, starts[i], step / 2, turns ? 3 : 2); });
    return std::ranges::max(starts, {}, &CriticalPlane::damage);
}

} // namespace

CriticalPlane findCriticalPlane(const PlaneDamage& damage, ShearDirection direction)
{
    constexpr double agreement = 1e-3;
    CriticalPlane best = searchFromGrid(damage, 15, direction);
    for (const double step : {10.0, 7.0, 4.5, 3.0}) {
        const CriticalPlane finer = searchFromGrid(damage, step, direction);
        const bool settled = std::abs(finer.damage - best.damage) <= agreement * best.damage;
        best = finer.damage > best.damage ? finer : best;
        if (settled) {
            return best;
        }
    }
    best.settled = false;
    return best;
}

std::vector<std::vector<double>> damageMap(const PlaneDamage& damage, int stepDegrees)
{
    constexpr int directions = 18;
    std::vector<std::vector<double>> rows(90 / stepDegrees + 1);
    inParallel(rows.size(), [&](std::size_t row) {
        for (int azimuth = 0; azimuth <= 360; azimuth += stepDegrees) {
            rows[row].push_back(
                worstDirection(damage, ShearPlane::at(static_cast<double>(row) * stepDegrees, azimuth, 0),
                               directions)
                    .damage);
        }
    });
    return rows;
}

} // namespace sparwatch
