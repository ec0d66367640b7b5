#include "ui/report/printout.h"

#include "core/io/files/files.h"
#include "ui/plots/chartexport.h"

#include <QBuffer>
#include <QPdfWriter>

namespace sparwatch {

Result<> Printout::print(QPagedPaintDevice& device) const
{
    const Problem refused{
        .cause = Message::tr("The printer did not take the pages. Check that it is connected, or "
                             "that its file can be written."),
        .kind = Problem::Kind::System};
    const auto painter = vectorPainter(device);
    if (!painter->isActive()) {
        return refused;
    }
    const QSizeF wanted = layout.paintRect(QPageLayout::Inch).size();
    const QSizeF room = device.pageLayout().paintRect(QPageLayout::Inch).size();
    const double scale = std::min({1.0, room.width() / wanted.width(), room.height() / wanted.height()}) *
                         device.logicalDpiX() / resolution;
    painter->scale(scale, scale);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0 && !device.newPage()) {
            return refused;
        }
        for (const Drawing& drawing : pages[page]) {
            drawing(*painter);
        }
    }
    return painter->end() ? Result<>(Done()) : refused;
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
    return attempt([&] {
        print(writer).orFail();
        writeWholeFile(path, buffer.data());
    });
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
