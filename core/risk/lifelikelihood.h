#pragma once

#include "core/risk/fleetprior.h"
#include "core/risk/partlives.h"

namespace sparwatch {

// Evenly spaced values, each in the middle of its cell.
struct GridAxis {
    double first = 0;
    double step = 0;
    std::ptrdiff_t count = 0;

    static GridAxis spanning(double from, double to, double step)
    {
        return {from, step, static_cast<std::ptrdiff_t>(std::ceil((to - from) / step)) + 1};
    }
    [[nodiscard]] double at(double index) const { return first + index * step; }
};

using MasterCurves = std::map<const DesignBasis*, MasterCurve>;

// How likely one part's evidence is, for each flaw and rate that it might have. After t hours its crack is
// E⁻¹(E(a₀) + r·t), on the master curve of its configuration.
class LifeLikelihood {
public:
    // A cell of the grid, or a slice of one where a measurement needs that.
    struct Patch {
        std::ptrdiff_t flaw = 0;
        std::ptrdiff_t rate = 0;
        // The likelihood, times the share of the cell.
        double weight = 0;
        // The crack now, and the hours over which the parts of this patch reach the critical size.
        double logLength = 0;
        double soonest = 0;
        double latest = 0;
    };

    // All must outlive it.
    LifeLikelihood(const PartLife& life, const MasterCurves& curves, std::size_t location,
                   double sizingSigma);

    // By its flaw and its rate.
    using CellFilter = std::function<bool(std::ptrdiff_t, std::ptrdiff_t)>;

    // The axes are of ln a₀ and ln r. Patches that the evidence rules out are left out.
    [[nodiscard]] std::vector<Patch> patches(const GridAxis& flaws, const GridAxis& rates,
                                             const CellFilter& isWanted = {}) const;
    // The flaw that grows to this finding at the design rate. Empty if it is below the master curve.
    [[nodiscard]] std::optional<double> equivalentFlaw(const PartEvent& finding) const;

private:
    // The hours under one configuration.
    struct Stretch {
        const MasterCurve* curve = nullptr;
        double from = 0;
    };

    struct Observation {
        double hours = 0;
        std::size_t stretch = 0;
        Detection detection;
        // Up to this time on the curve, the method finds nothing.
        double blindUntil = 0;
        double logSize = 0;
    };

    void addMeasurement(const PartEvent& finding, const std::string*& lastHole);
    // On the curve of that stretch, for a part that entered the first at `start`.
    [[nodiscard]] double timeAt(double start, double rate, std::size_t stretch, double hours) const;
    [[nodiscard]] double logLengthAt(double start, double rate, const Observation& observation) const;
    [[nodiscard]] double likelihood(double start, double rate) const;
    [[nodiscard]] bool rulesOutLarger(std::span<const Patch> soFar, std::ptrdiff_t rate) const;
    // None where the first measurement rules the whole cell out.
    [[nodiscard]] int slicesBetween(double start, double end, double rate) const;
    [[nodiscard]] std::vector<Patch> patches(const GridAxis& flaws, const GridAxis& rates,
                                             const CellFilter& isWanted, bool isUnbroken) const;

    std::vector<Stretch> m_stretches;
    std::vector<Observation> m_clean;
    std::vector<Observation> m_measurements;
    double m_hours;
    double m_logFlawRatio;
    double m_logCritical;
    double m_sizingSigma;
};

} // namespace sparwatch
