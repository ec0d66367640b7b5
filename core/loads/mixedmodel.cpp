#include "core/loads/mixedmodel.h"

#include <cmath>

namespace sparwatch {

double equivalentStress(std::span<const LoadBlock> blocks, double exponent)
{
    double sum = 0;
    for (const LoadBlock& block : blocks) {
        if (block.max > 0) {
            const double ratio = block.min / block.max;
            const double gamma = ratio >= 0 ? 0.68 : 0.2;
            sum += block.cycles * std::pow(block.max * std::pow(1 - ratio, gamma), exponent);
        }
    }
    return sum > 0 ? std::pow(sum / totalCycles(blocks), 1 / exponent) : 0;
}

Blocks withMixedModel(Blocks blocks, double exponent)
{
    const double equivalent = equivalentStress(blocks, exponent);
    bool closureStarted = false;
    for (LoadBlock& block : blocks) {
        if (block.range() < equivalent) {
            block.max = equivalent;
            block.min = 0;
        } else if (block.cycles >= 1) {
            closureStarted = true;
        }
        block.withoutClosure = !closureStarted;
    }
    return blocks;
}

} // namespace sparwatch
