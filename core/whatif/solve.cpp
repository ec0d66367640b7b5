#include "core/whatif/sweeps.h"

#include <cmath>

namespace sparwatch {
namespace {

// In ln(life). The search aims at a tenth of what is promised.
constexpr double promisedMiss = 1e-3;
constexpr double aimedMiss = 1e-4;

struct Trial {
    double number = 0;
    Run run;
    // ln(life/wanted); infinite for no life and for an endless one. Empty where the run failed.
    std::optional<double> miss;

    [[nodiscard]] bool isOver() const { return miss.value_or(0) > 0; }
    [[nodiscard]] double distance() const
    {
        return miss ? std::abs(*miss) : std::numeric_limits<double>::infinity();
    }
};

class Solver {
public:
    Solver(const Subject& subject, const Input& input, QString unit, double life, Progress* progress)
        : m_subject(&subject), m_input(&input), m_unit(std::move(unit)), m_life(life), m_progress(progress)
    {
    }

    Trial take(double number, const Run& run)
    {
        Trial trial{number, run, run.life ? std::optional(std::log(run.life->value / m_life)) : std::nullopt};
        if (trial.miss && (!m_best.miss || trial.distance() < m_best.distance())) {
            m_best = trial;
        }
        return trial;
    }

    Trial tryAt(double number)
    {
        Run run{{{m_input->path, WrittenNumber{number, m_unit}.written()}}};
        Progress own(m_progress);
        run.life = attempt([&] { return m_subject->lifeWith(run.settings, &own); });
        constexpr double usualTrials = 12;
        report(m_progress, 1 - std::exp(-++m_trials / usualTrials));
        return take(number, run);
    }

    // Walks one way in ever longer steps, and back toward the last good value after a run that fails.
    bool searchFrom(Trial from, double direction)
    {
        constexpr int mostSteps = 24;
        double step = 0.1;
        bool hasFailed = false;
        for (int i = 0; i < mostSteps && !isFound(); ++i) {
            // A negative number moves in size, and zero by the step itself.
            Trial next =
                tryAt(from.number == 0 ? direction * step : from.number * std::exp(direction * step));
            if (next.miss && next.isOver() != from.isOver()) {
                narrowBetween(std::move(from), std::move(next));
                return true;
            }
            hasFailed = hasFailed || !next.miss;
            step = hasFailed ? step / 2 : std::min(2 * step, 1.0);
            from = next.miss ? std::move(next) : std::move(from);
        }
        return isFound();
    }

    // False position, with every third step a bisection, since a life may go in steps.
    void narrowBetween(Trial one, Trial other)
    {
        constexpr int mostSteps = 60;
        for (int i = 0; i < mostSteps && !isFound(); ++i) {
            const double share = one.distance() / (one.distance() + other.distance());
            Trial next = tryAt(
                std::lerp(one.number, other.number, i % 3 != 2 && share > 0 && share < 1 ? share : 0.5));
            if (!next.miss) {
                return;
            }
            (next.isOver() == one.isOver() ? one : other) = std::move(next);
        }
    }

    [[nodiscard]] bool isFound() const { return m_best.distance() < aimedMiss; }

    [[nodiscard]] Run answer() const
    {
        if (m_best.distance() < promisedMiss) {
            return m_best.run;
        }
        const QString nearest = WrittenNumber{m_best.number, m_unit}.written().toVariant().toString();
        if (!m_best.run.life || !std::isfinite(m_best.distance())) {
            fail(Message::tr("No value of “%1” that was tried gives any life to compare with.")
                     .arg(m_input->field.label));
        }
        fail(Message::tr("No value of “%1” was found that gives a life of %2. The nearest is %3, at %4.")
                 .arg(m_input->field.label)
                 .arg(m_life)
                 .arg(std::round(m_best.run.life->value))
                 .arg(nearest.toStdString()));
    }

private:
    const Subject* m_subject;
    const Input* m_input;
    QString m_unit;
    double m_life;
    Progress* m_progress;
    double m_trials = 0;
    Trial m_best;
};

} // namespace

Run solveFor(const Subject& subject, const QString& key, double life, const std::vector<Run>& swept,
             Progress* progress)
{
    const Input& input = subject.input(key);
    if (!(life > 0 && std::isfinite(life))) {
        fail(Message::tr("The life must be greater than zero."));
    }
    const bool isSwept =
        !swept.empty() && swept[0].settings.size() == 1 && swept[0].settings[0].key == input.path;
    const QJsonValue own = input.value.isUndefined() ? startJson(input.field) : input.value;
    const std::optional<WrittenNumber> start =
        WrittenNumber::of(input, isSwept ? swept[0].settings[0].value : own);
    if (!start) {
        fail(Message::tr("“%1” has no number to start from. Give it one, or vary it over a range too.")
                 .arg(input.field.label));
    }
    Solver solver(subject, input, start->unit, life, progress);
    std::optional<Trial> before;
    for (const Run& run : isSwept ? std::span(swept) : std::span<const Run>()) {
        if (const std::optional<WrittenNumber> amount = WrittenNumber::of(input, run.settings[0].value);
            run.life && amount && amount->unit == start->unit) {
            const Trial trial = solver.take(amount->number, run);
            if (before && before->isOver() != trial.isOver()) {
                solver.narrowBetween(*before, trial);
                return solver.answer();
            }
            before = trial;
        }
    }
    const Trial first = before ? *before : solver.tryAt(start->number);
    static_cast<void>(Result<Life>(first.run.life).orFail());
    constexpr double nudge = 1.05;
    const double direction =
        solver.tryAt(first.number == 0 ? nudge - 1 : nudge * first.number).distance() < first.distance() ? 1
                                                                                                         : -1;
    if (!solver.searchFrom(first, direction)) {
        solver.searchFrom(first, -direction);
    }
    return solver.answer();
}

} // namespace sparwatch
