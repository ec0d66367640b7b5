#include "core/io/json/stresstables.h"

#include "core/io/table/quantitytext.h"

namespace sparwatch {
namespace {

using List = TypeDraft::List;

QJsonValue stressAt1g(const TypeDraft& type, const QString& location, bool inFlight)
{
    return type.itemNamed(List::Locations, location)
        .value(inFlight ? "flight_stress_at_1g" : "ground_stress_at_1g");
}

std::optional<double> stressIn(const QJsonValue& written)
{
    const auto stress = attempt([&] { return parseQuantity(written.toString(), Dimension::Stress); });
    return stress ? std::optional(*stress) : std::nullopt;
}

// Not by the rounding of a value that was written again in another unit.
bool differ(const QJsonValue& first, const QJsonValue& second)
{
    constexpr double rounding = 1e-3;
    const std::optional<double> one = stressIn(first);
    const std::optional<double> other = stressIn(second);
    return one && other && std::abs(*one - *other) > rounding * std::abs(*other);
}

qsizetype columnOf(const QJsonObject& spectrum, const QString& location)
{
    return 1 + 2 * spectrum["locations"].toVariant().toStringList().indexOf(location);
}

// A row that is added or mended settles nothing, so most of the location's old rows must have gone.
bool wasRewritten(const QJsonObject& spectrum, const QJsonObject& before, const QString& location)
{
    const auto cycles = [&location](const QJsonObject& definition) {
        const qsizetype column = columnOf(definition, location);
        QList<QJsonValue> all;
        for (const QJsonValue row : definition["table"]["rows"].toArray()) {
            all.append(QJsonArray{row[column], row[column + 1], definition["table"]["unit"]});
        }
        return all;
    };
    const QList<QJsonValue> now = cycles(spectrum);
    const QList<QJsonValue> old = cycles(before);
    return 2 * std::ranges::count_if(old, [&](const QJsonValue& cycle) { return !now.contains(cycle); }) >
               old.size() ||
           old.isEmpty();
}

QJsonObject noted(QJsonObject spectrum, const TypeDraft& type, const TypeDraft& earlier)
{
    const QJsonObject before = earlier.itemNamed(List::Spectra, spectrum.value("id").toString());
    const bool inFlight = spectrum.value("loads") == "flight";
    QJsonObject writtenFor = spectrum.take("written_for").toObject();
    if (!TypeDraft::holdsStresses(spectrum)) {
        return spectrum;
    }
    for (const QString& id :
         TypeDraft::holdsStresses(before) ? before["locations"].toVariant().toStringList() : QStringList()) {
        const QJsonValue old =
            before["written_for"][id].toString(stressAt1g(earlier, id, inFlight).toString());
        if (columnOf(spectrum, id) < 0 || spectrum.value("driven_by") == "other" ||
            wasRewritten(spectrum, before, id)) {
            writtenFor.remove(id);
        } else if (!writtenFor.contains(id) && differ(old, stressAt1g(type, id, inFlight))) {
            writtenFor[id] = old;
        }
    }
    if (!writtenFor.isEmpty()) {
        spectrum["written_for"] = writtenFor;
    }
    return spectrum;
}

QStringList leftBehindIn(const QJsonObject& spectrum, const TypeDraft& type)
{
    QStringList ids = spectrum["written_for"].toObject().keys();
    ids.removeIf([&](const QString& id) {
        return !differ(spectrum["written_for"][id], stressAt1g(type, id, spectrum["loads"] == "flight"));
    });
    return ids;
}

void scale(QJsonObject& spectrum, const QString& location, double factor)
{
    if (!std::isfinite(factor)) {
        fail(Message::tr("A table that was written for no stress at 1 g cannot be scaled."));
    }
    const qsizetype column = columnOf(spectrum, location);
    const auto scaled = [factor](const QJsonValue& cell) {
        return cell.isDouble() ? QJsonValue(toSignificantDigits(factor * cell.toDouble(), 6)) : cell;
    };
    TypeDraft::changeRows(spectrum, [&](QJsonArray& row) {
        const QJsonValue max = scaled(row.at(column));
        const QJsonValue min = scaled(row.at(column + 1));
        row[column] = factor < 0 ? min : max;
        row[column + 1] = factor < 0 ? max : min;
    });
}

} // namespace

QJsonObject withTablesLeftBehind(const QJsonObject& definition, const QJsonObject& before)
{
    TypeDraft type(definition);
    type.forEach(List::Spectra,
                 [&](QJsonObject& spectrum) { spectrum = noted(spectrum, type, TypeDraft(before)); });
    return type.definition();
}

QJsonObject withTablesLeftBehind(const QJsonObject& definition, const std::map<QString, QJsonObject>& types)
{
    const auto before = types.find(definition["id"].toString());
    return before != types.end() ? withTablesLeftBehind(definition, before->second) : definition;
}

std::vector<std::size_t> readLeftBehind(ObjectReader& writtenFor, const TypeDraft& type, bool inFlight)
{
    const QStringList ids = type.ids(List::Locations);
    std::vector<std::size_t> locations;
    for (qsizetype i = 0; i < ids.size(); ++i) {
        const Field field = Field::quantity(ids[i].toStdString(), {}, Dimension::Stress).optional();
        if (writtenFor.values({field}).has(field.key) &&
            differ(writtenFor.take(field.key), stressAt1g(type, ids[i], inFlight))) {
            locations.push_back(static_cast<std::size_t>(i));
        }
    }
    return locations;
}

bool hasTablesLeftBehind(const TypeDraft& type)
{
    const QJsonArray spectra = type.definition()["spectra"].toArray();
    return std::any_of(spectra.begin(), spectra.end(), [&](const QJsonValue& item) {
        return !leftBehindIn(item.toObject(), type).isEmpty();
    });
}

void settleTablesLeftBehind(TypeDraft& type, Settlement settlement)
{
    TypeDraft settled = type;
    settled.forEach(List::Spectra, [&](QJsonObject& spectrum) {
        for (const QString& id : leftBehindIn(spectrum, type)) {
            QJsonObject writtenFor = spectrum.value("written_for").toObject();
            const QJsonValue now = stressAt1g(type, id, spectrum.value("loads") == "flight");
            if (settlement == Settlement::Scale) {
                scale(spectrum, id, stressIn(now).value_or(0) / stressIn(writtenFor.value(id)).value_or(0));
            }
            writtenFor[id] = now;
            spectrum["written_for"] = writtenFor;
        }
    });
    type = settled;
}

} // namespace sparwatch
