#pragma once

#include "core/tracking/aircraftstate.h"
#include "core/upkeep/duelist.h"

namespace sparwatch {

// In rising order of urgency.
enum class Readiness {
    Retired,
    Fit,
    // A crack in another part of the type has beaten its prediction.
    UnderReview,
    InspectionSoon,
    RetirementSoon,
    // It has a deferred defect.
    Restricted,
    KnownCrack,
    // Nothing on record stops it, but the record is probably behind.
    CheckHours,
    InHangar,
    InspectionDue,
    Overdue,
    DoNotFly
};

constexpr bool canFly(Readiness readiness)
{
    return readiness >= Readiness::Fit && readiness < Readiness::CheckHours;
}

enum class Ground;

struct ReasonTraits {
    // The name that scripts see, in every language.
    const char* key;
    // The ground on which it blocks a mission; WithinLimits for one that does not stop the aircraft.
    Ground blocksAs;
};

// One thing that bears on whether an aircraft may fly. Its status is the worst of them.
struct Reason {
    enum class Kind {
        // These stop it.
        Retired,
        Grounded,
        Defect,
        DeferralEnded,
        ComponentMissing,
        OverG,
        HardLanding,
        Overstress,
        CriticalSize,
        LifeEnded,
        ServiceLifeEnded,
        NearCritical,
        CrackNotReleased,
        ReleaseEnded,
        InHangar,
        TaskOutstanding,
        FastGrowth,
        InspectionOutstanding,
        // This says no, but blocks no plan.
        CheckHours,
        // These are coming.
        KnownCrack,
        Deferred,
        // It is flying on its tolerance, or will pass its limit within a mission.
        TaskPassed,
        TaskNear,
        InspectionNear,
        EndNear,
        UnderReview,
        // These change no status, but whoever signs should know them.
        RefusedPlans,
        OneOffInspection,
        UndescribedRepair,
        // The part would reach its service life before its first inspection.
        NeverInspected,
        // A calculated limit of an advisory structure has been passed.
        Advisory,
        UnloggedFlying,
        // In the order of Doubt.
        OrderOpen,
        BeforeJoining,
        WhichPart,
        MayBeAnswered,
        HoursAgainstDate,
        HoursJump,
        MeterBreak,
        MeterJump,
        NotYetCounted,
        // In the order of MeterCounts::Doubt.
        CountsRanBackwards,
        CountsOutOfOrder,
        CountsTooFew,
        ClippedRecording,
        StressesLeftBehind,
        OutrunsTable,
        MethodEarnsNothing,
        LowReserve,
        PastSafeLife,
        AnyMethodCredited,
    };

    Kind kind = Kind::Retired;
    Readiness readiness = Readiness::Fit;
    // Empty where it is about the whole aircraft.
    std::vector<std::size_t> locations;
    // When it arose, or will.
    std::optional<Occasion> when;
    // A load factor, a reserve factor, hours or a count.
    std::optional<double> value;
    // The user's words.
    std::string note;
    // The limits of a deferral are here too, as those of a task that falls once.
    std::optional<TaskState> task;
    std::optional<HangarTime> hangar;
    std::optional<Deferral> deferral;
    // A serial number.
    std::string component;

    [[nodiscard]] const ReasonTraits& traits() const;
    [[nodiscard]] bool stops() const;
    bool operator==(const Reason&) const = default;
};

using Reasons = std::vector<Reason>;

// A reason that another location already has joins it.
void addReason(Reasons& reasons, Reason reason);

// What the facts leave open, and the hours that no sortie explains. Only a meter that jumps changes
// the status.
Reasons doubtsOf(const AircraftState& state, const Upkeep& upkeep);

// What in its structure and its record keeps an aircraft in this state on the ground. With TaskLedger's, the
// verdict is blocked by exactly these, and the status starts from them.
Reasons stopsOf(const DesignBasis& basis, const AircraftState& state);
// What would be among those, if the structure were not advisory.
Reasons adviceOf(const DesignBasis& basis, const AircraftState& state);

} // namespace sparwatch
