#pragma once

#include "core/study/studyresults.h"
#include "ui/report/pdfdocument.h"

#include <QJsonObject>

namespace sparwatch {

class StudyReport {
    Q_DECLARE_TR_FUNCTIONS(StudyReport)

public:
    struct Subject {
        const StudyResults* results;
        QJsonObject definition;
    };

    // The results side by side, the plots overlaid, then each study's inputs.
    static Printout compose(const std::vector<Subject>& subjects, const ReportOptions& options);

    static void addInputs(PdfDocument& document, const QJsonObject& definition);
};

} // namespace sparwatch
