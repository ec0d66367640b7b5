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

    // The fleet as it was when the dialog was filled in.
    [[nodiscard]] const Revision& revision() const { return m_revision; }
    // An edit that was decided on that. It raises its problem.
    template <typename Work>
    auto edit(const Work& work) const
    {
        return m_session->edit(m_revision, work).orFail();
    }

    void accept() override;

protected:
    // For a dialog that is about to read the fleet again.
    void renewRevision() { m_revision = m_session->revision(); }
    void showEvent(QShowEvent* event) override;

private:
    Session* m_session;
    Revision m_revision;
    QFormLayout* m_form;
    Banner* m_problem;
    QPushButton* m_submit;
    std::function<void()> m_action;
};

// A dialog that only shows something.
QDialog* showInDialog(Session& session, const QString& name, const QString& title, QWidget* content,
                      QSize size = {820, 520});

} // namespace sparwatch
