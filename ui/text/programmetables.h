#pragma once

#include "core/types/designbasis.h"
#include "ui/text/formats.h"
#include "ui/text/texttable.h"

namespace sparwatch {

// A type's design curves and its inspection programme, set out as tables.
class ProgrammeTables {
    Q_DECLARE_TR_FUNCTIONS(ProgrammeTables)

public:
    ProgrammeTables(const DesignBasis& basis, Formats formats) : m_basis(&basis), m_formats(formats) {}

    [[nodiscard]] TextTable designCurves() const;
    // A row for each location and each method that has a size there, its own method first.
    [[nodiscard]] TextTable programme() const;
    // Which programme it is, and how it ends.
    [[nodiscard]] QString summary() const;
    // Those that reviews have approved, which its curves include. Empty with none.
    [[nodiscard]] QString growthFactors() const;
    // What an engineer must know before choosing stages.
    static QString limitsOfStages();
    // For JSON.
    static QString key(DesignCurve::End end);
    // What ends its life.
    static QString endOf(DesignCurve::End end);

private:
    [[nodiscard]] QString neverInspected() const;
    [[nodiscard]] QList<Cell> methodRow(std::size_t location, const std::string& method) const;

    const DesignBasis* m_basis;
    Formats m_formats;
};

} // namespace sparwatch
