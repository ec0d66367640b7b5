#include "core/loads/signal.h"

#include "core/base/result.h"

#include <bit>
#include <numbers>
#include <numeric>
#include <unsupported/Eigen/FFT>

namespace sparwatch {
namespace {

using std::numbers::pi;

// By the bilinear transform. It starts at rest on the first sample, so that there is no jump at the end.
template <typename Iterator>
void filterOnce(Iterator first, const Iterator& last, double warped)
{
    const double scale = 1 / (1 + std::numbers::sqrt2 * warped + warped * warped);
    const double b0 = warped * warped * scale;
    const double a1 = 2 * (warped * warped - 1) * scale;
    const double a2 = (1 - std::numbers::sqrt2 * warped + warped * warped) * scale;
    const double rest = *first;
    double state1 = 0;
    double state2 = 0;
    for (; first != last; ++first) {
        const double in = *first - rest;
        const double out = b0 * in + state1;
        state1 = 2 * b0 * in - a1 * out + state2;
        state2 = b0 * in - a2 * out;
        *first = static_cast<float>(out + rest);
    }
}

} // namespace

void lowPass(std::span<float> samples, double rateHertz, double cutOffHertz)
{
    if (!(cutOffHertz > 0 && cutOffHertz < rateHertz / 2)) {
        fail(Message::tr(
                 "The filter's cut-off must be above 0 and below %1 Hz, which is half the sample rate.")
                 .arg(std::round(100 * rateHertz / 2) / 100));
    }
    if (!samples.empty()) {
        const double warped = std::tan(pi * cutOffHertz / rateHertz);
        filterOnce(samples.begin(), samples.end(), warped);
        filterOnce(samples.rbegin(), samples.rend(), warped);
    }
}

std::vector<double> gated(std::span<const double> points, double gate)
{
    if (!(gate >= 0)) {
        fail(Message::tr("The gate cannot be negative."));
    }
    std::vector<double> kept;
    for (const double point : points) {
        const std::size_t count = kept.size();
        if (count < 2) {
            kept.push_back(point);
            continue;
        }
        const double direction = kept.back() > kept[count - 2] ? 1 : -1;
        if (direction * (point - kept.back()) > 0) {
            kept.back() = point;
        } else if (count == 2 && std::abs(kept[1] - kept[0]) < gate) {
            // The opening range is still within the gate, so it only widens.
            if (direction * (kept[0] - point) > 0) {
                kept = {kept[1], point};
            }
        } else if (std::abs(point - kept.back()) >= gate) {
            kept.push_back(point);
        }
    }
    return kept;
}

Curve powerSpectralDensity(std::span<const float> samples, double rateHertz)
{
    constexpr std::size_t shortest = 16;
    constexpr std::size_t longest = 2048;
    const std::size_t length = std::min(std::bit_floor(samples.size() / 2), longest);
    if (length < shortest) {
        return {};
    }
    std::vector<double> window(length);
    for (std::size_t i = 0; i < length; ++i) {
        window[i] = std::pow(std::sin(pi * static_cast<double>(i) / static_cast<double>(length)), 2);
    }
    const std::size_t pieces = 2 * samples.size() / length - 1;
    const double scale =
        2 / (rateHertz * std::inner_product(window.begin(), window.end(), window.begin(), 0.0) *
             static_cast<double>(pieces));
    Curve density(length / 2 - 1);
    Eigen::FFT<double> transform;
    std::vector<double> windowed(length);
    std::vector<std::complex<double>> spectrum;
    for (std::size_t piece = 0; piece < pieces; ++piece) {
        const auto stretch = samples.subspan(piece * length / 2, length);
        const double mean =
            std::accumulate(stretch.begin(), stretch.end(), 0.0) / static_cast<double>(length);
        std::ranges::transform(stretch, window, windowed.begin(),
                               [mean](float sample, double weight) { return (sample - mean) * weight; });
        transform.fwd(spectrum, windowed);
        for (std::size_t i = 0; i < density.size(); ++i) {
            density[i] = {static_cast<double>(i + 1) * rateHertz / static_cast<double>(length),
                          density[i].y + scale * std::norm(spectrum[i + 1])};
        }
    }
    return density;
}

} // namespace sparwatch
