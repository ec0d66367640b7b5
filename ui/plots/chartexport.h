#pragma once

#include "ui/plots/chart.h"

class QPainter;
class QPaintDevice;
class QRectF;

namespace sparwatch {

// A painter for a page that paintChart() can draw on.
std::unique_ptr<QPainter, void (*)(QPainter*)> vectorPainter(QPaintDevice& device);
// As vectors, in light colours, with the painter's font.
void paintChart(QPainter& vectorPainter, const QRectF& area, const Chart& chart);

Result<> exportChartPng(const QString& path, const Chart& chart);

} // namespace sparwatch
