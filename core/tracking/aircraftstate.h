#pragma once

#include "core/record/timeline.h"
#include "core/tracking/knownhours.h"
#include "core/types/designbasis.h"
#include "core/types/missiongrowth.h"

namespace sparwatch {

struct KnownCrack {
    // An engineer's word that a crack of up to this length may fly.
    struct Permit {
        double length = 0;
        std::optional<double> untilHours;
        std::string by;
        std::string reference;
        CrackSeverity seen;

        bool operator==(const Permit&) const = default;
    };

    // The largest that has been measured.
    double length = 0;
    Occasion found;
    std::optional<Permit> permit;
    // All that nothing has answered.
    std::vector<Measurement> findings;
    // How many times as fast as calculated it has been seen to grow, and so grows; at least 1.
    double pace = 1;
    // What that would be if none of its size had been there when the assumed crack was last set. Infinite
    // with no flying since.
    double paceIfAllGrowth = 1;

    [[nodiscard]] CrackSeverity severity() const;
    bool operator==(const KnownCrack&) const = default;
};

// Missions pooled for the growth-rate rule.
struct RateWindow {
    double startLength = 0;
    double hours = 0;
    int fastInARow = 0;

    bool operator==(const RateWindow&) const = default;
};

// The crack as it was last assumed, and not grown or measured: in a new or repaired part, or after a cut.
struct AssumedStart {
    double length = 0;
    double partHours = 0;

    bool operator==(const AssumedStart&) const = default;
};

// Its equivalent hours are those of the part's own curve: see basisOfPart().
struct LocationState {
    TrackedCrack crack;
    // The equivalent hours of the crack at which the next inspection falls.
    double dueEquivalentHours = 0;
    // Design hour = equivalent hours + this. A repair, or a crack cut after no finding, moves it.
    double designOffsetHours = 0;
    // The equivalent hours flown since the part was new or repaired, less those of its crack.
    double hoursOffCurve = 0;
    double hoursBeforeRepair = 0;
    // One, and for a while another from each inspection that earned nothing.
    std::vector<RateWindow> windows;
    // Flight hours at which an inspection fell due, and at which the life ran out.
    std::optional<double> inspectionDueAt;
    std::optional<double> expiredAt;
    bool leftRange = false;
    // It has had a finding, an exceedance, or an inspection that earned less than the best method would. That
    // ends two allowances through which worse news could help: see docs/methods.md.
    bool hadBadNews = false;
    std::vector<Alert> alerts;
    std::optional<KnownCrack> known;
    // Of a used part.
    std::string serial;
    // Oldest first.
    std::vector<PartRepair> repairs;
    AssumedStart start;
    // Of the review that has brought the next inspection forward.
    std::string oneOffReference;

    [[nodiscard]] const Configuration& configuration() const;
    [[nodiscard]] double pace() const { return known ? known->pace : 1; }
    // The last repair that restarted its crack, unless an engineer has described that. Otherwise null.
    [[nodiscard]] const PartRepair* undescribedRepair() const;
    // A finding may lie past the geometry, where the calculated crack cannot go.
    [[nodiscard]] double shownLength() const { return std::max(crack.length(), known ? known->length : 0); }
    void raise(const Alert& alert);
    // For equivalent hours flown with the crack beyond the end of its design curve.
    void countPastCurve(double hours, const Programme& programme);
    bool operator==(const LocationState&) const = default;
};

// A plain grounding, or a defect.
struct Grounding {
    Occasion when;
    std::string reason;
    bool isDefect = false;
    // Of a defect: the one that holds, and its day.
    std::optional<Deferral> deferral;
    Day deferredOn = firstKnownDay;

    bool operator==(const Grounding&) const = default;
};

// A doubt about an entry that still bears on a limit.
struct StandingDoubt {
    Doubt kind = Doubt::OrderOpen;
    Occasion when;
    // What the entry gave credit to, where later credit there makes the doubt idle.
    std::vector<std::size_t> locations;
    // A task's name, or a component's serial number.
    std::string task;
    bool isOfComponent = false;

    bool operator==(const StandingDoubt&) const = default;
};

// A pure function of the type and of the record so far.
struct AircraftState {
    double hours = 0;
    double flights = 0;
    double landings = 0;
    bool retired = false;
    // Over the measured flights; the growth is drivingGrowth() where the severity is taken.
    double recordedHours = 0;
    double creditedHours = 0;
    double recordedGrowth = 0;
    // Of the fatigue meter's last counts.
    MeterCounts::Doubt countsDoubt = MeterCounts::Doubt::None;
    Occasion counted;
    // Those that have not been lifted or closed, oldest first.
    std::vector<Grounding> groundings;
    // Of a type with no locations to mark.
    std::vector<Alert> exceedances;
    std::vector<LocationState> locations;
    // Among `hours`: those that an entry's hours or meters prove and no sortie explains, and those of the
    // next flight that lie before an entry within it.
    double unloggedHours = 0;
    double hoursIntoFlight = 0;
    std::vector<StandingDoubt> doubts;
    // The last on which anything so far can have happened.
    Day lastDay = firstKnownDay;
    KnownHours knownHours;
    std::optional<MeterOffset> meter;
    HoursByType hoursByType;

    // Whether a finding, an exceedance, a grounding or a defect of this entry is still unanswered.
    [[nodiscard]] bool awaitsAnswer(EntryId entry) const;

    bool operator==(const AircraftState&) const = default;
};

inline Counters countersOf(const AircraftState& state)
{
    return {state.hours, state.landings, state.hoursByType};
}

// Whether the location's limits stop the aircraft. Under an advisory type, only those of a known crack do.
inline bool binds(const DesignBasis& basis, const LocationState& state)
{
    return !basis.type.policy.advisory || state.known;
}

// The design curve and programme of this very part, with its configuration and the pace of its crack.
inline const DesignBasis& basisOfPart(const DesignBasis& basis, std::size_t location,
                                      const LocationState& state)
{
    return state.repairs.empty() && !state.known
               ? basis.ofType()
               : basis.ofPart(location, state.configuration(), state.pace());
}

inline const Programme& programmeAt(const DesignBasis& basis, const AircraftState& state,
                                    std::size_t location)
{
    return basisOfPart(basis, location, state.locations[location]).programmes[location];
}

// A part with no crack yet, as these repairs have left it.
LocationState newLocation(const DesignBasis& basis, std::size_t location, double hours,
                          std::vector<PartRepair> repairs = {});
AircraftState newAircraft(const DesignBasis& basis);

} // namespace sparwatch
