#include "core/io/json/objectreader.h"

#include "core/io/table/quantitytext.h"

#include <cmath>
#include <set>

namespace sparwatch {
namespace {

double numberFrom(const QJsonValue& value)
{
    if (!value.isDouble() || !std::isfinite(value.toDouble())) {
        fail(!value.toString().isEmpty() ? Message::tr("A plain number is needed here, not the text “%1”. "
                                                       "Leave out any unit or thousands separator.")
                                               .arg(value.toString().toStdString())
                                         : Message::tr("A number is needed here."));
    }
    return value.toDouble();
}

std::string textFrom(const QJsonValue& value)
{
    if (!value.isString()) {
        fail(Message::tr("Text in quotes is needed here."));
    }
    return value.toString().toStdString();
}

bool flagFrom(const QJsonValue& value)
{
    if (!value.isBool()) {
        fail(Message::tr("This must be true or false."));
    }
    return value.toBool();
}

Table rowsFrom(const std::string& path, const QJsonValue& rows, const Field& field, double unit)
{
    return ObjectReader::eachOf(path, rows, [&](const QJsonValue& item) {
        const QJsonArray cells = item.toArray();
        if (static_cast<std::size_t>(cells.size()) != field.columns.size()) {
            fail(Message::tr("Each row needs %1 numbers.").arg(static_cast<double>(field.columns.size())));
        }
        std::vector<double> row;
        for (const QJsonValue cell : cells) {
            row.push_back(numberFrom(cell) * (field.columns[row.size()].hasUnit ? unit : 1));
        }
        return row;
    });
}

Table tableFrom(const QJsonValue& value, const Field& field)
{
    return ObjectReader::whole(value, [&](ObjectReader& table) {
        double unit = 1;
        if (const auto dimension = field.dimension) {
            const QString symbol = table.take("unit").toString();
            unit = withinField("unit", [&] { return parseUnit(symbol, *dimension).inEngineUnits; });
        }
        return rowsFrom("rows", table.take("rows"), field, unit);
    });
}

FieldValue valueFrom(const QJsonValue& value, const Field& field)
{
    const auto inRange = [&](double number) {
        field.checkRange(number);
        return number;
    };
    switch (field.type) {
    case Field::Type::Number: return inRange(numberFrom(value));
    case Field::Type::Quantity:
        return inRange(parseQuantity(value.isDouble() ? exactText(value.toDouble())
                                                      : QString::fromStdString(textFrom(value)),
                                     field.dimension.value_or(Dimension::Length)));
    case Field::Type::Flag: return flagFrom(value);
    case Field::Type::Choice:
        if (field.takesNumber && value.isDouble()) {
            return inRange(numberFrom(value));
        }
        return field
            .choices[indexOfName(field.choices, &Choice::key, textFrom(value),
                                 Message::tr("“%1” is not one of the choices: %2."))]
            .key;
    case Field::Type::Rows: return tableFrom(value, field);
    case Field::Type::Text:
    case Field::Type::File: break;
    }
    return textFrom(value);
}

QJsonValue asInFile(const Field& field, const std::optional<FieldValue>& value)
{
    if (!value) {
        return QJsonValue::Undefined;
    }
    if (const auto* flag = std::get_if<bool>(&*value)) {
        return *flag;
    }
    if (const auto* text = std::get_if<std::string>(&*value)) {
        return QString::fromStdString(*text);
    }
    const double number = std::get<double>(*value);
    if (!field.dimension) {
        return number;
    }
    const Unit unit = displayUnit(*field.dimension, UnitSystem::Metric);
    return exactText(number / unit.inEngineUnits) + u' ' + symbolOf(unit);
}

} // namespace

QJsonValue defaultJson(const Field& field)
{
    return asInFile(field, field.fallback);
}

QJsonValue startJson(const Field& field)
{
    return asInFile(field, field.start);
}

ObjectReader::ObjectReader(const QJsonValue& value) : m_object(value.toObject())
{
    if (!value.isObject()) {
        fail(Message::tr("An object in braces is needed here."));
    }
    constexpr std::size_t usualKeys = 12;
    m_known.reserve(usualKeys);
}

std::string ObjectReader::pathOf(const std::string& key, int index) const
{
    return m_path + key + (index >= 0 ? '[' + std::to_string(index) + ']' : std::string());
}

QJsonValue ObjectReader::lookUp(const std::string& key)
{
    // Some keys are users' identifiers, which need not be ASCII.
    const bool plain = std::ranges::all_of(key, [](unsigned char byte) { return byte < 0x80; });
    QJsonValue value = plain ? m_object.value(QLatin1String(key.data(), std::ssize(key)))
                             : m_object.value(QString::fromStdString(key));
    if (std::ranges::find(m_known, key) == m_known.end()) {
        m_known.push_back(key);
        m_found += value.isUndefined() ? 0 : 1;
    }
    return value;
}

bool ObjectReader::flag(const std::string& key)
{
    const QJsonValue value = lookUp(key);
    return !value.isUndefined() && withinField(key, [&] { return flagFrom(value); });
}

bool ObjectReader::has(const std::string& key)
{
    return !lookUp(key).isUndefined();
}

QJsonValue ObjectReader::take(const std::string& key)
{
    QJsonValue value = lookUp(key);
    if (value.isUndefined()) {
        fail(Message::tr("This is missing."), key);
    }
    return value;
}

Values ObjectReader::values(const Fields& fields)
{
    Values values;
    for (const Field& field : fields) {
        if (m_inputs != nullptr) {
            m_inputs->push_back({QString::fromStdString(pathOf(field.key)), field,
                                 has(field.key) ? take(field.key) : defaultJson(field)});
        }
        if (has(field.key)) {
            values.set(field.key, withinField(field.key, [&] { return valueFrom(take(field.key), field); }));
        } else if (field.fallback) {
            values.set(field.key, *field.fallback);
        } else if (field.required) {
            fail(Message::tr("“%1” needs a value.").arg(field.label), field.key);
        }
    }
    return values;
}

std::vector<std::string> ObjectReader::names(const std::string& key)
{
    return eachOf(key, take(key), textFrom);
}

double ObjectReader::number(const std::string& key)
{
    const QJsonValue value = take(key);
    return withinField(key, [&] { return numberFrom(value); });
}

std::vector<double> ObjectReader::numbers(const std::string& key)
{
    std::vector<double> all;
    const QJsonArray list = take(key).toArray();
    withinField(key, [&] { std::transform(list.begin(), list.end(), std::back_inserter(all), numberFrom); });
    return all;
}

std::optional<double> ObjectReader::optionalNumber(const std::string& key)
{
    const QJsonValue value = lookUp(key);
    return value.isUndefined() ? std::nullopt
                               : std::optional(withinField(key, [&] { return numberFrom(value); }));
}

std::string ObjectReader::text(const std::string& key)
{
    const QJsonValue value = lookUp(key);
    return value.isUndefined() ? std::string() : withinField(key, [&] { return textFrom(value); });
}

std::size_t ObjectReader::kindAmong(const std::vector<ModelKind>& kinds)
{
    const QJsonValue kind = take("kind");
    return withinField("kind", [&] {
        return indexOfName(kinds, &ModelKind::key, textFrom(kind),
                           Message::tr("“%1” is not one of the choices: %2."));
    });
}

void ObjectReader::refuseUnknownKeys() const
{
    if (m_found == m_object.size()) {
        return;
    }
    const std::set<std::string> known(m_known.begin(), m_known.end());
    for (const QString& key : m_object.keys()) {
        if (!known.contains(key.toStdString())) {
            fail(Message::tr("Unknown key. The keys here are: %1.").arg(listOfNames(known, std::identity{})),
                 key.toStdString());
        }
    }
}

} // namespace sparwatch
