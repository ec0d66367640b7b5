#include "core/fracture/sweep.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sparwatch {
namespace {

// As a share of the crack's length. Under it, even a rate that goes as its 20th power is within 0.05 %.
constexpr double negligibleGrowth = 5e-5;
// K at a crack with a depth is taken as straight over a sweep, and may have a kink.
constexpr double mostGrowthWithDepth = 0.005;
// A shielded rate follows the plastic zone, so that takes the length's place, down to this share of it.
constexpr double leastZone = 0.01;
// As shares of the growth. Gauss's rule may be 1 % off across a kink, so the rows that it makes must add
// little.
constexpr double tolerance = 2e-4;
constexpr double mostFromSlices = 0.02;
constexpr int mostRounds = 4;
// Room for K to rise while the crack grows by `mostGrowth`.
constexpr double clearOfToughness = 0.9;

struct GaussPoint {
    double at;
    double weight;
};
constexpr std::array<GaussPoint, 3> gaussPoints{
    {{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18}}};

// In a fixed order that the compiler can vectorise.
template <typename Join>
float reduced(const VectorColumn& column, std::size_t rows, const Join& join)
{
    std::array<float, 16> lanes{};
    std::size_t row = 0;
    for (; row + lanes.size() <= rows; row += lanes.size()) {
        for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
            lanes[lane] = join(lanes[lane], column[row + lane]);
        }
    }
    return std::accumulate(column.begin() + row, column.begin() + rows,
                           std::accumulate(lanes.begin(), lanes.end(), 0.0F, join), join);
}

} // namespace

// Its columns are written before they are used, and clearing them would cost as much as a short sweep.
Sweep::Sweep(const CrackedPart& part, const Interaction& interaction, bool retards)
    : m_part(&part), m_geometry(part.geometry.get()), m_interaction(&interaction), m_retards(retards)
{
}

void Sweep::startAt(const Crack& crack)
{
    m_law = &m_part->lawAt(crack);
    m_hasDepth = crack.depth > 0;
    m_intensity = m_hasDepth ? nullptr : &m_geometry->intensityTable();
    for (const Tip tip : {Tip::Length, Tip::Depth}) {
        Front& front = m_fronts[static_cast<std::size_t>(tip)];
        front.size = front.shielding.start = atTip(crack, tip);
        front.grown = 0;
        front.shielding.tip = tip;
        front.shielding.leavesMemory = &m_leavesMemory;
    }
    m_firstIntensity = m_lastIntensity = intensityAt(crack);
}

PerTip Sweep::intensityAt(const Crack& crack) const
{
    return m_hasDepth ? m_geometry->intensityPerStress(crack) : PerTip{m_intensity->at(crack.length)};
}

std::size_t Sweep::apply(std::span<const LoadBlock> blocks, const Start& start, const Room& room)
{
    m_isLong = blocks.size() >= columnLength;
    m_blocks = blocks.first(std::min(blocks.size(), columnLength));
    if (m_retards) {
        m_blocks = {m_blocks.begin(),
                    std::ranges::find_if(m_blocks, [](const LoadBlock& block) { return block.cycles > 1; })};
        if (m_blocks.size() < fewestBlocks) {
            return 0;
        }
        std::ranges::transform(m_blocks, m_leavesMemory.begin(), [](const LoadBlock& block) {
            return block.cycles > 0 && block.leavesMemory();
        });
    }
    startAt(start.crack);
    loadTransient(start.position, m_interaction->transientCycles(start.position));
    loadRest();
    if (!keepClearOf(room)) {
        return 0;
    }
    m_interaction->drive(m_driving);
    const double most = 1 + (m_hasDepth ? mostGrowthWithDepth : mostGrowth);
    if (!settle({std::min(room.crack.length, most * start.crack.length),
                 std::min(room.crack.depth, most * start.crack.depth)}) ||
        !slicesMatterLittle()) {
        return 0;
    }
    const PerTip last = m_hasDepth ? m_lastIntensity : intensityAt(crack());
    return clearOfToughness * last.length <= m_firstIntensity.length &&
                   clearOfToughness * last.depth <= m_firstIntensity.depth
               ? m_blocks.size()
               : 0;
}

PerTip Sweep::growthAt(std::span<const LoadBlock> blocks, const Crack& crack)
{
    startAt(crack);
    m_leavesMemory.fill(false);
    PerTip sum;
    for (; !blocks.empty(); blocks = blocks.subspan(m_blocks.size())) {
        m_blocks = blocks;
        loadTransient(0, 0);
        loadRest();
        m_interaction->drive(m_driving);
        grow(false);
        sum = {sum.length + m_fronts[0].grown, sum.depth + m_fronts[1].grown};
    }
    return sum;
}

void Sweep::visitRows(const RowVisitor& visit) const
{
    const Crack last = crack();
    Crack now{m_fronts[0].size, m_fronts[1].size};
    for (std::size_t row = 0; row < m_driving.rows; ++row) {
        now = {std::min(now.length + m_fronts[0].growth[row], last.length),
               m_hasDepth ? std::min(now.depth + m_fronts[1].growth[row], last.depth) : 0};
        const bool leads = row < m_leadingRows;
        const LoadBlock& block = m_blocks[leads ? m_blockOfRow[row] : row - m_leadingRows + m_leadingBlocks];
        visit(block, leads ? m_cycles[row] : block.cycles, now);
    }
}

void Sweep::leaveOverloadsIn(Interaction& interaction) const
{
    for (const Front& front : std::span(m_fronts).first(m_hasDepth ? 2 : 1)) {
        interaction.rememberShielding(front.shielding);
    }
}

void Sweep::setRow(std::size_t row, const LoadBlock& block, double cycles)
{
    m_driving.high[row] = static_cast<float>(block.max);
    m_driving.low[row] = static_cast<float>(block.min);
    m_driving.withoutClosure[row] = block.withoutClosure;
    m_cycles[row] = static_cast<float>(cycles);
}

void Sweep::loadTransient(double position, double transient)
{
    std::size_t rows = 0;
    std::size_t index = 0;
    m_cyclesTaken = 0;
    const auto add = [&](double cycles, double at) {
        setRow(rows, m_blocks[index], cycles);
        m_blockOfRow[rows] = static_cast<std::uint8_t>(index);
        m_driving.position[rows++] = position + m_cyclesTaken + at;
    };
    for (; index < m_blocks.size() && m_cyclesTaken < transient; ++index) {
        if (rows + gaussPoints.size() >= columnLength) {
            m_blocks = m_blocks.first(index);
            break;
        }
        const double cycles = m_blocks[index].cycles;
        const double sliced = cycles > 1 ? std::min(cycles, transient - m_cyclesTaken) : 0;
        for (const GaussPoint& point : std::span(gaussPoints).first(sliced > 0 ? gaussPoints.size() : 0)) {
            add(point.weight * sliced, point.at * sliced);
        }
        if (sliced == 0 || sliced < cycles) {
            add(cycles - sliced, (sliced + cycles) / 2);
        }
        m_cyclesTaken += cycles;
    }
    m_leadingBlocks = index;
    m_leadingRows = m_driving.placedRows = rows;
}

void Sweep::loadRest()
{
    m_blocks = m_blocks.first(std::min(m_blocks.size(), m_leadingBlocks + columnLength - m_leadingRows));
    std::size_t row = m_leadingRows;
    double cycles = m_cyclesTaken;
    for (const LoadBlock& block : m_blocks.subspan(m_leadingBlocks)) {
        setRow(row++, block, block.cycles);
        cycles += block.cycles;
    }
    m_cyclesTaken = cycles;
    m_driving.rows = row;
}

// False where too little is left, or the cut would fall among a block's slices.
bool Sweep::keepRows(std::size_t rows)
{
    const std::size_t extraRows = m_leadingRows - m_leadingBlocks;
    if (rows < fewestBlocks + extraRows || (extraRows > 0 && rows < m_leadingRows)) {
        return false;
    }
    if (rows < m_driving.rows) {
        m_driving.rows = rows;
        m_driving.placedRows = std::min(m_leadingRows, rows);
        m_blocks = m_blocks.first(rows - extraRows);
        m_cyclesTaken = totalCycles(m_blocks);
    }
    return true;
}

bool Sweep::keepClearOf(const Room& room)
{
    const double highest =
        clearOfToughness * room.toughness / std::max(m_firstIntensity.length, m_firstIntensity.depth);
    std::size_t rows = m_driving.rows;
    if (reduced(m_driving.high, rows, [](float a, float b) { return a > b ? a : b; }) >= highest) {
        rows = std::ranges::find_if(m_driving.high, [&](float high) { return high >= highest; }) -
               m_driving.high.begin();
    }
    return keepRows(rows) && m_cyclesTaken < room.cycles;
}

bool Sweep::settle(const Crack& largest)
{
    grow(false);

    if (std::ranges::all_of(fronts(), [&](const Front& front) {
            const double scale =
                m_retards ? std::clamp(front.shielding.zone, leastZone * front.size, front.size) : front.size;
            return front.grown <= negligibleGrowth * scale &&
                   front.size + front.grown < atTip(largest, front.shielding.tip);
        })) {
        return true;
    }
    for (Front& front : fronts()) {
        std::fill_n(front.grownBefore.begin(), m_driving.rows + 1, 0.0F);
    }
    double shiftBefore = 0;
    for (int round = 0; round < mostRounds; ++round) {
        if (round > 0) {
            grow(true);
        }
        const double shift = accumulate();
        const std::size_t rows = m_driving.rows;
        if (!keepWithin(largest)) {
            return false;
        }
        // Each round shrinks the shift by the same ratio, so the next would be shift²/shiftBefore. The
        // overload to remember may have been among rows that were cut.
        if (round > 0 && shift * shift <= tolerance * grown() * shiftBefore &&
            (!m_retards || rows == m_driving.rows)) {
            return true;
        }
        shiftBefore = std::min(shift, grown());
    }
    return false;
}

bool Sweep::keepWithin(const Crack& largest)
{
    for (const Front& front : fronts()) {
        const double most = atTip(largest, front.shielding.tip) - front.size;
        if (const auto ends = std::span(front.grownBefore).subspan(1, m_driving.rows);
            ends.back() >= most && !keepRows(std::ranges::lower_bound(ends, most) - ends.begin())) {
            return false;
        }
    }
    for (Front& front : fronts()) {
        front.grown = front.grownBefore[m_driving.rows];
    }
    return true;
}

void Sweep::grow(bool moved)
{
    placeCrack(moved);
    for (Front& front : fronts()) {
        placeTip(front, moved);
        if (m_retards) {
            // The screening pass of a model that retards shields nothing.
            std::fill_n(front.shielding.factor.begin(), m_tips.rows, 1.0F);
            m_interaction->shield(m_tips, front.shielding);
        }
        findRates(front);
        // As in single steps, no cycle more than doubles the crack.
        const auto size = static_cast<float>(front.size);
        for (std::size_t row = 0; row < m_tips.rows; ++row) {
            const float kMax = m_tips.kMax[row];
            const float deltaK = m_tips.deltaK[row];
            const float rate = front.growth[row];
            const float growth = m_cycles[row] * std::min(rate, size);
            front.growth[row] = kMax > 0 && deltaK > 0 ? growth : 0;
        }
        front.grown = reduced(front.growth, m_tips.rows, std::plus{});
    }
}

// As in single steps, one cycle meets the crack at its start; a longer block is taken at its middle.
void Sweep::placeCrack(bool moved)
{
    const std::size_t rows = m_tips.rows = m_driving.rows;
    for (Front& front : fronts()) {
        VectorColumn& met = front.shielding.grown;
        std::fill_n(met.begin(), rows, 0.0F);
        for (std::size_t row = 0; moved && row < rows; ++row) {
            const float half = front.growth[row] / 2;
            met[row] = front.grownBefore[row] + (m_cycles[row] > 1 ? half : 0);
        }
    }
    if (m_hasDepth) {
        m_lastIntensity = moved ? intensityAt(crack()) : m_firstIntensity;
        const auto perGrowth = static_cast<float>(moved && grown() > 0 ? 1 / grown() : 0);
        for (std::size_t row = 0; row < rows; ++row) {
            m_shareOfWay[row] =
                (m_fronts[0].shielding.grown[row] + m_fronts[1].shielding.grown[row]) * perGrowth;
        }
    }
}

void Sweep::placeTip(Front& front, bool moved)
{
    const std::size_t rows = m_tips.rows;
    VectorColumn& size = m_tips.crackSize;
    const auto start = static_cast<float>(front.size);
    for (std::size_t row = 0; row < rows; ++row) {
        size[row] = start + front.shielding.grown[row];
    }
    if (m_driving.hasZones) {
        const auto offset = static_cast<float>(m_geometry->sizeOffset());
        for (std::size_t row = 0; row < rows; ++row) {
            size[row] += m_driving.zoneShare[row] * (size[row] + offset);
        }
    }
    VectorColumn perStress;
    const double first = atTip(m_firstIntensity, front.shielding.tip);
    if (m_hasDepth) {
        const auto rise = static_cast<float>(atTip(m_lastIntensity, front.shielding.tip) - first);
        for (std::size_t row = 0; row < rows; ++row) {
            perStress[row] = static_cast<float>(first) + rise * m_shareOfWay[row];
        }
    } else if (moved || m_driving.hasZones) {
        m_intensity->holdAndLookUp(std::span(size).first(rows), perStress);
    } else {
        std::fill_n(perStress.begin(), rows, static_cast<float>(first));
    }
    for (std::size_t row = 0; row < rows; ++row) {
        m_tips.kMax[row] = perStress[row] * m_driving.high[row];
        m_tips.kMin[row] = perStress[row] * m_driving.low[row];
        m_tips.deltaK[row] = perStress[row] * m_driving.range[row];
    }
}

void Sweep::findRates(Front& front)
{
    const Crack first{m_fronts[0].size, m_fronts[1].size};
    const auto surfaceFactor = [&](double ratio) {
        const PerTip factors = m_geometry->surfaceFactor(first, ratio);
        return atTip(factors, front.shielding.tip);
    };
    if (!m_hasDepth || surfaceFactor(0) == 1) {
        m_law->rates(m_tips, front.growth);
    } else {
        // A law's vector form does not know of a free surface.
        for (std::size_t row = 0; row < m_tips.rows; ++row) {
            const TipCycle cycle{m_tips.kMax[row], m_tips.kMin[row], m_tips.deltaK[row],
                                 m_tips.crackSize[row]};
            const double factor = surfaceFactor(cycle.ratio());
            const double rate = cycle.kMax > 0 && cycle.deltaK > 0
                                    ? m_law->rate({factor * cycle.kMax, factor * cycle.kMin,
                                                   factor * cycle.deltaK, cycle.crackSize, factor})
                                    : 0;
            front.growth[row] = static_cast<float>(std::min(rate, 1e35));
        }
    }
    for (std::size_t row = 0; m_retards && row < m_tips.rows; ++row) {
        front.growth[row] *= front.shielding.factor[row];
    }
}

double Sweep::accumulate()
{
    double furthest = 0;
    for (Front& front : fronts()) {
        VectorColumn shifts;
        float sum = 0;
        for (std::size_t row = 0; row < m_driving.rows; ++row) {
            sum += front.growth[row];
            shifts[row] = std::abs(sum - front.grownBefore[row + 1]);
            front.grownBefore[row + 1] = sum;
        }
        furthest += reduced(shifts, m_driving.rows, [](float a, float b) { return a > b ? a : b; });
    }
    return furthest;
}

bool Sweep::slicesMatterLittle() const
{
    double sliced = 0;
    for (std::size_t row = 0; row < m_driving.placedRows; ++row) {
        const bool isRest =
            row + 1 == m_leadingRows && m_interaction->transientCycles(m_driving.position[row]) == 0;
        // The error of a kink shrinks with the share of the transient that its block spans. That is drawn on
        // only for a recording's many blocks, where single steps would be slow.
        const double cycles = m_blocks[m_blockOfRow[row]].cycles;
        const double transient =
            m_driving.position[row] + m_interaction->transientCycles(m_driving.position[row]);
        sliced += cycles > 1 && !isRest
                      ? m_fronts[0].growth[row] * (m_isLong ? std::min(cycles / transient, 1.0) : 1)
                      : 0;
    }
    return sliced <= mostFromSlices * m_fronts[0].grown;
}

} // namespace sparwatch
