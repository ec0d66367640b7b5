#include "core/io/json/repairjson.h"

#include "core/io/json/optionalkeys.h"
#include "core/io/json/typedraft.h"
#include "core/io/table/quantitytext.h"

namespace sparwatch {
namespace {

ClosedReview::Finding readWeighedFinding(ObjectReader& reader)
{
    return {reader.take("entry").toInteger(), reader.number("found_m"),
            reader.optionalNumber("depth_m").value_or(0)};
}

} // namespace

DetectableSizes readDetectableSizes(ObjectReader& owner)
{
    return makeDetectableSizes(owner.objectOrDefaults(
        "detectable_sizes", [](ObjectReader& item) { return item.values(detectableSizeFields()); }));
}

Configuration readConfiguration(ObjectReader& reader)
{
    const Values values = reader.values(configurationFields());
    return makeConfiguration(values, readDetectableSizes(reader));
}

QJsonObject configurationToJson(const Configuration& configuration)
{
    return configurationToJson(configuration,
                               [](double length) { return QString(exactText(length) + " m"); });
}

QJsonObject configurationToJson(const Configuration& configuration,
                                const std::function<QString(double)>& written)
{
    const auto lengths = [&](const std::map<std::string, double>& values) {
        QJsonObject json;
        for (const auto& [key, length] : values) {
            json[QString::fromStdString(key)] = written(length);
        }
        return json;
    };
    QJsonObject json = lengths(configuration.dimensions);
    put(json, "stress_factor", configuration.stressFactor);
    put(json, "method", configuration.method);
    if (configuration.initialFlaw) {
        json["initial_crack"] = written(*configuration.initialFlaw);
    }
    if (!configuration.detectableSizes.empty()) {
        json["detectable_sizes"] = lengths(configuration.detectableSizes);
    }
    return json;
}

ClosedReview readClosedReview(ObjectReader& reader)
{
    constexpr double mostFactor = 1000;
    const Values values = reader.values(
        {Field::text("by", {}), Field::text("reference", {}), Field::text("date", {}),
         Field::number("growth_factor", {}).within(1, mostFactor),
         Field::quantity("flaw", {}, Dimension::Length).positive(),
         Field::number("flaw_sigma", {}).positive(3), Field::number("rate_factor", {}).positive(mostFactor),
         Field::number("rate_sigma", {}).positive(3)});
    return {values.text("by"),
            values.text("reference"),
            withinField("date", [&] { return parseDay(values.text("date")).value_or(firstKnownDay); }),
            values.number("growth_factor"),
            {values.number("flaw"), values.number("flaw_sigma")},
            {values.number("rate_factor"), values.number("rate_sigma")},
            optionalList(reader, "findings", readWeighedFinding)};
}

QJsonObject withReview(QJsonObject definition, std::size_t location, const ClosedReview& review)
{
    const auto rounded = [](double value) { return toSignificantDigits(value, 4); };
    QJsonObject json{{"growth_factor", review.growthFactor},
                     {"flaw", exactText(rounded(review.flaw.median / millimetre)) + " mm"},
                     {"flaw_sigma", rounded(review.flaw.sigma)},
                     {"rate_factor", rounded(review.rate.median)},
                     {"rate_sigma", rounded(review.rate.sigma)}};
    put(json, "by", review.by);
    put(json, "reference", review.reference);
    put(json, "date", std::optional(review.day));
    putList(json, "findings", review.findings, [](const ClosedReview::Finding& finding) {
        QJsonObject item{{"entry", static_cast<qint64>(finding.entry)}, {"found_m", finding.length}};
        putUnlessZero(item, "depth_m", finding.depth);
        return item;
    });
    TypeDraft draft(std::move(definition));
    QJsonObject place = draft.item(TypeDraft::List::Locations, static_cast<int>(location));
    place["reviews"] = place["reviews"].toArray() << json;
    draft.setItem(TypeDraft::List::Locations, static_cast<int>(location), place);
    return draft.definition();
}

QJsonObject withReviewsOf(const QJsonObject& former, QJsonObject definition)
{
    TypeDraft draft(std::move(definition));
    draft.forEach(TypeDraft::List::Locations, [&](QJsonObject& place) {
        const QJsonArray kept = TypeDraft(former)
                                    .itemNamed(TypeDraft::List::Locations, place.value("id").toString())
                                    .value("reviews")
                                    .toArray();
        QJsonArray all;
        for (const QJsonValue review : place.value("reviews").toArray()) {
            if (!kept.contains(review)) {
                all.append(review);
            }
        }
        for (const QJsonValue review : kept) {
            all.append(review);
        }
        if (!kept.isEmpty()) {
            place["reviews"] = all;
        }
    });
    return draft.definition();
}

} // namespace sparwatch
