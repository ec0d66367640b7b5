#include "core/fleet/fleet.h"

#include "core/store/schema.h"

namespace sparwatch {

const std::vector<Choice>& actionChoices()
{
    static const std::vector<Choice> actions{{"add-aircraft", Message::tr("Add aircraft")},
                                             {"change-aircraft", Message::tr("Change aircraft")},
                                             {"remove-aircraft", Message::tr("Remove aircraft")},
                                             {"plan-mission", Message::tr("Plan mission")},
                                             {"record-mission", Message::tr("Record mission")},
                                             {"plan-entry", Message::tr("Plan maintenance")},
                                             {"record-entry", Message::tr("Record maintenance")},
                                             {"correct-entry", Message::tr("Update entry")},
                                             {"remove-entry", Message::tr("Remove entry")},
                                             {"move-entry", Message::tr("Reorder entry")},
                                             {"split-mission", Message::tr("Split mission")},
                                             {"import-log", Message::tr("Import logbook")},
                                             {"import-recording", Message::tr("Import recording")},
                                             {"allocate", Message::tr("Allocate missions")},
                                             {"save-type", Message::tr("Save aircraft type")},
                                             {"remove-type", Message::tr("Remove aircraft type")}};
    return actions;
}

Result<std::unique_ptr<Fleet>> Fleet::create(const QString& path, Surroundings surroundings)
{
    return attempt([&] { return std::make_unique<Fleet>(createFleetFile(path), surroundings); });
}

Result<std::unique_ptr<Fleet>> Fleet::open(const QString& path, Surroundings surroundings)
{
    return attempt([&] { return std::make_unique<Fleet>(openFleetFile(path), surroundings); });
}

Fleet::Fleet(std::unique_ptr<Database> database, Surroundings surroundings)
    : m_database(std::move(database)), m_surroundings(std::move(surroundings)),
      m_seenHead(AuditLog(*m_database).head().id)
{
}

Result<std::unique_ptr<Fleet>> Fleet::anotherConnection() const
{
    return attempt([&] {
        return std::make_unique<Fleet>(std::make_unique<Database>(path(), isReadOnly()), m_surroundings);
    });
}

Result<Aircraft> Fleet::aircraft(const QString& tail)
{
    return read([&](FleetReader& reader) { return reader.aircraft(tail); });
}

Result<std::vector<AircraftSummary>> Fleet::summaries()
{
    return read([](FleetReader& reader) { return reader.summaries(); });
}

Result<std::map<QString, QJsonObject>> Fleet::types()
{
    return read([](FleetReader& reader) { return reader.types(); });
}

Result<> Fleet::edit(const Action& action, const std::function<void(FleetWriter&)>& work, Progress* progress)
{
    return attempt([&] {
        Transaction transaction(*m_database, Transaction::Kind::Write);
        FleetWriter writer(*m_database, m_surroundings.today(), progress);
        work(writer);
        if (!writer.changes().empty()) {
            const qint64 id = writer.audit().head().id + 1;
            commit(transaction, writer,
                   {.id = id, .action = action.key, .subject = action.subject, .nextUndo = id});
        }
    });
}

Result<> Fleet::rehearse(const std::function<void(FleetWriter&)>& work, Progress* progress)
{
    return attempt([&] {
        const Transaction neverCommitted(*m_database, Transaction::Kind::Write);
        FleetWriter writer(*m_database, m_surroundings.today(), progress);
        work(writer);
    });
}

Result<AuditRecord> Fleet::undo(Progress* progress)
{
    return revert(AuditRecord::Step::Undo, progress);
}

Result<AuditRecord> Fleet::redo(Progress* progress)
{
    return revert(AuditRecord::Step::Redo, progress);
}

// Each row points at the tops of the two stacks as it left them, so popping a row means taking the
// pointer of the row before it.
Result<AuditRecord> Fleet::revert(AuditRecord::Step step, Progress* progress)
{
    return attempt([&] {
        Transaction transaction(*m_database, Transaction::Kind::Write);
        FleetWriter writer(*m_database, m_surroundings.today(), progress);
        const bool undoing = step == AuditRecord::Step::Undo;
        const AuditRecord head = writer.audit().head();
        AuditRecord target = writer.audit().record(undoing ? head.nextUndo : head.nextRedo);
        if (target.id == 0) {
            fail(undoing ? Message::tr("There is nothing to undo.")
                         : Message::tr("There is nothing to redo."));
        }
        for (const Change& change : inverted(writer.audit().changes(target.id))) {
            writer.apply(change);
        }
        const AuditRecord below = writer.audit().record(target.id - 1);
        const qint64 id = head.id + 1;
        commit(transaction, writer,
               {.id = id,
                .action = target.action,
                .subject = target.subject,
                .step = step,
                .nextUndo = undoing ? below.nextUndo : id,
                .nextRedo = undoing ? id : below.nextRedo});
        return target;
    });
}

void Fleet::commit(Transaction& transaction, FleetWriter& writer, AuditRecord record)
{
    record.time = m_surroundings.now();
    record.user = m_surroundings.user;
    writer.audit().append(record, writer.changes());
    transaction.commit();
    m_seenHead = record.id;
    Q_EMIT changed();
}

void Fleet::noticeOutsideChanges()
{
    const Result<AuditRecord> head = read([](FleetReader& reader) { return reader.audit().head(); });
    if (head && head->id != m_seenHead) {
        m_seenHead = head->id;
        Q_EMIT changed();
    }
}

} // namespace sparwatch
