#pragma once

#include "ui/report/printout.h"
#include "ui/session/formdialog.h"

#include <QScrollArea>

namespace sparwatch {

// Shows the pages before they are saved or printed.
class PrintPreview : public FormDialog {
    Q_OBJECT

public:
    // Pages that show statuses need `reopen`. They go off show when the fleet changes, and the button then
    // calls it.
    PrintPreview(Session& session, const QString& fileName, std::function<Printout()> compose,
                 std::function<void()> reopen);

    void accept() override;

    // A tick that the pages depend on. It starts ticked.
    void addOption(const QString& name, const QString& label, const std::function<void(bool)>& choose);
    [[nodiscard]] const Printout& printout() const { return m_printout; }

private:
    void showPages();
    void print();
    void withdraw();

    std::function<Printout()> m_compose;
    std::function<void()> m_reopen;
    bool m_isWithdrawn = false;
    Printout m_printout;
    QHBoxLayout* m_options;
    QLabel* m_count;
    QScrollArea* m_pages;
};

} // namespace sparwatch
