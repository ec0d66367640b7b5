#include "core/study/plainrun.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

class PlainLoop {
public:
    explicit PlainLoop(const Study& study)
        : m_part(&study.model.part), m_geometry(&study.model.geometry()), m_limits(study.stop),
          m_interaction(modelToRun(study).interaction.start(study.model.part, {}, Pass::Refined)),
          m_crack(study.model.initialCrack)
    {
    }

    Stop apply(const Blocks& blocks, bool spliced)
    {
        if (spliced) {
            m_position = 0;
            m_interaction->beginSegment(blocks);
        }
        for (const LoadBlock& block : blocks) {
            for (double left = block.cycles; left > 0;) {
                const Crack before = m_crack;
                if (const Stop stop = step(block, std::min({left, 1.0, m_limits.cycles - m_cycles}));
                    stop != Stop::EndOfLoading) {
                    return stop;
                }
                if (std::isinf(left) && m_crack == before && m_position > 1) {
                    return Stop::Arrest;
                }
                left -= 1;
            }
        }
        return Stop::EndOfLoading;
    }

    [[nodiscard]] const Crack& crack() const { return m_crack; }
    [[nodiscard]] double cycles() const { return m_cycles; }

private:
    Stop step(const LoadBlock& block, double share)
    {
        if (const std::optional<Stop> failed = m_limits.failureOf(*m_part, m_crack, block.max)) {
            return *failed;
        }
        const PerTip rate = m_interaction->rate(block, m_crack, m_position + share / 2);
        m_cycles += share;
        m_position += share;
        m_interaction->remember(block, m_crack, m_position);
        m_crack = m_geometry->heldInRange({m_crack.length + share * std::min(rate.length, m_crack.length),
                                           m_crack.depth + share * std::min(rate.depth, m_crack.depth)});
        m_crack.depth = m_crack.depth < m_geometry->thickness() ? m_crack.depth : 0;
        return m_limits.reachedBy(m_crack, *m_geometry)
            .value_or(m_cycles >= m_limits.cycles ? Stop::Cycles : Stop::EndOfLoading);
    }

    const CrackedPart* m_part;
    const Geometry* m_geometry;
    GrowthLimits m_limits;
    std::unique_ptr<Interaction> m_interaction;
    Crack m_crack;
    double m_cycles = 0;
    double m_position = 0;
};

} // namespace

StudyRun runPlainly(const Study& study)
{
    PlainLoop loop(study);
    MissionSequence missions(study);
    // One idle repetition may only be the load memory settling.
    for (int idle = 0; idle < 2;) {
        const Crack before = loop.crack();
        const Stop stop =
            missions.flyOnce([&](const Blocks& blocks) { return loop.apply(blocks, study.loading.spliced); });
        if (stop != Stop::EndOfLoading || !study.loading.repeats) {
            return endOfRun(study, stop, loop.cycles(), loop.crack());
        }
        idle = loop.crack() == before ? idle + 1 : 0;
    }
    return endOfRun(study, Stop::Arrest, loop.cycles(), loop.crack());
}

} // namespace sparwatch
