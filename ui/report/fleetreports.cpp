#include "ui/report/fleetreports.h"

#include "core/base/parallel.h"
#include "core/tracking/pace.h"
#include "ui/plots/studycharts.h"
#include "ui/report/statussheet.h"
#include "ui/report/typeappendix.h"
#include "ui/text/fleettables.h"
#include "ui/text/forecasttables.h"
#include "ui/text/programmetables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/recordwording.h"
#include "ui/text/repairwording.h"
#include "ui/text/verdictwording.h"

namespace sparwatch {

AircraftReportData FleetReports::particularsOf(FleetReader& reader, const QString& tail)
{
    AircraftReportData data{.aircraft = reader.aircraft(tail),
                            .fileName = nameOfFleet(reader.database().path()),
                            .operatorName = reader.facts().operatorName()};
    data.definition = reader.store().definition(data.aircraft.revision);
    data.status = statusOf(data.aircraft.history);
    data.serial = reader.facts().serialOf(data.aircraft.row.id);
    return data;
}

Result<AircraftReportData> FleetReports::gatherAircraft(Fleet& fleet, const QString& tail,
                                                        std::optional<Day> on, Progress* progress)
{
    return fleet.read([&](FleetReader& reader) {
        reader.lookBackTo(on.value_or(reader.today()));
        AircraftReportData data = particularsOf(reader, tail);
        data.pastDay = reader.looksBack() ? on : std::nullopt;
        data.traces.resize(data.status.locations.size());
        inParallel(
            data.traces.size(),
            [&](std::size_t i) { data.traces[i] = traceLocation(data.aircraft.history, i); },
            [&] { data.asOf = verifiedHead(reader, tail, progress); });
        return data;
    });
}

Result<FleetReportData> FleetReports::gatherFleet(Fleet& fleet, std::optional<Day> on,
                                                  ForecastOptions forecast, Progress* progress)
{
    forecast.today = fleet.environment().today();
    return fleet.read([&](FleetReader& reader) {
        reader.lookBackTo(on.value_or(reader.today()));
        return FleetReportData{reader.summaries(),
                               reader.looksBack() ? std::vector<TailForecast>()
                                                  : forecastFleet(reader, {}, forecast, progress),
                               forecast.spread,
                               nameOfFleet(fleet.path()),
                               verifiedHead(reader, {}, progress),
                               reader.facts().operatorName(),
                               reader.looksBack() ? on : std::nullopt,
                               forecast.today};
    });
}

QString FleetReports::disclaimer()
{
    return tr("Sparwatch supplements an approved maintenance programme. It does not replace it.");
}

QString FleetReports::pastNotice(Day day)
{
    return tr("This is the status at the end of %1, by what is now known of the days up to then. Do not fly "
              "by it.")
        .arg(Formats::date(day));
}

QString FleetReports::titleOn(const QString& title, std::optional<Day> pastDay)
{
    return pastDay ? tr("%1 on %2").arg(title, Formats::date(pastDay)) : title;
}

void FleetReports::markIfPast(PdfDocument& document, std::optional<Day> pastDay)
{
    if (pastDay) {
        document.callout({tr("A past day"), Tone::Notice}, pastNotice(*pastDay));
    }
}

void FleetReports::tieToRecord(PdfDocument& document, const AuditRecord& asOf)
{
    document.setFootnote(RecordWording::head(asOf));
    if (asOf.id != 0 && asOf.hash.isEmpty()) {
        document.callout({tr("Not verified"), Tone::Danger}, RecordWording::head(asOf));
    }
}

QString FleetReports::vouching(const QString& fileName, const AuditRecord& asOf)
{
    if (asOf.hash.isEmpty()) {
        return RecordWording::head(asOf);
    }
    return tr("From the fleet %1, as of row %2 of its audit trail.").arg(fileName, QString::number(asOf.id)) +
           u' ' +
           tr("The hash at the foot of each page ties this report to that record; the check of the record "
              "confirms it.");
}

TextTable FleetReports::particulars(const AircraftReportData& data)
{
    const AircraftState& state = data.status.state;
    // Before it joined, only its hours were given.
    const QString about = data.aircraft.history.joining() != nullptr ? "≈" + QString(QChar::Nbsp) : QString();
    return {{tr("Operator"), tr("Type"), tr("Serial number"), tr("Hours"), tr("Flights"), tr("Landings"),
             tr("Planned")},
            {{data.operatorName, text(data.aircraft.type().name), data.serial, Formats::hours(state.hours),
              about + Formats::fixed(state.flights, 0), about + Formats::fixed(state.landings, 0),
              Formats::hours(data.status.plannedHours)}}};
}

void FleetReports::addCurves(PdfDocument& document, const AircraftReportData& data, const Formats& formats)
{
    constexpr double chartHeight = 270;
    for (std::size_t i = 0; i < data.traces.size(); ++i) {
        const AircraftCharts charts(data.aircraft.history, i, data.traces[i], formats,
                                    AircraftCharts::Span::WholeLife);
        const Location& location = data.aircraft.type().locations[i];
        document.heading(
            (location.hasCrack() ? tr("Crack growth: %1") : tr("Life used: %1")).arg(text(location.name)));
        document.charts({charts.crack()}, chartHeight);
        if (!location.hasCrack()) {
            continue;
        }
        document.charts({charts.intensity()}, 0.8 * chartHeight);
        document.note(tr("Flown is solid and planned is dashed; grey is the design curve, and a dot is a "
                         "measured crack. The heavy K line "
                         "is at the check stress, "
                         "and is what the verdict holds against the toughness. The pale line is K_max of "
                         "each load up to that stress."));
        document.charts({charts.strength(), charts.strengthBySize()}, 0.8 * chartHeight);
    }
}

void FleetReports::addAssessment(PdfDocument& document, const AircraftReportData& data,
                                 const Formats& formats)
{
    const DesignBasis& basis = data.aircraft.basis();
    Chart diagram = StudyCharts::assessmentDiagram();
    TextTable table{{tr("Location"), tr("Crack"), tr("Check stress"), "K_r", "S_r", tr("Reserve factor")}};
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        if (const std::optional<Assessment>& assessment = data.status.locations[i].assessment) {
            const QString name = text(basis.type.locations[i].name);
            diagram.series.push_back({.name = name,
                                      .points = {{assessment->collapseRatio, assessment->fractureRatio}},
                                      .ink = seriesInk(i),
                                      .style = Series::Style::Marker});
            table.rows.append(
                {name, FleetTables(formats).crack(data.status.state.locations[i]).text,
                 formats.quantity(
                     basisOfPart(basis, i, data.status.state.locations[i]).curves[i].checkStress(),
                     Dimension::Stress),
                 Formats::fixed(assessment->fractureRatio, 3), Formats::fixed(assessment->collapseRatio, 3),
                 Cell(Formats::reserve(assessment->reserveFactor),
                      assessment->reserveFactor < 1 ? Tone::Warning : Tone::Plain)});
        }
    }
    document.heading(tr("Failure assessment of the present crack"));
    if (table.rows.size() < std::ssize(basis.curves)) {
        document.paragraph(
            tr("A location needs a crack, a yield strength and a tensile check stress to appear here."));
    }
    if (!table.rows.isEmpty()) {
        document.charts({diagram}, 240);
        document.table(table);
        document.note(tr("The collapse stress is the flow stress on what is left of the geometry's section. "
                         "The verdicts do not use this diagram."));
    }
}

void FleetReports::addHistory(PdfDocument& document, const AircraftReportData& data, const Formats& formats)
{

    if (!data.status.locations.empty()) {
        document.table(FleetTables(formats).locations(data.aircraft.basis(), data.status));
        document.table(RepairWording(formats).modifiedParts(data.aircraft.basis(), data.status.state));
        addCurves(document, data, formats);
        addAssessment(document, data, formats);
    }
    document.heading(tr("Missions and inspections"));
    if (data.aircraft.history.entries.empty()) {
        document.paragraph(tr("Nothing has been flown or planned yet."));
    }
    document.table(FleetTables(formats).timeline(data.aircraft.history));
}

Printout FleetReports::compose(const AircraftReportData& data, const ReportOptions& options,
                               Appendices appendices)
{
    const bool hasStructure = !data.status.locations.empty();
    PdfDocument document(
        titleOn(
            (hasStructure ? tr("Structural status of %1") : tr("Status of %1")).arg(data.aircraft.row.tail),
            data.pastDay),
        options);
    tieToRecord(document, data.asOf);
    markIfPast(document, data.pastDay);
    StatusSheet(document, data, options.formats).compose();
    if (appendices.history) {
        document.newPage();
        document.heading(tr("Appendix: history"));
        addHistory(document, data, options.formats);
    }
    if (appendices.inputs && hasStructure) {
        document.newPage();
        TypeAppendix::add(document, data.aircraft.basis(), data.definition, options.formats);
    }
    return document.finish();
}

void FleetReports::addForecast(PdfDocument& document, const FleetReportData& data,
                               const ReportOptions& options)
{
    constexpr int monthsInQuarter = 3;
    document.heading(tr("Forecast"));
    document.table(ForecastTables::calendar(data.forecasts, dateOf(data.today), monthsInQuarter));
    document.note(ForecastTables::calendarKey());
    document.paragraph(ForecastTables::summary(data.forecasts, data.spread, options.formats));
    document.subheading(tr("Due within a year, and each aircraft's next structural action"));
    document.table(ForecastTables::dueList(data.forecasts, dayNumber(data.today + recentDays)));
    if (const TextTable offers = ForecastTables::offers(data.forecasts); !offers.rows.isEmpty()) {
        document.subheading(tr("Inspections that could share a visit"));
        document.table(offers);
    }
    document.subheading(tr("What the forecast assumes"));
    document.table(ForecastTables::assumptions(data.forecasts));
}

// Each once, with the tails that it is about.
void FleetReports::addNotes(PdfDocument& document, const FleetReportData& data, const Formats& formats)
{
    QMap<QString, QStringList> tailsByNote;
    bool anyStages = false;
    for (const auto& [row, basis, status] : data.summaries) {
        const ReasonWording wording(*basis, status.state, formats);
        for (const QString& note : wording.notes(status.reasons) + QStringList{wording.measured()}) {
            tailsByNote[note].append(row.tail);
        }
        anyStages = anyStages || (status.governing && basis->type.policy.programme == Policy::Kind::Stages);
    }
    tailsByNote.remove({});
    TextTable notes{{tr("Tail"), tr("Note")}};
    for (const auto& [note, tails] : tailsByNote.asKeyValueRange()) {
        notes.rows.append({tails.join(", "), note});
    }
    std::ranges::stable_sort(notes.rows, {}, [](const QList<Cell>& row) { return row.front().text; });
    document.paragraph(sentences(FleetTables::notices(data.summaries)
                                 << (anyStages ? ProgrammeTables::limitsOfStages() : QString())
                                 << disclaimer()));
    document.table(notes);
}

Printout FleetReports::compose(const FleetReportData& data, const ReportOptions& options)
{
    PdfDocument document(titleOn(FleetTables::anyStructure(data.summaries)
                                     ? tr("Structural status of the fleet")
                                     : tr("Status of the fleet"),
                                 data.pastDay),
                         options, QPageLayout::Landscape);
    tieToRecord(document, data.asOf);
    markIfPast(document, data.pastDay);
    document.paragraph(data.operatorName);
    if (data.summaries.empty()) {
        document.paragraph(tr("The fleet has no aircraft yet."));
    }
    document.table(FleetTables(options.formats).fleet(data.summaries));

    TextTable actions{{tr("Tail"), tr("Required action")}};
    for (const auto& [row, basis, status] : data.summaries) {
        if (status.readiness > Readiness::Fit || status.refusedPlans > 0) {
            actions.rows.append({row.tail, VerdictWording(*basis, options.formats).requiredAction(status)});
        }
    }
    if (!actions.rows.isEmpty()) {
        document.heading(tr("Aircraft that need attention"));
        document.table(actions);
    }
    addNotes(document, data, options.formats);
    document.note(tr("Due hours follow each aircraft's plan, and the design usage after it."));
    if (!data.forecasts.empty()) {
        addForecast(document, data, options);
    }
    document.signatures(vouching(data.fileName, data.asOf));
    return document.finish();
}

} // namespace sparwatch
