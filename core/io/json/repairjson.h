#pragma once

#include "core/io/json/objectreader.h"
#include "core/record/entry.h"

// Configurations, as a type's schemes and a record's repairs write them; and closed reviews.

namespace sparwatch {

DetectableSizes readDetectableSizes(ObjectReader& owner);
// From the keys of configurationFields(), and "detectable_sizes".
Configuration readConfiguration(ObjectReader& reader);
// Each length as `written` gives it; or else in metres, so that it reads back to the last bit.
QJsonObject configurationToJson(const Configuration& configuration,
                                const std::function<QString(double)>& written);
QJsonObject configurationToJson(const Configuration& configuration);

ClosedReview readClosedReview(ObjectReader& reader);
// The definition, with this review added to one of its locations.
QJsonObject withReview(QJsonObject definition, std::size_t location, const ClosedReview& review);
// A new definition, with the reviews that its locations have in the one that it replaces.
QJsonObject withReviewsOf(const QJsonObject& former, QJsonObject definition);

} // namespace sparwatch
