#include "core/study/leap.h"

#include <array>
#include <cmath>

namespace sparwatch {
namespace {

constexpr double mostGrowth = 1e-3;
// In ln(length).
constexpr double longestStep = 0.08;
constexpr double fewestRepetitions = 8;

Crack less(const Crack& crack, const Crack& growth, double times)
{
    return {crack.length - times * growth.length, crack.depth - times * growth.depth};
}

// A crack, and its growth in a repetition with no load memory and in one with it.
struct Station {
    Crack crack;
    Crack unsettled;
    Crack growth;
    double repetitions = 0;

    // Both against ln(length).
    [[nodiscard]] double slowness() const { return crack.length / growth.length; }
    [[nodiscard]] double depthSlope() const { return slowness() * growth.depth; }
};

class Leaper {
public:
    Leaper(const Study& study, const Repetition& repeat)
        : m_study(&study), m_repeat(&repeat),
          m_remembers(study.model.interaction.retards || study.model.interaction.modelsClosure)
    {
    }

    // Starts as far back as `like` suggests, so that the measured repetition is centred on the crack. Empty
    // where the run would stop, the crack breaks through, or it moves too much or not at all.
    [[nodiscard]] std::optional<Station> measure(const Crack& crack, const Station& like,
                                                 const GrowthObserver& observer = {}) const
    {
        const Crack start = less(less(crack, like.growth, 0.5), like.unsettled, 1);
        if (!m_study->model.geometry().covers(crack) ||
            (crack.depth > 0 && crack.depth >= m_study->model.geometry().thickness())) {
            return {};
        }
        CrackGrower grower = growerAt(start);
        if (m_remembers && (*m_repeat)(grower) != Stop::EndOfLoading) {
            return {};
        }
        const Crack settled = grower.crack();
        if (observer) {
            grower.observe([&observer, before = grower.cycles()](GrowthSample sample) {
                sample.cycles -= before;
                observer(sample);
            });
        }
        const bool carriesOn =
            (*m_repeat)(grower) == Stop::EndOfLoading && (grower.crack().depth > 0) == (crack.depth > 0);
        const Station station{crack, less(settled, start, 1), less(grower.crack(), settled, 1)};
        const bool slow = station.growth.length > 0 &&
                          station.growth.length + station.unsettled.length < mostGrowth * crack.length;
        return carriesOn && slow ? std::optional(station) : std::nullopt;
    }

    // One step of Kutta's third-order rule, which for a through crack is Simpson's. `rough` is set where the
    // step failed only for its accuracy.
    [[nodiscard]] std::optional<Station> step(const Station& from, double size, bool& rough) const
    {
        const Crack& crack = from.crack;
        const auto middle =
            measure({crack.length * std::exp(size / 2), crack.depth + size / 2 * from.depthSlope()}, from);
        const auto end = middle
                             ? measure({crack.length * std::exp(size),
                                        crack.depth + size * (2 * middle->depthSlope() - from.depthSlope())},
                                       *middle)
                             : std::nullopt;
        if (!middle || !end || !isEven(crack, end->crack)) {
            return {};
        }
        constexpr double mostBend = 1e-3;
        constexpr double mostChange = 0.3;
        rough = std::abs(std::log(from.slowness() * end->slowness() / std::pow(middle->slowness(), 2))) >
                    mostBend ||
                std::abs(std::log(end->slowness() / from.slowness())) > mostChange;
        Station next = *end;
        next.repetitions =
            from.repetitions + size * (from.slowness() + 4 * middle->slowness() + end->slowness()) / 6;
        next.crack.depth =
            crack.depth + size * (from.depthSlope() + 4 * middle->depthSlope() + end->depthSlope()) / 6;
        if (rough) {
            return {};
        }
        return crack.depth > 0 ? withGrowthMeasured(next) : next;
    }

    // Back at the start of a repetition, with the memory that the one before it leaves.
    [[nodiscard]] CrackState landing(const Station& station) const
    {
        const Crack crack =
            less(station.crack, station.growth, station.repetitions - std::floor(station.repetitions));
        CrackGrower grower = growerAt(less(crack, station.unsettled, 1));
        if (m_remembers) {
            (*m_repeat)(grower);
        }
        return grower.state();
    }

private:
    [[nodiscard]] CrackGrower growerAt(const Crack& crack) const
    {
        GrowthLimits limits = m_study->stop;
        limits.cycles = GrowthLimits::none;
        return {m_study->model, {crack}, Pass::Refined, limits};
    }

    [[nodiscard]] std::optional<Station> withGrowthMeasured(const Station& station) const
    {
        std::optional<Station> measured = measure(station.crack, station);
        if (measured) {
            measured->repetitions = station.repetitions;
        }
        return measured;
    }

    // The three measurements of a step would miss a peak or a dip of K between them. And where K falls, an
    // overload of long ago may still be the one that counts.
    [[nodiscard]] bool isEven(const Crack& from, const Crack& to) const
    {
        constexpr int points = 64;
        constexpr double mostOffParabola = 1e-4;
        const auto at = [&](double share) {
            return m_study->model.geometry().intensityPerStress(
                {std::lerp(from.length, to.length, share), std::lerp(from.depth, to.depth, share)});
        };
        const std::array nodes{at(0).length, at(0.5).length, at(1).length};
        PerTip before = at(0);
        for (int point = 1; point <= points; ++point) {
            const double x = static_cast<double>(point) / points;
            const PerTip values = at(x);
            const double parabola =
                nodes[0] * (1 - x) * (1 - 2 * x) + nodes[1] * 4 * x * (1 - x) + nodes[2] * x * (2 * x - 1);
            const bool falls = values.length < before.length || values.depth < before.depth;
            if (std::abs(parabola / values.length - 1) > mostOffParabola ||
                (falls && m_study->model.interaction.retards)) {
                return false;
            }
            before = values;
        }
        return true;
    }

    const Study* m_study;
    const Repetition* m_repeat;
    bool m_remembers;
};

} // namespace

bool canLeap(const Study& study)
{
    // Retardation by closure builds up in the wake, over more than one repetition.
    const InteractionModel& interaction = study.model.interaction;
    return study.loading.repeats && study.loading.order != BlockOrder::Random &&
           !(interaction.retards && interaction.modelsClosure);
}

std::optional<Leap> leap(const Study& study, const Crack& before, const Crack& from, double cyclesLeft,
                         const Repetition& repeat, const GrowthObserver& observer)
{
    double cyclesEach = 0;
    for (const Blocks& mission : study.loading.missions) {
        cyclesEach += totalCycles(mission);
    }
    const Leaper leaper(study, repeat);
    std::optional<Station> at = leaper.measure(from, {});
    at = at ? leaper.measure(from, *at) : at;
    if (!at) {
        return {};
    }
    // A leap measures from a fresh memory, which is wrong while an older overload still shields the crack.
    if (study.model.interaction.retards) {
        constexpr double mostDifference = 1e-3;
        const Crack grown = less(from, before, 1);
        const std::optional<Station> same = leaper.measure(less(from, grown, 0.5), *at);
        if (!same || std::abs(same->growth.length - grown.length) > mostDifference * grown.length ||
            std::abs(same->growth.depth - grown.depth) > mostDifference * grown.depth) {
            return {};
        }
    }
    // Once a step has met a stop, none is as long again.
    double ceiling = longestStep;
    for (double size = longestStep; size * at->slowness() > fewestRepetitions;) {
        bool rough = false;
        const std::optional<Station> next = leaper.step(*at, size, rough);
        if (!next || (next->repetitions + 1) * cyclesEach > cyclesLeft) {
            size /= 2;
            ceiling = rough ? ceiling : size;
            continue;
        }
        if (observer) {
            static_cast<void>(leaper.measure(at->crack, *at, [&](GrowthSample sample) {
                sample.cycles += at->repetitions * cyclesEach;
                observer(sample);
            }));
        }
        at = next;
        size = std::min(1.5 * size, ceiling);
    }
    return at->repetitions > 0
               ? std::optional(Leap{std::floor(at->repetitions) * cyclesEach, leaper.landing(*at)})
               : std::nullopt;
}

} // namespace sparwatch
