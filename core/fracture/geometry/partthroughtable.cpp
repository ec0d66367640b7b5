#include "core/base/result.h"
#include "core/fracture/geometry/betatable.h"
#include "core/fracture/geometry/partthrough.h"
#include "core/fracture/geometry/recipes.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

using std::numbers::pi;

// The rows of one depth: β at each tip against the length.
struct TabledDepth {
    double depth = 0;
    MonotoneCurve onFace;
    MonotoneCurve inDepth;

    [[nodiscard]] double shortest() const { return onFace.points().front().x; }
    [[nodiscard]] double longest() const { return onFace.points().back().x; }
};

std::vector<TabledDepth> depthsIn(const Table& rows, double thickness)
{
    std::map<double, std::map<double, PerTip>> sorted;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::vector<double>& row = rows[i];
        const std::string place = "tips.rows[" + std::to_string(i) + "]";
        if (constexpr double rounding = 1e-9;
            std::ranges::min(row) <= 0 || row[0] > (1 + rounding) * thickness) {
            fail(Message::tr("Every value must be greater than zero, and the depth at most the thickness."),
                 place);
        }
        if (!sorted[row[0]].emplace(row[1], PerTip{.length = row[3], .depth = row[2]}).second) {
            fail(Message::tr("An earlier row has the same depth and length."), place);
        }
    }
    std::vector<TabledDepth> depths;
    for (const auto& [depth, byLength] : sorted) {
        if (byLength.size() < 2 || sorted.size() < 2) {
            fail(Message::tr(
                     "The table needs at least two depths, and two lengths at each. See the depth of %1.")
                     .arg(depth, Dimension::Length),
                 "tips");
        }
        Curve onFace;
        Curve inDepth;
        for (const auto& [length, beta] : byLength) {
            onFace.push_back({length, beta.length});
            inDepth.push_back({length, beta.depth});
        }
        depths.push_back({depth, MonotoneCurve(std::move(onFace)), MonotoneCurve(std::move(inDepth))});
    }
    return depths;
}

// The user's β(a, c) at both tips, and β(c) once the crack is through. Between two depths it goes in a
// straight line, at the same place within the lengths of each. That suits a grid of a and c, and one of a and
// a/c.
class PartThroughTable final : public BetaTable {
public:
    explicit PartThroughTable(const Values& values)
        : BetaTable(values), m_thickness(values.number("thickness")),
          m_bothOnDepth(values.text("beta_on") == "depth"),
          m_depths(depthsIn(values.table("tips"), m_thickness))
    {
    }

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override
    {
        // A smaller crack than any in a table gets the K of the nearest, and a larger one its β.
        const double through =
            BetaTable::intensityPerStress({std::max(crack.length, BetaTable::shortestCrack())}).length;
        if (crack.depth == 0) {
            return {through};
        }
        const auto [nearest, beta] = lookUp(crack);
        const Crack sized{std::max(crack.length, nearest.length), std::max(crack.depth, nearest.depth)};
        const PerTip own{beta.length * std::sqrt(pi * (m_bothOnDepth ? sized.depth : sized.length)),
                         beta.depth * std::sqrt(pi * sized.depth)};
        // Just past the table neither tip is any longer below the through crack. A step would stall the
        // integration.
        constexpr double pastTable = 0.05;
        const double past = std::max(sized.length / nearest.length, sized.depth / nearest.depth) - 1;
        const auto raised = [&](double k) {
            return std::lerp(k, std::max(k, through), std::min(past / pastTable, 1.0));
        };
        return {raised(own.length), raised(own.depth)};
    }

    [[nodiscard]] double thickness() const override { return m_thickness; }
    [[nodiscard]] double shortestCrack() const override
    {
        return std::min(std::ranges::min(m_depths, {}, &TabledDepth::shortest).shortest(),
                        BetaTable::shortestCrack());
    }

    [[nodiscard]] std::vector<Message> cautions(const Crack& crack) const override
    {
        constexpr double rounding = 1e-9;
        const Crack nearest =
            crack.depth > 0 ? lookUp(crack).first : Crack{std::max(crack.length, BetaTable::shortestCrack())};
        if (std::abs(nearest.length - crack.length) + std::abs(nearest.depth - crack.depth) <=
            rounding * crack.length) {
            return {};
        }
        return {Message::tr(
            "The crack leaves your table of β. A smaller one gets the K of the nearest row, and a larger "
            "one at least that of a through crack. Extend the table to be sure.")};
    }

private:
    // The nearest crack that the table holds, and its β.
    [[nodiscard]] std::pair<Crack, PerTip> lookUp(const Crack& crack) const
    {
        const double depth = std::clamp(crack.depth, m_depths.front().depth, m_depths.back().depth);
        const auto deeper = std::ranges::lower_bound(m_depths.begin() + 1, m_depths.end() - 1, depth, {},
                                                     &TabledDepth::depth);
        const TabledDepth& above = *std::prev(deeper);
        const double share = (depth - above.depth) / (deeper->depth - above.depth);
        const double shortest = std::lerp(above.shortest(), deeper->shortest(), share);
        const double longest = std::lerp(above.longest(), deeper->longest(), share);
        const double length = std::clamp(crack.length, shortest, longest);
        const auto betaOf = [&](MonotoneCurve TabledDepth::* tip) {
            const auto at = [&](const TabledDepth& rows) {
                return (rows.*tip).at(
                    std::lerp(rows.shortest(), rows.longest(), (length - shortest) / (longest - shortest)));
            };
            return std::lerp(at(above), at(*deeper), share);
        };
        return {{length, depth}, {betaOf(&TabledDepth::onFace), betaOf(&TabledDepth::inDepth)}};
    }

    double m_thickness;
    bool m_bothOnDepth;
    std::vector<TabledDepth> m_depths;
};

} // namespace

ModelRecipe<GeometryPointer> partThroughTableRecipe()
{
    Fields through = BetaTable::fields();
    through.back().label = Message::tr("β once through");
    return {
        {"part-through-table", Message::tr("Your own β table, for two tips"),
         joined({thicknessField(),
                 Field::choice("beta_on", Message::tr("K = β·S times"),
                               {{"depth", Message::tr("√(π a) at both tips")},
                                {"own", Message::tr("√(π a) in depth, √(π c) on the face")}})
                     .explained(Message::tr(
                         "Sources differ in this. β must include any shape factor, such as 1/√Q.")),
                 Field::table("tips", Message::tr("β at both tips"),
                              {{Message::verbatim("a"), true},
                               {Message::verbatim("c"), true},
                               {Message::verbatim("β_a")},
                               {Message::verbatim("β_c")}},
                              Dimension::Length)
                     .explained(Message::tr("The depth a and the length c, then β at the tip in depth and at "
                                            "the tip on the face."))},
                through)},
        [](const Values& values) -> GeometryPointer { return std::make_shared<PartThroughTable>(values); }};
}

} // namespace sparwatch
