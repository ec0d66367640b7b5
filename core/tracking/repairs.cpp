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

// The part's life in another configuration, over that in its own.
double gainInLife(const DesignBasis& basis, std::size_t location, const LocationState& state,
                  const Configuration& other)
{
    return basis.ofPart(location, other).curves[location].life() /
           basis.ofPart(location, state.configuration()).curves[location].life();
}

// On each side of the hole.
double depthOfReam(const DesignBasis& basis, std::size_t location, const LocationState& before,
                   double diameter)
{
    return (diameter -
            basisOfPart(basis, location, before).type.locations[location].dimensions.at("diameter")) /
           2;
}

// A repair that awaits its description has ended a crack on trust, and what follows it still answers for
// that. 0 with none.
double crackEndedOnTrust(const DesignBasis& basis, std::size_t location, const LocationState& state)
{
    const PartRepair* awaited = basis.type.repeatsAt(location) ? state.undescribedRepair() : nullptr;
    return awaited != nullptr ? awaited->endedCrack : 0;
}

double crackToTakeOut(const DesignBasis& basis, std::size_t location, const LocationState& state)
{
    return std::max(grownLength(state), crackEndedOnTrust(basis, location, state));
}

// What `hoursOf` gives for the part as the least ream would leave it, or 0 if that has no life worth flying.
double hoursIfReamed(const DesignBasis& basis, std::size_t location, const LocationState& state,
                     const std::function<double(const DesignBasis&)>& hoursOf)
{
    // Each size of hole takes a design curve, so they go up in steps.
    constexpr double reamStep = 0.1 * millimetre;
    const double crack = crackEndedOnTrust(basis, location, state);
    const Dimensions& drawn = basisOfPart(basis, location, state).type.locations[location].dimensions;
    if (crack == 0 || !drawn.contains("diameter")) {
        return std::numeric_limits<double>::infinity();
    }
    const double diameter = drawn.at("diameter") + reamStep * std::ceil((2 * crack - sameLength) / reamStep);
    const Result<double> hours = attempt([&] {
        return hoursOf(basis.ofPart(location, state.configuration().changedBy({{{"diameter", diameter}}})));
    });
    return hours && *hours >= leastIntervalHours ? *hours : 0;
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
    if (!state.oneOffReference.empty() || crackEndedOnTrust(basis, location, state) > 0) {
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
    PartRepair repair{.when = visit.when,
                      .configuration = before.configuration(),
                      .endedCrack = crackToTakeOut(basis, location, before)};
    // Nothing says that the part was cold-worked again, or that its doubler still does its work.
    if (std::optional<double>& factor = repair.configuration.stressFactor; factor < 1.0) {
        factor.reset();
    }
    if (std::optional<double>& flaw = repair.configuration.initialFlaw;
        flaw < basis.ofType().type.locations[location].model.initialCrack.length) {
        flaw.reset();
    }
    LocationState state = freshAfter(basis, location, before, repair);
    if (const Limits limits(basis, location, state); limits.programme().repeats) {
        state.dueEquivalentHours =
            std::min({state.dueEquivalentHours, repeatIntervalAfterRepair(limits, method),
                      hoursIfReamed(basis, location, state, [location](const DesignBasis& reamed) {
                          return reamed.programmes[location].firstInspection;
                      })});
    }
    return startedAgain(basis, location, std::move(state), before, visit);
}

LocationState withDescribedRepair(const DesignBasis& basis, std::size_t location, const LocationState& before,
                                  const DescribedRepair& repair, const Visit& visit)
{
    PartRepair done{visit.when, repair.reference, false, before.configuration().changedBy(repair.change)};
    done.restartedCrack = repair.change.restartsCrack() && visit.mayEarnCredit &&
                          attempt([&] { checkReam(basis, before, repair); });
    if (done.restartedCrack) {
        return startedAgain(basis, location, freshAfter(basis, location, before, done), before, visit);
    }
    // The old crack goes on, so the curve must still start from the old flaw.
    done.configuration.initialFlaw = before.configuration().initialFlaw;
    // It may have been done to another part, so this one gets the worse of the two configurations.
    if (!visit.mayEarnCredit && gainInLife(basis, location, before, done.configuration) >= 1) {
        return before;
    }
    return modified(basis, location, before, done);
}

double intervalIfReamed(const DesignBasis& basis, std::size_t location, const LocationState& state,
                        const std::string& method)
{
    return hoursIfReamed(basis, location, state, [&](const DesignBasis& reamed) {
        const Programme& programme = reamed.programmes[location];
        if (const MethodCredit* credit = programme.creditOf(method)) {
            return credit->repeatHours.value_or(0);
        }
        return (reamed.curves[location].life() - Limits(basis, location, state).equivalentHours()) /
               programme.knownCrackFactor;
    });
}

void checkReam(const DesignBasis& basis, const LocationState& before, const DescribedRepair& repair)
{
    const std::optional<double> diameter = repair.change.diameter();
    if (!diameter) {
        return;
    }
    const std::size_t location = basis.type.locationIndex(repair.location);
    const double depth = depthOfReam(basis, location, before, *diameter);
    const double hole = *diameter - 2 * depth;
    if (depth < sameLength) {
        fail(Message::tr("A reamed hole must be larger than it was, which is %1.")
                 .arg(hole, Dimension::Length),
             "diameter");
    }
    if (const double crack = crackToTakeOut(basis, location, before); depth < crack - sameLength) {
        fail(Message::tr("This ream takes %1 off the side of the hole, and the known crack is %2. It needs a "
                         "diameter of at least %3.")
                 .arg(depth, Dimension::Length)
                 .arg(crack, Dimension::Length)
                 .arg(hole + 2 * crack, Dimension::Length),
             "diameter");
    }
}

std::vector<Message> cautionsAbout(const DesignBasis& basis, const LocationState& before,
                                   const DescribedRepair& repair)
{
    // The flaw that is credited to a cold-worked hole is 0.005 in, and the first oversize is 1/64 in.
    constexpr double leastFlaw = 0.1 * millimetre;
    constexpr double leastReam = 0.1 * millimetre;
    constexpr double leastDetectable = 0.25 * millimetre;
    constexpr double mostGainInLife = 10;
    const std::size_t location = basis.type.locationIndex(repair.location);
    const Configuration& change = repair.change;
    std::vector<Message> cautions;
    if (const double crack = crackToTakeOut(basis, location, before);
        crack > 0 && change.initialFlaw && !change.diameter()) {
        cautions.push_back(
            Message::tr("With no ream, it states that the crack of %1 has been cut out. If the crack is "
                        "still there, as under a doubler, state no initial crack.")
                .arg(crack, Dimension::Length));
    }
    if (crackEndedOnTrust(basis, location, before) > 0 && !change.restartsCrack()) {
        cautions.push_back(Message::tr(
            "An earlier repair there still awaits its description, so this earns no hours yet. If this "
            "is that repair, give it the same date."));
    }
    if (before.inspectionDueAt && !before.known && change.restartsCrack()) {
        cautions.push_back(
            Message::tr("An inspection is outstanding there, and the calculated crack is %1. This states "
                        "that the part was inspected, and that no such crack is left.")
                .arg(before.crack.length(), Dimension::Length));
    }
    if (const int holes = before.known ? before.known->severity().holes : 0;
        holes > 1 && change.restartsCrack()) {
        cautions.push_back(Message::tr("Cracks may be at %1 holes there, and it ends all of them.")
                               .arg(static_cast<double>(holes)));
    }
    if (change.diameter() && depthOfReam(basis, location, before, *change.diameter()) < leastReam) {
        cautions.push_back(
            Message::tr(
                "The ream takes less than %1 off the side of the hole, and still starts the crack again.")
                .arg(leastReam, Dimension::Length));
    }
    if (change.initialFlaw.value_or(leastFlaw) < leastFlaw) {
        cautions.push_back(Message::tr("An initial crack under %1 is less than cold working usually earns.")
                               .arg(leastFlaw, Dimension::Length));
    }
    if (std::ranges::any_of(change.detectableSizes,
                            [](const auto& size) { return size.second < leastDetectable; })) {
        cautions.push_back(
            Message::tr("Hardly any method finds a crack under %1.").arg(leastDetectable, Dimension::Length));
    }
    if (const double gain = gainInLife(basis, location, before, before.configuration().changedBy(change));
        gain > mostGainInLife) {
        cautions.push_back(Message::tr("It makes the life %1 times as long. Note that a stress factor of 0.8 "
                                       "means a fifth less stress.")
                               .arg(std::round(gain)));
    }
    return cautions;
}

} // namespace sparwatch
