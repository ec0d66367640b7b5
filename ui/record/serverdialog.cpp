#include "ui/record/serverdialog.h"

#include "ui/widgets/widgets.h"

namespace sparwatch {

ServerDialog::Words ServerDialog::wordsFor(Purpose purpose)
{
    if (purpose == Purpose::Open) {
        return {tr("Open a fleet on a server"), tr("Open"),
                tr("Put your own login before the host, as in desk@office. It decides what you may change, "
                   "and the audit trail names it.")};
    }
    if (purpose == Purpose::Create) {
        return {tr("New fleet on a server"), tr("Create"),
                tr("Give an empty database, and the login that owns it.")};
    }
    return {
        tr("Move the fleet to a server"), tr("Move"),
        tr("Give an empty database, and the login that owns it.") + u' ' +
            tr("The whole record goes there, and what is left here can no longer be used. Sparwatch makes "
               "no automatic backups of a server.")};
}

ServerDialog::ServerDialog(Session& session, Purpose purpose, const QString& address,
                           const std::function<void(const QString&)>& action)
    : FormDialog(session, "serverDialog", wordsFor(purpose).title, wordsFor(purpose).verb)
{
    QLineEdit* typed = lineEdit("serverAddress", address);
    typed->setPlaceholderText(tr("postgresql://login@host/database"));
    typed->setMinimumWidth(440);
    QLineEdit* password = lineEdit("serverPassword");
    password->setEchoMode(QLineEdit::Password);
    password->setPlaceholderText(tr("It is not saved"));
    form().addRow(noteLabel(wordsFor(purpose).note));
    form().addRow(tr("&Address"), typed);
    form().addRow(tr("&Password"), password);
    if (address != withoutLogin(address)) {
        QTimer::singleShot(0, password, qOverload<>(&QWidget::setFocus));
    }
    onSubmit([=] { action(withPassword(typed->text(), password->text())); });
}

} // namespace sparwatch
