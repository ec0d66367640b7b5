#include "ui/widgets/widgets.h"

#include "core/io/files/plaintext.h"
#include "ui/widgets/icons.h"

#include <QMenu>
#include <QScrollArea>
#include <QStyle>

namespace sparwatch {

QLabel* plainLabel(const QString& text, const QString& name)
{
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setText(withoutControls(text));
    return label;
}

QLabel* titleLabel(const QString& text, const QString& name)
{
    QLabel* label = plainLabel(text, name);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(1.25 * font.pointSizeF());
    label->setFont(font);
    return label;
}

QLabel* noteLabel(const QString& text, const QString& name)
{
    QLabel* label = plainLabel(text, name);
    label->setWordWrap(true);
    QFont font = label->font();
    font.setPointSizeF(0.92 * font.pointSizeF());
    label->setFont(font);
    return label;
}

QString withoutMnemonic(QString text)
{
    return text.replace(u'&', QStringLiteral("&&"));
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<p>" + withoutControls(text).toHtmlEscaped() + "</p>";
}

QLineEdit* lineEdit(const QString& name, const QString& text)
{
    auto* edit = new QLineEdit(text);
    edit->setObjectName(name);
    return edit;
}

QSpinBox* spinBox(const QString& name, int least, int most, int value)
{
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(least, most);
    box->setValue(value);
    box->setKeyboardTracking(false);
    return box;
}

QList<QWidget*> labelled(const QString& label, QWidget* widget)
{
    widget->setAccessibleName(label);
    return {plainLabel(label), widget};
}

QToolButton* buttonFor(QAction* action, const QString& icon)
{
    auto* button = new QToolButton;
    if (!icon.isEmpty()) {
        action->setIcon(lineIcon(icon));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    button->setDefaultAction(action);
    return button;
}

QToolButton* iconButtonFor(QAction* action, const QString& icon)
{
    QToolButton* button = buttonFor(action, icon);
    button->setToolButtonStyle(Qt::ToolButtonIconOnly);
    return button;
}

QPushButton* prominent(QPushButton* button)
{
    button->setProperty("prominent", true);
    return button;
}

QToolButton* menuButton(const QString& text, const QList<QAction*>& actions, const QString& icon)
{
    auto* button = new QToolButton;
    if (!icon.isEmpty()) {
        button->setIcon(lineIcon(icon));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    // The padding keeps the arrow off the last letter.
    button->setText(text + "  ");
    button->setMenu(new QMenu(button));
    button->menu()->addActions(actions);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QHBoxLayout* row(const QList<QWidget*>& widgets)
{
    auto* layout = new QHBoxLayout;
    layout->setContentsMargins({});
    for (QWidget* widget : widgets) {
        if (widget != nullptr) {
            layout->addWidget(widget);
        } else {
            layout->addStretch();
        }
    }
    return layout;
}

QWidget* scrolled(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

QWidget* scrolledRows(QWidget* content, int rows, int mostInView)
{
    if (rows <= mostInView) {
        return content;
    }
    const QSize whole = content->sizeHint();
    QWidget* area = scrolled(content);
    area->setMinimumWidth(whole.width() + area->style()->pixelMetric(QStyle::PM_ScrollBarExtent));
    area->setFixedHeight(whole.height() * mostInView / rows);
    return area;
}

} // namespace sparwatch
