#pragma once

#include "core/base/fields.h"
#include "core/base/names.h"

#include <QJsonArray>
#include <QJsonObject>

namespace sparwatch {

// A field's default as a file would give it; undefined when it has none.
QJsonValue defaultJson(const Field& field);
// The same for what a new form starts from.
QJsonValue startJson(const Field& field);

// A field that a reader asked for, and what the file gives it, or else its default.
struct Input {
    // Such as "loading.max" or "spectra[0].recipe.severity".
    QString path;
    Field field;
    QJsonValue value;
};

using Inputs = std::vector<Input>;

// Reads one JSON object strictly: a value of the wrong type, outside its range or under a key that
// nobody asked for raises a problem that names the field.
class ObjectReader {
public:
    // Calls `read` with a reader for the value, then refuses any key that it left. `inputs` gets each field
    // that is asked for, here or in the objects within, under `path`.
    template <typename Read>
    static auto whole(const QJsonValue& value, const Read& read, Inputs* inputs = nullptr,
                      std::string path = {})
    {
        ObjectReader reader(value);
        reader.m_inputs = inputs;
        reader.m_path = std::move(path);
        auto result = read(reader);
        reader.refuseUnknownKeys();
        return result;
    }

    // The same, for a look at some of the keys only.
    template <typename Read>
    static auto part(const QJsonValue& value, const Read& read)
    {
        ObjectReader reader(value);
        return read(reader);
    }

    [[nodiscard]] bool has(const std::string& key);
    // Raises a problem when the key is missing.
    QJsonValue take(const std::string& key);
    Values values(const Fields& fields);
    std::vector<std::string> names(const std::string& key);
    double number(const std::string& key);
    std::vector<double> numbers(const std::string& key);
    std::optional<double> optionalNumber(const std::string& key);
    // Empty, or false, when the key is missing.
    std::string text(const std::string& key);
    bool flag(const std::string& key);

    template <typename Read>
    auto object(const std::string& key, const Read& read)
    {
        const QJsonValue value = take(key);
        return withinField(key, [&] { return within(key, value, read); });
    }

    // An absent object is read as an empty one, so that its defaults apply.
    template <typename Read>
    auto objectOrDefaults(const std::string& key, const Read& read)
    {
        return has(key) ? object(key, read)
                        : withinField(key, [&] { return within(key, QJsonObject(), read); });
    }

    // A list of one or more objects.
    template <typename Read>
    auto objects(const std::string& key, const Read& read)
    {
        const QJsonValue list = take(key);
        int index = 0;
        return eachOf(key, list, [&](const QJsonValue& item) { return within(key, item, read, index++); });
    }

    template <typename Read>
    static auto eachOf(const std::string& path, const QJsonValue& list, const Read& read)
    {
        if (list.toArray().isEmpty()) {
            fail(Message::tr("This must be a list with at least one item."), path);
        }
        std::vector<std::invoke_result_t<Read, const QJsonValue&>> items;
        for (const QJsonValue item : list.toArray()) {
            items.push_back(
                withinField(path + "[" + std::to_string(items.size()) + "]", [&] { return read(item); }));
        }
        return items;
    }

    // An object whose "kind" picks a recipe, and whose other keys are that recipe's fields.
    template <typename Product>
    Product model(const std::string& key, const Catalogue<Product>& catalogue)
    {
        return object(key, [&](ObjectReader& reader) {
            const ModelRecipe<Product>& recipe = catalogue[reader.kindAmong(kindsOf(catalogue))];
            return recipe.make(reader.values(recipe.kind.fields));
        });
    }

    std::size_t kindAmong(const std::vector<ModelKind>& kinds);

private:
    explicit ObjectReader(const QJsonValue& value);

    template <typename Read>
    auto within(const std::string& key, const QJsonValue& value, const Read& read, int index = -1)
    {
        return whole(value, read, m_inputs, m_inputs != nullptr ? pathOf(key, index) + '.' : std::string());
    }

    [[nodiscard]] std::string pathOf(const std::string& key, int index = -1) const;
    // Undefined when the key is missing.
    QJsonValue lookUp(const std::string& key);
    void refuseUnknownKeys() const;

    QJsonObject m_object;
    // The keys asked for, and how many of them the object has.
    std::vector<std::string> m_known;
    qsizetype m_found = 0;
    Inputs* m_inputs = nullptr;
    std::string m_path;
};

} // namespace sparwatch
