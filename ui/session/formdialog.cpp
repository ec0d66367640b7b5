#include "ui/session/formdialog.h"

#include "ui/widgets/taborder.h"
#include "ui/widgets/widgets.h"

#include <QDialogButtonBox>

namespace sparwatch {
namespace {

QDialogButtonBox* furnish(QDialog& dialog, const QString& name, const QString& title,
                          QDialogButtonBox::StandardButtons standard)
{
    dialog.setObjectName(name);
    dialog.setWindowTitle(title);
    dialog.setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(standard);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

} // namespace

FormDialog::FormDialog(Session& session, const QString& name, const QString& title, const QString& verb)
    : QDialog(session.window()), m_session(&session), m_revision(session.revision()), m_form(new QFormLayout),
      m_problem(new Banner("problem")), m_submit(new QPushButton(verb))
{
    QDialogButtonBox* buttons = furnish(*this, name, title, QDialogButtonBox::Cancel);
    buttons->addButton(m_submit, QDialogButtonBox::AcceptRole);
    prominent(m_submit)->setObjectName("submit");
    auto* layout = new QVBoxLayout(this);
    // A minimum on the dialog itself would override that of wider contents.
    layout->addStrut(460);
    layout->addLayout(m_form, 1);
    layout->addWidget(m_problem);
    layout->addWidget(buttons);
    m_submit->setDefault(true);
    m_problem->hide();
    connect(&session, &Session::outageChanged, this, [this] {
        if (!m_session->fleet()->outage()) {
            m_problem->hide();
        }
    });
}

void FormDialog::showEvent(QShowEvent* event)
{
    QDialog::showEvent(event);
    TabOrder::focusFirst(*this);
}

void FormDialog::accept()
{
    const Result<> result = attempt(m_action);
    if (result) {
        QDialog::accept();
    } else if (result.problem().kind != Problem::Kind::Cancelled) {
        m_problem->display({{}, Tone::Danger}, m_session->formats().problem(result.problem()));
        m_problem->show();
        resize(size().expandedTo({width(), layout()->totalHeightForWidth(width())}));
    }
}

QDialog* showInDialog(Session& session, const QString& name, const QString& title, QWidget* content,
                      QSize size)
{
    auto* dialog = new QDialog(session.window());
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(content, 1);
    QDialogButtonBox* buttons = furnish(*dialog, name, title, QDialogButtonBox::Close);
    layout->addWidget(buttons);
    dialog->resize(size);
    dialog->open();
    // Enter in one of its boxes must not close it.
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Close)->setDefault(false);
    return dialog;
}

} // namespace sparwatch
