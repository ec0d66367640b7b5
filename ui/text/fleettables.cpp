#include "ui/text/fleettables.h"

#include "ui/text/duetables.h"
#include "ui/text/entrywording.h"
#include "ui/text/reasonwording.h"
#include "ui/text/verdictwording.h"

#include <numeric>

namespace sparwatch {
namespace {

Cell hoursCell(double hours)
{
    return {Formats::hours(hours), hours};
}

Cell shiftCell(const DueAction& action)
{
    return {VerdictWording::shift(action), action.shift()};
}

// A limit that has been passed is not "on schedule", wherever it lay.
Cell shiftCell(const DueAction& action, double hoursFlown)
{
    return action.hours < hoursFlown - hourTolerance
               ? Cell(FleetTables::tr("passed"), action.advisory ? Tone::Plain : Tone::Danger)
               : shiftCell(action);
}

Cell afterUnlogged(Cell entry, double hours)
{
    if (hours > 0) {
        entry.text = FleetTables::tr("After %1 unlogged: %2").arg(Formats::hours(hours), entry.text);
        entry.tone = entry.tone == Tone::Plain ? Tone::Warning : entry.tone;
    }
    return entry;
}

Cell percentCell(double fraction)
{
    return {Formats::percent(fraction), 100 * fraction};
}

QString stateOf(const Entry& entry)
{
    if (entry.planned) {
        return FleetTables::tr("Planned");
    }
    return entry.as<Mission>() != nullptr || entry.as<PriorService>() != nullptr ? FleetTables::tr("Flown")
                                                                                 : FleetTables::tr("Done");
}

} // namespace

Cell dueCell(double hours)
{
    return {Formats::dueHours(hours), hours};
}

QString labelOf(const std::vector<Choice>& choices, const std::string& key)
{
    const auto found = std::ranges::find(choices, key, &Choice::key);
    return found != choices.end() ? translated(found->label) : text(key);
}

bool FleetTables::anyStructure(const std::vector<AircraftSummary>& summaries)
{
    return std::ranges::any_of(summaries,
                               [](const AircraftSummary& one) { return one.status.governing.has_value(); });
}

// Only those that have something to say.
void FleetTables::fitColumnsToFleet(TextTable& table, const std::vector<AircraftSummary>& summaries)
{
    if (std::ranges::any_of(summaries,
                            [](const AircraftSummary& summary) { return !summary.status.tasks.empty(); })) {
        table.headings.append(tr("Next task"));
        for (qsizetype i = 0; i < table.rows.size(); ++i) {
            table.rows[i].append(DueTables::nextTask(summaries[i].status));
        }
    }
    if (std::ranges::any_of(
            summaries, [](const AircraftSummary& summary) { return summary.status.severity.has_value(); })) {
        table.headings.append(tr("Severity"));
        for (qsizetype i = 0; i < table.rows.size(); ++i) {
            const std::optional<double> severity = summaries[i].status.severity;
            table.rows[i].append(severity ? percentCell(*severity) : Cell());
        }
    }
    if (!anyStructure(summaries)) {
        constexpr qsizetype firstOfStructure = 5;
        for (qsizetype column = 10; column >= firstOfStructure; --column) {
            table.dropIfBlank(column);
        }
    }
}

TextTable FleetTables::fleet(const std::vector<AircraftSummary>& summaries) const
{
    TextTable table{{tr("Tail"), tr("Status"), tr("Why"), tr("Type"), tr("Hours"), tr("Governing location"),
                     tr("Life used"), tr("Next"), tr("Due at"), tr("Hours left"), tr("Against design"),
                     tr("Planned"), tr("Hours as of")}};
    table.meanings = {
        {5, tr("The tracked place on the airframe that needs attention first.")},
        {6, tr("How far along the design life the crack is, whatever the hours flown. Where inspections cut "
               "the crack, how much of the service life is used, if there is one.")},
        {8, tr("The flight hour of the next action, after the plan and then the design usage.")},
        {10, tr("How far that hour has moved from the one for an aircraft flown exactly to design.")},
        {11, tr("The hours that are planned and not yet flown.")}};
    for (const auto& [row, basis, status] : summaries) {
        const DueAction next = status.governing ? *status.next() : DueAction();
        const bool retired = status.readiness == Readiness::Retired || !status.governing;
        const auto unlessRetired = [&](const Cell& cell) { return retired ? Cell() : cell; };
        Cell planned = status.plannedHours > 0 ? hoursCell(status.plannedHours) : Cell();
        if (status.refusedPlans > 0) {
            planned.text = tr("%1, refused").arg(planned.text);
            planned.tone = Tone::Danger;
        }
        table.rows.append(
            {row.tail, VerdictWording::word(status.readiness),
             ReasonWording(*basis, status.state, m_formats).brief(status.reasons), text(basis->type.name),
             hoursCell(status.state.hours),
             status.governing ? text(basis->type.locations[*status.governing].name) : QString(),
             status.governing ? percentCell(status.locations[*status.governing].lifeUsed) : Cell(),
             unlessRetired(marked(VerdictWording::word(next.kind), next)), unlessRetired(dueCell(next.hours)),
             unlessRetired(dueCell(next.hours - status.state.hours)),
             unlessRetired(shiftCell(next, status.state.hours)), planned,
             Formats::date(status.state.knownHours.asOf)});
    }
    fitColumnsToFleet(table, summaries);
    return table;
}

Cell FleetTables::crack(const LocationState& state) const
{
    if (state.crack.length() == 0) {
        return {tr("%1 of life").arg(Formats::percent(state.crack.lifeUsed)), 100 * state.crack.lifeUsed};
    }
    const double length = state.shownLength();
    const QString size = m_formats.length(length);
    Cell cell(state.known ? tr("%1, known").arg(size) : size,
              m_formats.inDisplayUnit(length, Dimension::Length));
    cell.tone = state.known ? Tone::Warning : Tone::Plain;
    return state.leftRange && length == state.crack.length() ? Cell("> " + cell.text, Tone::Danger) : cell;
}

TextTable FleetTables::locations(const DesignBasis& basis, const AircraftStatus& status) const
{
    TextTable table{{tr("Location"), tr("Crack"), tr("Equivalent hours"), tr("Life used"),
                     tr("Safe life used"), tr("Next"), tr("Due at"), tr("Against design")}};
    for (std::size_t i = 0; i < status.locations.size(); ++i) {
        const LocationStatus& location = status.locations[i];
        const LocationState& state = status.state.locations[i];
        const QString name =
            text(basis.type.locations[i].name + (state.serial.empty() ? "" : " (" + state.serial + ")"));
        table.rows.append(
            {state.configuration() == Configuration() ? name : tr("%1, modified").arg(name),
             basis.type.locations[i].hasCrack() ? crack(status.state.locations[i]) : Cell(),
             hoursCell(std::round(10 * (basis.programmes[i].repeats ? location.partHours
                                                                    : location.equivalentHours)) /
                       10),
             percentCell(location.lifeUsed),
             location.safeLifeUsed ? percentCell(*location.safeLifeUsed) : Cell(),
             marked(VerdictWording::word(location.next.kind), location.next), dueCell(location.next.hours),
             shiftCell(location.next, status.state.hours)});
    }
    return table;
}

TextTable FleetTables::timeline(const History& history, const std::vector<std::size_t>& locations) const
{
    const AircraftType& type = history.basis->type;
    const EntryWording wording(type, m_formats);
    TextTable table{{tr("Date"), tr("Entry"), tr("State"), tr("Hours")}};
    for (const std::size_t location : locations) {
        const QString measure = type.locations[location].hasCrack() ? tr("Crack") : tr("Life used");
        table.meanings[static_cast<int>(table.headings.size())] =
            tr("As calculated after this entry. A known crack grows from its measured size; any other is "
               "assumed.");
        table.headings.append(locations.size() == 1 ? measure
                                                    : measure + ", " + text(type.locations[location].name));
    }
    table.headings.append(tr("Verdict"));
    for (std::size_t i = 0; i < history.entries.size(); ++i) {
        const Entry entry = history.asCounted(i);
        const Outcome& outcome = history.outcomes[i];
        QList<Cell> row{Formats::date(entry.when.date),
                        Cell(wording.entry(entry), isBadNews(type, entry) ? Tone::Danger : Tone::Plain),
                        stateOf(entry), hoursCell(outcome.counters().hours)};
        if (i < history.places.size()) {
            row[1] = afterUnlogged(row[1], history.places[i].unloggedHours);
        }
        if (entry.as<FatigueReading>() != nullptr && outcome.state.awaitsAnswer(entry.id)) {
            row[1] = Cell(tr("Past the type's limits: %1").arg(row[1].text), Tone::Danger);
        }
        for (const std::size_t location : locations) {
            row.append(crack(outcome.state.locations[location]));
        }
        const bool uncredited =
            !VerdictWording(*history.basis, m_formats).uncredited(entry, outcome.state).isEmpty();
        const Cell credit = uncredited ? Cell(tr("No credit"), Tone::Warning) : Cell();
        row.append(outcome.verdict ? Cell(VerdictWording::word(*outcome.verdict, entry.planned)) : credit);
        // A year of sorties that went well should not draw the eye.
        row.back().tone = row.back().tone == Tone::Good && !entry.planned ? Tone::Plain : row.back().tone;
        table.rows.append(row);
    }
    return table;
}

TextTable FleetTables::timeline(const History& history) const
{
    // More columns would not fit across a page. Those with a known crack go first, and then the
    // shortest-lived.
    constexpr std::size_t mostLocations = 4;
    const std::vector<DesignCurve>& curves = history.basis->curves;
    const AircraftState flown = history.flownState();
    std::vector<std::size_t> shown(curves.size());
    std::iota(shown.begin(), shown.end(), 0);
    std::ranges::stable_sort(
        shown, {}, [&](std::size_t i) { return std::pair(!flown.locations[i].known, curves[i].life()); });
    shown.resize(std::min(shown.size(), mostLocations));
    std::ranges::sort(shown);
    return timeline(history, shown);
}

TextTable FleetTables::dueChanges(const std::vector<DueChange>& changes)
{
    const auto due = [](const std::optional<DueAction>& action) {
        return action ? marked(tr("%1 at %2")
                                   .arg(VerdictWording::word(action->kind), Formats::dueHours(action->hours)),
                               *action)
                      : tr("not tracked");
    };
    TextTable table{{tr("Tail"), tr("Location"), tr("Now"), tr("After the change"), tr("Moves"),
                     tr("Status now"), tr("Status after")}};
    for (const DueChange& change : changes) {
        Cell moves;
        if (change.before && change.after) {
            const DueAction moved{.hours = change.after->hours, .designHours = change.before->hours};
            moves = std::round(moved.shift()) == 0 ? Cell(tr("no change"), 0.0) : shiftCell(moved);
        }
        table.rows.append({change.tail, text(change.locationName), due(change.before), due(change.after),
                           moves, VerdictWording::word(change.readinessBefore),
                           VerdictWording::word(change.readinessAfter)});
    }
    return table;
}

TextTable FleetTables::statusChanges(const std::vector<StatusChange>& changes) const
{
    const auto standing = [](const DesignBasis& basis, const AircraftStatus& status, std::size_t location) {
        const TonedText word = VerdictWording::word(status.readiness);
        if (location >= status.locations.size()) {
            return Cell(word);
        }
        const DueAction& next = status.locations[location].next;
        return Cell(tr("%1; %2, %3 at %4")
                        .arg(word.text, VerdictWording::word(next.kind),
                             text(basis.type.locations[location].name), Formats::dueHours(next.hours)),
                    word.tone);
    };
    TextTable table{{tr("Tail"), tr("Before"), tr("Now"), tr("Why")}};
    for (const auto& [tail, basis, before, after, location, causes] : changes) {
        QStringList why;
        std::ranges::transform(causes, std::back_inserter(why), translated);
        why.append(VerdictWording(*basis, m_formats).requiredAction(after));
        table.rows.append({tail, before ? standing(*basis, *before, location) : Cell(tr("not on record")),
                           standing(*basis, after, location), why.join(u' ')});
    }
    return table;
}

QString FleetTables::upgradeNotice()
{
    return tr("This fleet was last used under earlier rules. Its record says what it said, but these "
              "aircraft are now judged differently.");
}

QStringList FleetTables::notices(const std::vector<AircraftSummary>& summaries)
{
    QStringList notices;
    for (const AircraftSummary& summary : summaries) {
        notices.append(notice(summary.basis->type));
    }
    notices.removeDuplicates();
    notices.removeAll(QString());
    return notices;
}

QString FleetTables::thinRates(const QStringList& tails)
{
    constexpr qsizetype mostNamed = 10;
    const QString named = tails.mid(0, mostNamed).join(", ") + (tails.size() > mostNamed ? ", …" : "");
    return tails.isEmpty()
               ? QString()
               : tr("The expected dates of these rest on under four weeks of flying: %1.").arg(named);
}

QString FleetTables::marked(const QString& words, const DueAction& action)
{
    return action.advisory ? tr("%1 (advisory)").arg(words) : words;
}

QStringList FleetTables::lives(const DesignBasis& basis)
{
    QStringList lives;
    if (basis.curves.empty()) {
        lives.append(
            tr("It has no locations, so its aircraft are held only to their tasks, components and defects."));
    } else if (basis.type.policy.advisory) {
        lives.append(tr("Its structure is advisory."));
    }
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        lives.append(tr("Life of the %1: %2.")
                         .arg(text(basis.type.locations[i].name), Formats::dueHours(basis.curves[i].life())));
    }
    return lives;
}

QStringList FleetTables::cautions(const DesignBasis& basis) const
{
    QStringList cautions;
    for (std::size_t i = 0; i < basis.curves.size(); ++i) {
        for (const Message& caution : basis.cautions(i)) {
            cautions.append(m_formats.message(caution));
        }
    }
    cautions.removeDuplicates();
    return cautions;
}

QString FleetTables::notice(const AircraftType& type)
{
    const bool isAdvisory = type.policy.advisory && !type.locations.empty();
    const QString words = sentences(
        {text(type.notice), isAdvisory ? tr("Its structure is advisory: its calculated limits are shown and "
                                            "stop nothing, while an exceedance or a known crack still does.")
                                       : QString()});
    return words.isEmpty() ? QString() : tr("Type %1: %2").arg(text(type.name), words);
}

} // namespace sparwatch
