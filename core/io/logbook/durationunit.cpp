#include "core/io/logbook/durationunit.h"

#include <cmath>
#include <set>

namespace sparwatch {
namespace {

using Units = std::vector<std::string>;

std::vector<double> bareNumbers(const TimeSource& source)
{
    std::vector<double> numbers;
    for (const std::vector<WrittenDuration>& cells : source.cells) {
        for (const WrittenDuration& cell : cells) {
            if (cell.form == WrittenDuration::Form::Bare && cell.value != 0) {
                numbers.push_back(cell.value);
            }
        }
    }
    return numbers;
}

// One slip in a long column does not rule a unit out.
bool canBe(const std::vector<double>& numbers, const std::string& unit)
{
    const auto misfits = std::ranges::count_if(numbers, [&](double number) {
        return !WrittenDuration{WrittenDuration::Form::Bare, number}.hours(unit);
    });
    return 20 * misfits <= std::ssize(numbers);
}

double typicalHours(const RowValues& hours, const RowValues& flights)
{
    std::vector<double> each;
    for (std::size_t row = 0; row < hours.size(); ++row) {
        if (hours[row] > 0.0) {
            each.push_back(*hours[row] / std::max(flights[row].value_or(1), 1.0));
        }
    }
    std::ranges::sort(each);
    return each.empty() ? 1 : each[(each.size() - 1) / 2];
}

// Decimal hours reach .60 in two rows of five, and are mostly written in tenths or quarters.
bool suggestsMinutesAfterThePoint(const std::vector<double>& numbers)
{
    std::set<double> hundredths;
    for (const double number : numbers) {
        hundredths.insert(std::fmod(std::round(100 * number), 100));
    }
    hundredths.erase(0);
    const auto allAre = [&](double step) {
        return std::ranges::all_of(hundredths,
                                   [=](double part) { return std::fmod(part, step) == 0 || part == 25; });
    };
    constexpr std::size_t manyRows = 20;
    if (allAre(10)) {
        return numbers.size() >= manyRows && hundredths.size() >= 5;
    }
    return hundredths.size() >= (allAre(5) ? 2 : 5);
}

// The units whose readings most of the rows bear out, without those that read the same as an earlier one.
Units borneOut(const TimeSource& source, const Units& units, const std::vector<TimeSource>& others,
               bool closely)
{
    Units fitting;
    std::vector<RowValues> readings;
    for (const std::string& unit : units) {
        const RowValues hours = source.hoursIn(unit);
        // Minutes are exact, so they can be told from tenths that happen to lie near.
        const auto isExact = [](double first, double second) { return std::abs(first - second) < 0.01; };
        const auto bearsOut = [&](const TimeSource& other) {
            return !other.unit.empty() &&
                   shareAgreeing(hours, other.hours,
                                 closely ? (unit == "h.mm" ? +isExact : areTheSame) : areAlike) > 0.75;
        };
        if (std::ranges::any_of(others, bearsOut) && std::ranges::find(readings, hours) == readings.end()) {
            fitting.push_back(unit);
            readings.push_back(hours);
        }
    }
    return fitting;
}

Units byTheNumbersAlone(const TimeSource& source, const Units& units, const std::vector<double>& numbers,
                        bool saysHours, const RowValues& flights)
{
    const auto offers = [&](const char* unit) { return std::ranges::count(units, unit) > 0; };
    const double typical = flights.empty() ? 1 : typicalHours(source.hoursIn("hours"), flights);
    constexpr double shortestUsualSortie = 0.15;
    const double longestUsualSortie = saysHours ? 24 : 8;
    if (typical > longestUsualSortie) {
        // Only whole numbers offer seconds, and minutes are seldom written with a fraction.
        if (!offers("seconds")) {
            return {"running", "minutes", "hours"};
        }
        Units large{"minutes", "hhmm", "seconds", "hours"};
        std::erase_if(large, [&](const std::string& unit) {
            return !offers(unit.c_str()) || (unit == "seconds" && typical < 300);
        });
        return large;
    }
    if (typical < shortestUsualSortie && !offers("h.mm")) {
        return {"days", "hours"};
    }
    return offers("h.mm") && suggestsMinutesAfterThePoint(numbers) ? Units{"hours", "h.mm"} : Units{"hours"};
}

// Readings below 24 with no more than .59 may be times of day.
Units ofMeter(const std::vector<double>& numbers)
{
    return canBe(numbers, "h.mm") &&
                   (suggestsMinutesAfterThePoint(numbers) || std::ranges::max(numbers) <= 24)
               ? Units{"hours", "h.mm"}
               : Units{"hours"};
}

} // namespace

std::optional<double> shareAgreeing(const RowValues& first, const RowValues& second,
                                    const std::function<bool(double, double)>& agree)
{
    double compared = 0;
    double agreeing = 0;
    for (std::size_t row = 0; row < first.size(); ++row) {
        if (first[row] > 0.0 && second[row] > 0.0) {
            ++compared;
            agreeing += agree(*first[row], *second[row]) ? 1 : 0;
        }
    }
    return compared > 0 ? std::optional(agreeing / compared) : std::nullopt;
}

bool areTheSame(double hours, double other)
{
    return std::abs(hours - other) < 0.06;
}

bool areAlike(double hours, double other)
{
    return std::abs(hours - other) <= 0.6 + 0.25 * std::max(hours, other) &&
           std::max(hours, other) <= 8 * std::min(hours, other);
}

Units possibleUnits(const TimeSource& source, const std::vector<TimeSource>& others, const Sheet& sheet,
                    const RoleFinder& finder, const RowValues& flights)
{
    const std::vector<double> numbers = bareNumbers(source);
    const std::size_t column = source.columns.front();
    if (numbers.empty() || source.form == TimeSource::Form::HoursAndMinutes) {
        return {"hours"};
    }
    if (const std::string named = durationUnitIn(finder.heading(column)); !named.empty()) {
        return {named};
    }
    if (source.form == TimeSource::Form::Meter) {
        return ofMeter(numbers);
    }
    const bool areWhole =
        std::ranges::all_of(numbers, [](double number) { return number == std::floor(number); });
    Units units{"hours"};
    std::ranges::copy_if(areWhole ? Units{"minutes", "hhmm", "seconds"} : Units{"h.mm", "minutes", "days"},
                         std::back_inserter(units),
                         [&](const std::string& unit) { return canBe(numbers, unit); });
    if (areWhole && canBe(numbers, "hhmm") && sheet.shareOf(column, [](std::string_view cell) {
            return cell.size() == 4 && cell.front() == '0';
        }) == 1) {
        return {"hhmm"};
    }
    if (Units close = borneOut(source, units, others, true); !close.empty()) {
        return std::ranges::count(close, "h.mm") > 0 ? Units{"h.mm"} : close;
    }
    if (Units alike = borneOut(source, units, others, false); !alike.empty() && alike.front() != "hours") {
        return alike;
    }
    return byTheNumbersAlone(source, units, numbers, finder.words(column).has("hours"), flights);
}

} // namespace sparwatch
