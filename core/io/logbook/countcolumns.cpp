#include "core/io/logbook/countcolumns.h"

#include "core/io/files/files.h"

#include <QRegularExpression>

#include <cmath>

namespace sparwatch {
namespace {

// No meter counts more in an hour of flight.
constexpr double mostCountsAnHour = 1000;

struct WrittenLevel {
    double level = 0;
    bool hasUnit = false;
    // It stands alone, or right before its unit.
    bool isPlain = false;
};

// The number before the g, as in "Ctr 8 (6.0g)", or else the only one.
std::optional<WrittenLevel> levelIn(const QString& heading)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QString number = R"((?<![\d.,])(?<sign>[-−–])?[\s_]*(?<number>\d{0,2}[.,]?\d{1,3}))";
    static const QRegularExpression beforeUnit(number + R"(\s*gs?(?!\p{L}))", anyCase);
    static const QRegularExpression only(R"(^\D*?)" + number + R"(\D*$)");
    static const QRegularExpression unit(R"((?<!\p{L})(g|gs|nz)(?!\p{L}))", anyCase);
    static const QRegularExpression minus(R"((?<!\p{L})(minus|neg\p{L}*|menos)(?!\p{L})|[-−–]\)?\s*$)",
                                          anyCase);
    static const QRegularExpression letter(R"(\p{L})");
    const QRegularExpressionMatch first = beforeUnit.match(heading);
    const QRegularExpressionMatch match = first.hasMatch() ? first : only.match(heading);
    // Two levels are a band, or a limit either way.
    if (!match.hasMatch() || beforeUnit.match(heading, match.capturedEnd()).hasMatch()) {
        return {};
    }
    const bool isNegative = match.hasCaptured("sign") || heading.contains(minus);
    return WrittenLevel{(isNegative ? -1 : 1) * match.captured("number").replace(u',', u'.').toDouble(),
                        heading.contains(unit), first.hasMatch() || !heading.contains(letter)};
}

std::optional<double> countIn(const Sheet& sheet, std::string_view cell)
{
    static const QRegularExpression grouped(R"(^\d{1,3}([,.\x{a0}\x{202f} ']\d{3})+$)");
    static const QRegularExpression notDigit(R"(\D)");
    QString text = decodedCell(cell);
    // A count is whole, so a mark with three digits behind it parts thousands.
    const std::optional<double> count = text.contains(grouped)
                                            ? std::optional(text.remove(notDigit).toDouble())
                                            : sheet.table().numbers().read(cell).value;
    return count >= 0.0 && *count == std::round(*count) ? count : std::nullopt;
}

double sumOf(const LevelCounts& counts)
{
    double sum = 0;
    for (const auto& [level, count] : counts) {
        sum += count;
    }
    return sum;
}

// What a sheet's rows, and the records of their aircraft, show of its kind.
struct Evidence {
    // From each row to the next of its aircraft.
    int rises = 0;
    int falls = 0;
    // Rises that are small beside the counts themselves.
    int creeps = 0;
    bool hasSorties = false;
    // Each row can be of its own flying, or of its day's, and no day of flying between them lacks a row.
    bool fitsFlying = true;
    // No row has more than one sortie can count, and none is the zero that totals start from.
    bool areFew = true;
    bool hasTotalsOnRecord = false;
    bool goesOnFromRecord = false;

    void take(std::span<const LogbookRow* const> rows, const CountedRecord& record)
    {
        constexpr double creepingShare = 0.2;
        std::set<Day> days;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const LogbookRow& row = *rows[i];
            const auto flown = record.hoursByDay.find(*row.date);
            const double hours = row.hours > 0                      ? row.hours
                                 : flown != record.hoursByDay.end() ? flown->second
                                                                    : 0;
            hasSorties = hasSorties || row.hours > 0;
            fitsFlying = fitsFlying && hours > 0 && sumOf(row.counts) <= mostCountsAnHour * hours;
            areFew = areFew && sumOf(row.counts) > 0 && sumOf(row.counts) <= mostCountsAnHour;
            days.insert(*row.date);
            if (i == 0) {
                continue;
            }
            const LevelCounts& before = rows[i - 1]->counts;
            const double step = sumOf(row.counts) - sumOf(before);
            const bool fell = std::ranges::any_of(row.counts, [&](const auto& count) {
                return before.contains(count.first) && count.second < before.at(count.first);
            });
            falls += fell ? 1 : 0;
            rises += !fell && step > 0 ? 1 : 0;
            creeps += !fell && step > 0 && step < creepingShare * sumOf(before) ? 1 : 0;
        }
        const auto first = record.hoursByDay.lower_bound(*days.begin());
        const auto end = record.hoursByDay.upper_bound(*days.rbegin());
        fitsFlying = fitsFlying && (hasSorties || std::all_of(first, end, [&](const auto& day) {
                                        return days.contains(day.first);
                                    }));
        hasTotalsOnRecord = hasTotalsOnRecord || !record.lastTotals.empty();
        goesOnFromRecord = goesOnFromRecord || (sumOf(record.lastTotals) > 0 &&
                                                sumOf(rows.back()->counts) >= sumOf(record.lastTotals));
    }

    // Totals that are taken for sorties count too much, which is safe; the other mistake is not.
    [[nodiscard]] std::optional<bool> showsTotals() const
    {
        constexpr int risesOfAHint = 3;
        constexpr int risesOfAProof = 8;
        if (hasSorties ? goesOnFromRecord && falls == 0 : hasTotalsOnRecord) {
            return true;
        }
        const bool mostlyRises = rises >= shareOfARule * (rises + falls);
        if (mostlyRises &&
            (areFew || fitsFlying ? rises >= risesOfAProof && falls == 0
                                  : rises >= risesOfAProof || (rises > 0 && creeps == rises))) {
            return true;
        }
        if (!hasSorties && !fitsFlying) {
            return areFew || falls > std::max(rises, 1) ? std::nullopt : std::optional(true);
        }
        const bool mayBeTotals = mostlyRises && (rises >= risesOfAHint || (rises > 1 && creeps == rises));
        return mayBeTotals || (!fitsFlying && falls == 0) ? std::nullopt : std::optional(false);
    }
};

bool holdTotals(const RoleFinder& finder, const Columns& columns, const LogbookSetting& setting,
                const std::vector<LogbookRow>& rows)
{
    if (const std::string stated = finder.statedUnit("counts"); !stated.empty()) {
        return stated == "totals";
    }
    if (std::ranges::all_of(columns,
                            [&](std::size_t column) { return finder.words(column).has("running"); })) {
        return true;
    }
    std::map<QString, std::vector<const LogbookRow*>> byTail;
    for (const LogbookRow& row : rows) {
        if (row.date && !row.counts.empty()) {
            byTail[row.tail].push_back(&row);
        }
    }
    Evidence evidence;
    for (auto& [tail, own] : byTail) {
        if (own.front()->date > own.back()->date) {
            std::ranges::reverse(own);
        }
        std::ranges::stable_sort(own, {}, &LogbookRow::date);
        evidence.take(own, setting.recordOf && !tail.isEmpty() ? setting.recordOf(tail) : CountedRecord());
    }
    const std::optional<bool> areTotals = byTail.contains({}) && byTail.size() == 1 && !evidence.hasSorties
                                              ? std::nullopt
                                              : evidence.showsTotals();
    if (!areTotals) {
        finder.askUnit(
            "counts",
            Message::tr("The fatigue meter's counts may be those of each sortie, or running totals."),
            {"each", "totals"});
    }
    return *areTotals;
}

} // namespace

const std::vector<Choice>& countKinds()
{
    static const std::vector<Choice> kinds{{"each", Message::tr("of each sortie")},
                                           {"totals", Message::tr("running totals")}};
    return kinds;
}

std::map<std::size_t, double> findCountColumns(const Sheet& sheet, RoleFinder& finder)
{
    const auto levelOf = [&](std::size_t column) {
        const Heading heading = sheet.table().headings().all.value(static_cast<qsizetype>(column));
        const std::optional<WrittenLevel> own = levelIn(finder.heading(column));
        return own && !own->hasUnit ? levelIn(heading.above + u' ' + finder.heading(column)).value_or(*own)
                                    : own;
    };
    const auto mayCount = [&](std::size_t column) {
        return levelOf(column) && !finder.words(column).hasAny({"time", "hours", "seconds"}) &&
               (sheet.isBlank(column) || sheet.mostly(column, [&](std::string_view cell) {
                   return countIn(sheet, cell).has_value();
               }));
    };
    // "Max g (limit 6)" holds peaks.
    static const QRegularExpression peak(R"(max|m[ií]n\b|peak|pico|limit)",
                                         QRegularExpression::CaseInsensitiveOption);
    std::vector<bool> counts(sheet.table().width());
    for (std::size_t column = 0; column < counts.size(); ++column) {
        counts[column] = mayCount(column) && levelOf(column)->hasUnit &&
                         !finder.words(column).has("minutes") && !finder.heading(column).contains(peak);
    }
    // Beside other counters, "6 g (limit)" or a bare "6" is one too: the one that tells of an over-g.
    const auto spread = [&](std::size_t from, std::size_t to) {
        counts[to] = counts[to] || (counts[from] && mayCount(to) && levelOf(to)->isPlain);
    };
    for (std::size_t i = 1; i < counts.size(); ++i) {
        spread(i - 1, i);
        spread(counts.size() - i, counts.size() - i - 1);
    }
    const Columns columns = finder.find("counts", [&](const Words& /*words*/, std::size_t column) {
        return column < counts.size() && counts[column];
    });
    std::map<std::size_t, double> levels;
    LevelCounts seen;
    for (const std::size_t column : columns) {
        const std::optional<WrittenLevel> written = levelOf(column);
        const Result<> sound = attempt([&] {
            if (!written || !seen.emplace(written->level, 0).second) {
                fail(Message::tr(
                    "Each column of counts needs a level of its own in its heading, such as 2.5 g."));
            }
            checkCounts(seen);
        });
        if (!sound) {
            throw Failure(
                {.cause =
                     Message::tr("Column %1: %2").arg(finder.nameOf({column})).arg(sound.problem().cause),
                 .file = sheet.table().path().toStdString(),
                 .option = "column counts"});
        }
        levels[column] = written->level;
    }
    finder.reserve(columns);
    return levels;
}

// A blank leaves its level out, which earns less than a zero would.
void readCounts(const Sheet& sheet, RoleFinder& finder, const std::map<std::size_t, double>& levels,
                const LogbookSetting& setting, std::vector<LogbookRow>& rows)
{
    Columns columns;
    for (const auto& [column, level] : levels) {
        columns.push_back(column);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            // A row that adds up the others has neither.
            const std::string_view cell =
                rows[row].date || !rows[row].tail.isEmpty() ? sheet.amount(row, column) : std::string_view();
            if (const std::optional<double> count = countIn(sheet, cell)) {
                rows[row].counts[level] = *count;
            } else if (!cell.empty()) {
                rows[row].doubt =
                    Message::tr("“%1” is no count, and may hide an over-g.").arg(sheet.quoted(row, column));
                // As "3*" or "3?".
                static const QRegularExpression marked(R"(^[^\d=−-]*(\d{1,9})\D*$)");
                if (const QRegularExpressionMatch match = marked.match(decodedCell(cell)); match.hasMatch()) {
                    rows[row].counts[level] = match.captured(1).toDouble();
                }
            }
        }
    }
    if (columns.empty()) {
        return;
    }
    const bool areTotals = holdTotals(finder, columns, setting, rows);
    for (LogbookRow& row : rows) {
        row.countsAreTotals = areTotals;
    }
    finder.use("counts", columns, areTotals ? "totals" : "each");
}

} // namespace sparwatch
