#include "core/whatif/sweeps.h"

#include "core/base/parallel.h"
#include "core/io/table/quantitytext.h"

#include <cmath>
#include <utility>

namespace sparwatch {
namespace {

// Raises a problem for what can be no value of the field. One that is out of its range fails only its own
// run.
QJsonValue valueOfText(const Input& input, const QString& typed)
{
    const Field& field = input.field;
    const QString text = typed.trimmed();
    if (field.type == Field::Type::Flag) {
        if (text != "true" && text != "false") {
            fail(Message::tr("This must be true or false."));
        }
        return text == "true";
    }
    if (field.type == Field::Type::Quantity) {
        parseQuantity(text, field.dimension.value_or(Dimension::Length));
        const auto [number, unit] = splitQuantity(text);
        return WrittenNumber{parseNumber(number), unit}.written();
    }
    if (field.type == Field::Type::Number || (field.takesNumber && !splitQuantity(text).number.isEmpty())) {
        return parseNumber(text);
    }
    indexOfName(field.choices, &Choice::key, text.toStdString(),
                Message::tr("“%1” is not one of the choices: %2."));
    return text;
}

double inEngineUnits(const Input& input, const QString& unit)
{
    return input.field.dimension ? parseUnit(unit, *input.field.dimension).inEngineUnits : 1;
}

void checkRunCount(double count)
{
    if (count > mostRuns) {
        fail(Message::tr("A sweep takes at most %1 runs.").arg(mostRuns));
    }
}

void runAll(const Subject& subject, std::span<Run> runs, Progress* progress)
{
    std::atomic<std::size_t> done = 0;
    inParallel(runs.size(), [&](std::size_t i) {
        Progress own(progress);
        runs[i].life = attempt([&] { return subject.lifeWith(runs[i].settings, &own); });
        report(progress, static_cast<double>(++done) / static_cast<double>(runs.size()));
    });
}

double swingOf(const Effect& effect, double life)
{
    double least = life;
    double most = life;
    for (const Run* run : {&effect.lower, &effect.higher}) {
        least = run->life ? std::min(least, run->life->value) : least;
        most = run->life ? std::max(most, run->life->value) : most;
    }
    return std::log(most / least);
}

} // namespace

std::optional<WrittenNumber> WrittenNumber::of(const Input& input, const QJsonValue& value)
{
    if (value.isDouble()) {
        return WrittenNumber{value.toDouble()};
    }
    if (input.field.type != Field::Type::Quantity || !value.isString()) {
        return {};
    }
    const auto [number, unit] = splitQuantity(value.toString());
    return WrittenNumber{parseNumber(number), unit};
}

QJsonValue WrittenNumber::written() const
{
    constexpr int digits = 9;
    const double tidy = toSignificantDigits(number, digits);
    return unit.isEmpty() ? QJsonValue(tidy) : QJsonValue(exactText(tidy) + u' ' + unit);
}

Variation Variation::over(const Input& input, const QString& from, const QString& to, double count)
{
    const std::optional<WrittenNumber> first = WrittenNumber::of(input, valueOfText(input, from));
    const std::optional<WrittenNumber> last = WrittenNumber::of(input, valueOfText(input, to));
    if (!first || !last) {
        fail(Message::tr("A choice has no range. Give a list of its values."));
    }
    if (count < 2 || count != std::floor(count)) {
        fail(Message::tr("A range needs a whole number of values, and at least two."));
    }
    checkRunCount(count);
    const double end = last->number * inEngineUnits(input, last->unit) / inEngineUnits(input, first->unit);
    Variation variation{input.path};
    for (int i = 0; i < count; ++i) {
        variation.values.push_back(
            WrittenNumber{std::lerp(first->number, end, i / (count - 1)), first->unit}.written());
    }
    return variation;
}

Variation Variation::among(const Input& input, const QStringList& values)
{
    Variation variation{input.path};
    std::ranges::transform(values, std::back_inserter(variation.values),
                           [&](const QString& text) { return valueOfText(input, text); });
    return variation;
}

std::vector<Run> sweep(const Subject& subject, const std::vector<Variation>& variations, Progress* progress)
{
    if (variations.empty() || variations.size() > 2 ||
        (variations.size() == 2 && variations[0].key == variations[1].key)) {
        fail(Message::tr("A sweep varies one input, or two different ones."));
    }
    std::vector<Run> runs(1);
    for (const Variation& variation : variations) {
        checkRunCount(static_cast<double>(runs.size() * variation.values.size()));
        for (const Run& partial : std::exchange(runs, {})) {
            for (const QJsonValue& value : variation.values) {
                runs.emplace_back(partial).settings.push_back({variation.key, value});
            }
        }
    }
    runAll(subject, runs, progress);
    return runs;
}

Sensitivity rankInputs(const Subject& subject, double share, Progress* progress)
{
    if (!(share > 0 && share < 1)) {
        fail(Message::tr("The change must be more than 0 % and less than 100 %."));
    }
    Progress first(progress);
    Sensitivity ranking{share, subject.lifeWith({}, &first)};
    if (!(ranking.asItStands.value > 0 && std::isfinite(ranking.asItStands.value))) {
        fail(Message::tr(
            "As it stands it has no life to compare with: the crack fails at once, or it arrests."));
    }
    std::vector<Run> runs;
    for (const Input& input : subject.inputs()) {
        // A seed is a name, and no amount.
        const std::optional<WrittenNumber> amount =
            input.field.key != "seed" ? WrittenNumber::of(input, input.value) : std::nullopt;
        for (const double change :
             amount && amount->number != 0 ? std::vector{-share, share} : std::vector<double>()) {
            const double unit = inEngineUnits(input, amount->unit);
            const double moved = std::clamp(amount->number + change * std::abs(amount->number),
                                            input.field.lowest / unit, input.field.highest / unit);
            runs.push_back({{{input.path, WrittenNumber{moved, amount->unit}.written()}}});
        }
    }
    runAll(subject, runs, progress);
    for (std::size_t i = 0; i < runs.size(); i += 2) {
        Effect effect{runs[i].settings.front().key, runs[i], runs[i + 1]};
        effect.swing = swingOf(effect, ranking.asItStands.value);
        // One that cannot be moved may matter all the more.
        if (constexpr double noticeable = 1e-4;
            effect.swing > noticeable || !effect.lower.life || !effect.higher.life) {
            ranking.effects.push_back(std::move(effect));
        }
    }
    std::ranges::stable_sort(ranking.effects, std::greater{}, &Effect::swing);
    return ranking;
}

} // namespace sparwatch
