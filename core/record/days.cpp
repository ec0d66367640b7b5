#include "core/record/days.h"

#include "core/base/result.h"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace sparwatch {

std::optional<int> dayOf(const std::string& isoDate)
{
    if (isoDate.empty()) {
        return {};
    }
    const auto date =
        std::chrono::year(std::stoi(isoDate)) / std::stoi(isoDate.substr(5)) / std::stoi(isoDate.substr(8));
    return static_cast<int>(std::chrono::sys_days(date).time_since_epoch().count());
}

std::string dateOf(double day)
{
    if (!(day <= dayOf("9999-12-31"))) {
        return {};
    }
    const std::chrono::year_month_day date{
        std::chrono::sys_days(std::chrono::days(static_cast<int>(std::floor(day))))};
    const auto padded = [](unsigned number, unsigned above) {
        return std::to_string(above + number).substr(1);
    };
    return padded(static_cast<int>(date.year()), 10000) + '-' +
           padded(static_cast<unsigned>(date.month()), 100) + '-' +
           padded(static_cast<unsigned>(date.day()), 100);
}

int monthsAfter(int day, int months, bool toMonthEnd)
{
    using namespace std::chrono;
    const year_month_day later = year_month_day(sys_days(days(day))) + std::chrono::months(months);
    const sys_days end =
        later.ok() && !toMonthEnd ? sys_days(later) : sys_days(later.year() / later.month() / last);
    return static_cast<int>(end.time_since_epoch().count());
}

void checkIsDate(const std::string& text)
{
    const auto fits = [](char written, char form) {
        return form == '-' ? written == '-' : written >= '0' && written <= '9';
    };
    if (!text.empty() && !(std::ranges::equal(text, std::string_view("0000-00-00"), fits) && text >= "1903" &&
                           dateOf(*dayOf(text)) == text)) {
        fail(Message::tr("“%1” is not a date. Write it as YYYY-MM-DD.").arg(text));
    }
}

int daysFilledBy(double hours)
{
    return std::max(static_cast<int>(std::ceil(hours / hoursInDay)), 1);
}

} // namespace sparwatch
