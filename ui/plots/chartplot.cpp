#include "ui/plots/chartplot.h"

#include "core/io/files/plaintext.h"
#include "ui/plots/colours.h"
#include "ui/plots/labelplacing.h"

namespace sparwatch {
namespace {

class DataRange {
public:
    explicit DataRange(bool logarithmic) : m_logarithmic(logarithmic) {}

    void include(double value)
    {
        if (std::isfinite(value) && (!m_logarithmic || value > 0)) {
            m_low = std::min(m_low, value);
            m_high = std::max(m_high, value);
        }
    }

    // The heights of a curve within a range of x, up to its very edges.
    void includeWithin(const Curve& curve, const QCPRange& view)
    {
        for (std::size_t i = 0; i < curve.size(); ++i) {
            const Point& point = curve[i];
            const Point& before = curve[i > 0 ? i - 1 : 0];
            if (view.contains(point.x)) {
                include(point.y);
            }
            for (const double side : {view.lower, view.upper}) {
                if (before.x < side && side < point.x) {
                    include(std::lerp(before.y, point.y, (side - before.x) / (point.x - before.x)));
                }
            }
        }
    }

    [[nodiscard]] QCPRange padded(double below, double above) const
    {
        if (m_low > m_high) {
            return m_logarithmic ? QCPRange(1, 10) : QCPRange(0, 1);
        }
        if (m_logarithmic) {
            const double ratio = std::max(m_high / m_low, 2.0);
            return {m_low / std::pow(ratio, below), m_high * std::pow(ratio, above)};
        }
        const double span = m_high > m_low ? m_high - m_low : std::max(std::abs(m_high), 1.0);
        return {m_low == 0 ? 0 : m_low - below * span, m_high + above * span};
    }

private:
    bool m_logarithmic;
    double m_low = std::numeric_limits<double>::infinity();
    double m_high = -std::numeric_limits<double>::infinity();
};

// Ticks are written as every other number is.
template <typename Ticker>
class PlainTicks : public Ticker {
protected:
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        constexpr int digits = 8;
        return Formats::number(tick, digits);
    }
};

QPen penFor(const Series& series, const QColor& colour)
{
    QPen pen(colour, series.thin ? 1 : 2);
    if (series.style == Series::Style::Dashed) {
        pen.setStyle(Qt::DashLine);
    } else if (series.style == Series::Style::Dotted) {
        pen.setStyle(Qt::DotLine);
    }
    return pen;
}

QCPScatterStyle scatterFor(Series::Style style)
{
    switch (style) {
    case Series::Style::Dots: return {QCPScatterStyle::ssDisc, 3};
    case Series::Style::Marker: return {QCPScatterStyle::ssDisc, 9};
    case Series::Style::Under: return {QCPScatterStyle::ssTriangleInverted, 9};
    case Series::Style::Ring: return {QCPScatterStyle::ssCircle, 7};
    default: return {};
    }
}

std::pair<QVector<double>, QVector<double>> coordinates(const Curve& curve, const Chart& chart)
{
    std::pair<QVector<double>, QVector<double>> both;
    for (const Point& point : curve) {
        if (std::isfinite(point.y) && (!chart.logX || point.x > 0) && (!chart.logY || point.y > 0)) {
            both.first.append(point.x);
            both.second.append(point.y);
        }
    }
    return both;
}

} // namespace

ChartPlot::ChartPlot(QWidget* parent) : QCustomPlot(parent)
{

    setAutoAddPlottableToLegend(false);
    // The legend stands above the axes, where it can hide no curve.
    legend->setMargins({12, 3, 12, 0});
    legend->setRowSpacing(0);
    legend->setColumnSpacing(14);
    legend->setIconSize(24, 14);
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    plotLayout()->insertRow(0);
    auto* top = new QCPLayoutGrid;
    plotLayout()->addElement(0, 0, top);
    top->addElement(0, 0, legend);
    top->addElement(0, 1, new QCPLayoutElement(this));
    top->setColumnStretchFactor(1, 0.001);
    top->setColumnSpacing(0);
    plotLayout()->setRowStretchFactor(0, 0.001);
    plotLayout()->setRowSpacing(0);
    axisRect()->setMinimumMargins({12, 6, 14, 4});
    connect(this, &QCustomPlot::afterLayout, this, &ChartPlot::placeLabels);
}

void ChartPlot::setChart(const Chart& chart, bool dark)
{
    m_chart = chart;
    clearPlottables();
    m_labels.clear();
    clearItems();
    applyTheme(dark);
    xAxis->setLabel(withoutControls(chart.xLabel));
    yAxis->setLabel(withoutControls(chart.yLabel));
    setScale(xAxis, chart.logX);
    setScale(yAxis, chart.logY);
    for (const auto& [axis, names] : {std::pair(xAxis, chart.categories), std::pair(yAxis, chart.rowNames)}) {
        if (!names.isEmpty()) {
            auto ticker = QSharedPointer<QCPAxisTickerText>::create();
            for (int i = 0; i < names.size(); ++i) {
                ticker->addTick(i, withoutControls(names[i]));
            }
            axis->setTicker(ticker);
        }
    }
    m_shade = new QCPItemRect(this);
    m_shade->setLayer("grid");
    m_shade->setVisible(false);
    QColor tint = inkColour(Ink::First, dark);
    tint.setAlpha(45);
    m_shade->setBrush(tint);
    m_shade->setPen(QPen(tint, 3));
    addMap(chart.map);
    for (const Series& series : chart.series) {
        addSeries(series, dark);
    }
    for (const Guide& level : chart.levels) {
        addGuide(level, Qt::Horizontal, dark);
    }
    for (const Guide& event : chart.events) {
        addGuide(event, Qt::Vertical, dark);
    }
    legend->setVisible(legend->itemCount() > 0);
    wrapLegend();
}

void ChartPlot::wrapLegend()
{
    constexpr int iconAndGaps = 48;
    int widest = 1;
    for (const Series& series : m_chart.series) {
        widest = std::max(widest,
                          series.inLegend ? fontMetrics().horizontalAdvance(series.name) + iconAndGaps : 0);
    }
    const int columns =
        std::clamp((width() - 12) / widest, 1,
                   std::max(static_cast<int>(std::ranges::count_if(m_chart.series, &Series::inLegend)), 1));
    legend->setWrap(columns);
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    for (int i = 0; i < legend->elementCount(); ++i) {
        if (QCPAbstractLegendItem* item = legend->item(i)) {
            item->setMaximumSize(widest, QWIDGETSIZE_MAX);
        }
    }
}

void ChartPlot::resizeEvent(QResizeEvent* event)
{
    wrapLegend();
    QCustomPlot::resizeEvent(event);
}

void ChartPlot::applyTheme(bool dark)
{
    const QColor paper = dark ? QColor(0x1e2124) : QColor(Qt::white);
    const QColor writing = dark ? QColor(0xe0e3e6) : QColor(0x202428);
    setBackground(paper);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        const QPen line(inkColour(Ink::Reference, dark));
        axis->setBasePen(line);
        axis->setTickPen(line);
        axis->setSubTickPen(line);
        axis->setLabelColor(writing);
        axis->setTickLabelColor(writing);
        axis->setLabelFont(font());
        axis->setTickLabelFont(font());
        axis->grid()->setPen(QPen(dark ? QColor(0x33383d) : QColor(0xe8eaed)));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    legend->setBrush(Qt::NoBrush);
    legend->setBorderPen(Qt::NoPen);
    legend->setTextColor(writing);
    legend->setFont(font());
}

void ChartPlot::setScale(QCPAxis* axis, bool logarithmic)
{
    axis->setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis->setTicker(logarithmic ? QSharedPointer<QCPAxisTicker>(new PlainTicks<QCPAxisTickerLog>)
                                : QSharedPointer<QCPAxisTicker>(new PlainTicks<QCPAxisTicker>));
}

void ChartPlot::addSeries(const Series& series, bool dark)
{
    const auto [x, y] = coordinates(series.points, m_chart);
    if (x.isEmpty()) {
        return;
    }
    QColor colour = inkColour(series.ink, dark);
    QCPAbstractPlottable* plottable = nullptr;
    if (series.style == Series::Style::Bars || series.style == Series::Style::SideBars) {
        const bool stand = series.style == Series::Style::Bars;
        auto* bars = new QCPBars(stand ? xAxis : yAxis, stand ? yAxis : xAxis);
        bars->setData(stand ? x : y, stand ? y : x);
        bars->setBrush(colour);
        plottable = bars;
    } else if (const QCPScatterStyle points = scatterFor(series.style); !points.isNone()) {
        QCPGraph* graph = addGraph();
        graph->setData(x, y);
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(points);
        plottable = graph;
    } else if (std::ranges::is_sorted(x)) {
        QCPGraph* graph = addGraph();
        graph->setData(x, y, true);
        if (series.style == Series::Style::Band) {
            const auto [otherX, otherY] = coordinates(series.otherEdge, m_chart);
            colour.setAlpha(60);
            QCPGraph* other = addGraph();
            other->setData(otherX, otherY, true);
            other->setPen(colour);
            graph->setChannelFillGraph(other);
            graph->setBrush(colour);
        }
        plottable = graph;
    } else {
        auto* curve = new QCPCurve(xAxis, yAxis);
        curve->setData(x, y);
        plottable = curve;
    }
    plottable->setPen(penFor(series, colour));
    plottable->setName(withoutControls(series.name));
    if (series.inLegend) {
        plottable->addToLegend();
    }
}

void ChartPlot::addMap(const ColourMap& map)
{
    if (m_colourScale != nullptr) {
        plotLayout()->remove(std::exchange(m_colourScale, nullptr));
        plotLayout()->simplify();
    }
    if (map.rows.empty()) {
        return;
    }
    const auto width = static_cast<int>(map.rows.front().size());
    const auto height = static_cast<int>(map.rows.size());
    auto* picture = new QCPColorMap(xAxis, yAxis);
    picture->data()->setSize(width, height);
    picture->data()->setRange({0, (width - 1) * map.step}, {0, (height - 1) * map.step});
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            picture->data()->setCell(x, y, map.rows[y][x]);
        }
    }
    m_colourScale = new QCPColorScale(this);
    plotLayout()->addElement(1, 1, m_colourScale);
    picture->setColorScale(m_colourScale);
    QCPColorGradient gradient;
    gradient.setColorStops({{0, QColor(0x1b2a49)}, {0.5, QColor(0x2a9d8f)}, {1, QColor(0xfde725)}});
    picture->setGradient(gradient);
    picture->setDataRange({0, 100});
    QCPAxis* axis = m_colourScale->axis();
    axis->setLabel(map.label);
    axis->setLabelFont(font());
    axis->setTickLabelFont(font());
    axis->setLabelColor(yAxis->labelColor());
    axis->setTickLabelColor(yAxis->labelColor());
}

void ChartPlot::addGuide(const Guide& guide, Qt::Orientation orientation, bool dark)
{
    const bool level = orientation == Qt::Horizontal;
    const auto place = [&](QCPItemPosition* position, double across) {
        position->setTypeX(level ? QCPItemPosition::ptAxisRectRatio : QCPItemPosition::ptPlotCoords);
        position->setTypeY(level ? QCPItemPosition::ptPlotCoords : QCPItemPosition::ptAxisRectRatio);
        position->setCoords(level ? QPointF(across, guide.at) : QPointF(guide.at, across));
    };
    const QColor colour = inkColour(guide.ink, dark);
    auto* line = new QCPItemLine(this);
    place(line->start, 0);
    place(line->end, 1);
    line->setAntialiased(false);
    line->setPen(QPen(colour, 1, level ? Qt::DashLine : Qt::DotLine));
    QCPItemText* label = m_labels.emplace_back(new QCPItemText(this));
    label->position->setType(QCPItemPosition::ptAbsolute);
    label->setPositionAlignment(Qt::AlignBottom | Qt::AlignLeft);
    label->setPadding({3, 0, 3, 1});
    label->setFont(font());
    label->setColor(colour);
    label->setText(withoutControls(guide.label));
}

// A level's label starts at the left, clear of a curve that rises to the right, and an event's at the foot.
void ChartPlot::placeLabels()
{
    std::vector<LabelSpot> spots;
    const QRectF area = axisRect()->rect();
    for (std::size_t i = 0; i < m_labels.size(); ++i) {
        const bool level = i < m_chart.levels.size();
        const QSizeF size = fontMetrics().size(0, m_labels[i]->text()) + QSize(7, 1);
        spots.push_back({level,
                         level ? yAxis->coordToPixel(m_chart.levels[i].at)
                               : xAxis->coordToPixel(m_chart.events[i - m_chart.levels.size()].at),
                         m_labels[i]->text().isEmpty() ? QSizeF() : size});
    }
    const std::vector<QRectF> places = placeApart(spots, area);
    for (std::size_t i = 0; i < m_labels.size(); ++i) {
        m_labels[i]->setVisible(!places[i].isNull());
        m_labels[i]->position->setCoords(places[i].bottomLeft());
    }
}

void ChartPlot::showFirstView()
{
    if (const ColourMap& map = m_chart.map; !map.rows.empty()) {
        xAxis->setRange(0, static_cast<double>(map.rows.front().size() - 1) * map.step);
        yAxis->setRange(0, static_cast<double>(map.rows.size() - 1) * map.step);
        return;
    }
    DataRange extent(m_chart.logX);
    for (const Series& series : m_chart.series) {
        for (const Point& point : series.points) {
            extent.include(point.x);
        }
    }
    if (!m_chart.rowNames.isEmpty()) {
        extent.include(0);
    }
    if (!m_chart.categories.isEmpty()) {
        extent.include(-0.5);
        extent.include(static_cast<double>(m_chart.categories.size()) - 0.5);
    }
    xAxis->setRange(m_chart.xRange ? QCPRange(m_chart.xRange->first, m_chart.xRange->second)
                                   : extent.padded(0.02, 0.03));
    fitHeight();
}

void ChartPlot::fitHeight()
{
    if (!m_chart.map.rows.empty()) {
        return;
    }
    if (!m_chart.rowNames.isEmpty()) {
        yAxis->setRange(-0.6, static_cast<double>(m_chart.rowNames.size()) - 0.4);
        return;
    }
    DataRange extent(m_chart.logY);
    const QCPRange view = xAxis->range();
    for (const Series& series : m_chart.series) {
        extent.includeWithin(series.points, view);
        extent.includeWithin(series.otherEdge, view);
        if (series.style == Series::Style::Bars) {
            extent.include(0);
        }
    }
    for (const Guide& level : m_chart.levels) {
        if (level.keptInView) {
            extent.include(level.at);
        }
    }
    yAxis->setRange(extent.padded(0.1, 0.16));
}

void ChartPlot::shade(std::optional<std::pair<double, double>> span)
{
    if (m_shade == nullptr) {
        return;
    }
    m_shade->setVisible(span.has_value());
    if (span) {
        m_shade->topLeft->setTypeY(QCPItemPosition::ptAxisRectRatio);
        m_shade->bottomRight->setTypeY(QCPItemPosition::ptAxisRectRatio);
        m_shade->topLeft->setCoords(span->first, 0);
        m_shade->bottomRight->setCoords(span->second, 1);
    }
}

} // namespace sparwatch
