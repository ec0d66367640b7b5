#pragma once

#include "ui/plots/chart.h"
#include "ui/text/sweepwording.h"

namespace sparwatch {

class SweepCharts {
    Q_DECLARE_TR_FUNCTIONS(SweepCharts)

public:
    // The life against the first input, with a line for each value of any second.
    static Chart lives(const SweepWording& wording, const std::vector<Run>& runs);
    static Chart tornado(const SweepWording& wording, const Sensitivity& ranking);
};

} // namespace sparwatch
