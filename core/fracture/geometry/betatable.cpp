#include "core/base/monotonecurve.h"
#include "core/base/result.h"
#include "core/fracture/geometry/recipes.h"

#include <numbers>

namespace sparwatch {
namespace {

// The user's β against size, joined by a cubic that does not overshoot. Valid from the first row to the last.
class BetaTable final : public Geometry {
public:
    BetaTable(Curve points, double ligament) : m_beta(std::move(points)), m_ligament(ligament) {}

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override
    {
        return {m_beta.at(crack.length) * std::sqrt(std::numbers::pi * crack.length)};
    }

    [[nodiscard]] double shortestCrack() const override { return m_beta.points().front().x; }
    [[nodiscard]] double longestCrack() const override { return m_beta.points().back().x; }
    [[nodiscard]] double ligamentShare(const Crack& crack) const override
    {
        return 1 - crack.length / m_ligament;
    }

private:
    MonotoneCurve m_beta;
    double m_ligament;
};

GeometryPointer makeBetaTable(const Values& values)
{
    Curve points;
    for (const auto& row : values.table("points")) {
        if (row[0] < 0 || row[1] <= 0 || (!points.empty() && row[0] <= points.back().x)) {
            fail(Message::tr("The sizes must rise from row to row, and β must be greater than zero."),
                 "points.rows[" + std::to_string(points.size()) + "]");
        }
        points.push_back({row[0], row[1]});
    }
    if (points.size() < 2) {
        fail(Message::tr("The table needs at least two rows."), "points");
    }
    const double ligament =
        values.optionalNumber("ligament").value_or(std::numeric_limits<double>::infinity());
    if (ligament <= points.back().x) {
        fail(Message::tr("The ligament must be longer than the table's last crack."), "ligament");
    }
    return std::make_shared<BetaTable>(std::move(points), ligament);
}

} // namespace

ModelRecipe<GeometryPointer> betaTableRecipe()
{
    return {{"table",
             Message::tr("Your own β table"),
             {Field::quantity("ligament", Message::tr("Ligament"), Dimension::Length)
                  .positive()
                  .optional()
                  .explained(Message::tr(
                      "The crack size that would sever the section. It is used only for plastic collapse.")),
              Field::table("points", Message::tr("β against size"),
                           {{Message::tr("Crack size"), true}, {Message::tr("β")}}, Dimension::Length)
                  .explained(Message::tr("The geometry factor: K = β·S·√(π·size)."))}},
            makeBetaTable};
}

} // namespace sparwatch
