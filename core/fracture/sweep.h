#pragma once

#include "core/fracture/interaction/interaction.h"

namespace sparwatch {

// Grows a through crack over many blocks at once, where the model forgets and the crack moves little. All
// rates are worked out side by side at the first crack, and then again, each at the crack that the round
// before says it meets, until another round would change the growth by under 0.02 %. A block is one row.
// Where it overlaps a transient, that part of it is three, by Gauss's rule.
class Sweep {
public:
    // With fewer blocks, single steps are as quick.
    static constexpr std::size_t fewestBlocks = 8;

    struct Start {
        double length = 0;
        double position = 0;
    };

    // It stays clear of these, so that a stop is always found by single steps.
    struct Room {
        double length = 0;
        double cycles = 0;
        double toughness = 0;
    };

    // Gets a row's block, its cycles, and the crack's length after it.
    using RowVisitor = std::function<void(const LoadBlock&, double, double)>;

    Sweep(const CrackedPart& part, const Interaction& interaction);

    // Grows the crack through the first of these blocks, and returns how many; 0 where it is not worth it.
    std::size_t apply(std::span<const LoadBlock> blocks, const Start& start, const Room& room);

    // What any number of blocks would add to a crack that stood still, with no transient.
    double growthAt(std::span<const LoadBlock> blocks, double length);

    // These tell of the last apply().
    [[nodiscard]] double length() const { return m_length + m_grown; }
    [[nodiscard]] double cycles() const { return m_cyclesTaken; }
    void visitRows(const RowVisitor& visit) const;

private:
    void loadTransient(double position, double transient);
    void loadRest();
    void setRow(std::size_t row, const LoadBlock& block, double cycles);
    [[nodiscard]] bool keepRows(std::size_t rows);
    [[nodiscard]] bool keepClearOf(const Room& room);
    [[nodiscard]] bool settle(double mostGrown);
    void grow(bool moved);
    void placeTips(bool moved);
    // Returns the furthest that any row's crack has moved since the round before.
    double accumulate();
    [[nodiscard]] bool slicesMatterLittle() const;

    const Geometry* m_geometry;
    const IntensityTable* m_intensity;
    const GrowthLaw* m_law;
    const Interaction* m_interaction;
    std::span<const LoadBlock> m_blocks;
    double m_length = 0;
    double m_grown = 0;
    double m_cyclesTaken = 0;
    // The rows and blocks that a transient touches, and the block of each such row.
    std::size_t m_leadingRows = 0;
    std::size_t m_leadingBlocks = 0;
    std::array<std::uint8_t, columnLength> m_blockOfRow;
    DrivingCycles m_driving;
    TipCycles m_tips;
    VectorColumn m_cycles;
    VectorColumn m_growth;
    // Before each row, and after the last.
    std::array<float, columnLength + 1> m_grownBefore;
};

} // namespace sparwatch
