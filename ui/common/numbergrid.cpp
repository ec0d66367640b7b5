#include "ui/common/numbergrid.h"

#include "ui/common/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

namespace sparwatch {

NumberGrid::NumberGrid(const Field& field, const Formats& formats)
    : m_grid(new QTableWidget(1, static_cast<int>(field.columns.size())))
{
    QStringList headings;
    for (const Column& column : field.columns) {
        headings.append(translated(column.label));
    }
    m_grid->setObjectName(text(field.key));
    m_grid->setAccessibleName(translated(field.label));
    m_grid->setHorizontalHeaderLabels(headings);
    m_grid->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("0.000000e-00"));
    m_grid->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_grid->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_grid->setMinimumHeight(170);
    m_grid->setContextMenuPolicy(Qt::ActionsContextMenu);

    QAction* pasteAction =
        makeAction(this, text(field.key) + "Paste", tr("Paste"), [this] { paste(); }, QKeySequence::Paste);
    QAction* removeAction = makeAction(
        this, text(field.key) + "Remove", tr("Remove rows"), [this] { removeChosenRows(); },
        QKeySequence::Delete);
    for (QAction* action : {pasteAction, removeAction}) {
        action->setShortcutContext(Qt::WidgetShortcut);
        m_grid->addAction(action);
    }
    QHBoxLayout* tools =
        row({plainLabel(translated(field.label)), nullptr, buttonFor(pasteAction), buttonFor(removeAction)});
    if (field.dimension) {
        m_unit = new UnitBox(text(field.key) + "Unit", *field.dimension, formats);
        tools->addWidget(m_unit);
        connect(m_unit, &QComboBox::activated, this, &NumberGrid::edited);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(tools);
    layout->addWidget(m_grid);
    connect(m_grid, &QTableWidget::cellChanged, this, &NumberGrid::finishEdit);
}

QString NumberGrid::cell(int row, int column) const
{
    const QTableWidgetItem* item = m_grid->item(row, column);
    return item != nullptr ? item->text().trimmed() : QString();
}

bool NumberGrid::isBlank(int row) const
{
    for (int column = 0; column < m_grid->columnCount(); ++column) {
        if (!cell(row, column).isEmpty()) {
            return false;
        }
    }
    return true;
}

QJsonValue NumberGrid::value() const
{
    QJsonArray rows;
    for (int row = 0; row < m_grid->rowCount(); ++row) {
        QJsonArray cells;
        for (int column = 0; column < m_grid->columnCount(); ++column) {
            const std::optional<double> number = Formats::readNumber(cell(row, column));
            cells.append(number ? QJsonValue(*number) : QJsonValue(cell(row, column)));
        }
        if (!isBlank(row)) {
            rows.append(cells);
        }
    }
    QJsonObject table{{"rows", rows}};
    if (m_unit != nullptr) {
        table["unit"] = m_unit->key();
    }
    return rows.isEmpty() ? QJsonValue(QJsonValue::Undefined) : QJsonValue(table);
}

void NumberGrid::setValue(const QJsonValue& table)
{
    const QSignalBlocker quiet(m_grid);
    const QJsonArray rows = table["rows"].toArray();
    m_grid->clearContents();
    m_grid->setRowCount(static_cast<int>(rows.size()) + 1);
    for (int row = 0; row < rows.size(); ++row) {
        for (int column = 0; column < m_grid->columnCount(); ++column) {
            const QJsonValue value = rows[row][column];
            m_grid->setItem(
                row, column,
                new QTableWidgetItem(value.isDouble() ? Formats::exact(value.toDouble()) : value.toString()));
        }
    }
    if (m_unit != nullptr) {
        m_unit->setSymbol(table["unit"].toString());
    }
}

void NumberGrid::paste()
{
    static const QRegularExpression lineBreak(R"(\r\n|\r|\n)");
    const QStringList lines = QApplication::clipboard()->text().split(lineBreak, Qt::SkipEmptyParts);
    const int firstRow = std::max(m_grid->currentRow(), 0);
    const int firstColumn = std::max(m_grid->currentColumn(), 0);
    {
        const QSignalBlocker quiet(m_grid);
        m_grid->setRowCount(std::max(m_grid->rowCount(), firstRow + static_cast<int>(lines.size())));
        for (int line = 0; line < lines.size(); ++line) {
            const QStringList cells = lines[line].split(u'\t');
            const int room = m_grid->columnCount() - firstColumn;
            for (int i = 0; i < std::min<qsizetype>(cells.size(), room); ++i) {
                // Cells that do not fit pile up in the last column, where they show as an error.
                const QString content = i == room - 1 ? cells.mid(i).join(" | ") : cells[i];
                m_grid->setItem(firstRow + line, firstColumn + i, new QTableWidgetItem(content));
            }
        }
    }
    finishEdit();
}

void NumberGrid::removeChosenRows()
{
    for (int row = m_grid->rowCount() - 1; row >= 0; --row) {
        if (m_grid->selectionModel()->rowIntersectsSelection(row)) {
            m_grid->removeRow(row);
        }
    }
    finishEdit();
}

void NumberGrid::finishEdit()
{
    if (m_grid->rowCount() == 0 || !isBlank(m_grid->rowCount() - 1)) {
        m_grid->insertRow(m_grid->rowCount());
    }
    Q_EMIT edited();
}

} // namespace sparwatch
