#include "core/fleet/recordcheck.h"

#include "core/fleet/auditedrecord.h"

#include <QRegularExpression>

namespace sparwatch {
namespace {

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
    const auto asMeasured = [](const Measurement& finding) {
        return std::tuple(finding.length, finding.when, finding.predicted > 0);
    };
    return near(cached.crack.length(), replayed.crack.length()) &&
           near(cached.crack.lifeUsed, replayed.crack.lifeUsed) &&
           near(cached.dueEquivalentHours, replayed.dueEquivalentHours) &&
           sameHour(cached.inspectionDueAt, replayed.inspectionDueAt) &&
           sameHour(cached.expiredAt, replayed.expiredAt) &&
           near(cached.hoursBeforeRepair + cached.hoursOffCurve + 1,
                replayed.hoursBeforeRepair + replayed.hoursOffCurve + 1) &&
           std::ranges::equal(cached.alerts, replayed.alerts, {}, &Alert::kind, &Alert::kind) &&
           cached.repairs == replayed.repairs && cached.known.has_value() == replayed.known.has_value() &&
           (!cached.known ||
            (cached.known->length == replayed.known->length && cached.known->found == replayed.known->found &&
             cached.known->permit == replayed.known->permit &&
             near(cached.known->pace, replayed.known->pace) &&
             std::ranges::equal(cached.known->findings, replayed.known->findings, {}, asMeasured,
                                asMeasured)));
}

bool sameOutcome(const Outcome& cached, const Outcome& replayed)
{
    return cached.state.hours == replayed.state.hours && cached.state.retired == replayed.state.retired &&
           cached.state.groundings == replayed.state.groundings && cached.signedAt == replayed.signedAt &&
           cached.state.exceedances == replayed.state.exceedances &&
           cached.state.hoursByType == replayed.state.hoursByType &&
           cached.state.lastDay == replayed.state.lastDay &&
           cached.verdict.value_or(Verdict()).ground == replayed.verdict.value_or(Verdict()).ground &&
           std::ranges::equal(cached.state.locations, replayed.state.locations, agree);
}

struct Tail {
    AircraftRow row;
    qint64 revision = 0;
    BasisPointer basis;
    const std::vector<quint64>* audited = nullptr;

    struct Verified {
        std::size_t cached = 0;
        std::vector<Attachment> attachments;
        std::vector<EntryColumns> columns;
    };

    [[nodiscard]] Verified verify(const StoredRecord& record) const
    {
        std::vector<Entry> stored = record.entries();
        std::size_t same = 0;
        // Only a row that an earlier release wrote has to be written anew for this.
        while (same < std::min(stored.size(), audited->size()) &&
               (AuditedRecord::fingerprintOf(record.rows[same].entry) == (*audited)[same] ||
                AuditedRecord::fingerprintOf(storedForm(stored[same])) == (*audited)[same])) {
            ++same;
        }
        if (same < std::max(stored.size(), audited->size())) {
            fail(Message::tr("From entry %1 on, the record of %2 is not what the audit trail says.")
                     .arg(static_cast<double>(same + 1))
                     .arg(row.tail.toStdString()));
        }
        const History history = replayedUnder(basis, row.tail, std::move(stored));
        if (!std::ranges::equal(record.rows, history.entries, {}, &StoredRecord::Row::id, &Entry::id)) {
            fail(Message::tr("The entries of %1 are not stored in the order of their dates, times and hours.")
                     .arg(row.tail.toStdString()));
        }
        const std::vector<Outcome> cached = record.outcomes(revision);
        if (const auto wrong = std::ranges::mismatch(cached, history.outcomes, sameOutcome).in1;
            wrong != cached.end()) {
            fail(Message::tr("At entry %1, the stored state of %2 differs from a replay of its record.")
                     .arg(static_cast<double>(wrong - cached.begin() + 1))
                     .arg(row.tail.toStdString()));
        }
        Verified verified{cached.size()};
        for (const Entry& entry : history.entries) {
            verified.columns.push_back(EntryColumns::of(entry));
            std::ranges::copy(entry.paperwork.attachments, std::back_inserter(verified.attachments));
        }
        return verified;
    }
};

// The list of all, and the records of all or of the one that is named.
void checkTails(FleetReader& reader, AuditedRecord& audited, const QString& only, RecordCheck& check,
                Progress* progress)
{
    std::vector<AircraftRow> rows = reader.store().allAircraft();
    const auto isAudited = [&](const AircraftRow& row) {
        return audited.aircraft.contains(row.id) && audited.aircraft[row.id] == row &&
               reader.store().findAircraft(row.tail) == row;
    };
    if (rows.size() != audited.aircraft.size() || !std::ranges::all_of(rows, isAudited)) {
        check.faults.push_back(Message::tr("The list of aircraft is not what the audit trail says."));
    }
    if (!only.isEmpty()) {
        rows = {reader.findAircraft(only)};
    }
    std::vector<Tail> tails;
    for (const AircraftRow& row : rows) {
        const qint64 revision = reader.revisionOf(row.typeId);
        tails.push_back({row, revision, reader.basis(revision), &audited.entries[row.id]});
    }
    std::vector<Result<Tail::Verified>> cached(rows.size(), Tail::Verified());
    const auto compute = [&](std::size_t i, const StoredRecord& record) {
        cached[i] = attempt([&] { return tails[i].verify(record); });
    };
    const auto finish = [&](std::size_t i, const StoredRecord& record) {
        report(progress, 0.5 + static_cast<double>(++check.aircraft) / static_cast<double>(2 * rows.size()));
        check.entries += record.rows.size();
        if (cached[i]) {
            if (!reader.store().columnsAgreeWith(rows[i].id, cached[i]->columns)) {
                check.faults.push_back(
                    Message::tr(
                        "The kinds, days or states beside the entries of %1 are not what the entries say.")
                        .arg(rows[i].tail.toStdString()));
            }
            check.uncached += record.rows.size() - cached[i]->cached;
            for (const Attachment& file : cached[i]->attachments) {
                reader.store().attachment(QString::fromStdString(file.digest));
            }
        } else {
            check.faults.push_back(cached[i].problem().cause);
        }
    };
    forEachRecord(reader.store(), rows, {compute, finish}, nullptr);
}

// From a point that was verified before it takes the rows since, and the one tail. Otherwise it takes
// everything.
RecordCheck checkFrom(FleetReader& reader, AuditedRecord audited, const QString& tail, Progress* progress)
{
    const qint64 start = audited.row;
    RecordCheck check;
    Result<> finished = attempt([&] {
        for (const QString& fault : start == 0 ? reader.database().structuralFaults() : QStringList()) {
            check.faults.push_back(Message::tr("The database is damaged: %1").arg(fault.toStdString()));
        }
        check.head = reader.audit().head();
        audited.follow(reader.audit(), check.faults, progress);
        if (audited.types != reader.store().typeRevisions()) {
            check.faults.push_back(
                Message::tr("The aircraft types in force are not what the audit trail says."));
        }
        if (audited.facts != reader.store().facts()) {
            check.faults.push_back(
                Message::tr("The tasks, hangar times or names are not what the audit trail says."));
        }
        checkTails(reader, audited, start == 0 ? QString() : tail, check, progress);
    });
    if (!finished && finished.problem().kind == Problem::Kind::BadInput) {
        check.faults.push_back(finished.problem().cause);
    } else {
        std::move(finished).orFail();
    }
    if (!check.faults.empty()) {
        AuditedRecord::forget(reader);
    } else if (audited.row > start) {
        audited.remember(reader);
    }
    return check;
}

} // namespace

RecordCheck checkRecord(FleetReader& reader, Progress* progress)
{
    return checkFrom(reader, {}, {}, progress);
}

AuditRecord verifiedHead(FleetReader& reader, const QString& tail, Progress* progress)
{
    const RecordCheck check = checkFrom(
        reader, tail.isEmpty() ? AuditedRecord() : AuditedRecord::lastVerified(reader), tail, progress);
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
