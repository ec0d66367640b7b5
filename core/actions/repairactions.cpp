#include "core/actions/repairactions.h"

#include "core/tracking/answers.h"
#include "core/tracking/repairs.h"

#include <utility>

namespace sparwatch {
namespace {

bool isSameWork(const When& stated, const Entry& earlier, double earlierHours)
{
    return stated.hours ? std::abs(*stated.hours - earlierHours) <= loggedRounding
                        : !stated.date || stated.date == earlier.when.date;
}

// With a new crack there, work is for that crack.
std::optional<Occasion> awaitingDescription(const History& history, const std::string& location)
{
    const std::size_t at = history.basis->type.locationIndex(location);
    const LocationState state = history.flownState().locations[at];
    const PartRepair* repair = state.undescribedRepair();
    return repair != nullptr && !state.known && history.basis->type.repeatsAt(at)
               ? std::optional(repair->when)
               : std::nullopt;
}

// The other locations that it mended stay as they were, and so does its inspection after an exceedance.
void keepRestOf(Record& record, const History& history, std::size_t index, const std::string& location)
{
    Entry rest = history.asApplied(index);
    auto& work = std::get<Inspection>(rest.event);
    const AircraftType& type = history.basis->type;
    if (work.locations.empty()) {
        std::ranges::transform(type.locations, std::back_inserter(work.locations), &Location::id);
    }
    std::erase(work.locations, location);
    const auto addBeside = [&](Entry entry) {
        const EntryId beside = std::exchange(entry.id, 0);
        std::erase_if(entry.answers, [&](EntryId id) {
            return history.indexOf(id) == history.entries.size() || !canAnswer(entry, record.at(id));
        });
        record.addBeside(beside, std::move(entry));
    };
    if (!work.locations.empty()) {
        addBeside(rest);
    }
    if (std::ranges::any_of(history.stateAt(index).locations[type.locationIndex(location)].alerts,
                            &Alert::isExceedance)) {
        work.locations = {location};
        work.finding = Inspection::Finding::None;
        addBeside(rest);
    }
}

EntryId enterRepair(Record& record, const History& history, Entry entry, bool takesUsualAnswers)
{
    const std::string location = entry.as<DescribedRepair>()->location;
    if (entry.id != 0) {
        record.correct(entry);
        return entry.id;
    }
    const std::optional<std::size_t> index = repairToDescribe(history, location);
    if (!index || !isSameWork(entry.when, history.entries[*index], history.outcomes[*index].state.hours)) {
        if (!entry.when.date && !entry.when.hours) {
            if (awaitingDescription(history, location)) {
                fail(Message::tr(
                    "The repair that awaits a description came with the part or the aircraft. Give "
                    "its airframe hours, or describe it on the aircraft where it was done. For new "
                    "work, give the date."));
            }
            entry.when.date = history.upkeep.today;
        }
        entry.answers = takesUsualAnswers ? usualAnswers(history, entry) : entry.answers;
        return record.add(std::move(entry));
    }
    keepRestOf(record, history, *index, location);
    Entry described = history.entries[*index];
    described.event = entry.event;
    described.note = entry.note.empty() ? described.note : entry.note;
    if (!entry.paperwork.workOrder.empty()) {
        described.paperwork.workOrder = entry.paperwork.workOrder;
    }
    for (const Attachment& file : entry.paperwork.attachments) {
        if (std::ranges::count(described.paperwork.attachments, file) == 0) {
            described.paperwork.attachments.push_back(file);
        }
    }
    std::erase_if(described.answers, [&](EntryId id) {
        return history.indexOf(id) == history.entries.size() || !canAnswer(described, record.at(id));
    });
    record.correct(described);
    return described.id;
}

} // namespace

DescribedRepair repairFrom(const AircraftType& type, DescribedRepair stated)
{
    if (stated.scheme.empty()) {
        return stated;
    }
    const RepairScheme& scheme = type.repairScheme(stated.scheme);
    if (!scheme.location.empty() && scheme.location != stated.location) {
        fail(Message::tr("The scheme “%1” is for the location “%2”.").arg(scheme.id).arg(scheme.location));
    }
    const std::optional<double> flaw =
        stated.change.initialFlaw ? stated.change.initialFlaw : scheme.configuration.initialFlaw;
    stated.change = scheme.configuration.changedBy(stated.change);
    stated.change.initialFlaw = flaw;
    return stated;
}

std::optional<std::size_t> repairToDescribe(const History& history, const std::string& location)
{
    const std::optional<Occasion> awaited = awaitingDescription(history, location);
    return awaited && awaited->entry != 0 ? std::optional(history.indexOf(awaited->entry)) : std::nullopt;
}

Result<RepairResult> describeRepair(const Gate& gate, const QString& tail, const Entry& entry,
                                    const AddOptions& options)
{
    RepairResult result;
    const auto enter = [&](const History& history, Record& record) {
        checkEntry(history.basis->type, entry);
        result.id = enterRepair(record, history, entry, options.takesUsualAnswers);
        result.describesEarlier = entry.id == 0 && history.indexOf(result.id) < history.entries.size();
        result.history = history;
        result.history.adopt(committed(history, record));
        const DescribedRepair& repair = *entry.as<DescribedRepair>();
        result.cautions = cautionsAbout(*history.basis,
                                        result.history.stateBefore(result.history.indexOf(result.id))
                                            .locations[history.basis->type.locationIndex(repair.location)],
                                        repair);
    };
    const auto tryOut = [&](FleetReader& reader) {
        const History history = reader.aircraft(tail).history;
        Record record = draftOf(history);
        enter(history, record);
    };
    const auto store = [&](FleetWriter& writer) {
        Aircraft aircraft = writer.aircraft(tail);
        Record record = writer.recordOf(aircraft);
        enter(aircraft.history, record);
        writer.save(aircraft, record);
    };
    const Result<> done = options.dryRun
                              ? gate.fleet().read(tryOut)
                              : gate.edit({entry.id != 0 ? "correct-entry" : "describe-repair", tail}, store);
    return done ? Result(std::move(result)) : done.problem();
}

} // namespace sparwatch
