#pragma once

#include "core/risk/risk.h"

namespace sparwatch {

// The inspection methods, and the better published practice of those that have one.
const std::vector<Choice>& detectionCurves();
// A method with no published curve finds nothing.
Detection publishedDetection(const std::string& curve);
Message sourceOfPublishedDetection();

// The location's own curve for the method, or else one that finds its detectable size nine times in ten.
// Empty with neither. An empty method is the location's.
std::optional<Detection> statedDetection(const Location& location, const std::string& method);
// That, or else the published curve; for a location with no method, that of eddy current.
Detection detectionAt(const Location& location, const std::string& method);
// What a clean result by this method rules out: nothing where the method is unknown, or has been left out of
// the location's sizes.
Detection detectionOfCleanResult(const Location& location, const std::string& method);
double foundNineTimesInTen(const Detection& detection);
Message sourceOfDetection(const Location& location, const std::string& method);

} // namespace sparwatch
