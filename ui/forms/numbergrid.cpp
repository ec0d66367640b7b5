#include "ui/forms/numbergrid.h"

#include "core/io/table/numbertable.h"
#include "core/io/table/quantitytext.h"
#include "ui/session/tableimport.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QJsonArray>
#include <QJsonObject>

namespace sparwatch {

NumberGrid::NumberGrid(const Field& field, Session& session)
    : m_session(&session), m_field(field), m_grid(new QTableWidget(1, static_cast<int>(field.columns.size())))
{
    QStringList headings;
    for (const Column& column : field.columns) {
        headings.append(translated(column.label));
    }
    // Tab leaves the grid, unless a cell is being typed in.
    m_grid->setTabKeyNavigation(false);
    m_grid->setObjectName(text(field.key));
    m_grid->setAccessibleName(translated(field.label));
    m_grid->setHorizontalHeaderLabels(headings);
    m_grid->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("0.0000e-00"));
    m_grid->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_grid->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_grid->setMinimumHeight(170);
    m_grid->setContextMenuPolicy(Qt::ActionsContextMenu);

    QAction* pasteAction =
        makeAction(this, text(field.key) + "Paste", tr("Paste"), [this] { paste(); }, QKeySequence::Paste);
    QAction* removeAction = makeAction(
        this, text(field.key) + "Remove", tr("Remove"), [this] { removeChosenRows(); }, QKeySequence::Delete);
    for (QAction* action : {pasteAction, removeAction}) {
        action->setShortcutContext(Qt::WidgetShortcut);
        m_grid->addAction(action);
    }
    QHBoxLayout* tools =
        row({plainLabel(translated(field.label)), nullptr,
             buttonFor(makeAction(this, text(field.key) + "Import", tr("Import…"), [this] { importFile(); })),
             buttonFor(pasteAction), buttonFor(removeAction)});
    if (field.dimension) {
        m_unit = new UnitBox(text(field.key) + "Unit", *field.dimension, session.formats());
        tools->addWidget(m_unit);
        connect(m_unit, &QComboBox::activated, this, &NumberGrid::edited);
        connect(&session, &Session::unitsChanged, this, [this, dimension = *field.dimension] {
            if (value().isUndefined()) {
                m_unit->setKey(m_session->formats().unit(dimension));
            }
        });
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
    take(TableImport::clipboard(), false);
}

void NumberGrid::importFile()
{
    if (const QString path = TableImport::chooseFile(*m_session, translated(m_field.label));
        !path.isEmpty()) {
        take({path}, true);
    }
}

void NumberGrid::take(const TableInput& input, bool replaces)
{
    const int firstRow = replaces ? 0 : std::max(m_grid->currentRow(), 0);
    const int firstColumn = replaces ? 0 : std::max(m_grid->currentColumn(), 0);
    TableOptions options;
    const Result<NumberTable> table = TableImport::asking(*m_session, options, [&] {
        return readNumberTable(input, options, m_field, static_cast<std::size_t>(firstColumn), replaces);
    });
    if (!m_session->succeeded(table)) {
        return;
    }
    // Numbers that name their unit set that of a new table, and are converted to that of one in use.
    if (table->unit && (replaces || value().isUndefined())) {
        m_unit->setKey(symbolOf(*table->unit));
    }
    const double scale = table->unit ? table->unit->inEngineUnits /
                                           parseUnit(m_unit->key(), table->unit->dimension).inEngineUnits
                                     : 1;
    {
        const QSignalBlocker quiet(m_grid);
        m_grid->setRowCount(replaces ? 0 : m_grid->rowCount());
        m_grid->setRowCount(std::max(m_grid->rowCount(), firstRow + static_cast<int>(table->rows.size())));
        for (int row = 0; row < std::ssize(table->rows); ++row) {
            int column = firstColumn;
            for (const double number : table->rows[row]) {
                const double converted = m_field.columns[column].hasUnit ? scale * number : number;
                m_grid->setItem(firstRow + row, column++, new QTableWidgetItem(Formats::exact(converted)));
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
