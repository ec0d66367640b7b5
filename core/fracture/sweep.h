#pragma once

#include "core/fracture/interaction/interaction.h"

namespace sparwatch {

// Grows a crack over many blocks at once, where it moves little. All rates are worked out side by side at the
// first crack, and then again, each at the crack that the round before says it meets, until another round
// would change the growth by under 0.02 %. A block is one row. Where it overlaps a transient, that part of it
// is three, by Gauss's rule. Under retardation it takes only single cycles.
class Sweep {
public:
    // With fewer blocks, single steps are as quick.
    static constexpr std::size_t fewestBlocks = 8;
    // As a share of the crack's length.
    static constexpr double mostGrowth = 0.02;

    struct Start {
        Crack crack;
        double position = 0;
    };

    // It stays clear of these, so that a stop is always found by single steps.
    struct Room {
        Crack crack;
        double cycles = 0;
        double toughness = 0;
    };

    // Gets a row's block, its cycles, and the crack after it.
    using RowVisitor = std::function<void(const LoadBlock&, double, const Crack&)>;

    Sweep(const CrackedPart& part, const Interaction& interaction, bool retards);

    // Grows the crack through the first of these blocks, and returns how many; 0 where it is not worth it.
    std::size_t apply(std::span<const LoadBlock> blocks, const Start& start, const Room& room);

    // What any number of blocks would add to a crack that stood still, with no transient and no overload.
    PerTip growthAt(std::span<const LoadBlock> blocks, const Crack& crack);

    // These tell of the last apply().
    [[nodiscard]] Crack crack() const
    {
        return {m_fronts[0].size + m_fronts[0].grown, m_fronts[1].size + m_fronts[1].grown};
    }
    [[nodiscard]] double cycles() const { return m_cyclesTaken; }
    void visitRows(const RowVisitor& visit) const;
    void leaveOverloadsIn(Interaction& interaction) const;

private:
    // One tip's way through the rows.
    struct Front {
        double size = 0;
        double grown = 0;
        VectorColumn growth;
        // Before each row, and after the last.
        std::array<float, columnLength + 1> grownBefore;
        Shielding shielding;
    };

    [[nodiscard]] std::span<Front> fronts() { return std::span(m_fronts).first(m_hasDepth ? 2 : 1); }
    [[nodiscard]] double grown() const { return m_fronts[0].grown + m_fronts[1].grown; }
    void startAt(const Crack& crack);
    [[nodiscard]] PerTip intensityAt(const Crack& crack) const;
    void loadTransient(double position, double transient);
    void loadRest();
    void setRow(std::size_t row, const LoadBlock& block, double cycles);
    [[nodiscard]] bool keepRows(std::size_t rows);
    [[nodiscard]] bool keepClearOf(const Room& room);
    [[nodiscard]] bool settle(const Crack& largest);
    [[nodiscard]] bool keepWithin(const Crack& largest);
    void grow(bool moved);
    void placeCrack(bool moved);
    void placeTip(Front& front, bool moved);
    void findRates(Front& front);
    // Returns the furthest that any row's crack has moved since the round before.
    double accumulate();
    [[nodiscard]] bool slicesMatterLittle() const;

    const CrackedPart* m_part;
    const Geometry* m_geometry;
    const IntensityTable* m_intensity = nullptr;
    const GrowthLaw* m_law = nullptr;
    const Interaction* m_interaction;
    std::span<const LoadBlock> m_blocks;
    bool m_retards;
    bool m_isLong = false;
    bool m_hasDepth = false;
    std::array<Front, 2> m_fronts;
    // K for a unit stress. With a depth it goes in a straight line from the one to the other, by each row's
    // share of the way.
    PerTip m_firstIntensity;
    PerTip m_lastIntensity;
    VectorColumn m_shareOfWay;
    double m_cyclesTaken = 0;
    // The rows and blocks that a transient touches, and the block of each such row.
    std::size_t m_leadingRows = 0;
    std::size_t m_leadingBlocks = 0;
    std::array<std::uint8_t, columnLength> m_blockOfRow;
    DrivingCycles m_driving;
    TipCycles m_tips;
    VectorColumn m_cycles;
    std::array<bool, columnLength> m_leavesMemory;
};

} // namespace sparwatch
