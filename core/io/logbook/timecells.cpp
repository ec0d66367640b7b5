#include "core/io/logbook/timecells.h"

#include "core/io/table/datecells.h"

#include <QRegularExpression>

#include <cmath>

namespace sparwatch {
namespace {

QRegularExpression anyCase(const char* pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

double decimalIn(QString text)
{
    return text.replace(u',', u'.').toDouble();
}

} // namespace

WrittenDuration WrittenDuration::from(std::string_view cell, const NumberCells& numbers)
{
    if (cell.empty()) {
        return {};
    }
    if (cell.find(':') == std::string_view::npos) {
        if (const std::optional<double> number = numbers.read(cell).value) {
            return {Form::Bare, *number};
        }
    }
    static const QRegularExpression clock =
        anyCase(R"(^(\d{0,6})[:+]([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?\s*(?:h|hrs?)?$)");
    static const QRegularExpression spelled =
        anyCase(R"(^(?:(\d{1,6}(?:[.,]\d{1,2})?)\s*(?:h|hs|hrs?|hours?|horas?))?\s*)"
                R"((?:(\d{1,5})\s*(?:m|mins?|minutes?|minutos?|')|(?<=\D)([0-5]\d))?$)");
    const QString text = decodedCell(cell);
    if (const QRegularExpressionMatch match = clock.match(text); match.hasMatch()) {
        return {Form::InHours, match.captured(1).toDouble() + match.captured(2).toDouble() / 60 +
                                   match.captured(3).toDouble() / 3600};
    }
    if (const QRegularExpressionMatch match = spelled.match(text); match.hasMatch()) {
        return {Form::InHours, decimalIn(match.captured(1)) +
                                   (match.captured(2).toDouble() + match.captured(3).toDouble()) / 60};
    }
    return {Form::Unreadable};
}

std::optional<double> WrittenDuration::hours(const std::string& unit) const
{
    if (form != Form::Bare) {
        return form == Form::InHours ? std::optional(value) : std::nullopt;
    }
    if (unit == "hhmm" || unit == "h.mm") {
        const double digits = unit == "hhmm" ? value : 100 * value;
        const double minutes = std::fmod(std::round(digits), 100);
        return std::abs(digits - std::round(digits)) < 1e-6 && minutes < 60
                   ? std::optional((std::round(digits) - minutes) / 100 + minutes / 60)
                   : std::nullopt;
    }
    if (unit == "minutes" || unit == "seconds") {
        return value / (unit == "minutes" ? 60 : 3600);
    }
    return unit == "days" ? 24 * value : value;
}

std::string durationUnitIn(const QString& heading)
{
    static const std::vector<std::pair<std::string, QRegularExpression>> spellings{
        {"hhmm", anyCase(R"((?<![a-z])h?hmm(?![a-z]))")},
        {"h.mm", anyCase(R"((?<![a-z])(h|hh|hrs?|hours)[.,](mm|min))")},
        {"", anyCase(R"((?<![a-z])(h|hh|hrs?|hours?|horas?)\W*(and|y|e)?\W*(mm|min))")},
        {"hours", anyCase(R"(decimal|tenths|(?<![a-z])dec(?![a-z]))")},
        {"minutes", anyCase(R"((?<![a-z])mins?(?![a-z])|minut|(?-i:Mins?)$)")},
        {"seconds", anyCase(R"((?<![a-z])secs?(?![a-z])|seconds|segundos|[(\[]s[)\]])")}};
    const auto found = std::ranges::find_if(
        spellings, [&](const auto& spelling) { return heading.contains(spelling.second); });
    return found != spellings.end() ? found->first : std::string();
}

std::optional<double> clockSeconds(std::string_view cell, bool takesPoint)
{
    if (const std::size_t start = startOfTime(cell); start != std::string_view::npos) {
        return timeOfDay(cell.substr(start));
    }
    static const QRegularExpression digits =
        anyCase(R"(^([01]?\d|2[0-4])(?:h?([0-5]\d)|[.,]([0-5]\d))\s*[ZL]?$)");
    const QRegularExpressionMatch match =
        cell.empty() ? QRegularExpressionMatch() : digits.match(decodedCell(cell));
    if (!match.hasMatch() || (match.hasCaptured(3) && !takesPoint)) {
        return {};
    }
    return 3600 * match.captured(1).toDouble() +
           60 * (match.captured(2).toDouble() + match.captured(3).toDouble());
}

} // namespace sparwatch
