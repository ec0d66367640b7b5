#include "ui/aircraft/entrydialog.h"

#include "core/actions/entryactions.h"
#include "ui/text/duetables.h"
#include "ui/text/verdictwording.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

EntryDialog::EntryDialog(Session& session, const Aircraft& aircraft, const Entry& entry, const QString& title)
    : FormDialog(session, "entryDialog", QString("%1 – %2").arg(title, aircraft.row.tail), tr("Save")),
      m_tail(aircraft.row.tail), m_origin(entry.origin), m_asShown(aircraft.history.entries),
      m_state(new ChoiceBox("state")), m_date(new DateEdit("date", session.environment().today())),
      m_start(lineEdit("start", entry.startMinute ? Formats::clock(*entry.startMinute) : QString())),
      m_note(lineEdit("note", text(entry.note))),
      m_workOrder(lineEdit("workOrder", text(entry.paperwork.workOrder))),
      m_files(new AttachmentList(session, entry.paperwork.attachments)),
      m_reason(lineEdit("correctionReason"))
{
    if (const auto stored = std::ranges::find(aircraft.history.entries, entry.id, &Entry::id);
        stored != aircraft.history.entries.end()) {
        m_corrected = *stored;
    }
    m_state->addItem(entry.as<Mission>() != nullptr ? tr("Flown") : tr("Done"), "recorded");
    m_state->addItem(tr("Planned"), "planned");
    m_state->setKey(entry.planned ? "planned" : "recorded");
    m_date->setIsoDate(entry.date);
    form().addRow(tr("&State"), m_state);
    form().setRowVisible(m_state, entry.canBePlanned());
    form().addRow(tr("&Date"), m_date);
    m_start->setPlaceholderText("09:30");
    form().addRow(tr("Start time"), m_start);
    form().setRowVisible(m_start, entry.as<Mission>() != nullptr && (entry.planned || entry.startMinute));
    m_event = EventForms::add(form(), aircraft.history, entry.event, session.formats());
    form().addRow(tr("&Work order"), m_workOrder);
    form().addRow(tr("Files"), m_files);
    for (QWidget* widget : QList<QWidget*>{m_workOrder, m_files}) {
        form().setRowVisible(widget, entry.isVisit() || entry.as<Release>() != nullptr);
    }
    form().addRow(tr("&Note"), m_note);
    form().addRow(tr("Reason for the correction"), m_reason);
    form().setRowVisible(m_reason, m_corrected && !m_corrected->planned);
    findChild<QPushButton*>("submit")->setEnabled(session.canEdit());
    onSubmit([this] {
        submit();
        announceStatus();
    });
}

EntryDialog* EntryDialog::forDone(Session& session, const Aircraft& aircraft, Entry entry)
{
    const std::string today = session.environment().isoToday();
    entry.planned = false;
    entry.date = entry.date.empty() ? today : std::min(entry.date, today);
    return new EntryDialog(session, aircraft, entry,
                           entry.as<Mission>() != nullptr ? tr("Mark flown") : tr("Enter the result"));
}

// The Week screen may no longer show the entry, so this says what came of it.
void EntryDialog::announceStatus() const
{
    if (const Result<Aircraft> aircraft = session().fleet()->aircraft(m_tail);
        aircraft && !aircraft->history.flownState().retired) {
        const AircraftStatus status = statusOf(aircraft->history);
        const Cell next = DueTables::nextDue(aircraft->basis(), status);
        Q_EMIT session().announced(
            tr("Saved. %1: %2. Next due: %3, %4.")
                .arg(m_tail, VerdictWording::word(status.readiness).text, next.detail, next.text));
    }
}

Paperwork EntryDialog::paperwork() const
{
    if (m_corrected && !m_corrected->planned && typedText(*m_reason).empty()) {
        m_reason->setFocus();
        fail(Message::tr("This is already on record. Give the reason for correcting it."));
    }
    return {typedText(*m_workOrder), m_files->attachments(), typedText(*m_reason)};
}

// Old paperwork is often copied in by its date alone, and would then earn credit at too many hours.
void EntryDialog::confirmHours(const Entry& entry)
{
    if (entry.as<Inspection>() == nullptr ||
        (m_corrected && m_corrected->date == entry.date && !m_corrected->planned)) {
        return;
    }
    const History history = session().fleet()->aircraft(m_tail).orFail().history;
    const std::string today = session().environment().isoToday();
    if (history.mayPredateJoining(entry, today) &&
        !session().prompts().confirm(this, VerdictWording::joiningDoubt(history),
                                     tr("Record it at those hours"))) {
        throw Failure({.kind = Problem::Kind::Cancelled});
    }
}

void EntryDialog::submit()
{
    std::vector<Entry> entries;
    for (const Entry::Event& event : m_event->events()) {
        entries.push_back({event, m_state->key() == "planned", m_date->isoDate(),
                           m_note->text().trimmed().toStdString(), m_corrected ? m_corrected->id : 0,
                           m_origin, typedTime(*m_start), paperwork()});
    }
    const Entry& entry = entries.front();
    confirmHours(entry);
    if (entries.size() > 1) {
        Q_EMIT saved(session()
                         .edit([&](Fleet& fleet) { return saveVisit(fleet, m_tail, entries, m_asShown); })
                         .orFail());
        return;
    }
    if (m_corrected) {
        session().edit([&](Fleet& fleet) { return correctEntry(fleet, m_tail, entry, m_asShown); }).orFail();
        Q_EMIT saved(entry.id);
        return;
    }
    const auto [proposal, stored] =
        session()
            .edit([&](Fleet& fleet) { return addEntry(fleet, m_tail, entry, {.asShown = m_asShown}); })
            .orFail();
    if (!stored) {
        fail(Message::tr("Refused. %1")
                 .arg(VerdictWording(*proposal.history.basis, session().formats())
                          .proposal(proposal)
                          .toStdString()));
    }
    Q_EMIT saved(proposal.history.entries[proposal.first].id);
}

} // namespace sparwatch
