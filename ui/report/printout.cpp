#include "ui/report/printout.h"

#include "core/io/files/files.h"
#include "ui/plots/chartexport.h"

#include <QBuffer>
#include <QPdfWriter>

namespace sparwatch {

void Printout::print(QPagedPaintDevice& device) const
{
    const auto painter = vectorPainter(device);
    const double scale = static_cast<double>(device.logicalDpiX()) / resolution;
    painter->scale(scale, scale);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0) {
            device.newPage();
        }
        for (const Drawing& drawing : pages[page]) {
            drawing(*painter);
        }
    }
}

Result<> Printout::save(const QString& path) const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(resolution);
    writer.setTitle(title);
    writer.setCreator("Sparwatch " SPARWATCH_VERSION);
    writer.setPageLayout(layout);
    print(writer);
    return attempt([&] { writeWholeFile(path, buffer.data()); });
}

QImage Printout::picture(std::size_t page, double scale) const
{
    QImage sheet(layout.fullRectPixels(resolution).size() * scale, QImage::Format_RGB32);
    sheet.fill(Qt::white);
    const auto painter = vectorPainter(sheet);
    painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter->scale(scale, scale);
    painter->translate(layout.paintRectPixels(resolution).topLeft());
    for (const Drawing& drawing : pages.at(page)) {
        drawing(*painter);
    }
    painter->end();
    return sheet;
}

} // namespace sparwatch
