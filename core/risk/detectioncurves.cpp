#include "core/risk/detectioncurves.h"

#include "core/types/policy.h"

namespace sparwatch {
namespace {

constexpr const char* usualMethod = "eddy-current-high";
// Φ⁻¹(0.9).
constexpr double sigmasToNineInTen = 1.2815515655446004;

} // namespace

const std::vector<Choice>& detectionCurves()
{
    static const std::vector<Choice> curves = [] {
        std::vector<Choice> all = inspectionMethods();
        all.push_back({"penetrant-directed", Message::tr("Liquid penetrant, directed at the spot")});
        all.push_back(
            {"eddy-current-half-notch", Message::tr("Eddy current, alarm at half the notch's signal")});
        return all;
    }();
    return curves;
}

// Lognormal fits, within 0.007, to FAA AC 33.14-1, appendix 5, as digitised in DAMOCLES. A plain method has
// the poorer of its two curves: full-field penetrant, and eddy current with its alarm at the full notch.
Detection publishedDetection(const std::string& curve)
{
    static const std::map<std::string, Detection> published{
        {"penetrant", {2.39 * millimetre, 0.421}},
        {"penetrant-directed", {1.63 * millimetre, 0.424}},
        {"eddy-current-high", {1.19 * millimetre, 0.256}},
        {"eddy-current-half-notch", {0.82 * millimetre, 0.257}}};
    // For an a₅₀ that comes without its σ.
    constexpr double assumedSigma = 0.6;
    return published.contains(curve) ? published.at(curve) : Detection{GrowthLimits::none, assumedSigma};
}

std::optional<Detection> statedDetection(const Location& location, const std::string& method)
{
    const std::string& used = method.empty() ? location.method : method;
    if (location.detection && used == location.method) {
        return Detection{location.detection->median, location.detection->sigma};
    }
    const auto size = location.detectableSizes.find(used);
    if (size == location.detectableSizes.end()) {
        return {};
    }
    const double sigma = publishedDetection(used).sigma;
    return Detection{size->second * std::exp(-sigmasToNineInTen * sigma), sigma};
}

Detection detectionAt(const Location& location, const std::string& method)
{
    const std::string& used = method.empty() ? location.method : method;
    return statedDetection(location, method).value_or(publishedDetection(used.empty() ? usualMethod : used));
}

Detection detectionOfCleanResult(const Location& location, const std::string& method)
{
    const std::string& used = method.empty() ? location.method : method;
    return statedDetection(location, method)
        .value_or(publishedDetection(location.detectableSizes.empty() ? used : std::string()));
}

double foundNineTimesInTen(const Detection& detection)
{
    return detection.medianLength * std::exp(sigmasToNineInTen * detection.sigma);
}

Message sourceOfDetection(const Location& location, const std::string& method)
{
    const std::string& used = method.empty() ? location.method : method;
    if (location.detection && used == location.method) {
        return Message::tr("the location's own curve");
    }
    if (!location.detectableSizes.contains(used)) {
        return sourceOfPublishedDetection();
    }
    return (publishedDetection(used).findsCracks()
                ? Message::tr("nine in ten at the detectable size of %1, with the σ of the published curve")
                : Message::tr("nine in ten at the detectable size of %1, with an assumed σ"))
        .arg(location.detectableSizes.at(used), Dimension::Length);
}

Message sourceOfPublishedDetection()
{
    return Message::tr("FAA AC 33.14-1, read second-hand: surface cracks on engine rotors, not at fasteners");
}

} // namespace sparwatch
