#include "ui/text/texttable.h"

#include "core/io/files/plaintext.h"

#include <QLocale>
#include <QRegularExpression>

namespace sparwatch {

Cell Cell::withDetail(const QString& more) const
{
    Cell cell = *this;
    cell.detail = more;
    return cell;
}

Cell Cell::leading() const
{
    Cell cell = *this;
    cell.leads = true;
    return cell;
}

// Hours are exact to their last digit, so they take zeros. A rounded size would then claim digits that it has
// not, and takes spaces of the same width.
TextTable TextTable::aligned() const
{
    const QString mark = QLocale().decimalPoint();
    const QRegularExpression form(
        QString(R"(^(-?\d[\d%1]*)(?:%2(\d+))?(\x{A0}\S+)?$)")
            .arg(QRegularExpression::escape(QLocale().groupSeparator()), QRegularExpression::escape(mark)));
    TextTable table = *this;
    for (int column = 0; column < rows.value(0).size(); ++column) {
        qsizetype most = 0;
        std::vector<std::pair<Cell*, QRegularExpressionMatch>> numbers;
        for (QList<Cell>& row : table.rows) {
            Cell& cell = row[column];
            cell.text = withoutControls(cell.text);
            cell.detail = withoutControls(cell.detail);
            if (cell.number) {
                most = std::max(most,
                                numbers.emplace_back(&cell, form.match(cell.text)).second.capturedLength(2));
            }
        }
        for (const auto& [cell, parts] : numbers) {
            if (parts.hasMatch() && parts.capturedLength(2) < most) {
                const bool exact = parts.captured(3) == QString(QChar::Nbsp) + u'h';
                cell->text =
                    parts.captured(1) + (exact || parts.capturedLength(2) > 0 ? mark : QString(u'\u2008')) +
                    parts.captured(2).leftJustified(most, exact ? u'0' : u'\u2007') + parts.captured(3);
            }
        }
    }
    return table;
}

void TextTable::dropIfBlank(qsizetype column)
{
    if (std::ranges::any_of(rows, [=](const QList<Cell>& row) { return !row[column].whole().isEmpty(); })) {
        return;
    }
    headings.removeAt(column);
    for (QList<Cell>& row : rows) {
        row.removeAt(column);
    }
    QHash<int, QString> kept;
    for (const auto& [index, meaning] : meanings.asKeyValueRange()) {
        if (index != column) {
            kept[index > column ? index - 1 : index] = meaning;
        }
    }
    meanings = kept;
}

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
            line.append(cell.whole().simplified());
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
                                                                   : QVariant(cell.whole()));
        }
    }
    return csv;
}

} // namespace sparwatch
