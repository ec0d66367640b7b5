#include "ui/widgets/icons.h"

#include "ui/plots/colours.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>

namespace sparwatch {
namespace {

void paintIcon(QPainter& painter, const QRectF& area, const QString& name, const QColor& colour)
{
    const QSize pixels = (area.size() * painter.device()->devicePixelRatio()).toSize();
    const QString key = QString("%1 %2 %3").arg(name, colour.name()).arg(pixels.width());
    QPixmap icon;
    if (!QPixmapCache::find(key, &icon) && !pixels.isEmpty() && icon.load(":/icons/line/" + name + ".png")) {
        icon = icon.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        QPainter dye(&icon);
        dye.setCompositionMode(QPainter::CompositionMode_SourceIn);
        dye.fillRect(icon.rect(), colour);
        dye.end();
        QPixmapCache::insert(key, icon);
    }
    painter.drawPixmap(area.toRect(), icon);
}

// It asks for the colour each time, so that it follows the theme.
class LineIcon final : public QIconEngine {
public:
    explicit LineIcon(QString name) : m_name(std::move(name)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new LineIcon(m_name); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        paintIcon(*painter, area, m_name,
                  QApplication::palette().color(
                      mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::ButtonText));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    QString m_name;
};

} // namespace

QIcon lineIcon(const QString& name)
{
    return QIcon(new LineIcon(name));
}

void paintToneIcon(QPainter& painter, const QRectF& area, Tone tone, bool dark)
{
    paintIcon(painter, area,
              QStringList{"", "good", "notice", "warning", "danger", "muted"}.at(static_cast<int>(tone)),
              toneColour(tone, dark));
}

} // namespace sparwatch
