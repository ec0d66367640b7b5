#include "ui/text/texttable.h"

namespace sparwatch {

bool TextTable::isNumeric(int column) const
{
    return std::ranges::any_of(rows,
                               [&](const QList<Cell>& row) { return row.value(column).number.has_value(); });
}

QString TextTable::toPlainText() const
{
    QList<QStringList> lines;
    if (!headings.isEmpty()) {
        lines.append(headings);
    }
    for (const QList<Cell>& row : rows) {
        QStringList& line = lines.emplace_back();
        for (const Cell& cell : row) {
            line.append(cell.text.simplified());
        }
    }
    for (int column = 0; column < lines.value(0).size(); ++column) {
        qsizetype width = 0;
        for (const QStringList& line : lines) {
            width = std::max(width, line[column].size());
        }
        const bool numeric = isNumeric(column);
        for (QStringList& line : lines) {
            line[column] = numeric ? line[column].rightJustified(width) : line[column].leftJustified(width);
        }
    }
    QStringList joined;
    for (const QStringList& line : lines) {
        QString& whole = joined.emplace_back(line.join("  "));
        while (whole.endsWith(u' ')) {
            whole.chop(1);
        }
    }
    return joined.join(u'\n');
}

QList<QVariantList> TextTable::toCsvRows() const
{
    QList<QVariantList> csv;
    if (!headings.isEmpty()) {
        csv.append(QVariant(headings).toList());
    }
    for (const QList<Cell>& row : rows) {
        QVariantList& line = csv.emplace_back();
        for (const Cell& cell : row) {
            line.append(cell.number && std::isfinite(*cell.number) ? QVariant(*cell.number)
                                                                   : QVariant(cell.text));
        }
    }
    return csv;
}

} // namespace sparwatch
