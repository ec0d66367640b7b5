#include "ui/report/studyreport.h"

#include "core/io/json/loadingreader.h"
#include "ui/plots/studycharts.h"
#include "ui/report/fleetreports.h"
#include "ui/text/inputtables.h"
#include "ui/text/studywording.h"

namespace sparwatch {

void StudyReport::addInputs(PdfDocument& document, const QJsonObject& definition)
{
    const QJsonObject loading = definition["loading"].toObject();
    const Dimension dimension = loadingDimension(definition["geometry"].toObject());
    TextTable table = InputTables().values({studyFields().back()}, definition);
    table.rows += InputTables().growthModel(definition).rows;
    table.rows += InputTables().model(tr("Loading"), loadingKinds(dimension), loading).rows;
    table.rows += InputTables().values(stopFields(), definition["stop"].toObject()).rows;
    document.table(table);
    document.table(InputTables().numbers(blockTableField(dimension), blocksAsTable(loading)));
}

Printout StudyReport::compose(const std::vector<Subject>& subjects, const ReportOptions& options)
{
    const StudyWording wording(options.formats);
    const bool single = subjects.size() == 1;
    PdfDocument document(single ? tr("Crack-growth study: %1").arg(text(subjects[0].results->study.name))
                                : tr("Crack-growth studies"),
                         options);
    std::vector<const StudyResults*> studies;
    for (const Subject& subject : subjects) {
        const StudyResults& results = *studies.emplace_back(subject.results);
        TonedText headline = StudyWording::headline(results.run.stop);
        headline.text = single ? headline.text : text(results.study.name) + ": " + headline.text;
        document.callout(headline,
                         (QStringList{wording.outcome(results)} + wording.cautions(results)).join(u' '));
    }
    document.table(wording.comparison(studies));
    document.note(
        tr("The four estimates are for the cycles to the same last crack, and ignore the order of the loads. "
           "Critical size and reserve factors are at the highest stress.") +
        u' ' + FleetReports::disclaimer());

    const StudyCharts charts(studies, options.formats);
    document.heading(tr("Crack growth"));
    document.charts({charts.crack()}, 290);
    document.charts({charts.growthRate(), charts.beta()}, 240);
    if (const Chart opening = charts.openingStress();
        std::ranges::any_of(opening.series, [](const Series& series) { return !series.points.empty(); })) {
        document.charts({opening}, 190);
    }
    document.heading(tr("Residual strength"));
    document.charts({charts.residualStrength(), charts.assessment()}, 290);
    for (const Subject& subject : subjects) {
        document.heading(tr("Inputs: %1").arg(text(subject.results->study.name)));
        addInputs(document, subject.definition);
    }
    document.signatures();
    return document.finish();
}

} // namespace sparwatch
