#pragma once

#include "core/types/designbasis.h"
#include "ui/plots/chart.h"

namespace sparwatch {

// Pictures of inputs, so that a slip shows before it is used.
class ModelCharts {
    Q_DECLARE_TR_FUNCTIONS(ModelCharts)

public:
    explicit ModelCharts(Formats formats) : m_formats(formats) {}

    [[nodiscard]] Chart beta(const GrowthModel& model) const;
    // These follow the shape that the crack takes on the design curve.
    [[nodiscard]] Chart betaAlong(const DesignBasis& basis, std::size_t location) const;
    [[nodiscard]] Chart strengthAlong(const DesignBasis& basis, std::size_t location) const;
    // Against the crack's size, with no curve yet.
    [[nodiscard]] Chart strengthFrame(double checkStress) const;
    [[nodiscard]] Chart growthRateFrame() const;
    [[nodiscard]] Chart growthRate(const Material& material) const;
    // How often the highest and the lowest stresses are passed, for named lists of blocks.
    [[nodiscard]] Chart exceedances(const std::vector<std::pair<QString, Blocks>>& spectra,
                                    const QString& per) const;
    [[nodiscard]] Chart designCurves(const DesignBasis& basis, std::optional<std::size_t> only = {}) const;

private:
    Formats m_formats;
};

} // namespace sparwatch
