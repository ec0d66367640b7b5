#include "core/loads/channelquality.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <numeric>

namespace sparwatch {
namespace {

std::vector<float> stepsIn(std::span<const float> values)
{
    std::vector<float> steps;
    for (std::size_t i = 1; i < values.size(); ++i) {
        if (values[i] != values[i - 1]) {
            steps.push_back(std::abs(values[i] - values[i - 1]));
        }
    }
    return steps;
}

// A rounded sine wave has at most 2.4 times as many samples at its top value as at the next one down.
bool pilesUpAt(std::span<const float> values, float extreme, float band)
{
    constexpr int leastRun = 3;
    constexpr int leastExcess = 3;
    // Level flight may rest on one value, and no sensor's range ends so near to it.
    constexpr float nearLevel = 0.5F;
    if (std::abs(extreme - 1) < nearLevel || std::ranges::search_n(values, leastRun, extreme).empty()) {
        return false;
    }
    const auto nearby = std::ranges::count_if(
        values, [=](float value) { return value != extreme && std::abs(value - extreme) <= band; });
    return std::ranges::count(values, extreme) > leastExcess * nearby;
}

// Without the runs that are too long to be chance.
bool changesWithMostRows(std::span<const double> values)
{
    constexpr std::size_t longRun = 50;
    std::size_t rows = 0;
    std::size_t runs = 0;
    for (std::size_t start = 0, end = 0; start < values.size(); start = end) {
        for (end = start + 1; end < values.size() && values[end] == values[start];) {
            ++end;
        }
        if (end - start < longRun && !std::isnan(values[start])) {
            rows += end - start;
            ++runs;
        }
    }
    return runs >= longRun && 2 * runs > rows;
}

} // namespace

double medianOf(std::span<const double> values)
{
    constexpr std::size_t enough = 20000;
    std::vector<double> sample;
    // Steps of the golden ratio keep in time with no signal.
    const double step = std::max(static_cast<double>(values.size()) / enough * std::numbers::phi, 1.0);
    for (const double candidate : {step, 1.0}) {
        for (double at = 0;
             at < static_cast<double>(values.size()) && (candidate == step || sample.size() < enough);
             at += candidate) {
            if (const double value = values[static_cast<std::size_t>(at)]; !std::isnan(value)) {
                sample.push_back(value);
            }
        }
        if (!sample.empty()) {
            const auto middle = sample.begin() + (std::ssize(sample) - 1) / 2;
            std::ranges::nth_element(sample, middle);
            return *middle;
        }
    }
    return std::nan("");
}

double medianDistance(std::vector<double> values, double from)
{
    for (double& value : values) {
        value = std::abs(value - from);
    }
    return medianOf(values);
}

Spikes findSpikes(std::span<const double> loadFactors, double rateHertz)
{
    constexpr double leastLeap = 2;
    // The ultimate loads of an aerobatic aircraft, with room to spare.
    constexpr double highestReal = 12;
    constexpr double lowestReal = -6;
    // No airframe follows a load that is gone in an eighth of a second.
    constexpr double fastHertz = 8;
    std::vector<std::size_t> rows;
    std::map<double, int> counts;
    for (std::size_t row = 0; row < loadFactors.size(); ++row) {
        const double sample = loadFactors[row];
        const double before =
            sample - loadFactors[row > 0 ? row - 1 : std::min<std::size_t>(1, loadFactors.size() - 1)];
        const double after = row + 1 < loadFactors.size() ? sample - loadFactors[row + 1] : before;
        const bool standsAlone =
            before * after > 0 && std::min(std::abs(before), std::abs(after)) > leastLeap;
        const bool isRepeated = before == 0 || after == 0 || std::isnan(before + after);
        if (standsAlone || (isRepeated && (sample > highestReal || sample < lowestReal))) {
            rows.push_back(row);
            ++counts[sample];
        }
    }
    Spikes spikes;
    const bool isLively = !rows.empty() && changesWithMostRows(loadFactors);
    for (const std::size_t row : rows) {
        const double sample = loadFactors[row];
        if (sample > highestReal || sample < lowestReal || rateHertz >= fastHertz ||
            (counts[sample] >= 3 && (isLively || sample < -1))) {
            spikes.unreal.push_back(row);
        } else if (isLively) {
            spikes.lone.push_back(row);
        }
    }
    return spikes;
}

std::size_t longestStuckRun(std::span<const double> values)
{
    std::size_t longest = 0;
    std::size_t run = 0;
    for (std::size_t row = 0; row < values.size(); ++row) {
        run = row > 0 && values[row] == values[row - 1] ? run + 1 : 1;
        longest = std::max(longest, run);
    }
    return changesWithMostRows(values) ? longest : 0;
}

bool isClipped(std::span<const float> loadFactors)
{
    if (loadFactors.empty()) {
        return false;
    }
    const auto [lowest, highest] = std::ranges::minmax(loadFactors);
    const std::vector<float> steps = stepsIn(loadFactors);
    const float resolution = steps.empty() ? 0 : std::ranges::min(steps);
    const float band = std::max(0.01F * (highest - lowest), 1.5F * resolution);
    return pilesUpAt(loadFactors, highest, band) || pilesUpAt(loadFactors, lowest, band);
}

std::size_t rowsHeld(std::span<const float> values)
{
    // A signal that creeps from one last digit to the next is slow, and not held.
    const std::vector<float> steps = stepsIn(values);
    if (steps.empty() || std::reduce(steps.begin(), steps.end(), 0.0) <=
                             2.0 * std::ranges::min(steps) * static_cast<double>(steps.size())) {
        return 1;
    }
    std::vector<std::size_t> runs;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (i == 0 || values[i] != values[i - 1]) {
            runs.push_back(0);
        }
        ++runs.back();
    }
    // A live channel has long runs too, in calm air, so it is the short ones that tell.
    const auto shortest = runs.begin() + std::ssize(runs) / 20;
    std::ranges::nth_element(runs, shortest);
    return *shortest;
}

} // namespace sparwatch
