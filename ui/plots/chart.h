#pragma once

#include "core/base/thinnedcurve.h"
#include "core/io/files/csvwriter.h"
#include "ui/text/formats.h"

namespace sparwatch {

// A colour by its meaning; the theme picks the shade. Further series count on from First.
enum class Ink : int { Reference, Caution, Limit, Faint, First, Second, Third };

Ink seriesInk(std::size_t index);

struct Series {
    // Under marks an upper bound, and Ring a point that is only calculated.
    enum class Style { Solid, Dashed, Dotted, Dots, Marker, Under, Ring, Band, Bars, SideBars };

    QString name;
    Curve points;
    Ink ink = Ink::First;
    Style style = Style::Solid;
    bool thin = false;
    bool inLegend = true;
    // A Band fills between `points` and these.
    Curve otherEdge;
};

// A labelled line across the chart: horizontal for a level, vertical for an event.
struct Guide {
    QString label;
    double at = 0;
    Ink ink = Ink::Caution;
    // A level that the view always makes room for.
    bool keptInView = false;
};

// Percentages on a grid that starts at the origin, a row for each y.
struct ColourMap {
    QString label;
    std::vector<std::vector<double>> rows;
    double step = 1;
};

// What to draw, in display units, apart from where: the window, a PNG or a PDF page.
struct Chart {
    QString title;
    QString xLabel;
    QString yLabel;
    bool logX = false;
    bool logY = false;
    std::vector<Series> series;
    std::vector<Guide> levels;
    std::vector<Guide> events;
    // The first view; all the data when empty.
    std::optional<std::pair<double, double>> xRange;
    // Names the positions 0, 1, 2… of a bar chart.
    QStringList categories;
    // The same along y, for SideBars, which reach from x = 0.
    QStringList rowNames;
    // Drawn beneath the series, where it has rows.
    ColourMap map;

    // One row a point: series, x, y. Levels follow with no x.
    [[nodiscard]] CsvRows toCsvRows() const;
};

Curve withScaledY(Curve curve, double scale);
Curve withDisplayX(Curve curve, const Formats& formats, Dimension dimension);
Curve withDisplayY(Curve curve, const Formats& formats, Dimension dimension);

} // namespace sparwatch
