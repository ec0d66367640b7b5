#pragma once

#include "ui/text/tone.h"

#include <QWidget>

namespace sparwatch {

// A count that can be read from across the room.
class Tile : public QWidget {
    Q_OBJECT

public:
    Tile(const QString& name, Tone tone);

    void display(qsizetype count, const QString& caption);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QFont largeFont() const;

    Tone m_tone;
    qsizetype m_count = 0;
    QString m_caption;
};

} // namespace sparwatch
