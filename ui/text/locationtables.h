#pragma once

#include "core/types/designbasis.h"
#include "ui/text/formats.h"
#include "ui/text/texttable.h"

namespace sparwatch {

// The numbers of one location as the calculation used them, so that somebody else can repeat it.
class LocationTables {
    Q_DECLARE_TR_FUNCTIONS(LocationTables)

public:
    LocationTables(const DesignBasis& basis, std::size_t location, Formats formats);

    // Rows of label and value.
    [[nodiscard]] TextTable results() const;
    [[nodiscard]] TextTable asUsed() const;
    // The steps from the critical size to each interval.
    [[nodiscard]] TextTable arithmetic() const;
    // Along the design curve: the crack's shape, β and the strength. It needs a crack.
    [[nodiscard]] TextTable growth() const;
    // The cycles of one design usage, by mission type, each under its name and hours.
    [[nodiscard]] std::vector<std::pair<QString, Blocks>> spectra() const;
    // A row for each pair of stresses, and a column of counts for each of these.
    [[nodiscard]] TextTable cycles(std::span<const std::pair<QString, Blocks>> spectra) const;

private:
    [[nodiscard]] QString stress(double value) const { return m_formats.quantity(value, Dimension::Stress); }
    [[nodiscard]] QString intensity(double value) const
    {
        return m_formats.quantity(value, Dimension::StressIntensity);
    }
    [[nodiscard]] Cell bare(double value, Dimension dimension) const;
    [[nodiscard]] QString criticalState() const;

    const DesignBasis* m_basis;
    std::size_t m_index;
    const Location* m_location;
    const DesignCurve* m_curve;
    Formats m_formats;
};

} // namespace sparwatch
