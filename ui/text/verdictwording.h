#pragma once

#include "core/tracking/proposal.h"
#include "core/tracking/status.h"
#include "ui/text/formats.h"
#include "ui/text/tone.h"

namespace sparwatch {

// Verdicts and due actions, as sentences that a planner can act on.
class VerdictWording {
    Q_DECLARE_TR_FUNCTIONS(VerdictWording)

public:
    VerdictWording(const DesignBasis& basis, Formats formats) : m_basis(&basis), m_formats(formats) {}

    // The name that scripts see, in every language.
    static QString key(Decision decision);
    static TonedText word(Decision decision);
    // What was flown cannot be rescheduled, so its refusals are worded as what they now mean.
    static TonedText word(const Verdict& verdict, bool planned);
    static TonedText word(Readiness readiness);
    static QString word(DueAction::Kind kind);
    // "41 h earlier".
    static QString shift(const DueAction& action);

    // "Inspect the upper edge at 431 h, 41 h before the design schedule."
    [[nodiscard]] QString action(const DueAction& action) const;
    // Every reason that sets the status, and what falls due next.
    [[nodiscard]] QString requiredAction(const AircraftStatus& status) const;
    [[nodiscard]] QString outcome(const Outcome& outcome, bool planned) const;
    [[nodiscard]] QString proposal(const Proposal& proposal) const;
    // Empty unless the entry is an inspection that earns nothing somewhere.
    [[nodiscard]] QString uncredited(const Entry& entry, const AircraftState& state) const;
    // Of a repair that nobody has described, where that limits what it earns; otherwise empty.
    [[nodiscard]] QString creditOfRepair(const History& history, std::size_t index) const;

private:
    static QString signOff(const Proposal& proposal);
    static QString taskBeforeNext(const AircraftStatus& status);
    static QString heldBy(const Verdict& verdict);
    [[nodiscard]] QString approvedFirst(const Proposal& proposal) const;
    [[nodiscard]] QString meterReading(const Proposal& proposal) const;
    [[nodiscard]] QString standing(const Proposal& proposal) const;
    // Those that block a mission on at least this ground.
    [[nodiscard]] QString stops(const AircraftState& state, Ground least) const;
    [[nodiscard]] QString knownCracks(const AircraftState& state) const;
    // Empty for a type with no locations.
    [[nodiscard]] QString firstDue(const AircraftState& state) const;
    [[nodiscard]] QString name(std::size_t location) const;
    [[nodiscard]] QString refusal(const AircraftState& state, const Verdict& verdict) const;
    [[nodiscard]] QString advice(const AircraftState& state, const Verdict& verdict) const;

    const DesignBasis* m_basis;
    Formats m_formats;
};

} // namespace sparwatch
