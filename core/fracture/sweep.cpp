#include "core/fracture/sweep.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sparwatch {
namespace {

// As shares of the crack's length. Under the second, even a rate that goes as its 20th power is within 0.05
// %.
constexpr double mostGrowth = 0.02;
constexpr double negligibleGrowth = 5e-5;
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
float joined(const VectorColumn& column, std::size_t rows, const Join& join)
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
Sweep::Sweep(const CrackedPart& part, const Interaction& interaction)
    : m_geometry(part.geometry.get()), m_intensity(&m_geometry->intensityTable()),
      m_law(part.material.law.get()), m_interaction(&interaction)
{
}

std::size_t Sweep::apply(std::span<const LoadBlock> blocks, const Start& start, const Room& room)
{
    m_blocks = blocks;
    m_length = start.length;
    loadTransient(start.position, m_interaction->transientCycles(start.position));
    loadRest();
    if (!keepClearOf(room)) {
        return 0;
    }
    m_interaction->drive(m_driving);
    const bool stands = settle(std::min(room.length - m_length, mostGrowth * m_length)) &&
                        slicesMatterLittle() &&
                        clearOfToughness * m_intensity->at(length()) <= m_intensity->at(m_length);
    return stands ? m_blocks.size() : 0;
}

double Sweep::growthAt(std::span<const LoadBlock> blocks, double length)
{
    m_length = length;
    double grown = 0;
    for (; !blocks.empty(); blocks = blocks.subspan(m_blocks.size())) {
        m_blocks = blocks;
        loadTransient(0, 0);
        loadRest();
        m_interaction->drive(m_driving);
        grow(false);
        grown += m_grown;
    }
    return grown;
}

void Sweep::visitRows(const RowVisitor& visit) const
{
    double grown = 0;
    for (std::size_t row = 0; row < m_driving.rows; ++row) {
        grown = std::min(grown + m_growth[row], m_grown);
        const bool leads = row < m_leadingRows;
        const LoadBlock& block = m_blocks[leads ? m_blockOfRow[row] : row - m_leadingRows + m_leadingBlocks];
        visit(block, leads ? m_cycles[row] : block.cycles, m_length + grown);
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
    const double highest = clearOfToughness * room.toughness / m_intensity->at(m_length);
    std::size_t rows = m_driving.rows;
    if (joined(m_driving.high, rows, [](float a, float b) { return a > b ? a : b; }) >= highest) {
        rows = std::ranges::find_if(m_driving.high, [&](float high) { return high >= highest; }) -
               m_driving.high.begin();
    }
    return keepRows(rows) && m_cyclesTaken < room.cycles;
}

bool Sweep::settle(double mostGrown)
{
    grow(false);
    if (m_grown <= negligibleGrowth * m_length && m_grown < mostGrown) {
        return true;
    }
    std::fill_n(m_grownBefore.begin(), m_driving.rows + 1, 0.0F);
    double shiftBefore = 0;
    for (int round = 0; round < mostRounds; ++round) {
        if (round > 0) {
            grow(true);
        }
        const double shift = accumulate();
        if (const auto ends = std::span(m_grownBefore).subspan(1, m_driving.rows);
            ends.back() >= mostGrown && !keepRows(std::ranges::lower_bound(ends, mostGrown) - ends.begin())) {
            return false;
        }
        m_grown = m_grownBefore[m_driving.rows];
        // Each round shrinks the shift by the same ratio, so the next would be shift²/shiftBefore.
        if (round > 0 && shift * shift <= tolerance * m_grown * shiftBefore) {
            return true;
        }
        shiftBefore = std::min(shift, m_grown);
    }
    return false;
}

// As in single steps, no cycle more than doubles the crack.
void Sweep::grow(bool moved)
{
    placeTips(moved);
    m_law->rates(m_tips, m_growth);
    const auto length = static_cast<float>(m_length);
    for (std::size_t row = 0; row < m_tips.rows; ++row) {
        const float high = m_driving.high[row];
        const float range = m_driving.range[row];
        const float rate = m_growth[row];
        const float growth = m_cycles[row] * std::min(rate, length);
        m_growth[row] = std::min(high, range) > 0 ? growth : 0;
    }
    m_grown = joined(m_growth, m_tips.rows, std::plus{});
}

// As in single steps, one cycle meets the crack at its start; a longer block is taken at its middle.
void Sweep::placeTips(bool moved)
{
    const std::size_t rows = m_tips.rows = m_driving.rows;
    VectorColumn& size = m_tips.crackSize;
    std::fill_n(size.begin(), rows, static_cast<float>(m_length));
    for (std::size_t row = 0; moved && row < rows; ++row) {
        const float half = m_growth[row] / 2;
        size[row] += m_grownBefore[row] + (m_cycles[row] > 1 ? half : 0);
    }
    if (m_driving.hasZones) {
        const auto offset = static_cast<float>(m_geometry->sizeOffset());
        for (std::size_t row = 0; row < rows; ++row) {
            size[row] += m_driving.zoneShare[row] * (size[row] + offset);
        }
    }
    VectorColumn perStress;
    if (moved || m_driving.hasZones) {
        m_intensity->holdAndLookUp(std::span(size).first(rows), perStress);
    } else {
        std::fill_n(perStress.begin(), rows, static_cast<float>(m_intensity->at(m_length)));
    }
    for (std::size_t row = 0; row < rows; ++row) {
        m_tips.kMax[row] = perStress[row] * m_driving.high[row];
        m_tips.kMin[row] = perStress[row] * m_driving.low[row];
        m_tips.deltaK[row] = perStress[row] * m_driving.range[row];
    }
}

double Sweep::accumulate()
{
    VectorColumn shifts;
    float grown = 0;
    for (std::size_t row = 0; row < m_driving.rows; ++row) {
        grown += m_growth[row];
        shifts[row] = std::abs(grown - m_grownBefore[row + 1]);
        m_grownBefore[row + 1] = grown;
    }
    return joined(shifts, m_driving.rows, [](float a, float b) { return a > b ? a : b; });
}

bool Sweep::slicesMatterLittle() const
{
    double sliced = 0;
    for (std::size_t row = 0; row < m_driving.placedRows; ++row) {
        const bool isRest =
            row + 1 == m_leadingRows && m_interaction->transientCycles(m_driving.position[row]) == 0;
        sliced += m_blocks[m_blockOfRow[row]].cycles > 1 && !isRest ? m_growth[row] : 0;
    }
    return sliced <= mostFromSlices * m_grown;
}

} // namespace sparwatch
