#include "ui/text/usagewording.h"

#include <cmath>

namespace sparwatch {
namespace {

struct Totals {
    double flown = 0;
    double measured = 0;
    double credited = 0;
    std::optional<double> severity;
};

Totals totalsOf(const Usage& usage)
{
    Totals totals;
    double weighted = 0;
    for (const AircraftSummary& aircraft : usage.aircraft) {
        const AircraftState& state = aircraft.status.state;
        totals = {totals.flown + state.hours, totals.measured + state.recordedHours,
                  totals.credited + state.creditedHours};
        weighted += state.recordedHours * aircraft.status.severity.value_or(0);
    }
    totals.severity = weighted > 0 ? std::optional(weighted / totals.measured) : std::nullopt;
    return totals;
}

Cell inHours(double hours)
{
    return {Formats::hours(hours), hours};
}

Cell inPercent(double share)
{
    return {Formats::percent(share), 100 * share};
}

Cell asSeverity(double severity)
{
    Cell cell = inPercent(severity);
    cell.tone = severity > 1 ? Tone::Warning : Tone::Plain;
    return cell;
}

} // namespace

TonedText UsageWording::headline() const
{
    const std::optional<double> severity = totalsOf(*m_usage).severity;
    return {severity ? tr("Severity %1").arg(Formats::percent(*severity)) : QString(),
            severity > 1 ? Tone::Warning : Tone::Muted};
}

QString UsageWording::summary() const
{
    const Totals totals = totalsOf(*m_usage);
    if (totals.measured == 0) {
        return tr("No flying has been measured. Import a fatigue meter's counts or a recorder's logs.");
    }
    return tr("%1 of %2 were measured, and %3 earned credit. Severity is the damage in an hour of that "
              "flying, "
              "against the design usage's loads in flight.")
        .arg(Formats::hours(totals.measured), Formats::hours(totals.flown), Formats::hours(totals.credited));
}

TextTable UsageWording::aircraft() const
{
    TextTable table{{tr("Tail"), tr("Flown"), tr("Measured"), tr("Share measured"), tr("Earned credit"),
                     tr("Severity"), tr("Last counts")}};
    for (const AircraftSummary& summary : m_usage->aircraft) {
        const AircraftState& state = summary.status.state;
        table.rows.append({Cell(summary.row.tail).leading(), inHours(state.hours),
                           inHours(state.recordedHours),
                           state.hours > 0 ? inPercent(state.recordedHours / state.hours) : Cell(),
                           inHours(state.creditedHours),
                           summary.status.severity ? asSeverity(*summary.status.severity) : Cell(),
                           Cell(translated(causeOf(state.countsDoubt)), Tone::Warning)});
    }
    table.dropIfBlank(table.headings.size() - 1);
    return table;
}

Cell UsageWording::proposal(const UsagePool& pool)
{
    constexpr double sameSeverity = 0.005;
    if (pool.severityInForce != 1 && std::abs(pool.severityHigh / pool.severityInForce - 1) < sameSeverity) {
        return {tr("In force"), Tone::Muted};
    }
    if (pool.isHarsher) {
        return {tr("Harsher than is assumed: adopt it"), Tone::Warning};
    }
    if (!pool.isEnough()) {
        return {tr("Milder, but too little is measured"), Tone::Muted};
    }
    return pool.severityHigh < pool.severityInForce ? Cell(tr("Milder: it may be adopted"), Tone::Good)
                                                    : Cell(tr("No milder within its scatter"), Tone::Muted);
}

TextTable UsageWording::pools() const
{
    TextTable table{{tr("Mission type"), tr("Hours"), tr("Flights"), tr("Aircraft"), tr("Severity"),
                     tr("Upper bound"), tr("In force"), tr("Proposal")}};
    table.meanings[4] = tr("Its damage over that of the mission type as designed, at the reference mass.");
    table.meanings[5] = tr("With 90 % confidence. A baseline is adopted at this severity.");
    for (const MissionType& mission : m_usage->basis->type.missionTypes) {
        const UsagePool* pool = m_usage->poolOf(mission.id);
        if (pool == nullptr) {
            table.rows.append(
                {text(mission.id), inHours(0), {}, {}, {}, {}, {}, Cell(tr("Not measured"), Tone::Muted)});
            continue;
        }
        const auto count = [](double number) {
            return Cell(Formats::fixed(std::floor(number + 1e-6), 0), number);
        };
        table.rows.append({text(mission.id), inHours(pool->baseline.hours), count(pool->baseline.flights),
                           count(pool->baseline.tails), asSeverity(pool->severity),
                           asSeverity(pool->severityHigh), inPercent(pool->severityInForce),
                           proposal(*pool)});
    }
    return table;
}

QString UsageWording::rule()
{
    return tr("A baseline gives its loads to the sorties that are not measured, past and future. The design "
              "curve stays as it is. A milder one needs %1, %2 flights, and %3 aircraft with %4 each; a "
              "harsher one needs nothing.")
        .arg(Formats::hours(leastBaselineHours), Formats::number(leastBaselineFlights),
             Formats::number(leastBaselineTails), Formats::hours(leastHoursOfBaselineTail));
}

QString UsageWording::origin(const Baseline& baseline)
{
    const QString source = tr("Its sorties take a baseline of %1, from %2 measured on %3 aircraft.")
                               .arg(Formats::date(baseline.day), Formats::hours(baseline.hours),
                                    Formats::number(baseline.tails));
    return baseline.by.empty()
               ? source
               : tr("%1 Adopted by %2 (%3).").arg(source, text(baseline.by), text(baseline.reference));
}

} // namespace sparwatch
