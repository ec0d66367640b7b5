#include "core/initiation/safelife.h"

#include "core/base/result.h"
#include "core/base/thinnedcurve.h"

namespace sparwatch {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();

// S_eq = S_max·(1 − R)^w.
double equivalentStress(double max, double min, double exponent)
{
    return max * std::pow(1 - min / max, exponent);
}

// Godoy 2011, chapter 5: log₁₀ N = A − B·log₁₀(S_eq − S₀), with the stresses in the curve's own unit.
SafeLife makeEquivalentStress(const Values& values)
{
    const double unit = values.text("units") == "ksi" ? ksi : 1;
    return {[unit, a = values.number("A"), b = values.number("B"), limit = values.number("limit") / unit,
             exponent = values.number("exponent"),
             most = values.optionalNumber("most_cycles").value_or(unlimited)](double max, double min) {
                const double excess = equivalentStress(max, min, exponent) / unit - limit;
                return excess > 0 ? std::min(std::pow(10, a - b * std::log10(excess)), most) : most;
            },
            values.number("scatter_factor")};
}

// Straight lines on log-log axes, continued past both ends.
SafeLife makeTable(const Values& values)
{
    const double exponent = values.number("exponent");
    Table rows = values.table("points");
    std::ranges::sort(rows, std::greater{});
    Curve logs;
    for (const auto& row : rows) {
        const Point point{std::log(equivalentStress(row[1], values.number("ratio") * row[1], exponent)),
                          std::log(row[0])};
        if (row[0] <= 0 || row[1] <= 0 ||
            (!logs.empty() && !(point.x > logs.back().x && point.y < logs.back().y))) {
            fail(Message::tr(
                     "Cycles and stress must be above 0, and the stress must fall as the cycles rise."),
                 "points");
        }
        logs.push_back(point);
    }
    if (logs.size() < 2) {
        fail(Message::tr("An S-N table needs at least two rows."), "points");
    }
    return {[logs, exponent, endures = values.flag("endurance_limit")](double max, double min) {
                const double x = std::log(equivalentStress(max, min, exponent));
                const auto above =
                    std::ranges::lower_bound(logs.begin() + 1, logs.end() - 1, x, {}, &Point::x);
                const Point& below = *std::prev(above);
                return endures && x < logs.front().x
                           ? unlimited
                           : std::exp(std::lerp(below.y, above->y, (x - below.x) / (above->x - below.x)));
            },
            values.number("scatter_factor")};
}

} // namespace

double SafeLife::minerSum(std::span<const LoadBlock> blocks) const
{
    double sum = 0;
    for (const LoadBlock& block : blocks) {
        sum += block.max > 0 && block.range() > 0 && block.cycles > 0
                   ? block.cycles / cyclesToFailure(block.max, block.min)
                   : 0;
    }
    return sum;
}

const Catalogue<SafeLife>& safeLifeCatalogue()
{
    static const Field exponent = Field::number("exponent", Message::tr("Mean-stress exponent w"))
                                      .within(0, 1)
                                      .explained(Message::tr("The equivalent stress is S_max·(1 − R)^w."));
    static const Field scatter =
        Field::number("scatter_factor", Message::tr("Scatter factor"))
            .within(1, 100)
            .explained(Message::tr("The safe life is the life by Miner's sum over this factor."));
    static const Catalogue<SafeLife> catalogue{
        {{"none", Message::tr("None"), {}}, [](const Values&) { return SafeLife(); }},
        {{"equivalent-stress",
          Message::tr("log N = A − B·log(S_eq − limit)"),
          {Field::choice("units", Message::tr("A and B are for"),
                         {{"ksi", Message::tr("Stresses in ksi")}, {"MPa", Message::tr("Stresses in MPa")}}),
           Field::number("A", Message::tr("A")).positive(100),
           Field::number("B", Message::tr("B")).positive(30),
           Field::quantity("limit", Message::tr("Limit"), Dimension::Stress).within(0, 1e4), exponent,
           Field::number("most_cycles", Message::tr("Most cycles"))
               .within(1, 1e15)
               .optional()
               .explained(Message::tr("No cycle has a longer life, even below the limit. Left empty, cycles "
                                      "below the limit do no damage.")),
           scatter}},
         makeEquivalentStress},
        {{"table",
          Message::tr("Table"),
          {Field::number("ratio", Message::tr("Stress ratio R of the table")).within(-10, 0.99), exponent,
           scatter,
           Field::flag("endurance_limit", Message::tr("No damage below the lowest stress")).byDefault(false),
           Field::table("points", Message::tr("S-N points"),
                        {{Message::tr("Cycles")}, {Message::tr("Maximum stress"), true}},
                        Dimension::Stress)}},
         makeTable}};
    return catalogue;
}

} // namespace sparwatch
