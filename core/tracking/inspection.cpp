#include "core/tracking/inspection.h"

#include "core/tracking/knowncrack.h"
#include "core/tracking/limits.h"
#include "core/tracking/repairs.h"

#include <algorithm>

namespace sparwatch {
namespace {

// Of a clean inspection.
struct Earned {
    double hoursLeft = 0;
    // The length that the assumed crack is cut to, if it is.
    std::optional<double> cutTo;

    bool operator==(const Earned&) const = default;
};

class Inspector {
public:
    Inspector(const DesignBasis& basis, std::size_t location, const LocationState& before)
        : m_basis(&basis), m_index(location),
          m_location(&basisOfPart(basis, location, before).type.locations[location]),
          m_limits(basis, location, before), m_curve(&m_limits.curve()), m_programme(&m_limits.programme()),
          m_before(&before), m_equivalent(m_limits.equivalentHours())
    {
    }

    [[nodiscard]] double hoursLeft() const { return m_before->dueEquivalentHours - m_equivalent; }

    [[nodiscard]] Earned earnedBy(const std::string& method) const
    {
        const double left = hoursLeft();
        if (!m_programme->earnsCredit(method)) {
            return {left};
        }
        const MethodCredit* credit = m_programme->creditOf(method);
        Earned earned{.cutTo = cutBy(credit)};
        if (m_programme->repeats) {
            earned.hoursLeft = credit != nullptr ? *credit->repeatHours : m_limits.crackInterval();
        } else {
            earned.hoursLeft = stageRule(earned.cutTo ? credit->missedAtHours : m_equivalent);
            earned.hoursLeft =
                credit != nullptr ? std::min(earned.hoursLeft, *credit->repeatHours) : earned.hoursLeft;
        }
        earned.hoursLeft =
            m_before->known ? std::min(earned.hoursLeft, m_limits.crackInterval()) : earned.hoursLeft;
        earned.hoursLeft = std::min(earned.hoursLeft, intervalIfReamed(*m_basis, m_index, *m_before, method));
        earned.hoursLeft = std::max(earned.hoursLeft, left);
        return earned;
    }

    void take(const Earned& earned, LocationState& state) const
    {
        double equivalent = m_equivalent;
        if (earned.cutTo) {
            const Geometry& geometry = m_location->model.geometry();
            equivalent = m_curve->equivalentHours(*earned.cutTo);
            const double due = state.dueEquivalentHours;
            state.hoursOffCurve += m_equivalent - equivalent;
            state.designOffsetHours += m_programme->repeats
                                           ? m_equivalent - equivalent
                                           : std::min(m_equivalent, due) - std::min(equivalent, due);
            // The repeat interval is that of the design curve's shape.
            const Crack shape =
                m_programme->repeats ? m_curve->crackAt(geometry, equivalent) : state.crack.state.crack;
            state.crack.state =
                withCrack(m_location->model, state.crack.state, geometry.resized(shape, *earned.cutTo));
            state.leftRange = false;
            state.start = {*earned.cutTo, m_limits.partHours()};
        }
        state.oneOffReference.clear();
        state.dueEquivalentHours = equivalent + earned.hoursLeft;
    }

private:
    [[nodiscard]] std::optional<double> cutBy(const MethodCredit* credit) const
    {
        if (credit == nullptr || !m_programme->cuts || m_before->known ||
            (m_before->expiredAt && !m_programme->repeats)) {
            return {};
        }
        const double cut = std::max(credit->detectableSize, m_location->model.initialCrack.length);
        return cut < m_before->crack.length() ? std::optional(cut) : std::nullopt;
    }

    // One stage from the earlier of now and when it was due. An inspection more than a stage late stands for
    // those that were missed; but not after bad news, which could then gain hours by making it later still.
    [[nodiscard]] double stageRule(double equivalent) const
    {
        double left = std::min(m_before->dueEquivalentHours - equivalent, 0.0) + m_curve->interval();
        while (left <= 0 && !m_before->hadBadNews) {
            left += m_curve->interval();
        }
        return std::max(left, 0.0);
    }

    const DesignBasis* m_basis;
    std::size_t m_index;
    const Location* m_location;
    Limits m_limits;
    const DesignCurve* m_curve;
    const Programme* m_programme;
    const LocationState* m_before;
    double m_equivalent;
};

void clearAlerts(LocationState& state, const Visit& visit, bool exceedancesToo)
{
    std::erase_if(state.alerts, [&](const Alert& alert) {
        return !alert.isExceedance() || (exceedancesToo && (alert.sumsUpOthers ? visit.unanswered.empty()
                                                                               : visit.answers(alert.when)));
    });
}

// On threshold-repeat, nothing says what a repair with no crack to mend has done to the part.
// A crack that earlier work may have ended counts as none.
bool startsAgain(const Programme& programme, const LocationState& state, const Inspection& work,
                 const Visit& visit)
{
    const bool mendsCrack =
        state.known && std::ranges::any_of(state.known->findings, [&](const Measurement& finding) {
            return visit.answers(finding.when) &&
                   std::ranges::none_of(visit.doubts, [&](const StandingDoubt& doubt) {
                       return doubt.kind == Doubt::MayBeAnswered && doubt.when.entry == finding.when.entry;
                   });
        });
    return visit.mayEarnCredit && work.restarts() &&
           (work.finding == Inspection::Finding::Replaced || !programme.repeats || mendsCrack);
}

void endAnsweredCracks(const DesignBasis& basis, std::size_t location, LocationState& state,
                       const Visit& visit)
{
    if (state.known) {
        std::erase_if(state.known->findings,
                      [&](const Measurement& finding) { return visit.answers(finding.when); });
        if (state.known->findings.empty()) {
            forgetKnownCrack(basis, location, state);
        }
    }
}

} // namespace

bool appliesTo(const Inspection& inspection, const AircraftType& type, const AircraftState& before,
               std::size_t location)
{
    const auto isCracked = [](const LocationState& state) { return state.known.has_value(); };
    if (inspection.restarts() && inspection.locations.empty() &&
        std::ranges::any_of(before.locations, isCracked)) {
        return isCracked(before.locations[location]);
    }
    return inspection.covers(type.locations[location].id);
}

Entry withRepairNamed(const AircraftType& type, const AircraftState& before, Entry entry)
{
    if (auto* repair = std::get_if<Inspection>(&entry.event);
        repair != nullptr && repair->restarts() && repair->locations.empty()) {
        for (std::size_t i = 0; i < type.locations.size(); ++i) {
            if (before.locations[i].known) {
                repair->locations.push_back(type.locations[i].id);
            }
        }
    }
    return entry;
}

LocationState restarted(const DesignBasis& basis, std::size_t location, const LocationState& before,
                        const Inspection& work, const Visit& visit)
{
    const bool isNewPart = work.finding == Inspection::Finding::Replaced;
    LocationState cleared = before;
    clearAlerts(cleared, visit,
                isNewPart || Limits(basis, location, before).programme().earnsCredit(work.method));
    return isNewPart ? withNewPart(basis, location, cleared, visit)
                     : withUndescribedRepair(basis, location, cleared, work.method, visit);
}

LocationState inspected(const DesignBasis& basis, std::size_t location, LocationState state,
                        const Inspection& inspection, const Visit& visit)
{
    if (startsAgain(basis.programmes[location], state, inspection, visit)) {
        return restarted(basis, location, state, inspection, visit);
    }
    if (inspection.restarts() && visit.mayEarnCredit) {
        endAnsweredCracks(basis, location, state, visit);
    }
    const Occasion& when = visit.when;
    const LocationState before = state;
    const Inspector inspector(basis, location, before);
    const Programme& programme = Limits(basis, location, before).programme();
    const bool found = inspection.finding == Inspection::Finding::Crack;
    const bool credited = visit.mayEarnCredit && programme.earnsCredit(inspection.method);
    Earned earned = credited ? inspector.earnedBy(inspection.method) : Earned{inspector.hoursLeft()};
    const bool takenAtItsWord = credited && programme.creditOf(inspection.method) == nullptr;
    const Earned best = takenAtItsWord ? earned : inspector.earnedBy(programme.bestMethod());
    state.hadBadNews = state.hadBadNews || found || earned != best;
    // Where better news might have cut the crack and lost the load memory, worse news must not keep it.
    if (state.hadBadNews && basis.type.locations[location].model.interaction.retards &&
        (found || programme.cuts)) {
        state.crack.state.memory.clear();
    }
    earned.cutTo = found ? std::nullopt : earned.cutTo;
    if (credited) {
        inspector.take(earned, state);
        state.windows.clear();
        state.inspectionDueAt = earned.hoursLeft > 0 ? std::nullopt : std::optional(when.hours);
        clearAlerts(state, visit, true);
    }
    // One that earns nothing ends no window. It starts one, so that the rule calls no later than after a
    // better method.
    if (const RateWindow fresh{.startLength = state.crack.length()};
        std::ranges::find(state.windows, fresh) == state.windows.end()) {
        state.windows.push_back(fresh);
    }
    if (found) {
        noteCrack(basis, location, state,
                  {.length = inspection.foundLength,
                   .when = when,
                   .depth = inspection.foundDepth,
                   .hole = inspection.hole,
                   .open = visit.openFlying});
    }
    notePassedLimits(basis, location, state, when.hours);
    return state;
}

} // namespace sparwatch
