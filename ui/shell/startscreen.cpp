#include "ui/shell/startscreen.h"

#include "ui/report/fleetreports.h"
#include "ui/widgets/widgets.h"

#include <QCommandLinkButton>
#include <QDir>

namespace sparwatch {

StartScreen::StartScreen(const QList<QAction*>& ways) : m_recent(new QWidget)
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/sparwatch.png").pixmap(72));
    QLabel* name = titleLabel("Sparwatch");
    QFont large = name->font();
    large.setPointSizeF(2 * large.pointSizeF());
    name->setFont(large);

    auto* column = new QWidget;
    column->setFixedWidth(620);
    auto* layout = new QVBoxLayout(column);
    layout->addStretch(2);
    layout->addLayout(row({logo, name, nullptr}));
    layout->addWidget(
        plainLabel(tr("Structural inspections, planned from how each aircraft is really flown.")));
    layout->addSpacing(16);
    for (QAction* way : ways) {
        auto* button = new QCommandLinkButton(way->text(), way->statusTip());
        button->setObjectName(way->objectName() + "Button");
        button->setIcon(way->icon());
        button->setFixedHeight(4 * fontMetrics().height() + 6);
        connect(button, &QAbstractButton::clicked, way, &QAction::trigger);
        layout->addWidget(button);
    }
    m_recent->setLayout(new QVBoxLayout);
    layout->addWidget(m_recent);
    layout->addStretch(3);
    layout->addWidget(noteLabel(FleetReports::disclaimer()));
    setLayout(row({nullptr, column, nullptr}));
}

void StartScreen::setRecentFiles(const QStringList& paths)
{
    // One of these buttons may be the one that was just clicked.
    for (QWidget* old : m_recent->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        old->hide();
        old->deleteLater();
    }
    if (!paths.isEmpty()) {
        m_recent->layout()->addWidget(titleLabel(tr("Recent")));
    }
    for (const QString& path : paths) {
        auto* button = new QToolButton;
        button->setObjectName("recentFile");
        button->setAutoRaise(true);
        button->setText(withoutMnemonic(fontMetrics().elidedText(
            isServerAddress(path) ? path : QDir::toNativeSeparators(path), Qt::ElideMiddle, 540)));
        connect(button, &QToolButton::clicked, this, [this, path] { Q_EMIT fileChosen(path); });
        m_recent->layout()->addWidget(button);
    }
}

} // namespace sparwatch
