#include "core/fracture/grower.h"

#include "core/base/search.h"
#include "core/fracture/sweep.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace sparwatch {
namespace {

constexpr double largestRelativeGrowth = 0.02;
// Overloads are remembered only between steps.
constexpr double largestWithRetardation = 0.002;
// Retardation is a matter of single cycles, so they are taken singly where they are few or each one counts.
constexpr double fewCycles = 16;
constexpr double noticeableGrowth = 1e-4;
// A step may be wrong by this share of its own growth. The floor, a share of the crack's length,
// lets a step cross a kink in the rate.
constexpr double relativeTolerance = 1e-5;
constexpr double toleranceFloor = 1e-10;
constexpr int mostHalvings = 60;

Crack advanced(const Crack& crack, const PerTip& rate, double cycles)
{
    return {crack.length + rate.length * cycles, crack.depth + rate.depth * cycles};
}

} // namespace

std::optional<Stop> GrowthLimits::reachedBy(const Crack& crack, const Geometry& geometry) const
{
    if (crack.length >= length) {
        return Stop::CrackLength;
    }
    // A crack that has broken through is as deep as the part.
    if ((crack.depth > 0 ? crack.depth : geometry.thickness()) >= depth) {
        return Stop::CrackDepth;
    }
    if (!geometry.covers(crack)) {
        return Stop::GeometryLimit;
    }
    return {};
}

std::optional<Stop> GrowthLimits::failureOf(const CrackedPart& part, const Crack& crack, double stress) const
{
    if (!stopsAtFailure || part.fractureRatio(crack, stress) < 1) {
        return {};
    }
    return part.linksUpFirst(crack) ? Stop::LinkUp : Stop::Fracture;
}

CrackGrower::CrackGrower(const GrowthModel& model, const CrackState& start, Pass pass, GrowthLimits limits)
    : m_model(&model), m_geometry(model.part.geometry.get()),
      m_interaction(model.interaction.start(model.part, start.memory, pass)),
      m_retards(model.interaction.retards), m_limits(limits), m_crack(start.crack)
{
}

Stop CrackGrower::applySegment(std::span<const LoadBlock> blocks)
{
    m_position = 0;
    m_interaction->beginSegment(blocks);
    return applyBlocks(blocks);
}

Stop CrackGrower::applyBlocks(std::span<const LoadBlock> blocks)
{
    // A sweep that ends early has worked on the rest for nothing, so the next is offered less.
    std::size_t offer = columnLength;
    for (std::size_t singly = 0; !blocks.empty();) {
        if (singly == 0 && blocks.size() >= Sweep::fewestBlocks && m_interaction->sweeps(m_crack)) {
            const std::size_t taken = sweep(blocks.first(std::min(offer, blocks.size())));
            blocks = blocks.subspan(taken);
            offer = 2 * std::max(taken, Sweep::fewestBlocks);
            singly = taken == 0 ? Sweep::fewestBlocks : 0;
            continue;
        }
        if (const Stop stop = applyBlock(blocks.front()); stop != Stop::EndOfLoading) {
            return stop;
        }
        blocks = blocks.subspan(1);
        singly -= singly > 0 ? 1 : 0;
    }
    return Stop::EndOfLoading;
}

std::size_t CrackGrower::sweep(std::span<const LoadBlock> blocks)
{
    Sweep sweep(m_model->part, *m_interaction, m_retards);
    const Crack largest{std::min(m_limits.length, m_geometry->longestCrack()),
                        std::min(m_limits.depth, m_geometry->thickness())};
    const double critical =
        m_limits.stopsAtFailure
            ? m_model->part.criticalIntensity({(1 + Sweep::mostGrowth) * m_crack.length, m_crack.depth})
            : GrowthLimits::none;
    const std::size_t count =
        sweep.apply(blocks, {m_crack, m_position}, {largest, m_limits.cycles - m_cycles, critical});
    if (count == 0 || m_limits.reachedBy(sweep.crack(), *m_geometry) || breaksThrough(sweep.crack())) {
        return 0;
    }
    blocks = blocks.first(count);
    const double cycles = m_cycles + sweep.cycles();
    const double position = m_position + sweep.cycles();
    if (m_observer) {
        observeRows(sweep);
    }
    m_crack = sweep.crack();
    m_cycles = cycles;
    m_position = position;
    const auto last =
        std::find_if(blocks.rbegin(), blocks.rend(), [](const LoadBlock& block) { return block.cycles > 0; });
    if (m_retards) {
        sweep.leaveOverloadsIn(*m_interaction);
    } else if (last != blocks.rend()) {
        m_interaction->remember(*last, m_crack, m_position);
    }
    return count;
}

// The overloads that the rows leave go into a copy of the memory, so that watching changes no result.
void CrackGrower::observeRows(const Sweep& sweep)
{
    std::unique_ptr<Interaction> kept;
    // A screening pass remembers nothing, and is watched as it is.
    if (const LoadMemory memory = m_retards ? m_interaction->memory() : LoadMemory(); !memory.empty()) {
        kept = std::exchange(m_interaction, m_model->interaction.start(m_model->part, memory, Pass::Refined));
    }
    const double lastCycle = m_cycles + sweep.cycles();
    sweep.visitRows([&](const LoadBlock& block, double cycles, const Crack& after) {
        if (cycles <= 0) {
            return;
        }
        sample(block);
        if (kept) {
            m_interaction->remember(block, m_crack, m_position);
        }
        m_crack = after;
        m_cycles = std::min(m_cycles + cycles, lastCycle);
        m_position += cycles;
        if (block.cycles != 1) {
            sample(block);
        }
    });
    if (kept) {
        m_interaction = std::move(kept);
    }
}

Stop CrackGrower::applyBlock(const LoadBlock& block)
{
    // Unknown at first, and the first cycle may be the overload that shields the rest.
    double growthInCycle = std::numeric_limits<double>::infinity();
    for (double left = block.cycles; left > 0;) {
        sample(block);
        if (const std::optional<Stop> failed = failure(block, m_crack)) {
            return *failed;
        }
        const double allowed = std::min(left, m_limits.cycles - m_cycles);

        const bool single =
            block.cycles <= 1 ||
            (m_retards && (left <= fewCycles || growthInCycle > noticeableGrowth * m_crack.length));
        const Step step = single ? singleStep(block, std::min(allowed, 1.0)) : controlledStep(block, allowed);
        growthInCycle = (step.crack.length - m_crack.length) / step.cycles;
        if (std::isinf(left) && !single && step.cycles == allowed && step.crack == m_crack) {
            return Stop::Arrest;
        }
        const bool lastAllowed = step.cycles >= m_limits.cycles - m_cycles;
        take(block, step, step.cycles < left ? 1 : block.cycles + 1 - std::ceil(block.cycles));
        left -= step.cycles;
        m_cycles = lastAllowed ? m_limits.cycles : m_cycles;
        const std::optional<Stop> stop = m_limits.reachedBy(m_crack, *m_geometry);
        // The next cycle's start shows the end of a single one.
        if (stop || lastAllowed || (left <= 0 && block.cycles != 1)) {
            sample(block);
        }
        if (stop || lastAllowed) {
            return stop.value_or(Stop::Cycles);
        }
    }
    return Stop::EndOfLoading;
}

CrackGrower::Step CrackGrower::singleStep(const LoadBlock& block, double cycles) const
{
    return {cycles, advanced(m_crack, rateAt(block, m_crack, cycles / 2), cycles)};
}

CrackGrower::Step CrackGrower::controlledStep(const LoadBlock& block, double cyclesLeft) const
{
    const PerTip first = rateAt(block, m_crack, 0);
    const double transient = m_interaction->transientCycles(m_position);
    // Rounding can leave a sliver of a transient too thin to move the position.
    const bool inTransient = m_position + transient / 2 > m_position;
    double cycles = std::min({cyclesLeft, inTransient ? transient : cyclesLeft,
                              m_interaction->longestStep(block, m_crack, first)});
    if (first.length == 0 && first.depth == 0 && !inTransient) {
        return {cycles, m_crack};
    }
    const double largest = m_retards ? largestWithRetardation : largestRelativeGrowth;
    if (first.length > 0) {
        cycles = std::min(cycles, largest * m_crack.length / first.length);
    }
    if (first.depth > 0) {
        cycles = std::min(cycles, largest * m_crack.depth / first.depth);
    }
    Step step = rungeKuttaStep(block, first, cycles);
    for (int i = 0; i < mostHalvings && step.error > 1; ++i) {
        step = rungeKuttaStep(block, first, step.cycles / 2);
    }
    const auto passesEvent = [&](const Crack& crack) {
        return m_limits.reachedBy(crack, *m_geometry) || breaksThrough(crack) || failure(block, crack);
    };
    if (passesEvent(step.crack)) {
        const Bracket event = narrow({0, step.cycles}, toleranceFloor * step.cycles, [&](double part) {
            return !passesEvent(rungeKuttaStep(block, first, part).crack);
        });
        step = rungeKuttaStep(block, first, event.fails);
    }
    return step;
}

// The Bogacki-Shampine 3(2) pair. The error comes back as a multiple of the tolerance.
CrackGrower::Step CrackGrower::rungeKuttaStep(const LoadBlock& block, const PerTip& first,
                                              double cycles) const
{
    const PerTip second = rateAt(block, advanced(m_crack, first, cycles / 2), cycles / 2);
    const PerTip third = rateAt(block, advanced(m_crack, second, 0.75 * cycles), 0.75 * cycles);
    const auto mean = [&](double PerTip::* tip) {
        return (2 * first.*tip + 3 * second.*tip + 4 * third.*tip) / 9;
    };
    const Crack end = advanced(m_crack, {mean(&PerTip::length), mean(&PerTip::depth)}, cycles);
    const PerTip fourth = rateAt(block, end, cycles);
    const auto error = [&](double PerTip::* tip) {
        const double estimate = (-5 * first.*tip + 6 * second.*tip + 8 * third.*tip - 9 * fourth.*tip) / 72;
        return std::abs(estimate) * cycles /
               (relativeTolerance * mean(tip) * cycles + toleranceFloor * m_crack.length);
    };
    return {cycles, end, std::max(error(&PerTip::length), error(&PerTip::depth))};
}

// No cycle more than doubles the crack. That keeps finite the share of a rare load that a law calls unstable.
PerTip CrackGrower::rateAt(const LoadBlock& block, const Crack& crack, double cyclesAhead) const
{
    const PerTip rate = m_interaction->rate(block, m_geometry->heldInRange(crack), m_position + cyclesAhead);
    return {std::min(rate.length, crack.length), std::min(rate.depth, crack.depth)};
}

std::optional<Stop> CrackGrower::failure(const LoadBlock& block, const Crack& crack) const
{
    return m_limits.failureOf(m_model->part, m_geometry->heldInRange(crack), block.max);
}

bool CrackGrower::breaksThrough(const Crack& crack) const
{
    return crack.depth > 0 && crack.depth >= m_geometry->thickness();
}

void CrackGrower::take(const LoadBlock& block, const Step& step, double lastShare)
{
    const double met = lastShare < step.cycles ? 1 - lastShare / step.cycles : 0;
    const Crack before = m_crack;
    m_crack = m_geometry->heldInRange(step.crack);
    m_cycles += step.cycles;
    m_position += step.cycles;
    m_interaction->remember(
        block, {std::lerp(before.length, m_crack.length, met), std::lerp(before.depth, m_crack.depth, met)},
        m_position);
    if (breaksThrough(m_crack)) {
        m_lastPartThrough = m_crack;
        m_crack.depth = 0;
    }
}

void CrackGrower::sample(const LoadBlock& block) const
{
    if (m_observer) {
        m_observer({m_cycles, m_crack, block, m_interaction->openingStress(block, m_crack, m_position),
                    rateAt(block, m_crack, 0).length, m_geometry->peakIntensity(m_crack, 1)});
    }
}

} // namespace sparwatch
