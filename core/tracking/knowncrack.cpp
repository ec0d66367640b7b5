#include "core/tracking/knowncrack.h"

#include "core/tracking/limits.h"

#include <cctype>
#include <cmath>
#include <set>

namespace sparwatch {
namespace {

// Without their leading zeros.
std::set<std::string> numbersIn(const std::string& text)
{
    constexpr const char* digits = "0123456789";
    std::set<std::string> numbers;
    for (std::size_t at = text.find_first_of(digits + 1); at != std::string::npos;) {
        const std::size_t end = text.find_first_not_of(digits, at);
        numbers.insert(text.substr(at, end - at));
        at = text.find_first_of(digits + 1, end);
    }
    return numbers;
}

// "Hole #012" and "12" are surely one hole.
std::string holeKey(const std::string& hole)
{
    std::string key;
    for (const char c : hole) {
        const auto byte = static_cast<unsigned char>(c);
        const bool isLeadingZero =
            c == '0' && (key.empty() || std::isdigit(static_cast<unsigned char>(key.back())) == 0);
        if (std::ispunct(byte) == 0 && std::isspace(byte) == 0 && !isLeadingZero) {
            key += static_cast<char>(std::tolower(byte));
        }
    }
    for (const std::string_view word : {"hole", "no", "agujero", "furo"}) {
        key.erase(0, key.starts_with(word) ? word.size() : 0);
    }
    return key;
}

// E(a), carried on below the initial crack at the curve's first rate of growth in ln a.
double designHoursTo(const DesignCurve& curve, double length)
{
    const Point& first = curve.samples()[0];
    const Point& second = curve.samples()[1];
    return length >= first.y ? curve.equivalentHours(length)
                             : second.x * std::log(length / first.y) / std::log(second.y / first.y);
}

// The fewest equivalent hours that can lie between two measurements, if any can. Otherwise 0.
double leastHoursBetween(const Measurement& first, const Measurement& later)
{
    OpenFlying open = later.open;
    if (first.open.leastSortie > 0) {
        open.noteSortie(first.open.leastSortie);
    }
    return first.hoursSince > 0 ? first.hoursSince : open.leastSortie;
}

// pace = (E((1 − allowance)·later) − E(earlier))/H, with H equivalent hours between the two. Measurements of
// a hole with no flying between are one, the larger.
double paceShownBy(const Measurement& later, std::span<const Measurement> earlier, const DesignCurve& curve,
                   double allowance)
{
    const auto sizeOf = [&](const Measurement& one) { return enclosingLength(curve, one.length, one.depth); };
    const auto paceFrom = [&](const Measurement& from, const Measurement& to, double hours) {
        return (designHoursTo(curve, (1 - allowance) * sizeOf(to)) - designHoursTo(curve, sizeOf(from))) /
               hours;
    };
    double pace = 1;
    for (const Measurement& first : earlier) {
        const double hours = leastHoursBetween(first, later);
        const auto isLargerTwin = [&](const Measurement& other) {
            return std::abs(other.hoursSince - first.hoursSince) < hourTolerance &&
                   other.open.leastSortie == 0 && first.open.leastSortie == 0 &&
                   holeKey(other.hole) == holeKey(first.hole) && sizeOf(other) > sizeOf(first);
        };
        if (hours > hourTolerance && mayBeSameHole(first.hole, later.hole) &&
            std::ranges::none_of(earlier, isLargerTwin)) {
            // Both stand ahead of a sortie that may have come between them, in either order.
            const bool mayBeLast = first.hoursSince == 0 && first.open.hours > loggedRounding;
            pace = std::max(
                {pace, paceFrom(first, later, hours), mayBeLast ? paceFrom(later, first, hours) : 1});
        }
    }
    return pace;
}

void setPace(const DesignBasis& basis, std::size_t location, LocationState& state, double pace)
{
    if (pace != state.known->pace) {
        const DesignCurve& former = Limits(basis, location, state).curve();
        state.known->pace = pace;
        moveToOwnCurve(basis, location, state, former);
    }
}

// The crack moves along the curve, and no hours are flown.
void enlargeTo(const DesignBasis& part, std::size_t location, LocationState& state, double length)
{
    const GrowthModel& model = part.type.locations[location].model;
    const DesignCurve& curve = part.curves[location];
    const Geometry& geometry = model.geometry();
    // With the design curve's shape, it grows as its equivalent hours say.
    const Crack measured =
        state.crack.state.crack.depth > 0
            ? geometry.resized(curve.crackAt(geometry, curve.equivalentHours(length)), length)
            : Crack{length};
    const double leap = curve.equivalentHours(length) - curve.equivalentHours(state.crack.length());
    state.crack.state = withCrack(model, state.crack.state, geometry.heldInRange(measured));
    state.leftRange = !geometry.covers(measured);
    state.dueEquivalentHours += leap;
    state.hoursOffCurve -= leap;
    for (RateWindow& window : state.windows) {
        window.startLength = curve.sizeAt(curve.equivalentHours(window.startLength) + leap);
    }
}

void takeMeasurement(const DesignBasis& basis, std::size_t location, LocationState& state, Measurement found,
                     double pace)
{
    KnownCrack& known = state.known ? *state.known : state.known.emplace();
    if (found.length > known.length) {
        known.length = found.length;
        known.found = found.when;
    }
    state.hadBadNews = true;
    if (basis.type.locations[location].hasCrack()) {
        const DesignBasis& part = basisOfPart(basis, location, state);
        const double size = enclosingLength(part.curves[location], found.length, found.depth);
        if (size > state.crack.length()) {
            enlargeTo(part, location, state, size);
        }
        setPace(basis, location, state, std::max(known.pace, pace));
        const Limits limits(basis, location, state);
        state.dueEquivalentHours =
            std::min(state.dueEquivalentHours, limits.equivalentHours() + limits.crackInterval());
    }
    found.calculated = found.calculated > 0 ? found.calculated : state.crack.length();
    known.findings.push_back(std::move(found));
}

} // namespace

CrackSeverity KnownCrack::severity() const
{
    CrackSeverity severity{pace};
    std::set<std::string> holes;
    for (const Measurement& finding : findings) {
        severity.depth = std::max(severity.depth, finding.depth);
        // Findings that name no hole may all be at one more.
        holes.insert(holeKey(finding.hole));
    }
    severity.holes = static_cast<int>(holes.size());
    return severity;
}

void noteCrack(const DesignBasis& basis, std::size_t location, LocationState& state, Measurement found)
{
    if (!basis.type.locations[location].hasCrack()) {
        takeMeasurement(basis, location, state, std::move(found), 1);
        return;
    }
    const DesignCurve& curve = basis.ofPart(location, state.configuration()).curves[location];
    const double size = enclosingLength(curve, found.length, found.depth);
    const double flown = Limits(basis, location, state).partHours() - state.start.partHours;
    const bool beats = size > state.crack.length();
    found.predicted = beats ? state.crack.length() : 0;
    const double pace =
        state.known ? paceShownBy(found, state.known->findings, curve, basis.type.policy.sizingAllowance) : 1;
    takeMeasurement(basis, location, state, std::move(found), pace);
    if (beats) {
        const double grown = curve.equivalentHours(size) - curve.equivalentHours(state.start.length);
        state.known->paceIfAllGrowth =
            std::max(state.known->paceIfAllGrowth,
                     flown > hourTolerance ? grown / flown : std::numeric_limits<double>::infinity());
    }
}

void keepUnansweredCracks(const DesignBasis& basis, std::size_t location, LocationState& state,
                          const LocationState& before, const Visit& visit)
{
    for (const Measurement& finding : before.known.value_or(KnownCrack()).findings) {
        if (!visit.answers(finding.when)) {
            takeMeasurement(basis, location, state, finding, before.known->pace);
            // Once an engineer has ruled on it, it flies only by a release.
            state.known->permit = before.known->permit ? KnownCrack::Permit() : state.known->permit;
        }
    }
}

void forgetKnownCrack(const DesignBasis& basis, std::size_t location, LocationState& state)
{
    if (state.known) {
        setPace(basis, location, state, 1);
        state.known.reset();
    }
}

void noteFlying(KnownCrack& known, double flightHours, double equivalentHours)
{
    for (Measurement& finding : known.findings) {
        if (finding.open.hours > loggedRounding) {
            finding.open.hours -= flightHours;
            finding.open.noteSortie(equivalentHours);
        } else {
            finding.hoursSince += equivalentHours;
        }
    }
}

double enclosingLength(const DesignCurve& curve, double length, double depth)
{
    if (depth == 0) {
        return length;
    }
    const std::vector<Crack> cracks = curve.cracks();
    const auto deeper = std::ranges::find_if(
        cracks, [depth](const Crack& crack) { return crack.depth == 0 || crack.depth >= depth; });
    if (deeper == cracks.end()) {
        return std::max(length, curve.finalSize());
    }
    if (deeper == cracks.begin()) {
        return deeper->depth > 0 ? std::max(length, deeper->length * depth / deeper->depth) : length;
    }
    const Crack& before = *std::prev(deeper);
    const double share = deeper->depth > 0 ? (depth - before.depth) / (deeper->depth - before.depth) : 1;
    return std::max(length, std::lerp(before.length, deeper->length, share));
}

bool mayBeSameHole(const std::string& one, const std::string& other)
{
    const std::set<std::string> first = numbersIn(one);
    const std::set<std::string> second = numbersIn(other);
    return first.empty() || second.empty() || std::ranges::find_first_of(first, second) != first.end();
}

double grownLength(const LocationState& state)
{
    double longest = 0;
    for (const Measurement& finding : state.known.value_or(KnownCrack()).findings) {
        const double growth = finding.calculated > 0 ? state.crack.length() / finding.calculated : 1;
        longest = std::max(longest, finding.length * std::max(growth, 1.0));
    }
    return std::min(longest, state.shownLength());
}

const Measurement* beatingMeasurement(const KnownCrack& known)
{
    const auto found = std::ranges::find_if(known.findings.rbegin(), known.findings.rend(),
                                            [](const Measurement& finding) { return finding.predicted > 0; });
    return found != known.findings.rend() ? &*found : nullptr;
}

std::optional<double> hoursIfAllGrowth(const DesignBasis& basis, std::size_t location,
                                       const LocationState& state)
{
    if (!state.known || state.known->paceIfAllGrowth <= state.known->pace ||
        std::isinf(state.known->paceIfAllGrowth)) {
        return {};
    }
    return Limits(basis, location, state).crackInterval() * state.known->pace / state.known->paceIfAllGrowth;
}

} // namespace sparwatch
