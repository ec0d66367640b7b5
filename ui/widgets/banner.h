#pragma once

#include "ui/text/tone.h"

#include <QLabel>

namespace sparwatch {

// A headline and a sentence on a tinted ground.
class Banner : public QWidget {
    Q_OBJECT

public:
    explicit Banner(const QString& name);

    void display(const TonedText& headline, const QString& sentence);
    [[nodiscard]] QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_headline;
    QLabel* m_sentence;
    Tone m_tone = Tone::Plain;
};

} // namespace sparwatch
