#pragma once

#include <QVBoxLayout>
#include <QWidget>

namespace sparwatch {

// The first thing a user sees: the demo, a new fleet, or a recent one.
class StartScreen : public QWidget {
    Q_OBJECT

public:
    // Each action becomes a large button, described by its status tip.
    explicit StartScreen(const QList<QAction*>& ways);

    void setRecentFiles(const QStringList& paths);

Q_SIGNALS:
    void fileChosen(const QString& path);

private:
    QWidget* m_recent;
};

} // namespace sparwatch
