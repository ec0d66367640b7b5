#include "ui/report/substantiationreport.h"

#include "ui/plots/modelcharts.h"
#include "ui/report/fleetreports.h"
#include "ui/report/locationfigure.h"
#include "ui/report/typeappendix.h"
#include "ui/text/fleettables.h"
#include "ui/text/locationtables.h"
#include "ui/text/methodwording.h"
#include "ui/text/programmetables.h"
#include "ui/text/reasonwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

constexpr double locationChartHeight = 230;

} // namespace

void SubstantiationReport::checkHasProgramme(const AircraftType& type)
{
    if (type.locations.empty()) {
        fail(Message::tr("The type “%1” has no structure, so it has no inspection programme. Its aircraft "
                         "are held to their tasks.")
                 .arg(type.id));
    }
}

void SubstantiationReport::addGrowth(PdfDocument& document, const DesignBasis& basis, std::size_t index,
                                     const Formats& formats)
{
    const LocationTables tables(basis, index, formats);
    const ModelCharts charts(formats);
    document.subheading(tr("Growth and residual strength"));
    document.charts({charts.betaAlong(basis, index), charts.strengthAlong(basis, index)},
                    locationChartHeight);
    document.table(tables.growth());
    const double offset = basis.type.locations[index].model.geometry().sizeOffset();
    document.note(sentences(
        {offset > 0 ? tr("K = β_c·S·√(π·(c + %1)).").arg(formats.length(offset))
                    : tr("K = β_c·S·√(π c) at the tip that lengthens the crack."),
         basis.type.locations[index].model.initialCrack.depth > 0
             ? tr("K = β_a·S·√(π a) at the tip that deepens it. Where the part is stronger after "
                  "break-through than just before, the plot keeps to the lower value.")
             : QString(),
         tr("S is the stress of the spectrum below; β includes any pin load, bending and factor.")}));
    document.subheading(tr("Spectrum of one design usage"));
    const auto spectra = tables.spectra();
    document.charts({charts.exceedances(spectra, tr("Cycles in one design usage"))}, locationChartHeight);
    constexpr std::size_t mostAbreast = 5;
    for (std::size_t first = 0; first < spectra.size(); first += mostAbreast) {
        document.table(
            tables.cycles(std::span(spectra).subspan(first, std::min(mostAbreast, spectra.size() - first))));
    }
}

void SubstantiationReport::addLocation(PdfDocument& document, const DesignBasis& basis, std::size_t index,
                                       const QJsonObject& location, const Formats& formats)
{
    const Location& place = basis.type.locations[index];
    const LocationTables tables(basis, index, formats);
    document.newPage();
    document.heading(TypeAppendix::tr("Location: %1").arg(text(place.name)));
    if (place.hasCrack()) {
        document.figure(sketchOf(location["geometry"].toObject()), figureSize, tables.results());
    } else {
        document.table(tables.results());
    }
    document.charts({ModelCharts(formats).designCurves(basis, index)}, locationChartHeight);
    document.subheading(tr("From the critical size to the programme"));
    document.table(tables.arithmetic());
    document.subheading(tr("Assumed or unverified"));
    QStringList doubts = MethodWording::unverified(location);
    for (const Message& caution : basis.cautions(index)) {
        doubts << formats.message(caution);
    }
    document.paragraph(sentences(doubts));
    document.subheading(tr("Inputs, as given"));
    TypeAppendix::addLocation(document, location, InputTables(formats));
    if (place.hasCrack()) {
        document.subheading(tr("Values that follow from them, as used"));
        document.table(tables.asUsed());
        addGrowth(document, basis, index, formats);
    }
}

Printout SubstantiationReport::compose(const DesignBasis& basis, const QJsonObject& definition,
                                       const TypeIdentity& identity, const ReportOptions& options)
{
    const ProgrammeTables tables(basis, options.formats);
    const InputTables inputs(options.formats);
    PdfDocument document(tr("Substantiation of the inspection programme of %1").arg(text(basis.type.name)),
                         options);
    document.setFootnote(tr("SHA-256 of the type: %1").arg(identity.hash));
    document.paragraph(
        identity.revision > 0
            ? tr("This is the type “%1”, as in force in the fleet %2 under revision %3.")
                  .arg(text(basis.type.id), identity.fleetName, QString::number(identity.revision))
            : tr("This is the type “%1”. It has no revision number, since it was not taken from a fleet that "
                 "has it in force.")
                  .arg(text(basis.type.id)));
    document.paragraph(tables.summary());
    document.table(tables.programme());
    document.signatures(sentences(FleetTables(options.formats).cautions(basis)
                                  << FleetTables::notice(basis.type) << FleetReports::disclaimer()));
    document.heading(tr("Methods"));
    TypeAppendix::addMethods(document, basis.type, definition);
    for (std::size_t i = 0; i < basis.type.locations.size(); ++i) {
        addLocation(document, basis, i, definition["locations"][static_cast<qsizetype>(i)].toObject(),
                    options.formats);
    }
    document.newPage();
    document.heading(tr("The aircraft and its usage"));
    document.table(inputs.values(aircraftTypeFields(), definition));
    TypeAppendix::addUsage(document, basis.type);
    TypeAppendix::addPolicy(document, definition, inputs);
    TypeAppendix::addSpectra(document, basis.type, definition, inputs);
    return document.finish();
}

} // namespace sparwatch
