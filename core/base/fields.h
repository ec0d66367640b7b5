#pragma once

#include "core/base/message.h"

#include <limits>
#include <map>

namespace sparwatch {

using Table = std::vector<std::vector<double>>;
using FieldValue = std::variant<double, bool, std::string, Table>;

struct Choice {
    std::string key;
    Message label;
};

struct Column {
    Message label;
    bool hasUnit = false;
};

// One input of a model, described once for the file reader, the form and the report.
struct Field {
    enum class Type { Text, File, Number, Quantity, Flag, Choice, Rows };

    static Field text(std::string key, Message label);
    static Field file(std::string key, Message label);
    static Field number(std::string key, Message label);
    static Field quantity(std::string key, Message label, Dimension dimension);
    static Field flag(std::string key, Message label);
    static Field choice(std::string key, Message label, std::vector<Choice> choices);
    static Field table(std::string key, Message label, std::vector<Column> columns,
                       std::optional<Dimension> dimension = {});

    [[nodiscard]] Field optional() const;
    [[nodiscard]] Field byDefault(FieldValue value) const;
    // What a new form starts from, where that is safer than what a file means by leaving it out.
    [[nodiscard]] Field startingAt(FieldValue value) const;
    [[nodiscard]] Field positive(double atMost = std::numeric_limits<double>::max()) const;
    [[nodiscard]] Field within(double from, double to) const;
    [[nodiscard]] Field orNumber() const;
    [[nodiscard]] Field explained(Message explanation) const;
    // Optional, and what stands in for it when it is left out.
    [[nodiscard]] Field orElse(Message standIn) const;
    // A form keeps it out of the way until it is asked for.
    [[nodiscard]] Field advanced() const;

    // Raises a problem when the value lies outside the field's range.
    void checkRange(double value) const;

    std::string key;
    Message label;
    Type type = Type::Text;
    std::optional<Dimension> dimension;
    bool required = true;
    std::optional<FieldValue> fallback;
    std::optional<FieldValue> start;
    double lowest = std::numeric_limits<double>::lowest();
    double highest = std::numeric_limits<double>::max();
    bool mustBePositive = false;
    std::vector<Choice> choices;
    bool takesNumber = false;
    std::vector<Column> columns;
    Message help;
    std::optional<Message> whenEmpty;
    bool isAdvanced = false;
};

using Fields = std::vector<Field>;

Fields joined(Fields first, const Fields& second);
// The one with this key, which must be there.
const Field& fieldOf(const Fields& fields, std::string_view key);
Fields without(Fields fields, std::initializer_list<std::string_view> keys);

// Values that have been checked against their Fields, in engine units.
class Values {
public:
    void set(const std::string& key, FieldValue value) { m_values[key] = std::move(value); }

    [[nodiscard]] bool has(const std::string& key) const { return m_values.contains(key); }
    [[nodiscard]] double number(const std::string& key) const { return std::get<double>(m_values.at(key)); }
    [[nodiscard]] bool flag(const std::string& key) const { return std::get<bool>(m_values.at(key)); }
    [[nodiscard]] const Table& table(const std::string& key) const
    {
        return std::get<Table>(m_values.at(key));
    }
    // Empty when the value is absent or is not of that type.
    [[nodiscard]] std::optional<double> optionalNumber(const std::string& key) const;
    [[nodiscard]] std::string text(const std::string& key) const;

private:
    std::map<std::string, FieldValue> m_values;
};

// One member of a family of models (geometries, laws, interactions), chosen by a file's "kind".
struct ModelKind {
    std::string key;
    Message label;
    Fields fields;
};

template <typename Product>
struct ModelRecipe {
    ModelKind kind;
    Product (*make)(const Values&);
};

template <typename Product>
using Catalogue = std::vector<ModelRecipe<Product>>;

template <typename Product>
std::vector<ModelKind> kindsOf(const Catalogue<Product>& catalogue)
{
    std::vector<ModelKind> kinds;
    for (const auto& recipe : catalogue) {
        kinds.push_back(recipe.kind);
    }
    return kinds;
}

} // namespace sparwatch
