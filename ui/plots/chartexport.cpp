#include "ui/plots/chartexport.h"

#include "core/io/files/files.h"
#include "ui/plots/chartplot.h"

#include <QBuffer>
#include <QPdfWriter>

namespace sparwatch {

std::unique_ptr<QPainter, void (*)(QPainter*)> vectorPainter(QPaintDevice& device)
{
    auto* painter = new QCPPainter(&device);
    painter->setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    // QPainter has no virtual destructor.
    return {painter, [](QPainter* made) { delete static_cast<QCPPainter*>(made); }};
}

void paintChart(QPainter& vectorPainter, const QRectF& area, const Chart& chart)
{
    // More points than a printer resolves would only swell the file.
    constexpr std::size_t mostPoints = 2400;
    Chart light = chart;
    for (Series& series : light.series) {
        if (series.style != Series::Style::Dots && std::ranges::is_sorted(series.points, {}, &Point::x)) {
            series.points = thinned(series.points, mostPoints);
        }
    }
    ChartPlot plot;
    plot.setFont(vectorPainter.font());
    plot.resize(area.size().toSize());
    plot.setChart(light, false);
    plot.showFirstView();
    auto& painter = static_cast<QCPPainter&>(vectorPainter);
    painter.save();
    painter.translate(area.topLeft());
    plot.toPainter(&painter, qRound(area.width()), qRound(area.height()));
    painter.restore();
}

Result<> exportChartPng(const QString& path, const Chart& chart)
{
    constexpr QSize size(960, 540);
    ChartPlot plot;
    plot.resize(size);
    plot.setChart(chart, false);
    plot.showFirstView();
    plot.plotLayout()->insertRow(0);
    plot.plotLayout()->addElement(0, 0, new QCPTextElement(&plot, chart.title, plot.font()));
    QBuffer buffer;
    plot.toPixmap(size.width(), size.height(), 2).save(&buffer, "PNG");
    return attempt([&] { writeWholeFile(path, buffer.data()); });
}

} // namespace sparwatch
