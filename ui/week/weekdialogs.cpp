#include "ui/week/weekdialogs.h"

#include "core/actions/upkeepactions.h"
#include "ui/text/reasonwording.h"
#include "ui/widgets/datebox.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

ChoiceBox* tailBox(const Session& session, const QString& name, const QString& tail)
{
    auto* box = new ChoiceBox(name);
    session.listTails(*box);
    box->setCurrentIndex(std::max(box->findData(tail), 0));
    return box;
}

DateBox* dateBox(const QString& name, QDate date)
{
    auto* box = new DateBox(date);
    box->setObjectName(name);
    return box;
}

} // namespace

void WeekDialogs::hangarTime(Session& session, const QString& tail, const HangarTime& time)
{
    auto* dialog = new FormDialog(session, "hangarDialog", tr("Hangar time"), tr("Save"));
    ChoiceBox* aircraft = tailBox(session, "hangarTail", tail);
    DateBox* from = dateBox("hangarFrom", dateOf(time.from));
    DateBox* to = dateBox("hangarTo", dateOf(time.to));
    QLineEdit* note = lineEdit("hangarNote", text(time.note));
    QObject::connect(from, &QDateEdit::editingFinished, to,
                     [=] { to->setDate(std::max(from->date(), to->date())); });
    dialog->form().addRow(tr("&Tail"), aircraft);
    dialog->form().addRow(tr("&First day"), from);
    dialog->form().addRow(tr("&Last day"), to);
    dialog->form().addRow(tr("&Note"), note);
    dialog->onSubmit([=, &session] {
        const HangarTime typed{time.id, 0, dayOf(from->date()), dayOf(to->date()), typedText(*note)};
        if (const int refused =
                dialog->edit([&](const Gate& gate) { return saveHangarTime(gate, aircraft->key(), typed); });
            refused > 0) {
            Q_EMIT session.announced(
                ReasonWording::tr("Planned missions that no longer pass: %1.").arg(refused));
        }
    });
    dialog->open();
}

void WeekDialogs::tailAndDay(Session& session, const QString& title, const QString& tail, QDate date,
                             const std::function<void(const QString&, QDate)>& action)
{
    auto* dialog = new FormDialog(session, "placeDialog", title, tr("Continue"));
    ChoiceBox* aircraft = tailBox(session, "placeTail", tail);
    DateBox* day = dateBox("placeDate", date);
    dialog->form().addRow(tr("&Tail"), aircraft);
    dialog->form().addRow(tr("&Date"), day);
    dialog->onSubmit([=] { action(aircraft->key(), day->date()); });
    dialog->open();
}

} // namespace sparwatch
