#include "core/types/programme.h"

#include "core/base/result.h"

#include <algorithm>

namespace sparwatch {

const MethodCredit* Programme::creditOf(const std::string& stated) const
{
    const auto found = methods.find(stated.empty() ? method : stated);
    return found != methods.end() ? &found->second : nullptr;
}

bool Programme::earnsCredit(const std::string& stated) const
{
    const MethodCredit* credit = creditOf(stated);
    return credit != nullptr ? credit->repeatHours.has_value()
                             : methods.empty() || (stated.empty() && method.empty());
}

std::string Programme::bestMethod() const
{
    const auto best = std::ranges::min_element(
        methods, {}, [](const auto& credit) { return credit.second.detectableSize; });
    return best != methods.end() ? best->first : std::string();
}

std::optional<double> Programme::intervalOf(const std::string& stated) const
{
    const MethodCredit* credit = creditOf(stated);
    const std::optional<double> repeat = credit != nullptr ? credit->repeatHours : std::nullopt;
    return repeats || !earnsCredit(stated) ? repeat
                                           : std::min(repeat.value_or(firstInspection), firstInspection);
}

double Programme::usualInterval() const
{
    return intervalOf({}).value_or(firstInspection);
}

void checkFitsProgramme(const AircraftType& type, std::size_t location)
{
    if (!type.repeatsAt(location)) {
        return;
    }
    const Location& place = type.locations[location];
    if (!place.fixedCheckStress && !type.limitStress(location)) {
        fail(Message::tr(
                 "Threshold and repeat needs the stress at limit load. Give the stress at 1 g in flight "
                 "and the type's limit load factors, or a fixed check stress."),
             "flight_stress_at_1g");
    }
    if (!place.model.material().yield) {
        fail(Message::tr("Threshold and repeat needs the yield strength, for the net section."),
             "material.yield");
    }
    if (place.method.empty() && !place.detectableSizes.empty()) {
        fail(Message::tr("Threshold and repeat needs the method by which the location is inspected."),
             "method");
    }
}

Programme makeProgramme(const AircraftType& type, std::size_t location, const DesignCurve& curve)
{
    const Location& place = type.locations[location];
    const Policy& policy = type.policy;
    const bool repeats = type.repeatsAt(location);
    Programme programme{.repeats = repeats,
                        .cuts = repeats || policy.cutsToDetectable,
                        .firstInspection = curve.interval(),
                        .knownCrackFactor = repeats ? policy.repeatFactor : policy.inspectionFactor,
                        .method = place.method};
    for (const auto& [method, size] : place.hasCrack() ? place.detectableSizes : DetectableSizes()) {
        const double missedAt = curve.equivalentHours(size);
        programme.methods[method] = {size, missedAt,
                                     size < curve.finalSize()
                                         ? std::optional((curve.life() - missedAt) / policy.repeatFactor)
                                         : std::nullopt};
    }
    return programme;
}

} // namespace sparwatch
