#pragma once

#include "core/loads/blocks.h"

#include <functional>

namespace sparwatch {

// An S-N curve, and the factor that turns its mean life into a safe one.
struct SafeLife {
    // From the highest and lowest stress of a cycle with tension in it. Empty where there is no curve.
    std::function<double(double, double)> cyclesToFailure;
    double scatterFactor = 1;

    explicit operator bool() const { return static_cast<bool>(cyclesToFailure); }
    // Miner's sum, before the scatter factor. A cycle wholly in compression, or with no range, adds nothing.
    [[nodiscard]] double minerSum(std::span<const LoadBlock> blocks) const;
};

const Catalogue<SafeLife>& safeLifeCatalogue();

} // namespace sparwatch
