#include "core/fracture/interaction/overloadmemory.h"

#include <numbers>

namespace sparwatch {

OverloadMemory::OverloadMemory(double constrainedYield, std::span<const double> saved)
    : m_zonePerIntensitySquared(std::numbers::inv_pi / (constrainedYield * constrainedYield))
{
    constexpr std::size_t numbersEach = 4;
    for (Overload& overload : m_overloads) {
        if (saved.size() >= numbersEach) {
            overload = {saved[0], saved[1], saved[2], saved[3]};
            saved = saved.subspan(numbersEach);
        }
    }
}

double OverloadMemory::zone(double kMax) const
{
    return kMax * kMax * m_zonePerIntensitySquared;
}

const Overload* OverloadMemory::shielding(Tip tip, double crackSize, double kMax) const
{
    const Overload& overload = m_overloads[static_cast<std::size_t>(tip)];
    return crackSize + zone(kMax) < overload.reach() ? &overload : nullptr;
}

void OverloadMemory::remember(const Geometry& geometry, const LoadBlock& block, const Crack& crack,
                              double openingStress)
{
    if (!block.leavesMemory() || block.max <= 0) {
        return;
    }
    const PerTip perStress = geometry.intensityPerStress(crack);
    for (const Tip tip : {Tip::Length, Tip::Depth}) {
        const double kMax = block.max * atTip(perStress, tip);
        if (shielding(tip, atTip(crack, tip), kMax) == nullptr) {
            m_overloads[static_cast<std::size_t>(tip)] = {atTip(crack, tip), zone(kMax), kMax, openingStress};
        }
    }
}

// Lengths count from the crack before the first cycle, which keeps their digits in single precision.
void OverloadMemory::zonesLeft(const TipCycles& cycles, Shielding& shielding, VectorColumn& column,
                               VectorColumn& left) const
{
    const auto perSquare = static_cast<float>(m_zonePerIntensitySquared);
    VectorColumn reaches;
    for (std::size_t i = 0; i < cycles.rows; ++i) {
        const float kMax = cycles.kMax[i];
        column[i] = kMax * kMax * perSquare;
        const float end = shielding.grown[i] + column[i];
        reaches[i] = kMax > 0 ? end : -1;
    }
    const Overload& overload = m_overloads[static_cast<std::size_t>(shielding.tip)];
    shielding.zone = overload.zone;
    auto reach = static_cast<float>(overload.reach() - shielding.start);
    std::size_t last = cycles.rows;
    // Few cycles reach past the overload, so runs of them are looked at together first.
    constexpr std::size_t run = 16;
    std::fill(reaches.begin() + cycles.rows, reaches.end(), -1.0F);
    for (std::size_t first = 0; first < cycles.rows; first += run) {
        int reaching = 0;
        for (std::size_t i = 0; i < run; ++i) {
            left[first + i] = reach;
            reaching += reaches[first + i] >= reach ? 1 : 0;
        }
        for (std::size_t i = first; reaching > 0 && i < first + run; ++i) {
            left[i] = reach;
            if (reaches[i] >= reach && reaches[i] >= 0 && (*shielding.leavesMemory)[i]) {
                reach = reaches[i];
                last = i;
            }
        }
    }
    for (std::size_t i = 0; i < cycles.rows; ++i) {
        const float ahead = left[i] - shielding.grown[i];
        left[i] = ahead > column[i] ? ahead : column[i];
    }
    shielding.overloadSizeAndIntensity.reset();
    if (last < cycles.rows) {
        shielding.overloadSizeAndIntensity = {shielding.start + shielding.grown[last], cycles.kMax[last]};
    }
}

void OverloadMemory::remember(const Shielding& shielding)
{
    if (shielding.overloadSizeAndIntensity) {
        const auto [size, kMax] = *shielding.overloadSizeAndIntensity;
        m_overloads[static_cast<std::size_t>(shielding.tip)] = {size, zone(kMax), kMax};
    }
}

void OverloadMemory::appendTo(LoadMemory& memory) const
{
    for (const Overload& overload : m_overloads) {
        memory.insert(memory.end(),
                      {overload.crackSize, overload.zone, overload.kMax, overload.openingStress});
    }
}

} // namespace sparwatch
