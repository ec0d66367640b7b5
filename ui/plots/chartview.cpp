#include "ui/plots/chartview.h"

#include "ui/plots/chartplot.h"
#include "ui/plots/colours.h"

namespace sparwatch {

ChartView::ChartView(const QString& name, QWidget* parent)
    : QWidget(parent), m_plot(new ChartPlot(this)), m_readOut(new QLabel(this))
{
    setObjectName(name);
    setMinimumSize(240, 110);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);

    QFont small = font();
    small.setPointSizeF(0.9 * small.pointSizeF());
    m_plot->setFont(small);
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->axisRect()->setRangeDrag(Qt::Horizontal);
    m_plot->axisRect()->setRangeZoom(Qt::Horizontal);
    m_plot->setNoAntialiasingOnDrag(true);
    m_plot->setFocusPolicy(Qt::NoFocus);
    // QCustomPlot sets this, which would keep a right-click from reaching the view's menu.
    m_plot->setAttribute(Qt::WA_NoMousePropagation, false);

    m_readOut->setTextFormat(Qt::PlainText);
    m_readOut->setFont(small);
    m_readOut->setFrameShape(QFrame::StyledPanel);
    m_readOut->setMargin(3);
    m_readOut->setAutoFillBackground(true);
    m_readOut->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_readOut->hide();

    connect(m_plot->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [this] {
        m_plot->fitHeight();
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    });
    connect(m_plot, &QCustomPlot::mouseDoubleClick, this, &ChartView::resetView);
    connect(m_plot, &QCustomPlot::mouseMove, this,
            [this](const QMouseEvent* event) { showReadOut(event->pos()); });
    setChart({});
}

void ChartView::setChart(const Chart& chart, View view)
{
    m_plot->setChart(chart, isDark(palette()));
    setAccessibleName(chart.title);
    if (view == View::Keep) {
        m_plot->fitHeight();
    } else {
        resetView();
    }
    redraw();
}

const Chart& ChartView::chart() const
{
    return m_plot->chart();
}

Chart ChartView::chartAsSeen() const
{
    Chart seen = chart();
    seen.xRange = {m_plot->xAxis->range().lower, m_plot->xAxis->range().upper};
    return seen;
}

void ChartView::shade(std::optional<std::pair<double, double>> span)
{
    m_shaded = span;
    redraw();
}

bool ChartView::isZoomed() const
{
    return std::pair(m_plot->xAxis->range().lower, m_plot->xAxis->range().upper) != m_firstView;
}

void ChartView::resetView()
{
    m_plot->showFirstView();
    m_firstView = {m_plot->xAxis->range().lower, m_plot->xAxis->range().upper};
    redraw();
}

void ChartView::redraw()
{
    m_plot->shade(m_shaded);
    m_plot->xAxis->setLabel(m_showsXLabel ? chart().xLabel : QString());
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void ChartView::stackAbove(ChartView& below)
{

    const auto changed = qOverload<const QCPRange&>(&QCPAxis::rangeChanged);
    const auto set = qOverload<const QCPRange&>(&QCPAxis::setRange);
    connect(m_plot->xAxis, changed, below.m_plot->xAxis, set);
    connect(below.m_plot->xAxis, changed, m_plot->xAxis, set);
    const int margin = fontMetrics().horizontalAdvance("0.0000") + 2 * fontMetrics().height();
    for (const ChartPlot* plot : {m_plot, below.m_plot}) {
        plot->axisRect()->setMinimumMargins({margin, 6, 14, 4});
    }
}

QString ChartView::readOut(double x, const QStringList& values) const
{
    const Chart& shown = chart();
    const QString place = shown.categories.isEmpty() ? Formats::number(x) : shown.categories.value(qRound(x));
    // The axis's label ends in its unit, if it has one.
    const QString unit = shown.yLabel.endsWith(u')') && shown.map.rows.empty()
                             ? u' ' + shown.yLabel.section(u'(', -1).chopped(1)
                             : QString();
    return shown.xLabel + ": " + place + u'\n' + values.join(unit + u'\n') + unit;
}

QString ChartView::readOutOfNearestPoint(const QPoint& position) const
{
    QString nearest;
    double least = std::numeric_limits<double>::infinity();
    for (const Series& series : chart().series) {
        const auto distance = [&](const Point& point) {
            return std::hypot(m_plot->xAxis->coordToPixel(point.x) - position.x(),
                              m_plot->yAxis->coordToPixel(point.y) - position.y());
        };
        if (const auto point = std::ranges::min_element(series.points, {}, distance);
            point != series.points.end() && distance(*point) < least) {
            least = distance(*point);
            nearest =
                readOut(point->x, {series.name + ": " +
                                   chart().rowNames.value(chart().rowNames.isEmpty() ? 0 : qRound(point->y),
                                                          Formats::number(point->y))});
        }
    }
    return nearest;
}

QString ChartView::readOutAt(const QPoint& position) const
{
    const double x = m_plot->xAxis->pixelToCoord(position.x());
    QStringList values;
    for (const Series& series : chart().series) {
        const Curve& points = series.points;
        const bool isLine =
            series.style <= Series::Style::Dotted && std::ranges::is_sorted(points, {}, &Point::x);
        if (isLine && !points.empty() && x >= points.front().x && x < points.back().x) {
            const auto after = std::ranges::upper_bound(points, x, {}, &Point::x);
            const Point& before = *std::prev(after);
            values.append(
                series.name + ": " +
                Formats::number(std::lerp(before.y, after->y, (x - before.x) / (after->x - before.x))));
        }
    }
    // Only on a map does the cursor's own place mean anything.
    if (!chart().map.rows.empty()) {
        values.append(chart().yLabel + ": " + Formats::number(m_plot->yAxis->pixelToCoord(position.y())));
    }
    return values.isEmpty() ? readOutOfNearestPoint(position) : readOut(x, values);
}

void ChartView::showReadOut(const QPoint& position)
{
    m_readOut->setText(readOutAt(position));
    m_readOut->setVisible(!m_readOut->text().isEmpty() && m_plot->axisRect()->rect().contains(position));
    m_readOut->adjustSize();
    constexpr int gap = 14;
    const bool fitsRight = position.x() + gap + m_readOut->width() < width();
    m_readOut->move(fitsRight ? position.x() + gap : position.x() - gap - m_readOut->width(),
                    std::max(std::min(position.y() + gap, height() - m_readOut->height()), 0));
}

void ChartView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        setChart(Chart(chart()), View::Keep);
    }
    QWidget::changeEvent(event);
}

void ChartView::leaveEvent(QEvent* /*event*/)
{
    m_readOut->hide();
}

} // namespace sparwatch
