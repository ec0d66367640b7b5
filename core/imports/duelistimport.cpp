#include "core/imports/duelistimport.h"

#include "core/actions/aircraftactions.h"
#include "core/actions/typeactions.h"
#include "core/imports/dueitems.h"
#include "core/imports/importrulings.h"
#include "core/io/files/files.h"
#include "core/io/json/typefile.h"
#include "core/io/logbook/aircraftcolumn.h"

#include <QFileInfo>

namespace sparwatch {
namespace {

using ItemFate = ImportedItem::Fate;

// In the order of the file.
std::vector<ItemsOfTail> itemsByTail(std::vector<ImportedItem>& items)
{
    std::vector<ItemsOfTail> all;
    std::map<QString, std::size_t> places;
    for (ImportedItem& item : items) {
        if (item.fate != ItemFate::LeftOut && item.fate != ItemFate::Queried) {
            const auto [place, isNew] = places.emplace(registrationKey(item.row.tail), all.size());
            (isNew ? all.emplace_back() : all[place->second]).push_back(&item);
        }
    }
    return all;
}

// A registration with or without its hyphen is one aircraft, unless the fleet has both.
std::optional<AircraftRow> aircraftCalled(FleetStore& store, const QString& tail)
{
    std::vector<AircraftRow> alike = store.allAircraft();
    std::erase_if(alike,
                  [&](const AircraftRow& row) { return registrationKey(row.tail) != registrationKey(tail); });
    return alike.size() == 1 ? alike.front() : store.findAircraft(tail);
}

// Work that was done after the sheet's own date shows that date to be out of date.
Day dayOfHours(const ItemsOfTail& items, const DueImport& result)
{
    Day day = result.asOf;
    for (const ImportedItem* item : items) {
        day = std::max(day, item->row.done.date.value_or(day));
    }
    return std::min(day, result.today);
}

// Once for each row, however often the sheet is imported.
void raiseListedDefects(FleetWriter& writer, const AircraftRow& row, const ItemsOfTail& items, Day day)
{
    for (ImportedItem* item : items) {
        QString words = item->row.defect;
        // A row that is signed off later on record is no news.
        if (!item->row.overdue.isEmpty() && item->fate == ItemFate::Added && item->state &&
            !item->state->unknown && !item->state->isPast(item->now, writer.today())) {
            words = item->row.overdue;
            item->row.cautions.push_back(Message::tr(
                "It says that it is overdue, although its figures do not, so it raises a defect."));
        }
        if (words.isEmpty()) {
            continue;
        }
        const Origin mark = DefectMark{{}, digestOf(words.toUtf8()).toStdString()};
        Aircraft aircraft = writer.aircraft(row);
        if (std::ranges::count(aircraft.history.entries, mark, &Entry::origin) == 0) {
            Record record = writer.recordOf(aircraft);
            record.add({.event = Defect(), .when = {day}, .note = words.toStdString(), .origin = mark});
            writer.save(aircraft, record);
        }
    }
}

std::optional<AircraftRow> admitAircraft(FleetWriter& writer, const ItemsOfTail& items,
                                         const DueImportOptions& options, DueImport& result)
{
    const ListedRow& first = items.front()->row;
    if (std::optional<AircraftRow> known = aircraftCalled(writer.store(), first.tail)) {
        return known;
    }
    if (options.addsAircraft && first.presentHours) {
        checkTail(first.tail);
        const std::optional<PriorService> past =
            *first.presentHours > 0 ? std::optional(PriorService{*first.presentHours}) : std::nullopt;
        result.addedAircraft.append(first.tail);
        const QString typeId = simplifiedName(first.type).isEmpty() ? QString(tasksOnlyType)
                                                                    : tasksOnlyTypeNamed(writer, first.type);
        const auto isNamesake = [&](const auto& type) {
            return type.first != typeId &&
                   simplifiedName(type.second["name"].toString()) == simplifiedName(first.type);
        };
        if (std::ranges::any_of(bundledTypes(), isNamesake)) {
            result.cautions.push_back(
                Message::tr("%1 joins as a type “%2” that has tasks only, so its structure is not tracked. "
                            "To use the "
                            "bundled type of that name, change the aircraft's type afterwards.")
                    .arg(first.tail.toStdString())
                    .arg(first.type.toStdString()));
        }
        return addAircraft(writer, {first.tail, typeId, past, {}, dayOfHours(items, result)}).row;
    }
    result.unknownTails.append(first.tail);
    if (!first.presentHours) {
        result.tailsWithoutHours.append(first.tail);
    }
    const Message cause =
        options.addsAircraft
            ? Message::tr("%1 cannot be added without its present hours, which the sheet does not give.")
            : Message::tr("There is no aircraft “%1” in this fleet.");
    for (ImportedItem* item : items) {
        item->fate = ItemFate::Queried;
        item->row.query = {cause.arg(first.tail.toStdString())};
    }
    return {};
}

// Any limit in hours would otherwise seem further off than it is.
void takePresentHours(FleetWriter& writer, const AircraftRow& row, const ItemsOfTail& items,
                      DueImport& result)
{
    const std::optional<double> present = items.front()->row.presentHours;
    Aircraft aircraft = writer.aircraft(row);
    const double onRecord = aircraft.history.flownState().hours;
    if (!(present > onRecord + loggedRounding)) {
        return;
    }
    Record record = writer.recordOf(aircraft);
    record.add(aircraft.history.recordedCount() == 0
                   ? Entry{.event = PriorService{*present}, .when = {dayOfHours(items, result)}}
                   : Entry{.event = MeterReading(), .when = {.hours = present}});
    writer.save(aircraft, record);
    result.cautions.push_back(
        Message::tr("%1 has %2 h in the sheet and had %3 h on record, so the difference counts as flown.")
            .arg(row.tail.toStdString())
            .arg(*present)
            .arg(onRecord));
}

// What only a change can settle comes first, since no answer would get past it.
void raiseQueries(const QString& path, const DueImport& result, const DueImportOptions& options)
{
    std::vector<const ListedRow*> queried;
    for (const ImportedItem& item : result.items) {
        if (item.fate == ItemFate::Queried) {
            queried.push_back(&item.row);
        }
    }
    if (queried.empty()) {
        return;
    }
    std::ranges::stable_partition(queried,
                                  [](const ListedRow* row) { return row->query->ruling == nullptr; });
    const ListedRow& first = *queried.front();
    const Ruling* ruling = first.query->ruling;
    const auto causeOf = [](const ListedRow& row) {
        const Message cause = row.located(row.query->cause);
        return row.item.isEmpty() || row.tail.isEmpty()
                   ? cause
                   : Message::tr("%1 (%2)").arg(cause).arg(QString(row.tail + ", " + row.item).toStdString());
    };
    Problem problem{.cause = causeOf(first), .file = path.toStdString(), .line = first.line};
    if (ruling == nullptr && result.unknownTails.contains(first.tail)) {
        const Message others = options.addsAircraft
                                   ? Message::tr("These aircraft need their present hours: %1.")
                                         .arg(result.tailsWithoutHours.join(", ").toStdString())
                                   : Message::tr("The fleet lacks these aircraft: %1.")
                                         .arg(result.unknownTails.join(", ").toStdString());
        problem.cause = first.located(others);
        problem.option = options.addsAircraft ? "hours" : "add-aircraft";
        throw Failure(problem);
    }
    std::vector<Message> more;
    for (const ListedRow* row : std::span(queried).subspan(1)) {
        if (row->query->ruling == ruling && !result.unknownTails.contains(row->tail)) {
            more.push_back(Message::tr("Line %1: %2").arg(std::to_string(row->line)).arg(causeOf(*row)));
        }
    }
    problem.cause = listedQueries(problem.cause, more);
    problem.answers = ruling != nullptr ? ruling->answers() : std::vector<Answer>();
    throw Failure(problem);
}

DueImport storeDueList(FleetWriter& writer, const DueListFile& list, const DueImportOptions& options)
{
    DueImport result{.today = writer.today(),
                     .asOf = std::min(list.asOf.value_or(writer.today()), writer.today())};
    for (const ListedRow& row : list.rows) {
        const bool isStuck = row.query && row.query->ruling == nullptr;
        result.items.push_back(
            {row, row.leftOut ? ItemFate::LeftOut : (isStuck ? ItemFate::Queried : ItemFate::Known)});
    }
    if (result.count(ItemFate::LeftOut) == std::ssize(result.items)) {
        failInFile(list.path, Message::tr("There are no items below its headings."));
    }
    std::vector<AircraftRow> rows;
    for (const ItemsOfTail& items : itemsByTail(result.items)) {
        const ListedRow& first = items.front()->row;
        const Result<> stored = attempt([&] {
            if (const std::optional<AircraftRow> row = admitAircraft(writer, items, options, result)) {
                takePresentHours(writer, *row, items, result);
                storeDueItems(writer, *row, items, options, result.cautions);
                raiseListedDefects(writer, *row, items, dayOfHours(items, result));
                rows.push_back(*row);
            }
        });
        if (!stored && stored.problem().kind == Problem::Kind::BadInput) {
            failInFile(list.path,
                       first.located(
                           Message::tr("%1: %2").arg(first.tail.toStdString()).arg(stored.problem().cause)),
                       first.line);
        } else if (!stored) {
            throw Failure(stored.problem());
        }
    }
    if (!options.marksQueries) {
        raiseQueries(list.path, result, options);
    }
    result.aircraft = writer.summaries(rows);
    return result;
}

} // namespace

int DueImport::count(ImportedItem::Fate fate) const
{
    return static_cast<int>(std::ranges::count(items, fate, &ImportedItem::fate));
}

Result<DueListFile> openDueList(Fleet& fleet, const TableInput& input, const TableOptions& options,
                                DueListSetting setting)
{
    return fleet.read([&](FleetReader& reader) {
        for (const AircraftRow& row : reader.store().allAircraft()) {
            setting.tails.append(row.tail);
        }
        return readDueList(input, options, setting);
    });
}

Result<DueImport> importDueList(const Gate& gate, const DueListFile& list, const DueImportOptions& options,
                                Progress* progress)
{
    DueImport result;
    const auto work = [&](FleetWriter& writer) { result = storeDueList(writer, list, options); };
    const Result<> done = options.dryRun || options.marksQueries
                              ? gate.rehearse(work, progress)
                              : gate.edit({"import-tasks", QFileInfo(list.path).fileName()}, work, progress);
    return done ? Result(std::move(result)) : done.problem();
}

} // namespace sparwatch
