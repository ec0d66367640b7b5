#include "core/fracture/interaction/yieldstrip.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace sparwatch {
namespace {

using std::numbers::pi;

// The lowest of many valleys may have come anywhere in their growth. A little past the middle gives the life
// of a solution after every cycle.
double tipAtValley(double from, const StripCycle& cycle)
{
    constexpr double share = 0.55;
    return cycle.standsForMany ? std::lerp(from, cycle.tip, share) : from;
}

} // namespace

double YieldStrip::plasticZone(double halfLength, double stress) const
{
    return halfLength * (1 / std::cos(pi / 2 * stress / (m_alpha * m_flow)) - 1);
}

void YieldStrip::advance(double from, std::span<const StripCycle> cycles, double usualPeak)
{
    const double to = cycles.back().tip;
    const double zone = plasticZone(from, std::max(cycles.front().peak, 0.0));
    if (const double zoneEnd = m_bars.empty() ? 0 : m_bars.back().end; to > from || from + zone > zoneEnd) {
        remesh(from, cycles, std::max({zoneEnd, cycles.front().tip + zone, to + zone / 2}));
    }
    StripContact::State state = assemble();
    std::vector<StripContact::Hold> atPeak;
    std::ranges::transform(m_bars, std::back_inserter(atPeak), &Bar::atPeak);
    double tip = from;
    const auto unload = [&](double valley) { m_contact->load(valley, tip, state); };
    const auto load = [&](double peak) {
        state.holds.swap(atPeak);
        m_contact->load(peak, tip, state);
        state.holds.swap(atPeak);
    };
    for (const StripCycle& cycle : cycles) {
        unload(cycle.valley);
        if (const double atValley = tipAtValley(tip, cycle); atValley > tip) {
            load(std::min(usualPeak, cycle.peak));
            tip = atValley;
            unload(cycle.valley);
        }
        if (cycle.tip > tip) {
            load(cycle.standsForMany ? std::min(usualPeak, cycle.peak) : cycle.peak);
            tip = cycle.tip;
        }
        load(cycle.peak);
    }
    for (Eigen::Index i = 0; i < state.lengths.size(); ++i) {
        m_bars[i] = {m_bars[i].end, state.lengths[i], state.holds[i], atPeak[i]};
    }
}

double YieldStrip::openingAfter(double valley, double tip) const
{
    StripContact::State state = assemble();
    const double opening = m_contact->load(valley, tip, state);
    for (std::size_t i = 0; i < m_bars.size(); ++i) {
        m_bars[i].atValley = state.holds[i];
    }
    return opening;
}

StripContact::State YieldStrip::assemble() const
{
    Eigen::ArrayXd ends(m_bars.size());
    StripContact::State state{Eigen::VectorXd(m_bars.size()),
                              std::vector(m_bars.size(), StripContact::Hold::Upper)};
    for (Eigen::Index i = 0; i < ends.size(); ++i) {
        ends[i] = m_bars[i].end;
        state.lengths[i] = m_bars[i].length;
        state.holds[i] = m_bars[i].atValley;
    }
    if (!m_contact) {
        m_contact.emplace(std::move(ends), m_flow, m_alpha);
    }
    return state;
}

// A bar ends wherever the tip stops. The zone is graded afresh from there, finest where the stresses reverse.
void YieldStrip::remesh(double from, std::span<const StripCycle> cycles, double zoneEnd)
{
    const double to = cycles.back().tip;
    std::vector<double> ends = wakeEnds(from, to);
    for (const StripCycle& cycle : cycles) {
        for (const double tip : {tipAtValley(ends.back(), cycle), cycle.tip}) {
            if (tip > ends.back()) {
                ends.push_back(tip);
            }
        }
    }
    for (int i = 1; i <= m_zoneElements; ++i) {
        const double share = static_cast<double>(i) / m_zoneElements;
        ends.push_back(std::lerp(to, zoneEnd, share * (0.05 + 0.95 * share * share)));
    }
    std::vector<Bar> bars;
    bars.reserve(ends.size());
    for (const double end : ends) {
        const double start = bars.empty() ? 0 : bars.back().end;
        const auto old = std::ranges::upper_bound(m_bars, std::midpoint(start, end), {}, &Bar::end);
        Bar& bar = bars.emplace_back(old != m_bars.end() ? *old : Bar());
        bar.end = end;
        bar.length = meanLength(start, end);
    }
    m_bars = std::move(bars);
    m_contact.reset();
}

// Wake bars are lumped in pairs once they are narrow beside their distance from the tip.
std::vector<double> YieldStrip::wakeEnds(double from, double to) const
{
    const double widthPerDistance = 5.0 / m_zoneElements;
    std::vector<double> backwards{from};
    if (m_bars.empty()) {
        // A new crack has no wake, but its faces still meet under compression.
        constexpr double firstWidth = 1e-3;
        for (double distance = firstWidth * from; distance < from;) {
            backwards.push_back(from - distance);
            distance *= 1 + widthPerDistance;
        }
    }
    for (std::size_t i = m_bars.size(); i-- > 0;) {
        const double start = i > 0 ? m_bars[i - 1].end : 0;
        if (m_bars[i].end < from && backwards.back() - start > widthPerDistance * (to - backwards.back())) {
            backwards.push_back(m_bars[i].end);
        }
    }
    return {backwards.rbegin(), backwards.rend()};
}

double YieldStrip::meanLength(double from, double to) const
{
    double area = 0;
    auto bar = std::ranges::upper_bound(m_bars, from, {}, &Bar::end);
    for (double start = from; bar != m_bars.end() && start < to; start = bar++->end) {
        area += bar->length * (std::min(bar->end, to) - start);
    }
    return area / (to - from);
}

void YieldStrip::appendTo(std::vector<double>& memory) const
{
    for (const Bar& bar : m_bars) {
        memory.insert(memory.end(), {bar.end, bar.length});
    }
}

void YieldStrip::restore(std::span<const double> saved)
{
    m_bars.clear();
    m_contact.reset();
    for (std::size_t i = 0; i + 1 < saved.size(); i += 2) {
        m_bars.push_back({saved[i], saved[i + 1]});
    }
}

} // namespace sparwatch
