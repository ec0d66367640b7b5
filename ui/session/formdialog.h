#pragma once

#include "ui/session/session.h"
#include "ui/widgets/banner.h"

#include <QDialog>
#include <QFormLayout>

class QPushButton;

namespace sparwatch {

// A dialog that stays open, with all that was typed, until its action succeeds. It deletes itself on closing.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(Session& session, const QString& name, const QString& title, const QString& verb);

    [[nodiscard]] QFormLayout& form() const { return *m_form; }
    [[nodiscard]] Session& session() const { return *m_session; }
    // The action may raise a problem.
    void onSubmit(std::function<void()> action) { m_action = std::move(action); }

    // For a dialog that shows statuses. They go off show when the fleet changes, and its button then calls
    // `reopen`.
    void expireWithFleet(std::function<void()> reopen);

    void accept() override;

protected:
    [[nodiscard]] bool hasExpired() const { return m_hasExpired; }
    void showEvent(QShowEvent* event) override;

private:
    Session* m_session;
    QFormLayout* m_form;
    Banner* m_problem;
    QPushButton* m_submit;
    std::function<void()> m_action;
    std::function<void()> m_reopen;
    bool m_hasExpired = false;
};

// A dialog that only shows something.
QDialog* showInDialog(Session& session, const QString& name, const QString& title, QWidget* content,
                      QSize size = {820, 520});

} // namespace sparwatch
