#include "core/tracking/repairs.h"

#include "core/tracking/knowncrack.h"
#include "core/tracking/limits.h"

namespace sparwatch {
namespace {

// Sizes are typed in either system of units.
constexpr double sameLength = 1e-9;

LocationState startedAgain(const DesignBasis& basis, std::size_t location, LocationState state,
                           const LocationState& before, const Visit& visit)
{
    std::ranges::copy_if(before.alerts, std::back_inserter(state.alerts), &Alert::isExceedance);
    if (Limits(basis, location, state).isPastEnd()) {
        state.expiredAt = before.expiredAt.value_or(visit.when.hours);
    }
    keepUnansweredCracks(basis, location, state, before, visit);
    notePassedLimits(basis, location, state, visit.when.hours);
    return state;
}

LocationState freshAfter(const DesignBasis& basis, std::size_t location, const LocationState& before,
                         const PartRepair& repair)
{
    std::vector<PartRepair> repairs = before.repairs;
    repairs.push_back(repair);
    LocationState state = newLocation(basis, location, repair.when.hours, std::move(repairs));
    state.hoursBeforeRepair = state.start.partHours = Limits(basis, location, before).partHours();
    state.serial = before.serial;
    return state;
}

// A method that earns nothing must not do better than the poorest that does.
double repeatIntervalAfterRepair(const Limits& limits, const std::string& method)
{
    const Programme& programme = limits.programme();
    double least = limits.crackInterval();
    for (const auto& [other, credit] : programme.methods) {
        least = std::min(least, credit.repeatHours.value_or(least));
    }
    return programme.intervalOf(method).value_or(least);
}

// On each side of the hole.
double depthOfReam(const DesignBasis& basis, std::size_t location, const LocationState& before,
                   double diameter)
{
    return (diameter -
            basisOfPart(basis, location, before).type.locations[location].dimensions.at("diameter")) /
           2;
}

LocationState modified(const DesignBasis& basis, std::size_t location, const LocationState& before,
                       const PartRepair& repair)
{
    const Limits former(basis, location, before);
    LocationState state = before;
    state.repairs.push_back(repair);
    moveToOwnCurve(basis, location, state, former.curve());
    // An overload of the old stresses earns nothing under the new.
    state.crack.state.memory.clear();
    const Limits limits(basis, location, state);
    const double now = limits.equivalentHours();
    if (!state.oneOffReference.empty()) {
        state.dueEquivalentHours =
            std::min(state.dueEquivalentHours, now + before.dueEquivalentHours - former.equivalentHours());
    }
    const double scale = limits.curve().life() / former.curve().life();
    // A smaller critical size takes more from a large crack's life than from the whole.
    if (state.known || (limits.programme().repeats && scale < 1)) {
        state.dueEquivalentHours = std::min(state.dueEquivalentHours, now + limits.crackInterval());
    }
    if (state.known) {
        // The flying since each measurement, in hours that would grow the crack as much on the new curve.
        for (Measurement& finding : state.known->findings) {
            finding.hoursSince *= scale;
            finding.open.leastSortie *= scale;
        }
    }
    notePassedLimits(basis, location, state, repair.when.hours);
    return state;
}

} // namespace

LocationState withNewPart(const DesignBasis& basis, std::size_t location, const LocationState& before,
                          const Visit& visit)
{
    return startedAgain(basis, location, newLocation(basis, location, visit.when.hours), before, visit);
}

LocationState withUndescribedRepair(const DesignBasis& basis, std::size_t location,
                                    const LocationState& before, const std::string& method,
                                    const Visit& visit)
{
    PartRepair repair{.when = visit.when, .configuration = before.configuration()};
    // Nothing says that the part was cold-worked again.
    if (std::optional<double>& flaw = repair.configuration.initialFlaw;
        flaw < basis.ofType().type.locations[location].model.initialCrack.length) {
        flaw.reset();
    }
    LocationState state = freshAfter(basis, location, before, repair);
    if (const Limits limits(basis, location, state); limits.programme().repeats) {
        state.dueEquivalentHours =
            std::min(state.dueEquivalentHours, repeatIntervalAfterRepair(limits, method));
    }
    return startedAgain(basis, location, std::move(state), before, visit);
}

LocationState withDescribedRepair(const DesignBasis& basis, std::size_t location, const LocationState& before,
                                  const DescribedRepair& repair, const Visit& visit)
{
    PartRepair done{visit.when, repair.reference, false, before.configuration().changedBy(repair.change)};
    const auto lifeWith = [&](const Configuration& configuration) {
        return basis.ofPart(location, configuration).curves[location].life();
    };
    done.restartedCrack = repair.change.restartsCrack() && visit.mayEarnCredit &&
                          attempt([&] { checkReam(basis, before, repair); });
    if (done.restartedCrack) {
        return startedAgain(basis, location, freshAfter(basis, location, before, done), before, visit);
    }
    // The old crack goes on, so the curve must still start from the old flaw.
    done.configuration.initialFlaw = before.configuration().initialFlaw;
    // It may have been done to another part, so this one gets the worse of the two configurations.
    if (!visit.mayEarnCredit && lifeWith(done.configuration) >= lifeWith(before.configuration())) {
        return before;
    }
    return modified(basis, location, before, done);
}

void checkReam(const DesignBasis& basis, const LocationState& before, const DescribedRepair& repair)
{
    const std::optional<double> diameter = repair.change.diameter();
    if (!diameter) {
        return;
    }
    const double depth = depthOfReam(basis, basis.type.locationIndex(repair.location), before, *diameter);
    const double hole = *diameter - 2 * depth;
    if (depth < sameLength) {
        fail(Message::tr("A reamed hole must be larger than it was, which is %1.")
                 .arg(hole, Dimension::Length),
             "diameter");
    }
    if (const double crack = grownLength(before); depth < crack - sameLength) {
        fail(Message::tr("This ream takes %1 off the side of the hole, and the known crack is %2. It needs a "
                         "diameter of at least %3.")
                 .arg(depth, Dimension::Length)
                 .arg(crack, Dimension::Length)
                 .arg(hole + 2 * crack, Dimension::Length),
             "diameter");
    }
}

} // namespace sparwatch
