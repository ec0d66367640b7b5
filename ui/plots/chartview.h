#pragma once

#include "ui/plots/chart.h"

#include <QWidget>

class QLabel;

namespace sparwatch {

class ChartPlot;

// A chart on screen: wheel to zoom, drag to pan, double-click to reset, and a read-out under the cursor.
class ChartView : public QWidget {
    Q_OBJECT

public:
    enum class View { Reset, Keep };

    explicit ChartView(const QString& name, QWidget* parent = nullptr);

    // Keep holds on to the range now on screen.
    void setChart(const Chart& chart, View view = View::Reset);
    [[nodiscard]] const Chart& chart() const;
    // The chart with the range now on screen.
    [[nodiscard]] Chart chartAsSeen() const;
    void shade(std::optional<std::pair<double, double>> span);
    [[nodiscard]] bool isZoomed() const;
    void resetView();
    // Zooming or panning either moves both, and their axes line up.
    void stackAbove(ChartView& below);
    void showXLabel(bool shown) { m_showsXLabel = shown; }

    // The lines at that x; where there are none, the nearest point of any series.
    [[nodiscard]] QString readOutAt(const QPoint& position) const;

protected:
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void redraw();
    [[nodiscard]] QString readOut(double x, const QStringList& values) const;
    [[nodiscard]] QString readOutOfNearestPoint(const QPoint& position) const;
    void showReadOut(const QPoint& position);

    ChartPlot* m_plot;
    QLabel* m_readOut;
    std::optional<std::pair<double, double>> m_shaded;
    std::pair<double, double> m_firstView;
    bool m_showsXLabel = true;
};

} // namespace sparwatch
