#include "ui/widgets/banner.h"

#include "core/io/files/plaintext.h"
#include "ui/plots/colours.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"

#include <QPainter>
#include <QScrollArea>

namespace sparwatch {

Banner::Banner(const QString& name) : m_headline(plainLabel()), m_sentence(plainLabel())
{
    setObjectName(name);
    QFont bold = font();
    bold.setBold(true);
    m_headline->setFont(bold);
    m_sentence->setWordWrap(true);
    m_sentence->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 6, 10, 6);
    layout->setSpacing(10);
    layout->addWidget(m_headline);
    layout->addWidget(m_sentence, 1);
}

void Banner::display(const TonedText& headline, const QString& sentence)
{
    m_headline->setText(withoutControls(headline.text));
    m_headline->setHidden(headline.text.isEmpty());
    m_sentence->setText(withoutControls(sentence));
    m_tone = headline.tone;
    layout()->setContentsMargins(hasIcon() ? 20 + iconSide : 10, 6, 10, 6);
    setAccessibleName(text());
    update();
}

void Banner::keepToLines(int lines)
{
    layout()->removeWidget(m_sentence);
    auto* area = qobject_cast<QScrollArea*>(scrolled(m_sentence));
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->viewport()->setAutoFillBackground(false);
    m_sentence->setAutoFillBackground(false);
    qobject_cast<QBoxLayout*>(layout())->addWidget(area, 1);
    const QMargins margins = layout()->contentsMargins();
    setFixedHeight(lines * (fontMetrics().lineSpacing() + 1) + margins.top() + margins.bottom());
}

QString Banner::text() const
{
    return (m_headline->text() + u' ' + m_sentence->text()).trimmed();
}

void Banner::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(toneBackground(m_tone, isDark(palette())));
    painter.drawRoundedRect(rect(), 6, 6);
    if (hasIcon()) {
        paintToneIcon(painter, QRectF(11, (height() - iconSide) / 2.0, iconSide, iconSide), m_tone,
                      isDark(palette()));
    }
}

} // namespace sparwatch
