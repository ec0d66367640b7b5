#include "core/io/logbook/masscolumn.h"

#include <QRegularExpression>

namespace sparwatch {
namespace {

struct WrittenMass {
    std::optional<double> number;
    // Empty where the cell has none.
    std::string unit;
};

WrittenMass massIn(const Sheet& sheet, std::string_view cell)
{
    static const QRegularExpression pattern(R"(^(.*?)\s*(?:(kg|lb)s?\.?)?$)",
                                            QRegularExpression::CaseInsensitiveOption);
    // No aircraft weighs a few kilograms, so such a mark parts thousands.
    static const QRegularExpression thousands(R"(^(\d{1,3})[,.\x{a0}\x{202f} '](\d{3})$)");
    const QRegularExpressionMatch match = pattern.match(decodedCell(cell));
    return {sheet.table().numbers().read(match.captured(1).replace(thousands, "\\1\\2").toStdString()).value,
            match.captured(2).toLower().toStdString()};
}

bool namesMass(const Words& words, const QString& heading)
{
    static const QRegularExpression unit(R"((?<!\p{L})(kg|lb)s?(?!\p{L}))",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression other("fuel|max|empty|land|combust|pilot|crew|bag|load|carga",
                                          QRegularExpression::CaseInsensitiveOption);
    const bool hasUnit = words.hasAny({"kg", "lb"});
    // Beside a unit, TOW is the take-off weight.
    return (words.has("mass") || (hasUnit && QString(heading).remove(unit).trimmed().startsWith("TOW"))) &&
           !heading.contains(other) &&
           words.within({"mass", "other", "takeoff", "departure", "start", "total", "aircraft", "flight",
                         "in", "tug", "kg", "lb", hasUnit ? "?" : ""});
}

} // namespace

const std::vector<Choice>& massUnitChoices()
{
    static const std::vector<Choice> units{{"unread", Message::tr("leave it unread")},
                                           {"kg", Message::verbatim("kg")},
                                           {"lb", Message::verbatim("lb")}};
    return units;
}

void readMasses(const Sheet& sheet, RoleFinder& finder, std::vector<LogbookRow>& rows)
{
    const Columns columns = finder.find("mass", [&](const Words& words, std::size_t column) {
        return namesMass(words, finder.heading(column)) && sheet.mostly(column, [&](std::string_view cell) {
            return massIn(sheet, cell).number.has_value();
        });
    });
    if (columns.empty()) {
        return;
    }
    const std::size_t column = columns.front();
    const Words& words = finder.words(column);
    std::string usual = finder.statedUnit("mass");
    if (usual.empty() && words.has("kg") != words.has("lb")) {
        usual = words.has("kg") ? "kg" : "lb";
    }
    for (std::size_t row = 0; row < rows.size() && usual != "unread"; ++row) {
        const std::string_view cell = sheet.amount(row, column);
        const auto [number, own] = massIn(sheet, cell);
        if (number && own.empty() && usual.empty()) {
            finder.askUnit(
                "mass", Message::tr("The column “%1” does not give its unit.").arg(finder.nameOf({column})),
                {"unread", "kg", "lb"});
        }
        if (number) {
            rows[row].mass = *number * findUnit(own.empty() ? usual : own)->inEngineUnits;
        } else if (!cell.empty()) {
            rows[row].caution = Message::tr("“%1” is no mass, so the sortie has the reference mass.")
                                    .arg(sheet.quoted(row, column));
        }
    }
    finder.use("mass", {column}, usual);
}

} // namespace sparwatch
