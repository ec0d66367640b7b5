#pragma once

#include "ui/text/tone.h"

#include <QHash>
#include <QVariant>

namespace sparwatch {

struct Cell {
    Cell(QString shown = {}, Tone shade = Tone::Plain) : text(std::move(shown)), tone(shade) {}
    Cell(const TonedText& toned) : Cell(toned.text, toned.tone) {}
    Cell(QString shown, double value) : text(std::move(shown)), number(value) {}

    QString text;
    Tone tone = Tone::Plain;
    // For sorting and export, in the unit that the text shows.
    std::optional<double> number;
    // For sorting, where that is not by its number or its text.
    std::optional<double> order;
    // A quieter second line, and a bar that is this full. The tone then colours the bar.
    QString detail;
    std::optional<double> bar;
    // It names its row, or with a tone gives its status.
    bool leads = false;

    [[nodiscard]] Cell withDetail(const QString& more) const;
    [[nodiscard]] Cell leading() const;
    // On one line.
    [[nodiscard]] QString whole() const
    {
        return detail.isEmpty() || text.isEmpty() ? text + detail : text + "; " + detail;
    }
};

// One table for the window, the terminal, the report and a spreadsheet.
struct TextTable {
    QStringList headings;
    QList<QList<Cell>> rows;
    // What a heading that is a term of art means, by column.
    QHash<int, QString> meanings;

    [[nodiscard]] bool isNumeric(int column) const;
    // Takes out a column in which no row has anything.
    void dropIfBlank(qsizetype column);
    // For a page or a screen: the decimal marks of each column of numbers stand in line, and no
    // character of a user's acts on the rest of its cell.
    [[nodiscard]] TextTable aligned() const;
    [[nodiscard]] QString toPlainText() const;
    [[nodiscard]] QList<QVariantList> toCsvRows() const;
};

} // namespace sparwatch
