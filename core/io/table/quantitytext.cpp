#include "core/io/table/quantitytext.h"

#include "core/base/names.h"

#include <QLocale>
#include <QRegularExpression>
#include <QTime>

#include <cmath>

namespace sparwatch {
std::string unitsOf(Dimension dimension)
{
    std::vector<Unit> units;
    std::ranges::copy_if(allUnits(), std::back_inserter(units),
                         [&](const Unit& unit) { return unit.dimension == dimension; });
    return listOfNames(units, &Unit::symbol);
}

WrittenQuantity splitQuantity(const QString& text)
{
    static const QRegularExpression number(R"(^[-+−]?[\d.,]+(?:[eE][-+]?\d+)?)");
    const QString trimmed = text.simplified();
    const QString leading = number.match(trimmed).captured();
    return {leading, trimmed.mid(leading.size()).trimmed()};
}

double parseNumber(const QString& text)
{
    bool isNumber = false;
    const double number = QString(text).replace(u'−', u'-').toDouble(&isNumber);
    if (!isNumber || !std::isfinite(number)) {
        const Message problem = text.contains(u',')
                                    ? Message::tr("“%1” is not a number: write it with a decimal point.")
                                    : Message::tr("“%1” is not a finite number.");
        fail(problem.arg(text.toStdString()));
    }
    return number;
}

Unit parseUnit(const QString& symbol, Dimension dimension)
{
    const auto unit = findUnit(symbol.toStdString());
    if (!unit || unit->dimension != dimension) {
        fail(Message::tr("“%1” is not a unit that fits here. Use one of: %2.")
                 .arg(symbol.toStdString())
                 .arg(unitsOf(dimension)));
    }
    return *unit;
}

double parseQuantity(const QString& text, Dimension dimension)
{
    const auto [number, unit] = splitQuantity(text);
    const double value = parseNumber(number.isEmpty() ? text : number);
    if (unit.isEmpty()) {
        fail(
            Message::tr("“%1” has no unit. Add one of: %2.").arg(text.toStdString()).arg(unitsOf(dimension)));
    }
    const double converted = value * parseUnit(unit, dimension).inEngineUnits;
    if (!std::isfinite(converted)) {
        fail(Message::tr("“%1” is not a finite number.").arg(text.toStdString()));
    }
    return converted;
}

std::optional<int> minuteOfDay(const QString& text)
{
    const QString typed = text.trimmed();
    const QTime time = QTime::fromString(typed, typed.contains(u':') ? "H:mm" : "HHmm");
    if (!typed.isEmpty() && !time.isValid()) {
        fail(Message::tr("“%1” is not a time of day. Write one like 09:30.").arg(typed.toStdString()));
    }
    return time.isValid() ? std::optional(60 * time.hour() + time.minute()) : std::nullopt;
}

std::optional<double> hoursAndMinutes(const QString& text)
{
    static const QRegularExpression clock(
        R"(^(\d{1,6})(?::|\+|\s?h\s?)([0-5]\d)(?::([0-5]\d)|\s?m|\s?min)?$)");
    const QRegularExpressionMatch match = clock.match(text.trimmed());
    if (!match.hasMatch()) {
        return {};
    }
    return match.captured(1).toDouble() + match.captured(2).toDouble() / 60 +
           match.captured(3).toDouble() / 3600;
}

QString symbolOf(const Unit& unit)
{
    return QString::fromUtf8(unit.symbol.data(), static_cast<qsizetype>(unit.symbol.size()));
}

QString exactText(double number)
{
    return QString::number(number, 'g', QLocale::FloatingPointShortest);
}

double toSignificantDigits(double number, int digits)
{
    return QString::number(number, 'g', digits).toDouble();
}

} // namespace sparwatch
