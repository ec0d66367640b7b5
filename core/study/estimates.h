#pragma once

#include "core/study/studyrun.h"

namespace sparwatch {

// The global estimates of Domínguez and Zapatero, §5.2. None sees the order of the loads, so none shows
// retardation.
struct Estimate {
    enum class Method {
        // Eq. 23: (mean of ΔS^m)^(1/m), above the mean of the minima.
        EquivalentRange,
        // Barsom: the root mean square of ΔS, above the mean of the minima.
        RmsRange,
        // Hudson: between the root mean squares of the minima and of the maxima.
        RmsPeaks,
        // Eq. 21: the law's rate, averaged over the cycles at each crack size.
        MeanRate,
    };

    Method method = Method::MeanRate;
    // The constant amplitude that stands in for the loading; the mean rate has none.
    std::optional<LoadBlock> standIn;
    // To the crack that the integrated run ended with. Empty if it never gets there.
    std::optional<double> cycles;
};

// Empty when the run grew no crack.
std::vector<Estimate> quickEstimates(const Study& study, const StudyRun& run);

} // namespace sparwatch
