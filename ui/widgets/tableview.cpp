#include "ui/widgets/tableview.h"

#include "ui/plots/colours.h"
#include "ui/widgets/widgets.h"

#include <QApplication>
#include <QHeaderView>
#include <QPainter>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace sparwatch {

static QString padded(const QString& text)
{
    return u' ' + text + "  ";
}

class TextTableModel : public QAbstractTableModel {
public:
    static constexpr int sortRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    void setTable(TextTable table)
    {
        beginResetModel();
        m_table = std::move(table);
        m_numeric.clear();
        for (int column = 0; column < columnCount({}); ++column) {
            m_numeric.append(m_table.isNumeric(column));
        }
        endResetModel();
    }

    [[nodiscard]] const TextTable& table() const { return m_table; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
    }

    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override
    {
        return static_cast<int>(std::max(m_table.headings.size(), m_table.rows.value(0).size()));
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const Cell& cell = m_table.rows[index.row()][index.column()];
        switch (role) {
        case Qt::DisplayRole: return cell.text;
        case Qt::ToolTipRole: return plainToolTip(cell.text);
        case Qt::TextAlignmentRole: return alignment(index.column());
        case Qt::BackgroundRole:
            return cell.tone == Tone::Plain ? QVariant()
                                            : toneBackground(cell.tone, isDark(QApplication::palette()));
        case sortRole:
            return m_numeric[index.column()]
                       ? QVariant(cell.number.value_or(std::numeric_limits<double>::max()))
                       : cell.text;
        default: return {};
        }
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
            return padded(m_table.headings.value(section));
        }
        if (orientation == Qt::Horizontal && role == Qt::ToolTipRole) {
            return plainToolTip(m_table.meanings.value(section));
        }
        return orientation == Qt::Horizontal && role == Qt::TextAlignmentRole ? alignment(section)
                                                                              : QVariant();
    }

private:
    [[nodiscard]] QVariant alignment(int column) const
    {
        return (Qt::AlignVCenter | (m_numeric.value(column) ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    }

    TextTable m_table;
    QList<bool> m_numeric;
};

namespace {

// Keeps a right-aligned number apart from the text that follows it.
class PaddedCells : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QString displayText(const QVariant& value, const QLocale& /*locale*/) const override
    {
        return padded(value.toString());
    }
};

} // namespace

TableView::TableView(Desk& desk, const QString& name)
    : m_model(new TextTableModel(this)), m_sorted(new QSortFilterProxyModel(this))
{
    setObjectName(name);
    m_sorted->setSourceModel(m_model);
    m_sorted->setSortRole(TextTableModel::sortRole);
    QTableView::setModel(m_sorted);
    setItemDelegate(new PaddedCells(this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(200);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &TableView::chosenRowChanged);

    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(makeAction(this, name + "Csv", tr("Export table as CSV…"), [this, &desk] {
        desk.saveAs(tr("Export table"),
                    (accessibleName().isEmpty() ? tr("Table") : accessibleName()) + ".csv",
                    tr("CSV tables (*.csv)"),
                    [this](const QString& path) { return writeCsv(path, table().toCsvRows(), QLocale()); });
    }));
}

void TableView::setTable(TextTable table)
{
    horizontalHeader()->setHidden(table.headings.isEmpty());
    m_model->setTable(std::move(table));
    m_naturalWidths.clear();
    for (int column = 0; column < m_sorted->columnCount(); ++column) {
        m_naturalWidths.append(
            std::max(sizeHintForColumn(column) + 2, horizontalHeader()->sectionSizeHint(column)));
    }
    fitColumns();
}

// The wide column gives and takes what is left over; without one, all share any spare room.
void TableView::fitColumns()
{
    constexpr int narrowestWide = 120;
    const auto count = static_cast<int>(m_naturalWidths.size());
    const int spare =
        viewport()->width() - std::accumulate(m_naturalWidths.begin(), m_naturalWidths.end(), 0);
    for (int column = 0; column < count; ++column) {
        const int natural = m_naturalWidths[column];
        if (m_sharesWidth) {
            setColumnWidth(column, column == 0
                                       ? natural
                                       : std::max((viewport()->width() - m_naturalWidths[0]) / (count - 1),
                                                  narrowestWide));
            continue;
        }
        const int shared = m_wideColumn < 0 ? std::max(spare, 0) / count : 0;
        setColumnWidth(column,
                       column == m_wideColumn ? std::max(natural + spare, narrowestWide) : natural + shared);
    }
}

const TextTable& TableView::table() const
{
    return m_model->table();
}

void TableView::allowSorting()
{
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
}

int TableView::chosenRow() const
{
    return m_sorted->mapToSource(selectionModel()->selectedRows().value(0)).row();
}

void TableView::chooseRow(int row)
{
    const QModelIndex index = m_sorted->mapFromSource(m_model->index(row, 0));
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    scrollTo(index);
}

void TableView::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    fitColumns();
}

void TableView::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (table().rows.isEmpty()) {
        QPainter painter(viewport());
        painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_emptyText);
    }
}

} // namespace sparwatch
