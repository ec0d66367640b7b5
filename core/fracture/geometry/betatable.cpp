#include "core/fracture/geometry/betatable.h"

#include "core/base/result.h"
#include "core/fracture/geometry/recipes.h"

#include <numbers>

namespace sparwatch {
namespace {

Curve betasIn(const Values& values)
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
    return points;
}

} // namespace

Fields BetaTable::fields()
{
    return {Field::quantity("ligament", Message::tr("Ligament"), Dimension::Length)
                .positive()
                .optional()
                .explained(Message::tr(
                    "The crack size that would sever the section. It is used only for plastic collapse.")),
            Field::table("points", Message::tr("β against size"),
                         {{Message::tr("Crack size"), true}, {Message::tr("β")}}, Dimension::Length)
                .explained(Message::tr("The geometry factor: K = β·S·√(π·size)."))};
}

BetaTable::BetaTable(const Values& values)
    : m_beta(betasIn(values)),
      m_ligament(values.optionalNumber("ligament").value_or(std::numeric_limits<double>::infinity()))
{
    if (m_ligament <= m_beta.points().back().x) {
        fail(Message::tr("The ligament must be longer than the table's last crack."), "ligament");
    }
}

PerTip BetaTable::intensityPerStress(const Crack& crack) const
{
    return {m_beta.at(crack.length) * std::sqrt(std::numbers::pi * crack.length)};
}

ModelRecipe<GeometryPointer> betaTableRecipe()
{
    return {{"table", Message::tr("Your own β table"), BetaTable::fields()},
            [](const Values& values) -> GeometryPointer { return std::make_shared<BetaTable>(values); }};
}

} // namespace sparwatch
