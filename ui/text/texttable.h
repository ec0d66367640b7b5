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
};

// One table for the window, the terminal, the report and a spreadsheet.
struct TextTable {
    QStringList headings;
    QList<QList<Cell>> rows;
    // What a heading that is a term of art means, by column.
    QHash<int, QString> meanings;

    [[nodiscard]] bool isNumeric(int column) const;
    [[nodiscard]] QString toPlainText() const;
    [[nodiscard]] QList<QVariantList> toCsvRows() const;
};

} // namespace sparwatch
