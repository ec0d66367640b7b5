#include "core/study/crackbounds.h"

#include "core/base/search.h"

namespace sparwatch {
namespace {

constexpr double growthInStep = 1.1;
constexpr double differenceStep = 1e-4;

class Bounder {
public:
    explicit Bounder(const Study& study)
        : m_geometry(&study.model.geometry()), m_block(study.loading.missions[0][0]),
          m_start(study.model.initialCrack.length),
          m_interaction(study.model.interaction.start(study.model.part, {}, Pass::Refined))
    {
    }

    // The series is a bound only while a″ rises with the crack, for which Boneschi asks that β and β′ do.
    void checkUpTo(double end) const
    {
        constexpr int steps = 200;
        constexpr double noise = 1e-6;
        const auto beta = [this](double length) { return m_geometry->beta({length}); };
        const auto lengthAt = [&](int step) {
            return m_start * std::pow(end / m_start, static_cast<double>(step) / steps);
        };
        for (int step = 0; step < steps; ++step) {
            const double here = lengthAt(step);
            const double next = lengthAt(step + 1);
            if (slope(beta, here) * here < -noise ||
                (slope(beta, next) - slope(beta, here)) * here < -noise) {
                fail(Message::tr(
                         "The bounds need β and its slope to rise with the crack, and near %1 they do not.")
                         .arg(here, Dimension::Length));
            }
            if (!(acceleration(here) >= 0 && acceleration(next) >= acceleration(here) * (1 - noise))) {
                fail(Message::tr(
                         "The bounds need the growth to speed up ever faster, and near %1 it does not.")
                         .arg(here, Dimension::Length));
            }
        }
    }

    [[nodiscard]] double series(double from, double remainderAt, double cycles) const
    {
        return from + rate(from) * cycles + acceleration(remainderAt) * cycles * cycles / 2;
    }

    // The cycles after which the upper bound from `from` reaches a*.
    [[nodiscard]] double cyclesToReach(double from, double star) const
    {
        const double speed = rate(from);
        return 2 * (star - from) /
               (speed + std::sqrt(speed * speed + 2 * acceleration(star) * (star - from)));
    }

    // The least a*, up to `most`, that covers these cycles in one step.
    [[nodiscard]] std::optional<double> starFor(double from, double cycles, double most) const
    {
        constexpr double stride = 1.02;
        const auto fallsShort = [&](double star) { return !(cyclesToReach(from, star) >= cycles); };
        for (double star = from; star < most;) {
            const double next = std::min(star * stride, most);
            if (!fallsShort(next)) {
                return narrow({star, next}, 0, fallsShort).fails;
            }
            star = next;
        }
        return {};
    }

    void extend(Curve& curve, double remainderAt, double cycles, int pieces) const
    {
        const Point from = curve.back();
        for (int piece = 1; piece <= pieces; ++piece) {
            const double part = cycles * piece / pieces;
            curve.push_back({from.x + part, series(from.y, remainderAt, part)});
        }
    }

private:
    // One-sided and of second order, since the geometry may start at the initial crack.
    template <typename Function>
    static double slope(const Function& function, double length)
    {
        const double h = differenceStep * length;
        return (4 * function(length + h) - 3 * function(length) - function(length + 2 * h)) / (2 * h);
    }

    [[nodiscard]] double rate(double length) const
    {
        return m_interaction->rate(m_block, {length}, 0).length;
    }

    // d²a/dN² = a′·d(a′)/da.
    [[nodiscard]] double acceleration(double length) const
    {
        return rate(length) * slope([this](double size) { return rate(size); }, length);
    }

    const Geometry* m_geometry;
    LoadBlock m_block;
    double m_start;
    std::unique_ptr<Interaction> m_interaction;
};

CrackBounds boundsOf(const Study& study, const StudyRun& run)
{
    const GrowthModel& model = study.model;
    const double start = model.initialCrack.length;
    if (!study.loading.isConstant() || model.initialCrack.depth > 0 || model.interaction.retards) {
        fail(
            Message::tr("The bounds are for a through crack under constant amplitude, with no load memory."));
    }
    if (run.crack.length <= start) {
        fail(Message::tr("The crack did not grow."));
    }
    const Bounder bounder(study);
    // The series needs a finite rate, a little beyond each a*.
    const double most = std::min({2 * run.crack.length, run.criticalLength.value_or(GrowthLimits::none),
                                  model.geometry().longestCrack()}) /
                        (1 + 10 * differenceStep);
    CrackBounds bounds{{{0, start}}, {{0, start}}};
    if (const std::optional<double> star = bounder.starFor(start, run.cycles, most)) {
        constexpr int pieces = 100;
        bounder.checkUpTo(*star);
        bounder.extend(bounds.lower, start, run.cycles, pieces);
        bounder.extend(bounds.upper, *star, run.cycles, pieces);
        bounds.steps = 1;
        return bounds;
    }
    bounder.checkUpTo(most);
    constexpr int pieces = 6;
    const auto left = [&](const Curve& curve) { return run.cycles - curve.back().x; };
    const auto goesOn = [&](const Curve& curve) {
        return left(curve) > 1e-12 * run.cycles && curve.back().y < most * (1 - 1e-9);
    };
    for (; goesOn(bounds.upper); ++bounds.steps) {
        const double star = std::min(growthInStep * bounds.upper.back().y, most);
        bounder.extend(bounds.upper, star,
                       std::min(bounder.cyclesToReach(bounds.upper.back().y, star), left(bounds.upper)),
                       pieces);
    }
    while (goesOn(bounds.lower)) {
        const double from = bounds.lower.back().y;
        bounder.extend(
            bounds.lower, from,
            std::min(bounder.cyclesToReach(from, std::min(growthInStep * from, most)), left(bounds.lower)),
            pieces);
    }
    return bounds;
}

} // namespace

Result<CrackBounds> crackBounds(const Study& study, const StudyRun& run)
{
    return attempt([&] { return boundsOf(study, run); });
}

} // namespace sparwatch
