#pragma once

#include "core/fleet/typeidentity.h"
#include "core/types/designbasis.h"
#include "ui/report/pdfdocument.h"

namespace sparwatch {

// A type's inspection programme, with all that it takes to check it.
class SubstantiationReport {
    Q_DECLARE_TR_FUNCTIONS(SubstantiationReport)

public:
    // Raises a problem for a type with no locations.
    static void checkHasProgramme(const AircraftType& type);
    static Printout compose(const DesignBasis& basis, const QJsonObject& definition,
                            const TypeIdentity& identity, const ReportOptions& options);

private:
    static void addLocation(PdfDocument& document, const DesignBasis& basis, std::size_t index,
                            const QJsonObject& location, const Formats& formats);
    static void addGrowth(PdfDocument& document, const DesignBasis& basis, std::size_t index,
                          const Formats& formats);
};

} // namespace sparwatch
