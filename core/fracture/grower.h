#pragma once

#include "core/fracture/growthmodel.h"

#include <array>

namespace sparwatch {

class Sweep;

enum class Stop { EndOfLoading, CrackLength, CrackDepth, Cycles, Fracture, GeometryLimit, Arrest, LinkUp };

struct GrowthLimits {
    static constexpr double none = std::numeric_limits<double>::infinity();

    double length = none;
    double depth = none;
    double cycles = none;
    bool stopsAtFailure = false;

    // The stop that a crack of this size has come to, if any.
    [[nodiscard]] std::optional<Stop> reachedBy(const Crack& crack, const Geometry& geometry) const;
    // The same under a stress, for fracture and link-up.
    [[nodiscard]] std::optional<Stop> failureOf(const CrackedPart& part, const Crack& crack,
                                                double stress) const;
};

struct GrowthSample {
    double cycles = 0;
    Crack crack;
    LoadBlock block;
    double openingStress = 0;
    double rate = 0;
    double intensityPerStress = 0;

    [[nodiscard]] double maxIntensity() const { return block.max * intensityPerStress; }
    [[nodiscard]] double position() const { return cycles; }
    [[nodiscard]] std::array<double, 2> measures() const { return {maxIntensity(), openingStress}; }
    bool operator==(const GrowthSample&) const = default;
};

using GrowthObserver = std::function<void(const GrowthSample&)>;

// Grows one crack through segments of load blocks. A block of more than one cycle is integrated as a
// differential equation in N; a single cycle, or a share of one, is a single step. Where the model allows,
// and away from any stop, runs of blocks go through a Sweep.
class CrackGrower {
public:
    // The model must outlive the grower.
    CrackGrower(const GrowthModel& model, const CrackState& start, Pass pass = Pass::Refined,
                GrowthLimits limits = {});

    // Sees the start of each step, and the end of each block.
    void observe(GrowthObserver observer) { m_observer = std::move(observer); }

    Stop applySegment(std::span<const LoadBlock> blocks);
    // Carries on within the present segment.
    Stop applyBlocks(std::span<const LoadBlock> blocks);

    [[nodiscard]] const Crack& crack() const { return m_crack; }
    [[nodiscard]] double cycles() const { return m_cycles; }
    // Its last shape before it broke through, if it has. The part may have been weakest then.
    [[nodiscard]] const std::optional<Crack>& lastPartThrough() const { return m_lastPartThrough; }

    [[nodiscard]] CrackState state() const { return {m_crack, m_interaction->memory()}; }

private:
    struct Step {
        double cycles = 0;
        Crack crack;
        double error = 0;
    };

    // Returns how many of the blocks it took.
    std::size_t sweep(std::span<const LoadBlock> blocks);
    void observeRows(const Sweep& sweep);
    Stop applyBlock(const LoadBlock& block);
    [[nodiscard]] Step singleStep(const LoadBlock& block, double cycles) const;
    [[nodiscard]] Step controlledStep(const LoadBlock& block, double cyclesLeft) const;
    [[nodiscard]] Step rungeKuttaStep(const LoadBlock& block, const PerTip& first, double cycles) const;
    [[nodiscard]] PerTip rateAt(const LoadBlock& block, const Crack& crack, double cyclesAhead) const;
    [[nodiscard]] std::optional<Stop> failure(const LoadBlock& block, const Crack& crack) const;
    [[nodiscard]] bool breaksThrough(const Crack& crack) const;
    // `lastShare` is of a cycle: what the step ends on.
    void take(const LoadBlock& block, const Step& step, double lastShare);
    void sample(const LoadBlock& block) const;

    const GrowthModel* m_model;
    const Geometry* m_geometry;
    std::unique_ptr<Interaction> m_interaction;
    bool m_retards;
    GrowthLimits m_limits;
    GrowthObserver m_observer;
    Crack m_crack;
    std::optional<Crack> m_lastPartThrough;
    double m_cycles = 0;
    double m_position = 0;
};

} // namespace sparwatch
