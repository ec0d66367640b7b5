#pragma once

#include "core/io/json/nucleationfile.h"
#include "core/types/initiationdamage.h"
#include "ui/report/pdfdocument.h"

namespace sparwatch {

class InitiationReports {
    Q_DECLARE_TR_FUNCTIONS(InitiationReports)

public:
    // Of an aircraft type. It raises a problem when the type has no S-N curve.
    static Printout safeLife(const QJsonObject& definition, const ReportOptions& options);
    static Printout nucleation(const QJsonObject& definition, const NucleationInputs& inputs,
                               const NucleationResults& results, const ReportOptions& options);
};

} // namespace sparwatch
