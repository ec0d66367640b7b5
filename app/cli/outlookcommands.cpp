#include "app/cli/fleetjson.h"
#include "app/cli/tablearguments.h"
#include "core/actions/allocating.h"
#include "core/base/days.h"
#include "core/io/files/csvwriter.h"
#include "core/io/files/files.h"
#include "ui/text/allocationwording.h"
#include "ui/text/forecasttables.h"
#include "ui/text/verdictwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

QJsonObject withMoment(QJsonObject json, const Moment& moment)
{

    json["hours"] = moment.hours;
    json["flights"] = moment.flights;
    json["date"] = dateOrNull(dayAt(moment.day));
    return json;
}

QJsonObject taskDueJson(const DueAction& action)
{
    return {{"location", QJsonValue()},
            {"design_hours", action.designHours},
            {"shift_hours", action.shift()},
            {"advisory", false}};
}

QJsonObject forecastJson(const TailForecast& tail, const Formats& formats)
{
    QJsonArray due;
    for (const ForecastItem& item : tail.forecast.everything()) {
        QJsonObject json = withMoment(
            item.hasLocation() ? dueJson(*tail.basis, item.action) : taskDueJson(item.action), item.expected);
        json["early"] = withMoment({}, item.early);
        json["late"] = withMoment({}, item.late);
        json["planned"] = item.action.plannedAt.has_value();
        json["planned_at_hours"] = orNull(item.action.plannedAt);
        json["usage_refused"] = item.usageRefused;
        if (item.task) {
            json["action"] = item.endsDeferral ? "deferral" : "task";
            json["task"] = text(item.task->task.name);
            json["component"] = item.task->serial.empty() ? QJsonValue() : text(item.task->serial);
        }
        due.append(json);
    }
    QJsonArray offers;
    for (const VisitOffer& offer : tail.forecast.offers) {
        offers.append(withMoment({{"location", text(tail.basis->type.locations[offer.location].id)},
                                  {"task", offer.task ? text(offer.task->name) : QJsonValue()},
                                  {"cost_hours", offer.costHours}},
                                 offer.when));
    }
    return {{"tail", tail.tail},
            {"can_fly", tail.status.canFly()},
            {"reasons", reasonsJson(*tail.basis, tail.status, formats)},
            {"hours_per_month", tail.forecast.hoursPerMonth},
            {"inspections_saved", tail.forecast.inspectionsSaved},
            {"due", due},
            {"offers", offers}};
}

Reply forecastCommand(const Invocation& call)
{
    call.refuseTogether("--mix", "--recent-mix");
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const ForecastOptions options{fleet->environment().today(),
                                  call.number("--hours-per-month"),
                                  call.segments("--mix"),
                                  call.has("--recent-mix"),
                                  call.number("--g-limit"),
                                  !call.has("--no-plan"),
                                  call.number("--spread").value_or(ForecastOptions().spread)};
    const std::vector<TailForecast> forecasts =
        fleet->read([&](FleetReader& reader) { return forecastFleet(reader, call.text("TAIL"), options); })
            .orFail();
    const TextTable due = ForecastTables::dueList(forecasts);
    const TextTable offers = ForecastTables::offers(forecasts);
    if (call.has("--csv")) {
        writeCsv(call.text("--csv"), ForecastTables::dueRows(forecasts), QLocale()).orFail();
    }
    if (call.has("--ics")) {
        exportCalendar(call.text("--ics"), ForecastTables::events(forecasts),
                       fleet->identity().orFail() + foldedTail(call.text("TAIL")),
                       fleet->environment().now());
    }
    QJsonArray aircraft;
    std::ranges::transform(forecasts, std::back_inserter(aircraft),
                           [&](const TailForecast& tail) { return forecastJson(tail, call.formats()); });
    return {forecasts.empty()
                ? Cli::tr("The fleet has no aircraft yet.")
                : paragraphs({due.toPlainText(),
                              offers.rows.isEmpty() ? QString()
                                                    : Cli::tr("These inspections could share a visit:") +
                                                          u'\n' + offers.toPlainText(),
                              ForecastTables::assumptions(forecasts).toPlainText(),
                              ForecastTables::summary(forecasts, options.spread, call.formats())}),
            {{"aircraft", aircraft}}};
}

QJsonValue gainJson(const FleetAllocation& result)
{
    if (!result.gain) {
        return {};
    }
    const AllocationGain& gain = *result.gain;
    return QJsonObject{{"most_worn_tail", result.tails[static_cast<qsizetype>(gain.mostWorn)]},
                       {"equivalent_hours", gain.hours},
                       {"equivalent_hours_in_turn", gain.hoursInTurn},
                       {"placed_in_turn", gain.placedInTurn},
                       {"inspections_in_turn", gain.inspectionsInTurn}};
}

Reply allocateCommand(const Invocation& call)
{
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const WantedMissions table =
        readWantedMissions({call.text("DEMAND")}, tableOptionsOf(call), fleet->read(typesInUse).orFail())
            .orFail();
    const std::vector<WantedMission>& wanted = table.rows;
    QStringList warnings;
    std::ranges::transform(table.warnings, std::back_inserter(warnings), translated);
    const QStringList preferences{"even-wear", "staggered", "wear-first"};
    const qsizetype preference =
        call.has("--prefer") ? preferences.indexOf(call.oneOf("--prefer", preferences)) : 0;
    const AllocationOptions options{
        call.wholeNumber("--hangar-slots", 0, 100).value_or(1),
        call.wholeNumber("--inspection-days", 1, 365).value_or(1),
        static_cast<Preference>(preference),
        call.has("--dry-run"),
        {call.wholeNumber("--turn-round", 0, minutesInDay).value_or(DayRules().turnRoundMinutes),
         call.wholeNumber("--per-day", 1, 100).value_or(1)}};
    const FleetAllocation result = allocateMissions(call.gate(*fleet), wanted, options).orFail();
    const AllocationWording wording(call.formats());
    QJsonArray assignments;
    QJsonArray unassigned;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        const Placement& placement = result.allocation.placements[i];
        QJsonObject json{{"line", wanted[i].line},
                         {"date", text(isoDate(wanted[i].date))},
                         {"mission", wanted[i].type},
                         {"hours", wanted[i].hours},
                         {"start", wanted[i].startMinute ? QJsonValue(Formats::clock(*wanted[i].startMinute))
                                                         : QJsonValue()},
                         {"landings", orNull(wanted[i].landings)},
                         {"type", wanted[i].aircraftType.isEmpty() ? QJsonValue() : wanted[i].aircraftType},
                         {"note", wanted[i].note},
                         {"reason", wording.reason(result, placement, !wanted[i].tail.isEmpty())}};
        if (const std::optional<Booking>& booking = placement.booking) {
            json["tail"] = result.tails[static_cast<qsizetype>(booking->tail)];
            json["verdict"] = VerdictWording::key(booking->outcome.verdict.value_or(Verdict()).decision());
            QJsonArray tasks;
            for (const Entry& entry : booking->entries) {
                if (const auto* done = entry.as<TaskDone>()) {
                    tasks.append(text(done->name));
                }
            }
            json["tasks_first"] = tasks;
            json["inspection_date"] =
                booking->visitsFirst() ? dateOrNull(booking->entries.front().when.date) : QJsonValue();
        }
        (placement.booking ? assignments : unassigned).append(json);
    }
    const bool stored = !options.dryRun && !assignments.isEmpty();
    return {paragraphs({wording.table(wanted, &result).toPlainText(), AllocationWording::summary(result),
                        stored ? Cli::tr("Stored.") : Cli::tr("Not stored.")}),
            {{"assignments", assignments},
             {"unassigned", unassigned},
             {"inspections", result.allocation.inspections},
             {"tasks", result.allocation.tasks},
             {"gain", gainJson(result)},
             {"proven_best", result.allocation.provenBest},
             {"warnings", QJsonArray::fromStringList(warnings)},
             {"stored", stored}},
            Success,
            warnings};
}

} // namespace

std::vector<Command> outlookCommands()
{
    using Kind = Argument::Kind;
    return {
        {"forecast",
         Cli::tr("List every coming inspection and retirement"),
         {fleetArgument(),
          {"TAIL", Kind::Optional, Cli::tr("One aircraft; the whole fleet by default")},
          {"--hours-per-month", Kind::Optional,
           Cli::tr("The flying rate; by default that of the last year, or else 30")},
          {"--mix", Kind::Repeatable, Cli::tr("TYPE=SHARE, in place of the design usage")},
          {"--recent-mix", Kind::Flag,
           Cli::tr("Each tail's mix of the last year, in place of the design usage")},
          {"--g-limit", Kind::Optional, Cli::tr("A load-factor limit on all the flying to come")},
          {"--no-plan", Kind::Flag, Cli::tr("Leave out what is planned")},
          {"--spread", Kind::Optional, Cli::tr("How far the early and late cases differ; 0.2 by default")},
          {"--csv", Kind::Optional, Cli::tr("Write the due list to this CSV file")},
          {"--ics", Kind::Optional, Cli::tr("Write it to this iCalendar file")}},
         forecastCommand},
        {"allocate", Cli::tr("Choose tails for a list of missions"),
         withTableArguments(
             {fleetArgument(),
              {"DEMAND", Kind::Required,
               Cli::tr("A table of date, mission and hours, and perhaps start, landings, type and note; a "
                       "column tail pins a row")},
              {"--turn-round", Kind::Optional,
               Cli::tr("The minutes between a tail's sorties; 30 by default")},
              {"--per-day", Kind::Optional,
               Cli::tr("How many rows with no start a tail may fly in a day; 1 by default")},
              {"--hangar-slots", Kind::Optional, Cli::tr("How many can be inspected at once; 1 by default")},
              {"--inspection-days", Kind::Optional,
               Cli::tr("The days that an inspection takes; 1 by default")},
              {"--prefer", Kind::Optional, Cli::tr("even-wear (the default), staggered or wear-first")},
              dryRunArgument()},
             wantedMissionRoles(), {&dateOrderRuling()}),
         allocateCommand}};
}

} // namespace sparwatch
