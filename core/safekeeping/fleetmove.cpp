#include "core/safekeeping/fleetmove.h"

#include "core/fleet/recordcheck.h"
#include "core/io/files/files.h"
#include "core/store/fleetcopy.h"
#include "core/store/schema.h"

namespace sparwatch {
namespace {

// Two fleets must never be in use at once. So the source is marked in a transaction of its own before the
// target is made, and wherever the move is cut short, at most one of them opens.
class Mover {
public:
    Mover(Fleet& fleet, const QString& target)
        : m_fleet(&fleet), m_target(target),
          m_home(withoutLogin(absoluteNameOfFleet(fleet.environment().passwords->takeOutOf(target))))
    {
    }

    void start()
    {
        underLock([&](FleetStore& store) {
            if (store.move().home.isEmpty()) {
                checkTargetIsFree();
                store.setMove({m_home, true});
                m_mayHaveArrived = false;
            }
            checkIsUnfinished(store);
        });
    }

    AuditRecord finish(Progress* progress)
    {
        AuditRecord head;
        underLock([&](FleetStore& store) {
            checkIsUnfinished(store);
            head = AuditLog(m_fleet->database()).head();
            if (hasArrived()) {
                m_mayHaveArrived = true;
            } else {
                makeFleet(m_target, m_fleet->environment(), [&](Database& copy) { fill(copy, progress); });
            }
            store.setMove({m_home});
        });
        return head;
    }

    void takeBack()
    {
        underLock([&](FleetStore& store) {
            checkIsUnfinished(store);
            if (hasArrived()) {
                fail(Message::tr("The fleet has arrived at %1, and may be in use there. Finish the move.")
                         .arg(m_home.toStdString()));
            }
            checkTargetIsFree();
            store.setMove({});
        });
    }

    // After finish() has failed. A target that is out of reach cannot be asked, and need not always be.
    void cleanUp()
    {
        m_mayHaveArrived ? takeBack() : underLock([&](FleetStore& store) {
            checkIsUnfinished(store);
            store.setMove({});
        });
    }

private:
    void underLock(const std::function<void(FleetStore&)>& work)
    {
        Database& database = m_fleet->database();
        Transaction transaction(database, Transaction::Kind::Write);
        checkFormat(database);
        if (m_fleet->role() != LoginRole::Engineer) {
            fail(Message::tr("Only an engineer may move the fleet."));
        }
        FleetStore store(database);
        work(store);
        transaction.commit();
    }

    void checkIsUnfinished(FleetStore& store) const
    {
        if (const FleetMove move = store.move(); !move.isUnfinished || move.home != m_home) {
            failInFile(m_fleet->path(),
                       newsOf(move).value_or(Message::tr("No move of this fleet is unfinished.")));
        }
    }

    // It starts to make a fleet there, which also waits for one that a server is still committing.
    void checkTargetIsFree() const
    {
        bool isFree = false;
        Result<> started = attempt([&] {
            makeFleet(m_target, m_fleet->environment(), [&](Database& /*empty*/) {
                isFree = true;
                throw Failure({.kind = Problem::Kind::Cancelled});
            });
        });
        if (!isFree) {
            std::move(started).orFail();
        }
    }

    // It may have been edited there since.
    [[nodiscard]] bool hasArrived() const
    {
        const AuditRecord head = AuditLog(m_fleet->database()).head();
        const Result<bool> isThere = attempt([&] {
            const std::unique_ptr<Fleet> there =
                Fleet::openEvenIfMoved(m_target, m_fleet->environment()).orFail();
            return AuditLog(there->database()).record(head.id).hash == head.hash;
        });
        return isThere && *isThere;
    }

    void fill(Database& copy, Progress* progress)
    {
        copyRows(m_fleet->database(), copy, progress);
        FleetReader reader(copy, m_fleet->environment().today());
        if (const RecordCheck check = checkRecord(reader, progress); !check.faults.empty()) {
            failInFile(
                m_fleet->path(),
                Message::tr("The record fails its check, so it was not moved. %1").arg(check.faults.front()));
        }
        m_mayHaveArrived = true;
    }

    Fleet* m_fleet;
    QString m_target;
    // As the source names it.
    QString m_home;
    // By an earlier run, or by a commit that seemed to fail.
    bool m_mayHaveArrived = true;
};

} // namespace

Result<AuditRecord> moveFleet(Fleet& fleet, const QString& target, Progress* progress)
{
    return attempt([&] {
        fleet.prepareToEdit();
        Mover mover(fleet, target);
        mover.start();
        const Result<AuditRecord> head = attempt([&] { return mover.finish(progress); });
        if (head) {
            return *head;
        }
        Problem problem = head.problem();
        if (!attempt([&] { mover.cleanUp(); })) {
            problem.cause =
                Message::tr("%1 The move is unfinished, and the fleet is not in use in its old place. "
                            "The command “move” can finish it or take it back.")
                    .arg(problem.cause);
            problem.kind = Problem::Kind::System;
        }
        throw Failure(problem);
    });
}

Result<> takeMoveBack(Fleet& fleet, const QString& target)
{
    return attempt([&] { Mover(fleet, target).takeBack(); });
}

} // namespace sparwatch
