#include "ui/aircraft/entrydialog.h"

#include "core/actions/entryactions.h"
#include "core/actions/repairactions.h"
#include "ui/aircraft/hoursquestion.h"
#include "ui/aircraft/nextduedialog.h"
#include "ui/aircraft/repairform.h"
#include "ui/aircraft/visitform.h"
#include "ui/session/reportexport.h"
#include "ui/text/duetables.h"
#include "ui/text/verdictwording.h"
#include "ui/widgets/widgets.h"

#include <QDialogButtonBox>

namespace sparwatch {

EntryDialog::EntryDialog(Session& session, const Aircraft& aircraft, const Entry& entry, const QString& title)
    : FormDialog(session, "entryDialog", QString("%1 – %2").arg(title, aircraft.row.tail), tr("Save")),
      m_aircraft(aircraft), m_start(entry), m_state(new ChoiceBox("state")),
      m_answers(new AnswerList("answers", session.formats(), entry.answers)),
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
    form().addRow(tr("&State"), m_state);
    form().setRowVisible(m_state, traitsOf(entry).has(EntryTraits::Plannable));
    m_when = new WhenFields(form(), entry.when, session.environment().today(),
                            aircraft.history.flownState().hours);
    m_event = entry.as<DescribedRepair>() != nullptr
                  ? std::make_unique<RepairForm>(form(), session, m_aircraft.history, entry)
                  : EventForms::add(form(), m_aircraft.history, entry, session.formats());
    form().addRow(m_answers);
    addPaperwork();
    findChild<QPushButton*>("submit")->setEnabled(session.canEdit());
    connect(m_when, &WhenFields::edited, this, &EntryDialog::followForm);
    for (QComboBox* box : findChildren<QComboBox*>()) {
        connect(box, &QComboBox::currentIndexChanged, this, &EntryDialog::followForm);
    }
    for (QCheckBox* box : findChildren<QCheckBox*>()) {
        connect(box, &QCheckBox::toggled, this, &EntryDialog::followForm);
    }
    followForm();
    onSubmit([this] {
        submit();
        announceStatus();
    });
    if (entry.as<TaskDone>() != nullptr) {
        connect(
            this, &QDialog::accepted, &session,
            [&session, tail = aircraft.row.tail] { NextDueDialog::askIfNeeded(session, tail); },
            Qt::QueuedConnection);
    }
}

void EntryDialog::addPaperwork()
{
    form().addRow(tr("&Work order"), m_workOrder);
    form().addRow(tr("Files"), m_files);
    for (QWidget* widget : QList<QWidget*>{m_workOrder, m_files}) {
        form().setRowVisible(widget, m_start.isVisit() || m_start.as<Release>() != nullptr ||
                                         m_start.as<DefectClosed>() != nullptr);
    }
    if (m_start.as<Defect>() != nullptr) {
        form().insertRow(0, tr("&What is wrong"), m_note);
        form().addRow(noteLabel(tr("It must not fly until this is closed or deferred.")));
    } else {
        form().addRow(tr("&Note"), m_note);
    }
    form().addRow(tr("Reason for the correction"), m_reason);
    form().setRowVisible(m_reason, m_corrected && !m_corrected->planned);
    if (dynamic_cast<VisitForm*>(m_event.get()) != nullptr) {
        QPushButton* pack = makeButton(this, "workPack", tr("Work pack…"), [this] {
            if (const auto items = attempt([this] { return m_event->workItems(); });
                session().succeeded(items)) {
                ReportExport::workPack(session(), m_aircraft.row.tail, *items);
            }
        });
        pack->setAutoDefault(false);
        findChild<QDialogButtonBox*>()->addButton(pack, QDialogButtonBox::ActionRole);
    }
}

EntryDialog* EntryDialog::forVisit(Session& session, const Aircraft& aircraft)
{
    return new EntryDialog(session, aircraft, {.event = TaskDone(), .when = {session.environment().today()}},
                           tr("Visit"));
}

EntryDialog* EntryDialog::forDone(Session& session, const Aircraft& aircraft, Entry entry)
{
    const Day today = session.environment().today();
    entry.planned = false;
    // The time that was planned shows nothing of when it was done.
    entry.when = {std::min(entry.when.date.value_or(today), today)};
    return new EntryDialog(session, aircraft, entry,
                           entry.as<Mission>() != nullptr ? tr("Mark flown") : tr("Enter the result"));
}

// The Week screen may no longer show the entry, so this says what came of it.
void EntryDialog::announceStatus() const
{
    if (const Result<Aircraft> aircraft = session().fleet()->aircraft(m_aircraft.row.tail);
        aircraft && !aircraft->history.flownState().retired) {
        const AircraftStatus status = statusOf(aircraft->history);
        const Cell next = DueTables::nextDue(aircraft->basis(), status);
        const QString word = VerdictWording::word(status.readiness).text;
        Q_EMIT session().announced(next.text.isEmpty()
                                       ? tr("Saved. %1: %2.").arg(m_aircraft.row.tail, word)
                                       : tr("Saved. %1: %2. Next due: %3, %4.")
                                             .arg(m_aircraft.row.tail, word, next.detail, next.text));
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

Entry EntryDialog::typedEntry() const
{
    return {{},
            isPlanned(),
            m_when->when(),
            typedText(*m_note),
            m_corrected ? m_corrected->id : 0,
            m_start.origin};
}

void EntryDialog::followForm()
{
    const bool isJoining = m_start.as<PriorService>() != nullptr;
    m_when->offer(isPlanned() ? m_start.as<Mission>() != nullptr : !isJoining, !isPlanned() && !isJoining);
    // What cannot be read yet is complained of on saving.
    static_cast<void>(attempt([this] {
        if (traitsOf(m_start).answers != EntryTraits::None || m_start.as<DescribedRepair>() != nullptr) {
            m_answers->offer(m_aircraft.history, withEvents(typedEntry(), m_event->outline()));
        }
    }));
    if (isVisible()) {
        layout()->activate();
        resize(size().expandedTo({width(), layout()->totalHeightForWidth(width())}));
    }
}

void EntryDialog::submit()
{
    std::vector<Entry> entries = m_event->entries(typedEntry());
    // One that is on record without a date can still be corrected.
    if (!isPlanned() && !(m_corrected && !m_corrected->planned && !m_corrected->when.date)) {
        WhenFields::requireDate(entries.front().when);
    }
    for (Entry& entry : entries) {
        if (entry.answers.empty()) {
            entry.answers = m_answers->answersOf(m_aircraft.history, entry);
        }
        entry.paperwork = paperwork();
        entry.when.meters = m_event->meters();
        // Nobody has vouched for a reading that has been changed.
        entry.when.hoursConfirmed = entry.when.hoursConfirmed && entry.when.meters == m_start.when.meters;
    }
    const bool isConfirmed = HoursQuestion::ask(session(), m_aircraft, entries);
    for (Entry& entry : entries) {
        entry.when.hoursConfirmed = isConfirmed;
    }
    const QString& tail = m_aircraft.row.tail;
    if (entries.front().as<DescribedRepair>() != nullptr) {
        RepairForm::askAboutCautions(session(), tail, entries.front());
        Q_EMIT saved(edit([&](const Gate& gate) { return describeRepair(gate, tail, entries.front()); }).id);
        return;
    }
    if (entries.front().id != 0 || entries.size() > 1) {
        Q_EMIT saved(edit([&](const Gate& gate) { return saveVisit(gate, tail, entries); }));
        return;
    }
    const auto [proposal, stored] =
        edit([&](const Gate& gate) { return addEntry(gate, tail, entries.front()); });
    if (!stored) {
        fail(Message::tr("Refused. %1")
                 .arg(VerdictWording(*proposal.history.basis, session().formats())
                          .proposal(proposal)
                          .toStdString()));
    }
    Q_EMIT saved(proposal.history.entries[proposal.first].id);
}

} // namespace sparwatch
