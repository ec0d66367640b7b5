#pragma once

#include "core/base/fields.h"

#include <QString>

namespace sparwatch {

// What a column can be to an import, with the units that it can be stated in.
struct Role {
    std::string key;
    Message label;
    std::vector<Choice> units;
};

struct UsedColumn {
    Choice role;
    // Empty where none was found, and that matters.
    QString column;
    std::optional<Choice> unit;
};

// How a table was read, for the user to check.
struct Reading {
    QString layout;
    std::vector<UsedColumn> columns;
    std::vector<Message> notes;

    // Empty where the role has none.
    [[nodiscard]] QString columnOf(const std::string& role) const
    {
        const auto found = std::ranges::find(
            columns, role, [](const UsedColumn& usedColumn) { return usedColumn.role.key; });
        return found != columns.end() ? found->column : QString();
    }
};

} // namespace sparwatch
