#include "ui/report/hangarpapers.h"

#include "ui/report/locationfigure.h"
#include "ui/text/duetables.h"
#include "ui/text/entrywording.h"
#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/repairwording.h"
#include "ui/text/taskwording.h"
#include "ui/text/verdictwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

// What the items of a visit have in common is written once.
QStringList eachOnce(const std::vector<Entry>& items, const std::function<QString(const Entry&)>& wordsOf)
{
    QStringList all;
    std::ranges::transform(items, std::back_inserter(all), wordsOf);
    all.removeAll(QString());
    all.removeDuplicates();
    return all;
}

bool signs(const Entry& item, const TaskStatus& task)
{
    const auto* done = item.as<TaskDone>();
    return done != nullptr && task.state.isSignedBy(*done);
}

bool isAmong(const TaskStatus& task, const std::vector<Entry>& items)
{
    return std::ranges::any_of(items, [&](const Entry& item) { return signs(item, task); });
}

// Each location that is inspected, or that one of the tasks is tied to, with its method. It has one card,
// however many items are about it.
std::map<std::size_t, std::string> cardsOf(const AircraftReportData& data, const std::vector<Entry>& items)
{
    std::map<std::size_t, std::string> methods;
    const std::vector<Location>& locations = data.aircraft.type().locations;
    for (const Entry& item : items) {
        const auto* inspection = item.as<Inspection>();
        for (std::size_t i = 0; i < locations.size() && inspection != nullptr; ++i) {
            if (inspection->covers(locations[i].id)) {
                methods.emplace(i, inspection->method);
            }
        }
    }
    for (const TaskStatus& task : data.status.tasks) {
        if (task.tied && isAmong(task, items)) {
            methods.emplace(task.tied->location, std::string());
        }
    }
    return methods;
}

// Those that were chosen, or else all that are tied to it.
std::vector<const TaskStatus*> tasksOnCard(const AircraftStatus& status, std::size_t location,
                                           const std::vector<Entry>& items)
{
    std::vector<const TaskStatus*> tied;
    std::vector<const TaskStatus*> chosen;
    for (const TaskStatus& task : status.tasks) {
        if (task.tied && task.tied->location == location) {
            (isAmong(task, items) ? chosen : tied).push_back(&task);
        }
    }
    return chosen.empty() ? tied : chosen;
}

} // namespace

Entry HangarPapers::nextWork(const AircraftReportData& data)
{
    const std::vector<Entry>& entries = data.aircraft.history.entries;
    if (const auto planned = std::ranges::find_if(
            entries, [](const Entry& entry) { return entry.planned && entry.isVisit(); });
        planned != entries.end()) {
        return *planned;
    }
    const std::vector<Limit> limits = limitsOf(data.status);
    if (limits.empty()) {
        fail(Message::tr("Nothing falls due on this aircraft."));
    }
    return workFor(data.aircraft.basis(), data.status, limits.front());
}

void HangarPapers::addLocation(PdfDocument& document, const AircraftReportData& data, std::size_t location,
                               const std::string& method, const std::vector<Entry>& items,
                               const Formats& formats)
{
    const DesignBasis& basis = data.aircraft.basis();
    const Programme& programme = programmeAt(basis, data.status.state, location);
    const LocationState& state = data.status.state.locations[location];
    const DueAction& next = data.status.locations[location].next;
    const MethodCredit* credit = programme.creditOf(method);
    const std::string& used = method.empty() ? programme.method : method;
    TextTable facts;
    facts.rows = {
        {next.advisory ? tr("Advised at") : tr("Due at"), Formats::dueHours(next.hours)},
        {tr("Method"), Cell(used.empty() ? tr("not stated") : labelOf(inspectionMethods(), used)).leading()},
        {tr("Size to be found"),
         Cell(credit != nullptr ? formats.length(credit->detectableSize) : tr("not stated")).leading()}};
    if (!programme.earnsCredit(method)) {
        facts.rows.append(
            {tr("Credit"), Cell(tr("None: this method could miss a critical crack here."), Tone::Danger)});
    }
    if (state.known) {
        facts.rows.append({tr("Known crack"), Cell(formats.length(state.known->length) + " (" +
                                                       ReasonWording::when(state.known->found) + ")",
                                                   Tone::Warning)});
    }
    if (state.configuration() != Configuration()) {
        facts.rows.append({tr("Not as drawn"),
                           Cell(RepairWording(formats).configuration(state.configuration()), Tone::Notice)});
    }
    if (!state.oneOffReference.empty()) {
        facts.rows.append({tr("Called for by the review"), text(state.oneOffReference)});
    }
    if (!state.serial.empty()) {
        facts.rows.append({tr("Part"), text(state.serial)});
    }
    QStringList names;
    for (const TaskStatus* task : tasksOnCard(data.status, location, items)) {
        const TaskState& tied = task->state;
        names.append(TaskWording::name(tied));
        facts.rows.append({TaskWording::shortName(tied),
                           Cell(TaskWording::rule(tied.task)).withDetail(text(tied.task.method))});
        facts.rows.append({tr("Due"), TaskWording::limits(tied)});
        facts.rows.append({tr("Last done"), TaskWording::lastDone(data.status, tied)});
    }
    const QString place = text(basis.type.locations[location].name);
    document.heading(names.isEmpty() ? place : names.join(", ") + ": " + place);
    document.figure(drawingOf(data.definition["locations"][static_cast<qsizetype>(location)].toObject()),
                    figureSize, facts);
    document.tickBoxes({tr("No finding"), tr("Crack found: ________ %1").arg(formats.unit(Dimension::Length)),
                        tr("Repaired"), tr("Replaced")});
    document.blanks({tr("Method used"), tr("A crack's depth, and its hole"), tr("Result and initials")});
}

void HangarPapers::addTask(PdfDocument& document, const AircraftReportData& data, const TaskState& task)
{
    const std::set<std::string> signedWith = data.aircraft.history.upkeep.signedBy(task.toSign());
    QStringList others;
    for (const TaskStatus& other : data.status.tasks) {
        const std::string& identity = other.state.task.identity();
        if (identity != task.task.identity() && signedWith.contains(identity)) {
            others.append(text(other.state.task.name));
        }
    }
    others.removeDuplicates();
    QStringList about{TaskWording::rule(task.task), text(task.task.method),
                      others.isEmpty() ? QString() : tr("Also signs: %1").arg(others.join(", "))};
    about.removeAll(QString());
    const QString limits = TaskWording::limits(task);
    document.resultLine(
        Cell(TaskWording::name(task)).leading().withDetail(about.join(u'\n')),
        Cell(limits.isEmpty() ? limits : tr("Due %1").arg(limits))
            .withDetail(DueTables::tr("Last done: %1").arg(TaskWording::lastDone(data.status, task))),
        tr("Done"), tr("Result and initials"));
}

// Whatever has no card of its own. No item is left off the paper, even one that is no longer due.
void HangarPapers::addLines(PdfDocument& document, const AircraftReportData& data, const Entry& item,
                            const Formats& formats)
{
    bool isShown = item.as<Inspection>() != nullptr;
    for (const TaskStatus& task : data.status.tasks) {
        isShown = isShown || signs(item, task);
        if (signs(item, task) && !task.tied) {
            addTask(document, data, task.state);
        }
    }
    for (const Grounding& defect : data.status.state.groundings) {
        if (item.as<DefectClosed>() != nullptr && std::ranges::count(item.answers, defect.when.entry) > 0) {
            isShown = true;
            document.resultLine(Cell(TaskWording::tr("Defect: %1").arg(text(defect.reason)))
                                    .leading()
                                    .withDetail(Formats::date(defect.when.date)),
                                defect.deferral ? TaskWording::deferral(*defect.deferral) : QString(),
                                tr("Closed"), tr("Action taken and initials"));
        }
    }
    if (!isShown) {
        const auto* done = item.as<TaskDone>();
        const QString what = done != nullptr
                                 ? TaskWording::name(*done)
                                 : EntryWording(data.aircraft.type(), formats).entry({.event = item.event});
        document.resultLine(Cell(what).leading(), {}, tr("Done"), tr("Result and initials"));
    }
}

void HangarPapers::addSignOff(PdfDocument& document, const AircraftReportData& data,
                              const std::vector<Entry>& items)
{
    const QString orders =
        eachOnce(items, [](const Entry& item) { return text(item.paperwork.workOrder); }).join(", ");

    document.signatures(
        sentences(
            {!cardsOf(data, items).empty()
                 ? tr("Sketches are not to scale. A crack's size is from the edge of its hole or plate, or "
                      "half the length of a centre or surface crack. Report any crack, however small.")
                 : QString(),
             FleetTables::notice(data.aircraft.type()), FleetReports::disclaimer()}),
        {{tr("Remarks")},
         {orders.isEmpty() ? tr("Work order") : tr("Work order: %1").arg(orders), tr("Airframe hours"),
          tr("Date")},
         {tr("Done by"), tr("Licence"), tr("Signature")}});
}

Printout HangarPapers::workPack(const AircraftReportData& data, const std::vector<Entry>& items,
                                const ReportOptions& options)
{
    const DesignBasis& basis = data.aircraft.basis();
    PdfDocument document(
        (items.size() > 1 ? tr("Work pack: %1") : tr("Work card: %1")).arg(data.aircraft.row.tail), options);
    document.table(FleetReports::particulars(data));
    const QString days =
        eachOnce(items, [](const Entry& item) { return Formats::date(item.when.date); }).join(", ");
    document.paragraph(sentences(QStringList{days.isEmpty() ? QString() : tr("Planned for %1.").arg(days)} +
                                 eachOnce(items, [](const Entry& item) { return text(item.note); })));
    if (!data.status.canFly()) {
        document.callout(VerdictWording::word(data.status.readiness),
                         ReasonWording(basis, data.status.state, options.formats).brief(data.status.reasons));
    }
    for (const Entry& item : items) {
        addLines(document, data, item, options.formats);
    }
    for (const auto& [location, method] : cardsOf(data, items)) {
        addLocation(document, data, location, method, items, options.formats);
    }
    addSignOff(document, data, items);
    return document.finish();
}

Printout HangarPapers::week(const WeekSheet& sheet, const QString& operatorName, const ReportOptions& options)
{
    PdfDocument document(sheet.title(), options, QPageLayout::Landscape);
    document.setFootnote(operatorName);
    document.tableOnThisPage(sheet.table(), 1);
    document.note(
        tr("✓ has happened, ✕ cannot fly, * is only proposed, ◆ is pinned to its tail, ? was planned for a "
           "day that has passed. Hours left are to the nearest limit, at the end of the day."));
    return document.finish();
}

} // namespace sparwatch
