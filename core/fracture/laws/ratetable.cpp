#include "core/base/result.h"
#include "core/base/thinnedcurve.h"
#include "core/fracture/laws/recipes.h"

namespace sparwatch {
namespace {

constexpr double highestRatio = 0.99;

// Straight lines between the points, and onward from the two at each end.
double extended(const Curve& curve, double x)
{
    const auto after =
        std::ranges::upper_bound(std::next(curve.begin()), std::prev(curve.end()), x, {}, &Point::x);
    const Point& before = *std::prev(after);
    return before.y + (after->y - before.y) * (x - before.x) / (after->x - before.x);
}

// Measured curves, one for each R, joined by straight lines on log-log axes. Between two curves the Walker
// shift applies point by point: at one rate, log ΔK is linear in log(1 − R). Beyond the outermost curves it
// applies with the given γ, which by default is 1: no shift. R is held to 0…0.99, or down to the lowest curve
// where that is below 0. Such a curve is kept against K_max, the part of the range that is in tension.
class RateTable final : public GrowthLaw {
public:
    explicit RateTable(const Values& values) : m_gamma(values.number("gamma"))
    {
        const std::map<double, Curve> curves = logRangesByRatio(values);
        for (const auto& [ratio, curve] : curves) {
            m_ratios.push_back(ratio);
            for (const Point& point : curve) {
                m_logRates.push_back(point.x);
            }
        }
        std::ranges::sort(m_logRates);
        m_logRates.erase(std::unique(m_logRates.begin(), m_logRates.end()), m_logRates.end());
        for (const auto& [ratio, curve] : curves) {
            std::vector<double>& logRanges = m_logRanges.emplace_back();
            for (const double logRate : m_logRates) {
                logRanges.push_back(extended(curve, logRate));
            }
        }
    }

    [[nodiscard]] double rate(const TipCycle& cycle) const override
    {
        const double ratio = std::clamp(cycle.ratio(), std::min(m_ratios.front(), 0.0), highestRatio);
        const double listed = std::clamp(ratio, m_ratios.front(), m_ratios.back());
        // The curves hold what compression does, so it must not widen the range as well.
        const double range = ratio < 0 ? std::min(cycle.deltaK, cycle.kMax) : cycle.deltaK;
        const double wanted = std::log(range) + (m_gamma - 1) * std::log((1 - std::max(ratio, 0.0)) /
                                                                         (1 - std::max(listed, 0.0)));
        const auto above =
            static_cast<std::size_t>(std::ranges::lower_bound(m_ratios, listed) - m_ratios.begin());
        const std::size_t below = above > 0 ? above - 1 : 0;
        const double share = above > 0 ? std::log((1 - listed) / (1 - m_ratios[below])) /
                                             std::log((1 - m_ratios[above]) / (1 - m_ratios[below]))
                                       : 0;
        const auto logRange = [&](std::size_t i) {
            return std::lerp(m_logRanges[below][i], m_logRanges[above][i], share);
        };

        std::size_t low = 0;
        for (std::size_t high = m_logRates.size() - 1; high - low > 1;) {
            const std::size_t middle = (low + high) / 2;
            (logRange(middle) <= wanted ? low : high) = middle;
        }
        return std::exp(std::lerp(m_logRates[low], m_logRates[low + 1],
                                  (wanted - logRange(low)) / (logRange(low + 1) - logRange(low))));
    }

    [[nodiscard]] double exponent() const override
    {
        return (m_logRates.back() - m_logRates.front()) /
               (m_logRanges.front().back() - m_logRanges.front().front());
    }

    [[nodiscard]] std::optional<Message> caution() const override
    {
        return Message::tr("Beyond its first and last points, the da/dN table goes on at their slopes: it "
                           "has no threshold. A cycle below R = %1 is looked up at that R, which can "
                           "overstate the life under compression.")
            .arg(std::min(m_ratios.front(), 0.0));
    }

private:
    // Each curve is log ΔK against log da/dN.
    static std::map<double, Curve> logRangesByRatio(const Values& values)
    {
        const LawUnits units = LawUnits::in(values);
        const Table& rows = values.table("points");
        std::map<double, Curve> curves;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const std::string field = "points.rows[" + std::to_string(i) + "]";
            if (rows[i][0] > highestRatio || rows[i][1] <= 0 || rows[i][2] <= 0) {
                fail(Message::tr("R must be at most 0.99, and ΔK and da/dN greater than zero."), field);
            }
            if (rows[i][0] < 0 && !values.has("negative_range")) {
                fail(Message::tr(
                         "The table has an R below 0. Say whether its ΔK there is the full range, or K_max."),
                     "negative_range");
            }
            const double inTension =
                rows[i][0] < 0 && values.text("negative_range") == "full" ? 1 / (1 - rows[i][0]) : 1;
            const Point point{std::log(rows[i][2] * units.length),
                              std::log(rows[i][1] * inTension * units.intensity)};
            Curve& curve = curves[rows[i][0]];
            if (!curve.empty() && (point.x <= curve.back().x || point.y <= curve.back().y)) {
                fail(Message::tr("For one R, ΔK and da/dN must both rise from row to row."), field);
            }
            curve.push_back(point);
        }
        for (const auto& [ratio, curve] : curves) {
            if (curve.size() < 2) {
                fail(Message::tr("The curve for R = %1 needs at least two rows.").arg(ratio), "points");
            }
        }
        return curves;
    }

    double m_gamma;
    std::vector<double> m_ratios;
    std::vector<double> m_logRates;
    // By ratio, then by rate.
    std::vector<std::vector<double>> m_logRanges;
};

} // namespace

ModelRecipe<LawPointer> rateTableRecipe()
{
    return {
        {"table",
         Message::tr("Table"),
         {LawUnits::field(),
          Field::number("gamma", Message::tr("Walker exponent γ"))
              .within(0, 1)
              .byDefault(1.0)
              .explained(Message::tr(
                  "Shifts the outermost curves to an R beyond the table. 1 leaves them where they are.")),
          Field::choice("negative_range", Message::tr("ΔK where R is below 0"),
                        {{"full", Message::tr("The full range")}, {"tension", Message::verbatim("K_max")}})
              .optional()
              .explained(Message::tr("Sources differ, and at R = −1 the two are a factor of 2 apart.")),
          Field::table("points", Message::tr("Measured curves"),
                       {{Message::tr("R")}, {Message::tr("ΔK")}, {Message::tr("da/dN")}})}},
        makeLaw<RateTable>};
}

} // namespace sparwatch
