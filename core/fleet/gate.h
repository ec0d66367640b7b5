#pragma once

#include "core/fleet/fleet.h"

namespace sparwatch {

// What an audit row says was done: a key from actionTraits(), and the tail or type.
struct Action {
    QString key;
    QString subject;
};

struct ActionTraits {
    std::string key;
    Message label;
    // It takes back or alters what the record said, so a status may get better with no work done.
    bool rewrites = false;
};

const std::vector<ActionTraits>& actionTraits();

// An aircraft whose status would get better, or that would lose a reason not to fly.
struct Improvement {
    AircraftSummary before;
    AircraftStatus after;
    Reasons lost;
};

using Improvements = std::vector<Improvement>;

Improvements improvements(const std::vector<AircraftSummary>& before,
                          const std::vector<AircraftSummary>& after);

// Whether an undo, a removal, a correction or a restore may go ahead with these, of which there may be none.
// It is called under the fleet's lock, so it must not wait for a person: it says no, and the edit is tried
// again.
using Consent = std::function<bool(const Improvements&)>;

// The one way to change a fleet. An edit is one transaction with its audit row, and then one signal. It is
// refused if what it bears on has changed since the revision on which it was decided.
class Gate {
public:
    Gate(Fleet& fleet, Revision decidedOn, Consent consent)
        : m_fleet(&fleet), m_decidedOn(std::move(decidedOn)), m_consent(std::move(consent))
    {
    }

    [[nodiscard]] Fleet& fleet() const { return *m_fleet; }

    // An edit that changes nothing leaves no trace.
    Result<> edit(const Action& action, const std::function<void(FleetWriter&)>& work,
                  Progress* progress = nullptr) const;
    // Does the work and rolls it back, so that a preview is exactly what the edit would do.
    Result<> rehearse(const std::function<void(FleetWriter&)>& work, Progress* progress = nullptr) const;

    // Each adds an audit row and erases none. They return the row that was reverted.
    Result<AuditRecord> undo(Progress* progress = nullptr) const;
    Result<AuditRecord> redo(Progress* progress = nullptr) const;

private:
    Result<AuditRecord> revert(AuditRecord::Step step, Progress* progress) const;
    // `work` returns the audit row to add.
    void pass(bool needsConsent, const std::function<AuditRecord(FleetWriter&)>& work,
              Progress* progress) const;
    void refuseIfStale(FleetWriter& writer, const AuditRecord& row) const;

    Fleet* m_fleet;
    Revision m_decidedOn;
    Consent m_consent;
};

} // namespace sparwatch
