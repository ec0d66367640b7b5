#include "ui/report/initiationreports.h"

#include "core/io/json/bundledwords.h"
#include "core/io/json/typefile.h"
#include "ui/plots/initiationcharts.h"
#include "ui/report/fleetreports.h"
#include "ui/report/typeappendix.h"
#include "ui/text/fleettables.h"
#include "ui/text/initiationwording.h"
#include "ui/text/inputtables.h"

namespace sparwatch {

Printout InitiationReports::safeLife(const QJsonObject& definition, const ReportOptions& options)
{
    const AircraftType type = readAircraftType(definition);
    const std::vector<SafeLifeResult> results = safeLives(type);
    PdfDocument document(tr("Safe life: %1").arg(text(type.name)), options);
    document.callout({tr("Safe life"), Tone::Muted}, InitiationWording::safeLives(type, results));
    document.table(InitiationWording::damageBySource(type, results));
    document.paragraph(InitiationWording::spectraUsed(type));
    document.note(
        tr("Miner's sum over an hour of the design usage. A cycle wholly in compression does no damage.") +
        u' ' + FleetTables::notice(type) + u' ' + FleetReports::disclaimer());
    for (const SafeLifeResult& result : results) {
        const Location& location = type.locations[result.location];
        document.heading(tr("Location: %1").arg(text(location.name)));
        document.charts({InitiationCharts::damageBySource(type, result)}, 230);
        document.charts({InitiationCharts(options.formats).snCurve(location.safeLife)}, 220);
        document.table(InputTables().initiation(
            definition["locations"][static_cast<qsizetype>(result.location)].toObject()));
    }
    document.heading(tr("Usage and spectra"));
    TypeAppendix::addUsage(document, type);
    TypeAppendix::addSpectra(document, type, definition, InputTables());
    document.signatures();
    return document.finish();
}

Printout InitiationReports::nucleation(const QJsonObject& definition, const NucleationInputs& inputs,
                                       const NucleationResults& results, const ReportOptions& options)
{
    constexpr std::size_t mostPoints = 30;
    const InitiationWording wording(options.formats);
    PdfDocument document(tr("Crack nucleation: %1").arg(text(inputs.study.name)), options);
    document.callout(InitiationWording::headline(results), wording.outcome(inputs.study, results));
    document.paragraph(bundledWords(definition["notes"].toString()));
    document.subheading(tr("The worst points, of %1").arg(results.ranking.size()));
    document.table(wording.ranking(results, mostPoints));
    document.charts({InitiationCharts::damageMap(results)}, 290);
    document.note(
        tr("On each plane the shear strain is counted by rainflow, and each cycle is taken with its highest "
           "normal stress "
           "by Fatemi and Socie's rule. The table and the map are without scatter. Stresses are elastic.") +
        u' ' + FleetReports::disclaimer());
    TextTable given = InputTables().values(nucleationStudyFields(), definition);
    given.rows +=
        InputTables().model(tr("Stresses"), stressSourceKinds(), definition["stresses"].toObject()).rows;
    given.rows += InputTables().values(FatemiSocie::fields(), definition["material"].toObject()).rows;
    if (inputs.wing) {
        document.heading(tr("Loads"));
        document.charts({InitiationCharts::loadFactors(inputs.loadFactors)}, 190);
        document.charts(InitiationCharts(options.formats).wingLoads(*inputs.wing), 200);
        document.paragraph(InitiationWording::lift(*inputs.wing));
        given.rows += InputTables().values(Wing::fields(), definition["wing"].toObject()).rows;
    }
    document.heading(tr("Inputs"));
    document.table(given);
    document.signatures();
    return document.finish();
}

} // namespace sparwatch
