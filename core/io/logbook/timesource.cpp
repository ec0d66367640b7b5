#include "core/io/logbook/timesource.h"

#include <QRegularExpression>

namespace sparwatch {
namespace {

using Kind = TimeSource::Kind;
using Form = TimeSource::Form;

// What a pair of columns measures between them.
enum class Span { Air, Flight, Block, Engine, Unnamed, Hobbs, Tach };

struct Edge {
    Span span;
    bool isStart;

    bool operator==(const Edge&) const = default;
};

std::optional<Edge> edgeOf(const Words& all)
{
    const Words words = all.without({"time", "hours", "date", "aircraft", "flight"});
    const auto edge = [&](Span span, Words::List named, Words::List starts, Words::List ends) {
        const Words rest = words.without(named);
        return !rest.meanings.isEmpty() && (rest.within(starts) || rest.within(ends))
                   ? std::optional(Edge{span, rest.within(starts)})
                   : std::nullopt;
    };
    if (words.hasAny({"hobbs", "tach"})) {
        return edge(words.has("tach") ? Span::Tach : Span::Hobbs, {"hobbs", "tach"},
                    {"start", "out", "off", "departure", "takeoff"},
                    {"end", "in", "on", "arrival", "landing"});
    }
    if (words.has("block")) {
        return edge(Span::Block, {"block"}, {"start", "out", "off", "departure"},
                    {"end", "in", "on", "arrival"});
    }
    if (words.has("engine")) {
        return edge(Span::Engine, {"engine"}, {"start", "on"}, {"end", "off"});
    }
    for (const std::optional<Edge>& candidate :
         {edge(Span::Air, {"air"}, {"takeoff", "off"}, {"landing", "on"}),
          edge(Span::Block, {}, {"out"}, {"in"}), edge(Span::Flight, {}, {"departure"}, {"arrival"}),
          edge(all.hasAny({"flight", "air"}) ? Span::Air : Span::Unnamed, {"air"}, {"start"}, {"end"})}) {
        if (candidate) {
            return candidate;
        }
    }
    return {};
}

// A bare start and end may be those of a booking.
Kind clockKindOf(Span span)
{
    switch (span) {
    case Span::Air: return Kind::AirClock;
    case Span::Flight: return Kind::FlightClock;
    case Span::Unnamed: return Kind::BareClock;
    default: return Kind::BlockClock;
    }
}

std::optional<Kind> durationKindOf(const Words& all)
{
    const bool hasUnit = all.hasAny({"hours", "minutes", "seconds"});
    const bool isTime = hasUnit || all.hasAny({"time", "duration"});
    const Words words =
        all.without({"time", "duration", "hours", "minutes", "seconds", "aircraft", hasUnit ? "in" : ""});
    if (words.has("air") && words.within({"air", "in", "total", "flight"})) {
        return Kind::AirColumn;
    }
    if (words.hasAny({"hobbs", "tach"}) && words.within({"hobbs", "tach", "total", "flight"})) {
        return Kind::MeterColumn;
    }
    if ((words.has("block") || (words.has("engine") && isTime)) &&
        words.within({"block", "engine", "total", "flight"})) {
        return Kind::BlockColumn;
    }
    if (words.has("total") && words.within({"total", "flight"}) && isTime) {
        return Kind::TotalColumn;
    }
    // A bare "time" or "hora" may be of the day: 14:30 would be read as fourteen and a half hours.
    if (!words.within({"flight"}) || !isTime || all.within({"time"})) {
        return {};
    }
    return words.has("flight") ? Kind::FlightColumn : Kind::PlainColumn;
}

class Search {
public:
    Search(const Sheet& sheet, RoleFinder& finder) : m_sheet(&sheet), m_finder(&finder) {}

    TimeSources run() &&
    {
        addStatedPairs();
        for (const Span span :
             {Span::Air, Span::Flight, Span::Block, Span::Engine, Span::Unnamed, Span::Hobbs, Span::Tach}) {
            addPair(span);
        }
        addColumns();
        addDayAndNight();
        std::erase_if(m_found.all, [](const TimeSource& source) {
            return source.kind != Kind::Stated && isEmpty(source);
        });
        std::ranges::stable_sort(m_found.all, {}, &TimeSource::kind);
        return std::move(m_found);
    }

private:
    static bool isEmpty(const TimeSource& source)
    {
        const auto hasSome = [](const std::vector<WrittenDuration>& cells) {
            return std::ranges::any_of(cells, [](const WrittenDuration& cell) {
                return cell.value != 0 || cell.form == WrittenDuration::Form::Unreadable;
            });
        };
        return source.form == Form::Clock
                   ? std::ranges::none_of(source.hours,
                                          [](std::optional<double> hours) { return hours > 0.0; })
                   : std::ranges::none_of(source.cells, hasSome);
    }

    [[nodiscard]] bool holdsClock(std::size_t column, bool takesPoint) const
    {
        return m_sheet->shareOf(column, [=](std::string_view cell) {
            return clockSeconds(cell, takesPoint).has_value();
        }) >= 0.5;
    }

    [[nodiscard]] TimeSource written(Kind kind, Form form, const Columns& columns) const
    {
        TimeSource source{kind, form, columns};
        for (const std::size_t column : columns) {
            std::vector<WrittenDuration>& cells = source.cells.emplace_back();
            for (std::size_t row = 0; row < m_sheet->rowCount(); ++row) {
                cells.push_back(
                    WrittenDuration::from(m_sheet->amount(row, column), m_sheet->table().numbers()));
            }
        }
        return source;
    }

    void addClock(Kind kind, std::size_t start, std::size_t end)
    {
        constexpr double hoursInDay = 24;
        TimeSource source{kind, Form::Clock, {start, end}, {}, "clock"};
        for (std::size_t row = 0; row < m_sheet->rowCount(); ++row) {
            const std::optional<double> from = clockSeconds(m_sheet->amount(row, start), true);
            const std::optional<double> to = clockSeconds(m_sheet->amount(row, end), true);
            source.hours.push_back(from && to
                                       ? std::optional((*to - *from) / 3600 + (*to < *from ? hoursInDay : 0))
                                       : std::nullopt);
        }
        m_found.all.push_back(std::move(source));
    }

    // A pair of which the user named an end gives the hours, unless they named those too.
    void addStatedPairs()
    {
        const auto partner = [this](const char* role, bool isStart, bool isMeter) {
            return m_finder->find(role, [&](const Words& words, std::size_t column) {
                const std::optional<Edge> edge = edgeOf(words);
                return edge && edge->isStart == isStart &&
                       (isMeter ? edge->span >= Span::Unnamed
                                : edge->span < Span::Hobbs && holdsClock(column, true));
            });
        };
        const bool givesHours = m_finder->stated("hours").value_or(Columns()).empty();
        m_found.starts = m_finder->stated("start").value_or(Columns());
        if (const Columns starts = partner("start", true, false),
            ends = m_finder->stated("end").value_or(Columns());
            !starts.empty() && !ends.empty()) {
            m_found.starts = {starts.front()};
            addClock(givesHours ? Kind::Stated : Kind::FlightClock, starts.front(), ends.front());
        }
        if (const Columns starts = partner("meter-start", true, true),
            ends = partner("meter-end", false, true);
            (m_finder->stated("meter-start") || m_finder->stated("meter-end")) && !starts.empty() &&
            !ends.empty()) {
            m_found.all.push_back(written(givesHours ? Kind::Stated : Kind::Meter, Form::Meter,
                                          {starts.front(), ends.front()}));
        }
    }

    [[nodiscard]] Columns edges(Edge wanted, bool onClock) const
    {
        return m_finder->where([&](const Words& words, std::size_t column) {
            return edgeOf(words) == wanted && !m_sheet->isBlank(column) &&
                   (wanted.span >= Span::Hobbs ? !onClock
                                               : holdsClock(column, wanted.span != Span::Unnamed) == onClock);
        });
    }

    // A departure may end at a landing, and a take-off at an arrival.
    [[nodiscard]] Columns clockEnds(Span span) const
    {
        const Columns columns = edges({span, false}, true);
        const Span other = span == Span::Air ? Span::Flight : Span::Air;
        return columns.empty() && span != Span::Engine && edges({other, true}, true).empty()
                   ? edges({other, false}, true)
                   : columns;
    }

    void addPair(Span span)
    {
        Columns starts = edges({span, true}, true);
        const Columns ends = m_finder->stated("end") ? Columns() : clockEnds(span);
        if (starts.empty() && span == Span::Air && !ends.empty() &&
            edges({Span::Flight, true}, true).empty()) {
            starts = m_finder->find("start", [this](const Words& words, std::size_t column) {
                return words.meanings == QStringList{"air"} && holdsClock(column, true);
            });
        }
        if (!starts.empty()) {
            if (!m_finder->stated("start")) {
                m_found.starts.push_back(starts.front());
            }
            m_finder->reserve({starts.front()});
        }
        if (!starts.empty() && !ends.empty()) {
            addClock(clockKindOf(span), starts.front(), ends.front());
            m_finder->reserve({ends.front()});
        }
        addMeter(span);
    }

    void addMeter(Span span)
    {
        const Columns starts = edges({span, true}, false);
        const Columns ends = edges({span, false}, false);
        if (span >= Span::Engine && !starts.empty() && !ends.empty() && !m_finder->stated("meter-start") &&
            !m_finder->stated("meter-end")) {
            m_found.all.push_back(written(Kind::Meter, Form::Meter, {starts.front(), ends.front()}));
            m_finder->reserve(m_found.all.back().columns);
        }
    }

    // Whole hours in one column, and what is left of an hour in the next.
    [[nodiscard]] std::optional<std::size_t> minutesBeside(std::size_t hours) const
    {
        if (const std::optional<Columns> stated = m_finder->stated("minutes")) {
            return stated->empty() ? std::nullopt : std::optional(stated->front());
        }
        const auto isWhole = [this](std::string_view cell, double limit) {
            const std::optional<double> number = m_sheet->table().numbers().read(cell).value;
            return !number || (*number == std::floor(*number) && *number < limit);
        };
        const Columns minutes = m_finder->where([&](const Words& words, std::size_t column) {
            return words.has("minutes") && !words.has("hours") &&
                   (words.without({"minutes"}) == m_finder->words(hours).without({"hours"}) ||
                    (words.within({"minutes"}) && column == hours + 1)) &&
                   m_sheet->shareOf(column, [&](std::string_view cell) { return isWhole(cell, 60); }) == 1;
        });
        const auto isHours = [&](std::string_view cell) {
            return cell.find(':') == std::string_view::npos && isWhole(cell, 1e4);
        };
        if (m_finder->words(hours).has("minutes") ||
            !(m_sheet->isBlank(hours) || m_sheet->shareOf(hours, isHours) == 1)) {
            return {};
        }
        const std::size_t next = hours + 1;
        if (!minutes.empty() || next == m_sheet->table().width() ||
            m_sheet->shareOf(next, [&](std::string_view cell) {
                return cell.find_first_not_of("0123456789") == std::string_view::npos && isWhole(cell, 60);
            }) < 1) {
            return minutes.empty() ? std::nullopt : std::optional(minutes.front());
        }
        if (saysTenths(next)) {
            return next;
        }
        if (const QString heading = m_finder->heading(next);
            !m_sheet->table().headings().all.isEmpty() &&
            (heading.isEmpty() || heading == m_finder->heading(hours))) {
            ask(m_sheet->table().path(),
                Message::tr("“%1” has whole hours, and the next column may hold the rest of each.")
                    .arg(m_finder->heading(hours).toStdString()),
                m_finder->columnAnswers("minutes", {{next}, {}}));
        }
        return {};
    }

    [[nodiscard]] bool saysTenths(std::size_t column) const
    {
        static const QRegularExpression tenths("tenths|10ths|1/10|d[eé]cim[ao]s",
                                               QRegularExpression::CaseInsensitiveOption);
        return m_finder->heading(column).contains(tenths);
    }

    // Leaves the second column in minutes.
    [[nodiscard]] TimeSource hoursAndRest(Kind kind, std::size_t hours, std::size_t rest) const
    {
        TimeSource source = written(kind, Form::HoursAndMinutes, {hours, rest});
        const std::string unit = m_finder->statedUnit("minutes");
        if (unit.empty() && !saysTenths(rest) && !m_finder->words(rest).has("minutes") &&
            std::ranges::max(source.cells[1], {}, &WrittenDuration::value).value < 10) {
            m_finder->askUnit("minutes",
                              Message::tr("%1, and nothing shows what unit that is.")
                                  .arg(m_sheet->examples(m_finder->nameOf({rest}), rest)),
                              {"tenths", "minutes"});
        }
        for (WrittenDuration& cell : source.cells[1]) {
            cell.value *= (unit.empty() ? saysTenths(rest) : unit == "tenths") ? 6 : 1;
        }
        return source;
    }

    void addColumn(Kind kind, const Columns& columns)
    {
        const std::optional<std::size_t> minutes =
            columns.size() == 1 ? minutesBeside(columns.front()) : std::nullopt;
        m_found.all.push_back(minutes ? hoursAndRest(kind, columns.front(), *minutes)
                                      : written(kind, Form::Column, columns));
        m_finder->reserve(m_found.all.back().columns);
    }

    void addColumns()
    {
        const std::optional<Columns> stated = m_finder->stated("hours");
        if (stated && stated->empty()) {
            return;
        }
        if (stated) {
            addColumn(Kind::Stated, *stated);
        }
        for (const bool ofMinutes : {false, true}) {
            for (const std::size_t column : m_finder->where([=](const Words& words, std::size_t /*column*/) {
                     return durationKindOf(words) && words.has("minutes") == ofMinutes;
                 })) {
                if (m_finder->isFree(column)) {
                    addColumn(*durationKindOf(m_finder->words(column)), {column});
                }
            }
        }
    }

    void addDayAndNight()
    {
        const auto partOf = [this](const char* part) {
            return m_finder->where([=](const Words& words, std::size_t /*column*/) {
                const Words rest = words.without({part});
                return words.has(part) && (durationKindOf(rest) || rest.meanings == QStringList{"time"});
            });
        };
        if (const Columns day = partOf("day"), night = partOf("night");
            day.size() == 1 && night.size() == 1) {
            addColumn(Kind::DayAndNight, {day.front(), night.front()});
        }
    }

    const Sheet* m_sheet;
    RoleFinder* m_finder;
    TimeSources m_found;
};

} // namespace

RowValues TimeSource::hoursIn(const std::string& ownUnit) const
{
    RowValues all(cells.front().size());
    for (std::size_t row = 0; row < all.size(); ++row) {
        if (form == Form::Meter) {
            const std::optional<double> from = cells[0][row].hours(ownUnit);
            const std::optional<double> to = cells[1][row].hours(ownUnit);
            // A reading of 0 stands for a blank, unless the meter is new.
            const bool starts = from > 0.0 || (from == 0.0 && to < 10.0);
            // The rounding takes off the last bits, which a subtraction of large readings leaves.
            all[row] =
                starts && to > 0.0 ? std::optional(std::round(3.6e6 * (*to - *from)) / 3.6e6) : std::nullopt;
            continue;
        }
        for (std::size_t i = 0; i < cells.size(); ++i) {
            if (const auto found =
                    cells[i][row].hours(form == Form::HoursAndMinutes && i == 1 ? "minutes" : ownUnit)) {
                all[row] = all[row].value_or(0) + *found;
            }
        }
    }
    return all;
}

TimeSources findTimeSources(const Sheet& sheet, RoleFinder& finder)
{
    return Search(sheet, finder).run();
}

bool namesTime(const Words& words)
{
    return edgeOf(words) || durationKindOf(words.without({"day", "night"}));
}

} // namespace sparwatch
