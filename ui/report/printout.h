#pragma once

#include "core/base/result.h"

#include <QPageLayout>
#include <QPagedPaintDevice>
#include <QPainter>

#include <functional>

namespace sparwatch {

// Finished pages, for a file, a printer or a preview.
struct Printout {
    // Lengths are in 96ths of an inch, from the corner of the margins.
    static constexpr int resolution = 96;
    using Drawing = std::function<void(QPainter&)>;

    QString title;
    QPageLayout layout;
    std::vector<std::vector<Drawing>> pages;

    // Shrunk to fit, where the device has smaller paper or wider margins.
    Result<> print(QPagedPaintDevice& device) const;
    Result<> save(const QString& path) const;
    // The whole sheet.
    [[nodiscard]] QImage picture(std::size_t page, double scale) const;
};

} // namespace sparwatch
