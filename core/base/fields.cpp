#include "core/base/fields.h"

#include "core/base/result.h"

#include <algorithm>

namespace sparwatch {

Field Field::text(std::string key, Message label)
{
    return {.key = std::move(key), .label = std::move(label), .type = Type::Text};
}

Field Field::file(std::string key, Message label)
{
    return {.key = std::move(key), .label = std::move(label), .type = Type::File};
}

Field Field::number(std::string key, Message label)
{
    return {.key = std::move(key), .label = std::move(label), .type = Type::Number};
}

Field Field::quantity(std::string key, Message label, Dimension dimension)
{
    return {.key = std::move(key), .label = std::move(label), .type = Type::Quantity, .dimension = dimension};
}

Field Field::flag(std::string key, Message label)
{
    return Field{.key = std::move(key), .label = std::move(label), .type = Type::Flag}.byDefault(false);
}

Field Field::choice(std::string key, Message label, std::vector<Choice> choices)
{
    return {.key = std::move(key),
            .label = std::move(label),
            .type = Type::Choice,
            .choices = std::move(choices)};
}

Field Field::table(std::string key, Message label, std::vector<Column> columns,
                   std::optional<Dimension> dimension)
{
    return {.key = std::move(key),
            .label = std::move(label),
            .type = Type::Rows,
            .dimension = dimension,
            .columns = std::move(columns)};
}

Field Field::optional() const
{
    Field field = *this;
    field.required = false;
    return field;
}

Field Field::byDefault(FieldValue value) const
{
    Field field = optional();
    field.fallback = std::move(value);
    return field;
}

Field Field::startingAt(FieldValue value) const
{
    Field field = *this;
    field.start = std::move(value);
    return field;
}

Field Field::positive(double atMost) const
{
    Field field = *this;
    field.mustBePositive = true;
    field.highest = atMost;
    return field;
}

Field Field::within(double from, double to) const
{
    Field field = *this;
    field.lowest = from;
    field.highest = to;
    return field;
}

Field Field::orNumber() const
{
    Field field = *this;
    field.takesNumber = true;
    return field;
}

Field Field::explained(Message explanation) const
{
    Field field = *this;
    field.help = std::move(explanation);
    return field;
}

Field Field::orElse(Message standIn) const
{
    Field field = optional();
    field.whenEmpty = std::move(standIn);
    return field;
}

Field Field::advanced() const
{
    Field field = *this;
    field.isAdvanced = true;
    return field;
}

void Field::checkRange(double value) const
{
    const auto withBound = [this](const Message& message, double bound) {
        return dimension ? message.arg(label).arg(bound, *dimension) : message.arg(label).arg(bound);
    };
    if (mustBePositive && value <= 0) {
        fail(Message::tr("“%1” must be greater than zero.").arg(label));
    }
    if (value < lowest) {
        fail(withBound(Message::tr("“%1” must be at least %2."), lowest));
    }
    if (value > highest) {
        fail(withBound(Message::tr("“%1” must be at most %2."), highest));
    }
}

Fields joined(Fields first, const Fields& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

const Field& fieldOf(const Fields& fields, std::string_view key)
{
    return fields.at(std::ranges::find(fields, key, &Field::key) - fields.begin());
}

Fields without(Fields fields, std::initializer_list<std::string_view> keys)
{
    std::erase_if(fields, [&](const Field& field) { return std::ranges::count(keys, field.key) > 0; });
    return fields;
}

std::optional<double> Values::optionalNumber(const std::string& key) const
{
    const bool isNumber = has(key) && std::holds_alternative<double>(m_values.at(key));
    return isNumber ? std::optional(number(key)) : std::nullopt;
}

std::string Values::text(const std::string& key) const
{
    const auto* text = has(key) ? std::get_if<std::string>(&m_values.at(key)) : nullptr;
    return text != nullptr ? *text : std::string();
}

} // namespace sparwatch
