#include "ui/aircraft/entrydialog.h"

#include "core/fleet/entryactions.h"
#include "ui/common/widgets.h"
#include "ui/text/verdictwording.h"

namespace sparwatch {

EntryDialog::EntryDialog(Session& session, const Aircraft& aircraft, const Entry& entry, const QString& title)
    : FormDialog(session, "entryDialog", QString("%1 – %2").arg(title, aircraft.row.tail), tr("Save")),
      m_tail(aircraft.row.tail), m_entryId(entry.id), m_origin(entry.origin), m_state(new ChoiceBox("state")),
      m_date(new DateEdit("date", session.surroundings().today())), m_note(lineEdit("note", text(entry.note)))
{
    if (const auto stored = std::ranges::find(aircraft.history.entries, entry.id, &Entry::id);
        stored != aircraft.history.entries.end()) {
        m_asShown = *stored;
    }
    m_state->addItem(entry.as<Mission>() != nullptr ? tr("Flown") : tr("Done"), "recorded");
    m_state->addItem(tr("Planned"), "planned");
    m_state->setKey(entry.planned ? "planned" : "recorded");
    m_date->setIsoDate(entry.date);
    form().addRow(tr("&State"), m_state);
    form().setRowVisible(m_state, entry.as<PriorService>() == nullptr);
    form().addRow(tr("&Date"), m_date);
    m_event = EventForms::add(form(), aircraft.type(), entry.event, session.formats());
    form().addRow(tr("&Note"), m_note);
    onSubmit([this] { submit(); });
}

void EntryDialog::submit()
{
    const Entry entry{m_event->event(),  m_state->key() == "planned",
                      m_date->isoDate(), m_note->text().trimmed().toStdString(),
                      m_entryId,         m_origin};
    if (entry.id != 0) {
        session().edit([&](Fleet& fleet) { return correctEntry(fleet, m_tail, entry, m_asShown); }).orFail();
        Q_EMIT saved(entry.id);
        return;
    }
    const auto [proposal, stored] =
        session().edit([&](Fleet& fleet) { return addEntry(fleet, m_tail, entry); }).orFail();
    if (!stored) {
        fail(Message::tr("Refused. %1")
                 .arg(VerdictWording(*proposal.history.basis, session().formats())
                          .proposal(proposal)
                          .toStdString()));
    }
    Q_EMIT saved(proposal.history.entries[proposal.first].id);
}

} // namespace sparwatch
