#pragma once

#include "core/actions/reviewactions.h"
#include "ui/report/pdfdocument.h"

namespace sparwatch {

// A fleet review, as a justification that can be signed.
class ReviewReport {
    Q_DECLARE_TR_FUNCTIONS(ReviewReport)

public:
    // With the changes that its approval makes, or would make. `approvedAs` is empty until then.
    static Printout compose(const Approval& approval, const QString& approvedAs, const AuditRecord& asOf,
                            const ReportOptions& options);

private:
    static void addMethod(PdfDocument& document);
};

} // namespace sparwatch
