#pragma once

#include "core/io/table/rowsource.h"
#include "ui/session/session.h"
#include "ui/widgets/inputs.h"

#include <QJsonValue>
#include <QTableWidget>

namespace sparwatch {

// Edits a table field. There is always a blank row to type in, and numbers can be pasted or imported.
class NumberGrid : public QWidget {
    Q_OBJECT

public:
    NumberGrid(const Field& field, Session& session);

    // Undefined while every row is blank.
    [[nodiscard]] QJsonValue value() const;
    void setValue(const QJsonValue& table);

Q_SIGNALS:
    void edited();

private:
    [[nodiscard]] QString cell(int row, int column) const;
    [[nodiscard]] bool isBlank(int row) const;
    void paste();
    void importFile();
    // Puts a table's numbers at the current cell, or in place of everything.
    void take(const TableInput& input, bool replaces);
    void removeChosenRows();
    void finishEdit();

    Session* m_session;
    Field m_field;
    QTableWidget* m_grid;
    UnitBox* m_unit = nullptr;
};

} // namespace sparwatch
