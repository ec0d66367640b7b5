#pragma once

#include "ui/plots/chart.h"

class QPainter;
class QPdfWriter;
class QRectF;

namespace sparwatch {

// A painter for a PDF that paintChart() can draw on.
std::unique_ptr<QPainter, void (*)(QPainter*)> vectorPainter(QPdfWriter& writer);
// As vectors, in light colours, with the painter's font.
void paintChart(QPainter& vectorPainter, const QRectF& area, const Chart& chart);

Result<> exportChartPng(const QString& path, const Chart& chart);

} // namespace sparwatch
