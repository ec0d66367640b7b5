#include "core/fleet/recordcheck.h"

#include "core/store/fleetfile.h"

#include <QRegularExpression>

namespace sparwatch {
namespace {

// The record as its audit trail tells it.
struct ToldRecord {
    std::map<QString, qint64> types;
    std::map<qint64, AircraftRow> aircraft;
    std::map<qint64, std::vector<Entry>> entries;

    std::map<QString, QJsonObject> facts;

    // Each is false when the change does not start from what the rows before it left.
    bool apply(const TypeChange& change)
    {
        const bool follows = std::exchange(types[change.typeId], change.after) == change.before;
        std::erase_if(types, [](const auto& type) { return type.second == 0; });
        return follows;
    }

    bool apply(const AircraftChange& change)
    {
        const bool follows = !change.before || aircraft.erase(change.before->id) == 1;
        return (!change.after || aircraft.emplace(change.after->id, *change.after).second) && follows;
    }

    bool apply(const FactChange& change)
    {
        const bool follows = std::exchange(facts[change.key], change.after) == change.before;
        std::erase_if(facts, [](const auto& fact) { return fact.second.isEmpty(); });
        return follows;
    }

    bool apply(const TimelineChange& change) { return change.applyTo(entries[change.aircraft]); }
};

ToldRecord followTrail(AuditLog& audit, std::vector<Message>& faults, Progress* progress)
{
    ToldRecord told;
    AuditRow last;
    const auto rows = static_cast<double>(audit.lastId());
    bool addsUp = true;
    audit.forEachRow([&](const AuditRow& row) {
        const auto number = static_cast<double>(row.id);
        report(progress, number / rows / 2);
        if (row.id != last.id + 1) {
            faults.push_back(Message::tr("Rows are missing from the audit trail before row %1.").arg(number));
        } else if (audit.hashOf(row, last.hash) != row.hash) {
            faults.push_back(
                Message::tr("Row %1 of the audit trail, or an aircraft type that it saved, was altered "
                            "after it was written.")
                    .arg(number));
        }
        const Result<std::vector<Change>> changes = attempt([&] { return changesFromText(row.changes); });
        const auto follows = [&](const Change& change) {
            return std::visit([&](const auto& own) { return told.apply(own); }, change);
        };
        if (!(changes && std::ranges::all_of(*changes, follows)) && std::exchange(addsUp, false)) {
            faults.push_back(Message::tr("Row %1 of the audit trail does not follow from the rows before it.")
                                 .arg(number));
        }
        last = row;
    });
    return told;
}

// Processors differ in the last digits of a sweep, and due hours are found to `hourTolerance`.
bool agree(const LocationState& cached, const LocationState& replayed)
{
    const auto near = [](double first, double second) {
        return std::abs(first - second) <= 1e-4 * std::abs(second);
    };
    const auto sameHour = [](std::optional<double> first, std::optional<double> second) {
        return first.has_value() == second.has_value() &&
               std::abs(first.value_or(0) - second.value_or(0)) <= 20 * hourTolerance;
    };
    return near(cached.crack.length(), replayed.crack.length()) &&
           near(cached.crack.lifeUsed, replayed.crack.lifeUsed) &&
           near(cached.dueEquivalentHours, replayed.dueEquivalentHours) &&
           sameHour(cached.inspectionDueAt, replayed.inspectionDueAt) &&
           sameHour(cached.expiredAt, replayed.expiredAt) &&
           near(cached.hoursBeforeRepair + cached.hoursOffCurve + 1,
                replayed.hoursBeforeRepair + replayed.hoursOffCurve + 1) &&
           std::ranges::equal(cached.alerts, replayed.alerts, {}, &Alert::kind, &Alert::kind) &&
           cached.known == replayed.known;
}

bool sameOutcome(const Outcome& cached, const Outcome& replayed)
{
    return cached.state.hours == replayed.state.hours && cached.state.retired == replayed.state.retired &&
           cached.state.groundings == replayed.state.groundings &&
           cached.verdict.value_or(Verdict()).ground == replayed.verdict.value_or(Verdict()).ground &&
           std::ranges::equal(cached.state.locations, replayed.state.locations, agree);
}

struct Tail {
    AircraftRow row;
    qint64 revision = 0;
    BasisPointer basis;
    std::size_t lastRecorded = 0;
    const std::vector<Entry>* told = nullptr;

    // Returns how many of its entries are cached.
    [[nodiscard]] std::size_t verify(const StoredRecord& record) const
    {
        const History history = replayedUnder(basis, row.tail, record.entries());
        const auto differs = std::ranges::mismatch(history.entries, *told);
        if (differs.in1 != history.entries.end() || differs.in2 != told->end() ||
            lastRecorded != std::max<std::size_t>(history.recordedCount(), 1) - 1) {
            fail(Message::tr("From entry %1 on, the record of %2 is not what the audit trail says.")
                     .arg(static_cast<double>(differs.in1 - history.entries.begin() + 1))
                     .arg(row.tail.toStdString()));
        }
        const std::vector<Outcome> cached = record.outcomes(revision);
        if (const auto wrong = std::ranges::mismatch(cached, history.outcomes, sameOutcome).in1;
            wrong != cached.end()) {
            fail(Message::tr("At entry %1, the stored state of %2 differs from a replay of its record.")
                     .arg(static_cast<double>(wrong - cached.begin() + 1))
                     .arg(row.tail.toStdString()));
        }
        return cached.size();
    }
};

void checkAttachments(FleetStore& store, const ToldRecord& told)
{
    for (const auto& [aircraft, entries] : told.entries) {
        for (const Entry& entry : entries) {
            for (const Attachment& file : entry.paperwork.attachments) {
                store.attachment(QString::fromStdString(file.digest));
            }
        }
    }
}

void checkTails(FleetReader& reader, ToldRecord& told, RecordCheck& check, Progress* progress)
{
    const std::vector<AircraftRow> rows = reader.store().allAircraft();
    const auto isTold = [&](const AircraftRow& row) {
        return told.aircraft.contains(row.id) && told.aircraft[row.id] == row &&
               reader.store().findAircraft(row.tail) == row;
    };
    if (rows.size() != told.aircraft.size() || !std::ranges::all_of(rows, isTold)) {
        check.faults.push_back(Message::tr("The list of aircraft is not what the audit trail says."));
    }
    std::vector<Tail> tails;
    for (const AircraftRow& row : rows) {
        const qint64 revision = reader.revisionOf(row.typeId);
        tails.push_back({row, revision, reader.basis(revision), reader.store().lastRecordedPosition(row.id),
                         &told.entries[row.id]});
    }
    std::vector<Result<std::size_t>> cached(rows.size(), 0);
    const auto compute = [&](std::size_t i, const StoredRecord& record) {
        cached[i] = attempt([&] { return tails[i].verify(record); });
    };
    const auto finish = [&](std::size_t i, const StoredRecord& record) {
        report(progress, 0.5 + static_cast<double>(++check.aircraft) / static_cast<double>(2 * rows.size()));
        check.entries += record.rows.size();
        if (cached[i]) {
            check.uncached += record.rows.size() - *cached[i];
        } else {
            check.faults.push_back(cached[i].problem().cause);
        }
    };
    forEachRecord(reader.store(), rows, {compute, finish}, nullptr);
}

} // namespace

RecordCheck checkRecord(FleetReader& reader, Progress* progress)
{
    RecordCheck check;
    Result<> finished = attempt([&] {
        for (const QString& fault : structuralFaults(reader.database())) {
            check.faults.push_back(Message::tr("The database is damaged: %1").arg(fault.toStdString()));
        }
        check.head = reader.audit().head();
        ToldRecord told = followTrail(reader.audit(), check.faults, progress);
        if (told.types != reader.store().typeRevisions()) {
            check.faults.push_back(
                Message::tr("The aircraft types in force are not what the audit trail says."));
        }
        if (told.facts != reader.store().facts()) {
            check.faults.push_back(
                Message::tr("The tasks, hangar times or names are not what the audit trail says."));
        }
        checkTails(reader, told, check, progress);
        checkAttachments(reader.store(), told);
    });
    if (!finished && finished.problem().kind == Problem::Kind::BadInput) {
        check.faults.push_back(finished.problem().cause);
    } else {
        std::move(finished).orFail();
    }
    return check;
}

AuditRecord verifiedHead(FleetReader& reader, Progress* progress)
{
    const RecordCheck check = checkRecord(reader, progress);
    return check.faults.empty() ? check.head : AuditRecord{.id = std::max<qint64>(check.head.id, 1)};
}

AuditRecord rowWithHash(FleetReader& reader, const QString& printed)
{
    static const QRegularExpression form("^[0-9a-f]{12,64}$");
    const QString digits = printed.simplified().remove(u' ').toLower();
    if (!form.match(digits).hasMatch()) {
        fail(Message::tr("A hash is written in the digits 0 to 9 and a to f. Give at least the first 12."));
    }
    AuditRecord found = reader.audit().withHash(digits);
    if (found.id == 0) {
        fail(Message::tr(
            "No row of this audit trail has that hash. The report is from another record, or this one "
            "has been cut short, restored or rewritten since."));
    }
    return found;
}

} // namespace sparwatch
