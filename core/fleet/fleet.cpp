#include "core/fleet/fleet.h"

#include "core/io/files/files.h"
#include "core/store/fleetcopy.h"
#include "core/store/fleetfile.h"
#include "core/store/schema.h"
#include "core/store/server/serverfleet.h"

#include <QTemporaryDir>

namespace sparwatch {
namespace {

Message movedMessage()
{
    return Message::tr("This fleet has moved to %1. What is left here is out of date.");
}

ServerDatabase::Helpers helpersIn(const Environment& environment)
{
    return {environment.passwords, environment.wait, environment.warn};
}

std::unique_ptr<Database> openDatabase(const QString& path, const Environment& environment,
                                       const RecordUpgrade& upgrade)
{
    if (isServerAddress(path)) {
        return openServerFleet(path, helpersIn(environment), upgrade);
    }
    refuseMistypedAddress(path);
    const Result<bool> interrupted = attempt([&] { return clearInterruptedChange(path); });
    std::unique_ptr<Database> database = openFleetFile(path, environment.now(), upgrade);
    if (interrupted && *interrupted) {
        environment.warn(
            {.cause = Message::tr("A change was cut short before it was saved, and has been dropped. "
                                  "The record is as it was after the last change in its audit trail."),
             .file = path.toStdString()});
    }
    return database;
}

} // namespace

std::optional<Message> newsOf(const FleetMove& move)
{
    if (move.home.isEmpty()) {
        return {};
    }
    return (move.isUnfinished
                ? Message::tr(
                      "A move of this fleet to %1 has started and not finished, so it is not in use here. "
                      "If that was interrupted, the command “move” can finish it or take it back.")
                : movedMessage())
        .arg(move.home.toStdString());
}

QString newHomeIn(const Problem& problem)
{
    return problem.cause.phrase() == movedMessage().phrase()
               ? QString::fromStdString(std::get<std::string>(problem.cause.arguments().front()))
               : QString();
}

void makeFleet(const QString& path, const Environment& environment,
               const std::function<void(Database&)>& fill)
{
    refuseMistypedAddress(path);
    isServerAddress(path) ? makeServerFleet(path, helpersIn(environment), fill) : makeFleetFile(path, fill);
}

void makeFleetThroughFile(const QString& path, Environment environment,
                          const std::function<void(const QString&, const Environment&)>& build,
                          Progress* progress)
{
    makeFleet(path, environment, [&](Database& database) {
        if (const auto* server = dynamic_cast<ServerDatabase*>(&database)) {
            environment.user = server->login();
        }
        const QTemporaryDir folder;
        if (!folder.isValid()) {
            failToWrite(QDir::tempPath(), folder.errorString());
        }
        build(folder.filePath("fleet"), environment);
        copyRows(*openAsItIs(folder.filePath("fleet"), true), database, progress);
    });
}

Result<std::unique_ptr<Fleet>> Fleet::create(const QString& path, Environment environment)
{
    return attempt([&] {
        makeFleet(path, environment, [](Database& database) { FleetStore(database).markCachesCurrent(); });
        return open(path, environment).orFail();
    });
}

Result<std::unique_ptr<Fleet>> Fleet::open(const QString& path, Environment environment)
{
    return attempt([&] {
        std::unique_ptr<Fleet> fleet = openEvenIfMoved(path, environment).orFail();
        // Its statuses would go on saying "Can fly", whatever is found since.
        if (const std::optional<Message> moved = newsOf(fleet->m_move)) {
            failInFile(fleet->path(), *moved);
        }
        return fleet;
    });
}

Result<std::unique_ptr<Fleet>> Fleet::openEvenIfMoved(const QString& path, Environment environment)
{
    return attempt([&] {
        std::optional<std::vector<StatusChange>> upgraded;
        const auto upgrade = [&](Database& database) { upgraded = upgradeRecords(database, environment); };
        auto fleet = std::make_unique<Fleet>(openDatabase(path, environment, upgrade), environment);
        if (upgraded) {
            environment.upgraded(*upgraded);
        }
        fleet->m_seen = Revision::of(AuditLog(*fleet->m_database).head());
        fleet->m_move = FleetStore(*fleet->m_database).move();
        if (!FleetStore(*fleet->m_database).cachesAreCurrent()) {
            fleet->refreshCaches();
        }
        return fleet;
    });
}

Fleet::Fleet(std::unique_ptr<Database> database, Environment environment)
    : m_database(std::move(database)), m_environment(std::move(environment))
{
    if (server() != nullptr) {
        m_environment.user = server()->login();
    }
}

FileDatabase* Fleet::file() const
{
    return dynamic_cast<FileDatabase*>(m_database.get());
}

ServerDatabase* Fleet::server() const
{
    return dynamic_cast<ServerDatabase*>(m_database.get());
}

Result<std::unique_ptr<Fleet>> Fleet::anotherConnection(Progress* progress) const
{
    return attempt([&] {
        if (file() != nullptr) {
            return std::make_unique<Fleet>(std::make_unique<FileDatabase>(file()->source()), m_environment);
        }
        const Environment environment = progress != nullptr ? m_environment.under(*progress) : m_environment;
        return std::make_unique<Fleet>(std::make_unique<ServerDatabase>(*server(), environment.wait),
                                       environment);
    });
}

std::optional<Message> Fleet::outage() const
{
    if (!m_move.home.isEmpty()) {
        return newsOf(m_move);
    }
    return server() != nullptr ? server()->outage() : std::nullopt;
}

void Fleet::whileClosed(const std::function<void()>& work)
{
    file() != nullptr ? file()->whileClosed(work) : work();
}

void Fleet::checkStillCurrent()
{
    checkFormat(*m_database);
    if (const std::optional<Message> moved = newsOf(FleetStore(*m_database).move())) {
        failInFile(path(), *moved);
    }
}

// This only saves time later, so it may fail: whatever is not cached is worked out when it is read.
void Fleet::refreshCaches()
{
    static_cast<void>(attempt([&] {
        if (!isReadOnly() && isFree()) {
            Transaction transaction(*m_database, Transaction::Kind::Write);
            FleetWriter(*m_database, m_environment.today(), nullptr).refreshCaches();
            transaction.commit();
        }
    }));
}

void Fleet::followReplacement()
{
    if (file() != nullptr && file()->wasReplaced()) {
        m_database = openFleetFile(QString(path()), m_environment.now(), [this](Database& database) {
            m_environment.upgraded(upgradeRecords(database, m_environment));
        });
        m_environment.warn({.cause = Message::tr("The fleet file has been replaced, as by a restore. Recent "
                                                 "changes may no longer be in it; see the audit trail."),
                            .file = path().toStdString()});
    }
}

Database& Fleet::database()
{
    followReplacement();
    return *m_database;
}

void Fleet::prepareToEdit()
{
    followReplacement();
    if (backupIsDue()) {
        backUp();
    }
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

Result<QString> Fleet::identity()
{
    return read([](FleetReader& reader) { return reader.audit().record(1).hash; });
}

void Fleet::commit(Transaction& transaction, FleetWriter& writer, AuditRecord record)
{
    record.time = m_environment.now();
    record.user = m_environment.user;
    record.hash = writer.finish(record);
    transaction.commit();
    m_seen = Revision::of(record);
    // A commit may be stored and its connection lost. Whoever hears of the change must not try to read it
    // then.
    if (std::exchange(m_seenOutage, outage()) != outage()) {
        Q_EMIT outageChanged();
    }
    Q_EMIT changed();
}

void Fleet::noticeOutsideChanges()
{
    bool hasChanged = false;
    if (m_database->mayHaveChanged()) {
        Revision head;
        // If it cannot be read, what was shown of it must go too.
        static_cast<void>(read([&](FleetReader& reader) {
            m_move = reader.store().move();
            head = Revision::of(reader.audit().head());
        }));
        hasChanged = std::exchange(m_seen, head) != head;
    }
    if (std::exchange(m_seenOutage, outage()) != outage()) {
        Q_EMIT outageChanged();
    } else if (hasChanged) {
        Q_EMIT changed();
    }
}

} // namespace sparwatch
