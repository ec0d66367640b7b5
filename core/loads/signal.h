#pragma once

#include "core/base/thinnedcurve.h"

#include <span>

namespace sparwatch {

// A second-order Butterworth filter run forwards and backwards, so that peaks do not move. The gain at the
// cut-off is one half. Raises a problem unless the cut-off is below half the sample rate.
void lowPass(std::span<float> samples, double rateHertz, double cutOffHertz);

// Drops the reversals smaller than `gate` from turning points. The highest and the lowest always stay.
std::vector<double> gated(std::span<const double> points, double gate);

// Welch's one-sided power spectral density against frequency in Hz, with Hann windows that overlap by half.
// Empty for too short a signal.
Curve powerSpectralDensity(std::span<const float> samples, double rateHertz);

} // namespace sparwatch
