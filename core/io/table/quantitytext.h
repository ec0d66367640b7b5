#pragma once

#include "core/base/result.h"

#include <QString>

namespace sparwatch {

struct WrittenQuantity {
    QString number;
    QString unit;
};

// "4mm" → "4" and "mm". The number is empty when the text does not start with one.
WrittenQuantity splitQuantity(const QString& text);

// These raise a problem. A number has a decimal point and is finite; a unit is never assumed.
double parseNumber(const QString& text);
Unit parseUnit(const QString& symbol, Dimension dimension);
double parseQuantity(const QString& text, Dimension dimension);

// From 09:30 or 0930; empty for empty text. Raises a problem for anything else.
std::optional<int> minuteOfDay(const QString& text);
// "1:30", "1h30" or "1+30" → 1.5. Empty for any other form.
std::optional<double> hoursAndMinutes(const QString& text);

// "mm, in, m, …", for a message.
std::string unitsOf(Dimension dimension);
QString symbolOf(const Unit& unit);
// The shortest text that reads back as the same number.
QString exactText(double number);
double toSignificantDigits(double number, int digits);

} // namespace sparwatch
