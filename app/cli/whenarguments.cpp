#include "app/cli/whenarguments.h"

#include "core/io/table/quantitytext.h"
#include "core/record/meterchains.h"
#include "core/tracking/answers.h"
#include "ui/text/entrywording.h"
#include "ui/text/reasonwording.h"
#include "ui/text/repairwording.h"

namespace sparwatch {
namespace {

QStringList warningsAboutRelease(const DesignBasis& basis, const AircraftState& now, const Release* release)
{
    if (release == nullptr || release->hours) {
        return {};
    }
    const std::size_t location = basis.type.locationIndex(release->location);
    const QString advice = RepairWording::ifAllGrowth(basis, location, now.locations[location]);
    return advice.isEmpty()
               ? QStringList()
               : QStringList{sentences({advice, Cli::tr("To limit the release, give it with --hours.")})};
}

} // namespace

std::vector<Argument> withWhenArguments(std::vector<Argument> arguments)
{
    using Kind = Argument::Kind;
    arguments.insert(
        arguments.end(),
        {{"--date", Kind::Optional, Cli::tr("YYYY-MM-DD; today for what has happened")},
         {"--time", Kind::Optional, Cli::tr("HH:MM on that day; for a sortie, its start")},
         {"--at-hours", Kind::Optional, Cli::tr("The airframe's hours then; for a sortie, at its end")},
         {"--confirm-hours", Kind::Flag,
          Cli::tr("Those hours are right, although the record makes them doubtful")},
         {"--answers", Kind::List,
          Cli::tr(
              "The numbers of the findings, exceedances, groundings or defects that it answers, or none")},
         {"--note", Kind::Optional, Cli::tr("A remark to keep with the entry")}});
    return arguments;
}

When whenOf(const Invocation& call, Fleet& fleet, bool planned)
{
    When when{call.day("--date"), withinField("--time", [&] { return minuteOfDay(call.text("--time")); }),
              call.number("--at-hours")};
    when.hoursConfirmed = when.hours && call.has("--confirm-hours");
    const auto hoursNow = [&](FleetReader& reader) {
        return reader.summaries({reader.findAircraft(call.text("TAIL"))}).front().status.state.hours;
    };
    if (!planned && !when.date &&
        !(when.hours && *when.hours < fleet.read(hoursNow).orFail() - loggedRounding)) {
        when.date = fleet.environment().today();
    }
    return when;
}

std::vector<EntryId> statedAnswers(const Invocation& call)
{
    std::vector<EntryId> ids;
    for (const QString& given :
         call.list("--answers") == QStringList{"none"} ? QStringList() : call.list("--answers")) {
        if (ids.emplace_back(given.toLongLong()) <= 0) {
            fail(Message::tr("“%1” is not the number of an entry. Give numbers, or the one word “none”.")
                     .arg(given.toStdString()),
                 "--answers");
        }
    }
    return ids;
}

bool takesUsualAnswers(const Invocation& call, const Entry& entry)
{
    return !call.has("--answers") && !entry.planned && traitsOf(entry).answers != EntryTraits::None &&
           entry.as<TaskDone>() == nullptr && traitsOf(entry).answers != EntryTraits::Defect &&
           (answersOnlyByName(entry) || (entry.when.date && !call.has("--date") && !call.has("--time")));
}

QStringList warningsAbout(const Invocation& call, const History& history, EntryId id)
{
    const std::size_t index = history.indexOf(id);
    const Entry& entry = history.entries.at(index);
    if (entry.planned || history.isExcerpt()) {
        return {};
    }
    const AircraftState now = history.flownState();
    const EntryWording entries(history.basis->type, call.formats());
    QStringList warnings;
    if (takesUsualAnswers(call, entry) && (answersOnlyByName(entry) || !entry.answers.empty())) {
        warnings.append(sentences({entries.answered(entry, history.entries),
                                   Cli::tr("To choose what it answers, use --answers.")}));
    }
    for (const std::size_t i : openTo(history, entry)) {
        if (const Entry& news = history.entries[i]; std::ranges::count(entry.answers, news.id) == 0 &&
                                                    !call.has("--answers") &&
                                                    (!answersOnlyByName(entry) || entry.answers.empty())) {
            const QString advice =
                entry.as<TaskDone>() != nullptr && !answersByOrder(entry)
                    ? Cli::tr("This still stands: %1. Only the inspection that was made for it clears it; "
                              "sign that off with --answers %2.")
                    : Cli::tr("Nothing shows that it came after this, which still stands: %1. If it "
                              "did, undo it and give it again with --answers %2.");
            warnings.append(advice.arg(entries.dated(news), QString::number(news.id)));
        }
    }
    if (isBadNews(history.basis->type, entry) && !now.awaitsAnswer(id)) {
        warnings.append(Cli::tr("Work on record is dated later, and counts as having dealt with this. If it "
                                "did not, check the date, or correct that work in the window."));
    }
    for (const Reason& doubt : doubtsOf(history.outcomes[index].state, history.upkeep)) {
        if (doubt.when ? doubt.when->entry == id && doubt.kind != Reason::Kind::MayBeAnswered
                       : history.places[index].unloggedHours > 0) {
            warnings.append(ReasonWording(*history.basis, now, call.formats()).sentence(doubt));
        }
    }
    warnings.append(warningsAboutRelease(*history.basis, now, entry.as<Release>()));
    if (entry.readsMeter() && !chosenMeter(history.entries) && !history.flownState().meter &&
        metersIn(history.entries).size() > 1) {
        warnings.append(
            Cli::tr("No meter is chosen to give the airframe hours, so the one that has run more counts. To "
                    "choose one, give its reading with --airframe."));
    }
    return warnings;
}

} // namespace sparwatch
