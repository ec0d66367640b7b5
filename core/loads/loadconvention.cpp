#include "core/loads/loadconvention.h"

#include "core/base/result.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {

const std::vector<Choice>& LoadConvention::choices()
{
    static const std::vector<Choice> all{
        {"included", Message::tr("Level flight reads 1")},
        {"subtracted", Message::tr("Level flight reads 0, so 1 g is added")},
        {"inverted", Message::tr("Level flight reads −1, so the sign is turned")},
        {"inverted-subtracted", Message::tr("Level flight reads 0 and a pull reads negative")}};
    return all;
}

const Choice& LoadConvention::choice() const
{
    return choices()[(sign < 0 ? 2 : 0) + (offset > 0 ? 1 : 0)];
}

LoadConvention LoadConvention::fromKey(const std::string& key)
{
    return {key.starts_with("inverted") ? -1.0 : 1.0, key.ends_with("subtracted") ? 1.0 : 0.0};
}

void ConventionFinder::add(double value)
{
    ++m_counts[static_cast<std::size_t>(std::lround((std::clamp(value, -widest, widest) + widest) / step))];
    ++m_total;
    m_lowest = std::min(m_lowest, value);
    m_highest = std::max(m_highest, value);
}

LoadConvention ConventionFinder::convention() const
{
    std::size_t bin = 0;
    for (std::size_t below = m_counts[0]; 2 * below < m_total; below += m_counts[bin]) {
        ++bin;
    }
    const double median = static_cast<double>(bin) * step - widest;
    constexpr double mostSustained = 3;
    if (std::abs(median) > mostSustained) {
        fail(Message::tr("The values lie around %1, so they are not in g. Name their unit in the heading: "
                         "(m/s²) or (ft/s²).")
                 .arg(std::round(10 * median) / 10));
    }
    if (std::abs(median) >= 0.5) {
        return {median > 0 ? 1.0 : -1.0, 0};
    }
    // Around zero only the manoeuvres show the sign: nobody pushes past 0 g twice as hard as they pull.
    return {m_lowest < -1 && -m_lowest > 2 * m_highest ? -1.0 : 1.0, 1};
}

} // namespace sparwatch
