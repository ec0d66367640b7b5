#include "ui/plots/chart.h"

namespace sparwatch {

Ink seriesInk(std::size_t index)
{
    return static_cast<Ink>(static_cast<std::size_t>(Ink::First) + index);
}

CsvRows Chart::toCsvRows() const
{
    CsvRows rows{{QCoreApplication::translate("Chart", "Series"), xLabel, yLabel}};
    for (const Series& line : series) {
        for (const Curve* edge : {&line.points, &line.otherEdge}) {
            for (const Point& point : *edge) {
                rows.append(
                    {line.name,
                     categories.isEmpty() ? QVariant(point.x) : QVariant(categories.value(qRound(point.x))),
                     point.y});
            }
        }
    }
    if (!map.rows.empty()) {
        rows.front().append(map.label);
    }
    for (std::size_t y = 0; y < map.rows.size(); ++y) {
        for (std::size_t x = 0; x < map.rows[y].size(); ++x) {
            rows.append({QVariant(), static_cast<double>(x) * map.step, static_cast<double>(y) * map.step,
                         map.rows[y][x]});
        }
    }
    for (const Guide& level : levels) {
        rows.append({level.label, QVariant(), level.at});
    }
    return rows;
}

Curve withDisplayX(Curve curve, const Formats& formats, Dimension dimension)
{
    const double scale = formats.inDisplayUnit(1, dimension);
    for (Point& point : curve) {
        point.x *= scale;
    }
    return curve;
}

Curve withDisplayY(Curve curve, const Formats& formats, Dimension dimension)
{
    return withScaledY(std::move(curve), formats.inDisplayUnit(1, dimension));
}

Curve withScaledY(Curve curve, double scale)
{
    for (Point& point : curve) {
        point.y *= scale;
    }
    return curve;
}

} // namespace sparwatch
