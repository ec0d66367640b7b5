#pragma once

#include "core/base/result.h"

#include <QJsonArray>
#include <QJsonObject>

namespace sparwatch {

// A type's definition while it is being written. It may be incomplete, but adding, renaming or removing
// a part always keeps the references to that part in step.
class TypeDraft {
public:
    enum class List { Locations, Spectra, MissionTypes, RepairSchemes };

    explicit TypeDraft(QJsonObject definition = {}) : m_definition(std::move(definition)) {}
    // One empty part of each kind, to be filled in.
    static TypeDraft blank(const QString& id);

    [[nodiscard]] const QJsonObject& definition() const { return m_definition; }
    QJsonObject& definition() { return m_definition; }

    [[nodiscard]] QStringList ids(List list) const;
    [[nodiscard]] QJsonObject item(List list, int index) const;
    // Empty if there is none.
    [[nodiscard]] QJsonObject itemNamed(List list, const QString& id) const;
    void setItem(List list, int index, const QJsonObject& item);
    void forEach(List list, const std::function<void(QJsonObject&)>& change);

    // These raise a problem for a bad or repeated identifier, and for removing the last of a kind that a
    // type needs.
    void add(List list, const QString& id, std::optional<int> copyOf = {});
    void rename(List list, int index, const QString& id);
    void remove(List list, int index);

    static QString key(List list);
    // A table with columns for each location, and not load factors or a recipe.
    static bool holdsStresses(const QJsonObject& spectrum);
    static void changeRows(QJsonObject& spectrum, const std::function<void(QJsonArray&)>& change);
    // Adds a location to a spectrum's list, with blank columns, or takes it out with its columns.
    static void setLoaded(QJsonObject& spectrum, const QString& location, bool isLoaded);

private:
    void checkNewId(List list, const QString& id) const;
    // An empty new identifier drops the references.
    void repoint(List list, const QString& from, const QString& to);

    QJsonObject m_definition;
};

} // namespace sparwatch
