#include "core/fracture/geometry/cornertable.h"

#include "core/fracture/geometry/cornerdata.h"
#include "core/fracture/geometry/partthrough.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparwatch {
namespace {

struct Span {
    double least;
    double most;

    [[nodiscard]] double held(double value) const { return std::clamp(value, least, most); }
    [[nodiscard]] double excess(double value) const { return std::max(value / most, least / value); }
};

constexpr Span tabledDepths{0.01, 0.97};
constexpr Span tabledAspects{0.4, 3};
constexpr Span tabledDiameters{0.4, 6};
constexpr double mostOfLigament = 0.8;
// Against the error of interpolation.
constexpr double interpolationMargin = 1.02;
// At a taller crack than the table has, the formulas fall short in the bore by this power of a/c. It is
// fitted to the elements of CAStLE, up to a/c = 10: see docs/validation.md.
constexpr double tallCrackPower = 0.27;

// The grid is even in √depth, and in ln(a/c) on each side of 1, where the formulas have a kink.
constexpr std::size_t depthCells = 32;
constexpr std::size_t aspectCells = 16;

double aspectOfLine(std::size_t line)
{
    const double place = 2.0 * static_cast<double>(line) / aspectCells - 1;
    return std::pow(place < 0 ? tabledAspects.least : tabledAspects.most, std::abs(place));
}

double lineOfAspect(double aspect)
{
    return (1 +
            std::log(aspect) / (aspect < 1 ? -std::log(tabledAspects.least) : std::log(tabledAspects.most))) *
           aspectCells / 2;
}

// Gaussian-process regression of ln(ratio) through the table's cracks, which lie on no grid: in five
// dimensions, one would take many times as many.
class Interpolator {
public:
    template <typename Rows>
    Interpolator(const Rows& rows, const cornerdata::Smoothing& smoothing)
        : m_scales(smoothing.scales.data()), m_places(rows.size(), Place::ColsAtCompileTime)
    {
        const auto count = std::ssize(rows);
        Eigen::MatrixX4d logRatios(count, 4);
        for (Eigen::Index i = 0; i < count; ++i) {
            const auto& row = rows.at(i);
            m_places.row(i) = placeOf(row[0], row[1], row[2], row[3], row[4]);
            // A lug has only the pin's pair, which then serves for its bending too.
            const auto ratios = std::span(row).subspan(cornerdata::shapeColumns);
            for (std::size_t j = 0; j < 4; ++j) {
                logRatios(i, static_cast<Eigen::Index>(j)) = std::log(ratios[j % ratios.size()]);
            }
        }
        Eigen::MatrixXd likeness(count, count);
        for (Eigen::Index i = 0; i < count; ++i) {
            likeness.col(i) = likenessTo(m_places.row(i));
        }
        likeness.diagonal().array() += smoothing.noise;
        m_weights = likeness.llt().solve(logRatios);
    }

    // From a/t, a/c, D/t, B/D and W/2B.
    [[nodiscard]] Eigen::Array4d at(double depth, double aspect, double diameter, double edge,
                                    double offset) const
    {
        return (m_weights.transpose() * likenessTo(placeOf(depth, aspect, diameter, edge, offset)))
            .array()
            .exp();
    }

private:
    using Place = Eigen::Array<double, 1, 10>;

    // The coordinates along which the ratio is smooth.
    [[nodiscard]] Place placeOf(double depth, double aspect, double diameter, double edge,
                                double offset) const
    {
        using std::numbers::pi;
        const double length = depth / (aspect * diameter);
        const double edgeEffect =
            std::log(std::cos(pi / 2 * (1 + length) / (2 * edge - length)) / std::cos(pi / 4 / edge));
        return m_scales * Place{std::sqrt(depth),   std::pow(depth, 3),         std::log(aspect),
                                std::log(diameter), length / (edge - 0.5),      1 / (1 + 2 * length),
                                edgeEffect,         std::abs(std::log(aspect)), 1 / edge,
                                1 / offset};
    }

    [[nodiscard]] Eigen::VectorXd likenessTo(const Place& place) const
    {
        Eigen::ArrayXd squares = Eigen::ArrayXd::Zero(m_places.rows());
        for (Eigen::Index i = 0; i < place.size(); ++i) {
            squares += (m_places.col(i) - place[i]).square();
        }
        return (-squares / 2).exp();
    }

    Place m_scales;
    Eigen::ArrayXXd m_places;
    Eigen::MatrixX4d m_weights;
};

const Interpolator& interpolatorFor(const HoleShape& shape)
{
    if (shape.isLug) {
        static const Interpolator lugs(cornerdata::lugs, cornerdata::lugSmoothing);
        return lugs;
    }
    static const Interpolator holes(cornerdata::holes, cornerdata::holeSmoothing);
    return holes;
}

// The nearest part that the table has, with a diameter of 1.
HoleShape tabledPart(const HoleShape& shape)
{
    const double edge = (shape.isLug ? Span{0.75, 3} : Span{1, 40}).held(shape.edgeDistance / shape.diameter);
    const double offset =
        std::isinf(shape.edgeDistance) ? 1 : Span{1, 5}.held(shape.width / (2 * shape.edgeDistance));
    return {1, edge, 2 * edge * offset, shape.isLug};
}

} // namespace

CornerTable::CornerTable(const HoleShape& shape, double thickness)
    : m_shape(shape), m_thickness(thickness),
      m_thicknessExcess(tabledDiameters.excess(shape.diameter / thickness))
{
}

std::shared_ptr<const CornerTable> CornerTable::of(const HoleShape& shape, double thickness)
{
    constexpr std::size_t mostKept = 128;
    static std::mutex guard;
    static std::map<std::tuple<double, double, double, bool, double>, std::shared_ptr<const CornerTable>>
        kept;
    const std::scoped_lock lock(guard);
    if (kept.size() >= mostKept) {
        kept.clear();
    }
    std::shared_ptr<const CornerTable>& table =
        kept[{shape.diameter, shape.edgeDistance, shape.width, shape.isLug, thickness}];
    table = table ? table : std::make_shared<const CornerTable>(shape, thickness);
    return table;
}

void CornerTable::fill() const
{
    const HoleShape& shape = m_shape;
    const double thickness = m_thickness;
    const Interpolator& table = interpolatorFor(shape);
    const HoleShape part = tabledPart(shape);
    const double diameter = tabledDiameters.held(shape.diameter / thickness);
    const HoleTable through(shape);
    const auto nearEdge = [&](double length, double HoleBetas::* load) {
        return through.at(length).*load / handbookBetas(shape, 1 / (1 + 2 * length / shape.diameter)).*load;
    };
    for (std::size_t line = 0; line <= aspectCells; ++line) {
        const double aspect = aspectOfLine(line);
        const double mostDepth = mostOfLigament * part.ligament() * aspect * diameter;
        for (std::size_t step = 0; step <= depthCells; ++step) {
            const double depth = deepest(aspect) * std::pow(static_cast<double>(step) / depthCells, 2);
            const double depthShare = std::min(tabledDepths.held(depth / thickness), mostDepth);
            // In the formulas, K goes on falling with (a/t)^¼ where a crack no longer feels the far face.
            const auto shallowness = [](double share) { return 0.85 + 0.15 * std::pow(share, 0.25); };
            const Eigen::Array4d ratios =
                table.at(depthShare, aspect, diameter, part.edgeDistance,
                         part.width / (2 * part.edgeDistance)) *
                interpolationMargin * std::max(shallowness(depthShare) / shallowness(depth / thickness), 1.0);
            const auto inBore = [&](double HoleBetas::* load) {
                return nearEdge(0, load) / nearEdge(depth / aspect, load);
            };
            m_grid.push_back({ratios[0], ratios[1] * inBore(&HoleBetas::tension), ratios[2],
                              ratios[3] * inBore(&HoleBetas::bearing)});
        }
    }
    m_isFilled = true;
}

double CornerTable::deepest(double aspect) const
{
    return std::min(tabledDepths.most * m_thickness, mostOfLigament * m_shape.ligament() * aspect);
}

CornerLoads CornerTable::corrected(const CornerLoads& byFormulas, const Crack& crack) const
{
    // The flag spares each cycle the cost of call_once.
    if (!m_isFilled) {
        std::call_once(m_filled, [this] { fill(); });
    }
    const double aspect = tabledAspects.held(crack.depth / crack.length);
    const double across = lineOfAspect(aspect);
    const double along = std::sqrt(std::min(crack.depth / deepest(aspect), 1.0)) * depthCells;
    const std::size_t line = std::min(static_cast<std::size_t>(std::max(across, 0.0)), aspectCells - 1);
    const std::size_t step = std::min(static_cast<std::size_t>(along), depthCells - 1);
    const double pastLine = across - static_cast<double>(line);
    const double pastStep = along - static_cast<double>(step);
    const double margin =
        rangeMargin(std::max(m_thicknessExcess, tabledAspects.excess(crack.depth / crack.length)));
    const auto ratio = [&](std::size_t which) {
        const auto onLine = [&](std::size_t index) {
            const double before = m_grid[index * (depthCells + 1) + step][which];
            return before + pastStep * (m_grid[index * (depthCells + 1) + step + 1][which] - before);
        };
        return margin * ((1 - pastLine) * onLine(line) + pastLine * onLine(line + 1));
    };
    const double tallness = crack.depth / (crack.length * tabledAspects.most);
    const double inBore = tallness > 1 ? std::pow(tallness, tallCrackPower) : 1;
    return {{byFormulas.tension.length * ratio(0), byFormulas.tension.depth * ratio(1) * inBore},
            {byFormulas.pin.length * ratio(2), byFormulas.pin.depth * ratio(3) * inBore}};
}

std::vector<Message> CornerTable::cautions(const Crack& crack) const
{
    std::vector<Message> all;
    const auto check = [&all](const char* name, double excess, const Span& span) {
        if (constexpr double rounding = 1e-9; excess > 1 + rounding) {
            all.push_back(Message::tr("The corner crack's finite elements hold for %1 from %2 to %3. Outside "
                                      "that range, as here, K is raised by a margin.")
                              .arg(name)
                              .arg(span.least)
                              .arg(span.most));
        }
    };
    check("D/t", m_thicknessExcess, tabledDiameters);
    check("a/c", crack.depth > 0 ? tabledAspects.excess(crack.depth / crack.length) : 1, tabledAspects);
    return all;
}

} // namespace sparwatch
