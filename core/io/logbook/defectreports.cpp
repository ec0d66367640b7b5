#include "core/io/logbook/defectreports.h"

#include "core/io/files/jsonfile.h"
#include "core/io/logbook/celllabels.h"

#include <QRegularExpression>

#include <unordered_map>

namespace sparwatch {
namespace {

// The file lists patterns, for text in lower case and without accents.
QRegularExpression reportPattern(const char* key, const QString& frame = R"(\b(?:%1)\b)")
{
    const QJsonObject words = JsonFile(":/imports/report-words.json").root();
    return QRegularExpression(frame.arg(words[QLatin1String(key)].toVariant().toStringList().join(u'|')));
}

// "3-4g" is a range and "+6/-3 g" a pair, while "12 G-ABCD" is no load at all.
std::vector<double> loadFactorsNamedIn(const QString& plain)
{
    constexpr double mostThatIsFlown = 15;
    static const QRegularExpression load(
        R"((?<![\w.])((?<![\w ])[-−]|(?<= )[-−]|minus |negative |menos )?(\d\d?(?:[.,]\d+)?)(?=(?: ?/ ?[-−+]?[\d.,]+)? ?g(?:'?s)?(?!\w|-[a-z]{4}\b)( neg)?))");
    std::vector<double> values;
    for (const QRegularExpressionMatch& match : load.globalMatch(plain)) {
        if (const double value = match.captured(2).replace(u',', u'.').toDouble(); value <= mostThatIsFlown) {
            values.push_back(match.hasCaptured(1) || match.hasCaptured(3) ? -value : value);
        }
    }
    return values;
}

bool isTransponderCode(std::string_view cell)
{
    constexpr std::size_t digits = 4;
    return cell.size() == digits && cell.find_first_not_of("01234567") == std::string_view::npos;
}

Columns defectColumns(const Sheet& sheet, const RoleFinder& finder)
{
    if (const std::optional<Columns> stated = finder.stated("defects")) {
        return *stated;
    }
    // One that holds remarks too has that role already.
    Columns columns;
    for (std::size_t column = 0; column < sheet.table().width(); ++column) {
        const Words& words = finder.words(column);
        if (words.has("defects") && (finder.isFree(column) || words.has("remarks")) &&
            !words.hasAny({"rectified", "date", "status"}) && !sheet.mostly(column, isTransponderCode)) {
            columns.push_back(column);
        }
    }
    return columns;
}

void takeAlarmsFrom(const Sheet& sheet, std::size_t column, std::vector<LogbookRow>& rows)
{
    // Most such columns hold a few names, many times over.
    std::unordered_map<std::string_view, bool> alarms;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::string_view cell = sheet.cell(row, column);
        if (cell.find_first_not_of("0123456789.,:/- ") == std::string_view::npos) {
            continue;
        }
        const auto [known, isNew] = alarms.emplace(cell, false);
        known->second = isNew ? RemarkAlarms::in(sheet.text(row, column)).damage : known->second;
        if (known->second) {
            rows[row].remarks +=
                (rows[row].remarks.isEmpty() ? "" : "; ") + sheet.text(row, column).simplified();
        }
    }
}

} // namespace

StatusWord statusWordIn(const QString& cell)
{
    static const QRegularExpression bad = reportPattern("bad status");
    static const QRegularExpression usual = reportPattern("usual status");
    const QString plain = plainText(cell);
    if (RemarkAlarms::in(cell).damage || plain.contains(bad)) {
        return StatusWord::Stops;
    }
    return reportsNothing(cell) || plain.contains(usual) ? StatusWord::Usual : StatusWord::Unknown;
}

bool reportsNothing(const QString& text)
{
    static const QRegularExpression nothing = reportPattern("no defect", "^(?:%1)?$");
    static const QRegularExpression marks(R"([^\p{L}\p{N}?!]+)");
    static const QRegularExpression parting("[,;]");
    return std::ranges::all_of(plainText(text).split(parting), [](QString part) {
        return part.replace(marks, " ").trimmed().contains(nothing);
    });
}

void readDefects(const Sheet& sheet, RoleFinder& finder, std::vector<LogbookRow>& rows)
{
    const Columns columns = defectColumns(sheet, finder);
    for (const std::size_t column : columns) {
        const bool holdsRemarks = finder.words(column).has("remarks") && !finder.stated("defects");
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const QString text = sheet.text(row, column).simplified();
            if (reportsNothing(text) || totalLabelIn(sheet.cell(row, column)) > TotalLabel::Mention) {
                continue;
            }
            if (QString& defect = rows[row].defect; holdsRemarks) {
                rows[row].remarksMayBeDefect = true;
            } else if (defect != text) {
                defect += (defect.isEmpty() ? "" : "; ") + text;
            }
        }
    }
    if (!columns.empty()) {
        finder.use("defects", columns);
    }
    for (std::size_t column = 0;
         column < sheet.table().width() && !finder.stated("defects") && !finder.stated("remarks"); ++column) {
        if (finder.isFree(column) && !finder.words(column).has("rectified")) {
            takeAlarmsFrom(sheet, column, rows);
        }
    }
}

RemarkAlarms RemarkAlarms::in(const QString& remark)
{
    static const QRegularExpression harmless = reportPattern("harmless");
    static const QRegularExpression alarm = reportPattern("alarm");
    static const QRegularExpression stop = reportPattern("stop");
    static const QRegularExpression overG = reportPattern("overload");
    static const QRegularExpression hardLanding = reportPattern("hard landing");
    // Words may be joined by a hyphen, unlike G-ABCD, and a pasted one may hide a character of no width.
    static const QRegularExpression joint(R"((?<=\p{L}{2})[-_‐–](?=\p{L}))");
    static const QRegularExpression unseen(R"(\p{Cf})");
    const QString plain =
        plainText(remark).remove(unseen).replace(joint, " ").replace(u'’', u'\'').replace(harmless, ";");
    const bool stops = plain.contains(stop);
    const bool landedHard = plain.contains(hardLanding);
    return {stops || landedHard || plain.contains(alarm), plain.contains(overG), loadFactorsNamedIn(plain),
            stops, landedHard};
}

} // namespace sparwatch
