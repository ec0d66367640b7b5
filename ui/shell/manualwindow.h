#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace sparwatch {

// Shows the README and docs/, which are built into the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    // Such as "docs/planning.md#importing", from the top of the source tree.
    void showPage(const QString& address);

private:
    void follow(const QUrl& link);
    void styleBlocks();
    void scrollToHeading(const QString& anchor);

    QListWidget* m_pages;
    QTextBrowser* m_text;
    QString m_page;
};

} // namespace sparwatch
