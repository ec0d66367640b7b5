#pragma once

#include "ui/plots/chart.h"

#include <qcustomplot.h>

namespace sparwatch {

// Draws a Chart with QCustomPlot. Its header is slow to compile, so only this folder includes this one.
class ChartPlot : public QCustomPlot {
public:
    explicit ChartPlot(QWidget* parent = nullptr);

    void setChart(const Chart& chart, bool dark);
    void showFirstView();
    // Fits the y axis to what lies within the x axis.
    void fitHeight();
    void shade(std::optional<std::pair<double, double>> span);

    [[nodiscard]] const Chart& chart() const { return m_chart; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void wrapLegend();
    void placeLabels();
    void applyTheme(bool dark);
    void setScale(QCPAxis* axis, bool logarithmic);
    void addSeries(const Series& series, bool dark);
    void addMap(const ColourMap& map);
    void addGuide(const Guide& guide, Qt::Orientation orientation, bool dark);

    Chart m_chart;
    // Of the levels, then of the events.
    std::vector<QCPItemText*> m_labels;
    QCPItemRect* m_shade = nullptr;
    QCPColorScale* m_colourScale = nullptr;
};

} // namespace sparwatch
