#pragma once

#include "core/loads/blocks.h"

#include <optional>

// A long load history in a few hundred numbers, with the same peaks and all of its damage.

namespace sparwatch {

// Small cycles of nearly one range and mean, from one part of a history.
struct PooledCycles {
    float max = 0;
    float min = 0;
    float count = 0;
    // How many of the history's turning points come before them.
    std::uint32_t place = 0;

    bool operator==(const PooledCycles&) const = default;
};

struct LoadHistory {
    // Peaks and valleys, in order.
    std::vector<double> points;
    // The closed cycles that have been taken out from between them, in order.
    std::vector<PooledCycles> pooled;

    // The part between two shares of its points.
    [[nodiscard]] LoadHistory between(double from, double to) const;
    bool operator==(const LoadHistory&) const = default;
};

// Keeps the turning points of the largest cycles, and pools the rest. For any damage that goes as a power of
// the range from 2 to 6, that adds up to 1 % and loses none. A short history stays as it is.
LoadHistory condensed(std::vector<double> turningPoints);

// Stress = offset + slope × value.
struct StressLaw {
    double slope = 1;
    double offset = 0;

    [[nodiscard]] double of(double value) const { return offset + slope * value; }
};

// Its rainflow cycles as stresses, all closed, in the order of their peaks from the highest on. It starts and
// ends at `restStress`, if there is one.
Blocks cyclesIn(const LoadHistory& history, StressLaw law = {}, std::optional<double> restStress = {});

} // namespace sparwatch
