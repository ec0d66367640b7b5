#pragma once

#include "core/io/json/studyfile.h"
#include "core/study/studyresults.h"
#include "ui/plots/chart.h"

namespace sparwatch {

// The plots of one study, or of several overlaid.
class StudyCharts {
    Q_DECLARE_TR_FUNCTIONS(StudyCharts)

public:
    // Hours are used only if every study's loading has them.
    enum class Time { Hours, Cycles };

    StudyCharts(std::vector<const StudyResults*> studies, Formats formats, Time time = Time::Cycles);

    static bool haveHours(const std::vector<const StudyResults*>& studies);

    [[nodiscard]] Chart crack() const;
    [[nodiscard]] Chart growthRate() const;
    [[nodiscard]] Chart openingStress() const;
    [[nodiscard]] Chart beta() const;
    [[nodiscard]] Chart residualStrength() const;
    [[nodiscard]] Chart assessment() const;
    [[nodiscard]] std::vector<Chart> all() const;

    // The diagram with its line, and no points yet.
    static Chart assessmentDiagram();
    // The fitted law over the measured rates, then its life over the measured lengths, if there are any.
    static std::vector<Chart> fit(const StudyFit& fit, const Formats& formats);

private:
    template <typename PointOf>
    Series traced(std::size_t study, const PointOf& pointOf) const;

    [[nodiscard]] QString timeLabel() const { return m_inHours ? tr("Flight hours") : tr("Cycles"); }
    // From cycles.
    [[nodiscard]] Curve againstTime(std::size_t study, Curve curve) const;

    std::vector<const StudyResults*> m_studies;
    Formats m_formats;
    bool m_inHours;
};

} // namespace sparwatch
