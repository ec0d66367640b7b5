#pragma once

#include "ui/common/inputs.h"

#include <QJsonValue>
#include <QTableWidget>

namespace sparwatch {

// Edits a table field. There is always a blank row to type in, and cells can be pasted from a spreadsheet.
class NumberGrid : public QWidget {
    Q_OBJECT

public:
    NumberGrid(const Field& field, const Formats& formats);

    // Undefined while every row is blank.
    [[nodiscard]] QJsonValue value() const;
    void setValue(const QJsonValue& table);

Q_SIGNALS:
    void edited();

private:
    [[nodiscard]] QString cell(int row, int column) const;
    [[nodiscard]] bool isBlank(int row) const;
    void paste();
    void removeChosenRows();
    void finishEdit();

    QTableWidget* m_grid;
    UnitBox* m_unit = nullptr;
};

} // namespace sparwatch
