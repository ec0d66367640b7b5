#include "ui/aircraft/assignpanel.h"

#include "core/actions/entryactions.h"
#include "ui/aircraft/othertailsdialog.h"
#include "ui/aircraft/whenfields.h"
#include "ui/text/verdictwording.h"
#include "ui/widgets/widgets.h"

#include <QKeyEvent>

namespace sparwatch {
namespace {

// Once it is empty, Ctrl+Z is for the mission that was committed, and not for its hours.
class HoursEdit : public QLineEdit {
protected:
    bool event(QEvent* event) override
    {
        const auto* key =
            event->type() == QEvent::ShortcutOverride ? dynamic_cast<QKeyEvent*>(event) : nullptr;
        if (key != nullptr && text().isEmpty() &&
            (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
            event->ignore();
            return false;
        }
        return QLineEdit::event(event);
    }
};

} // namespace

AssignPanel::AssignPanel(Session& session)
    : QGroupBox(tr("Assign a mission (hours)")), m_session(&session), m_hoursArea(new QWidget),
      m_flown(new QCheckBox(tr("Already flown"))),
      m_date(new DateEdit("assignDate", session.environment().today(), tr("Date"))),
      m_verdict(new Banner("verdict")),
      m_others(makeButton(this, "offerToOthers", tr("Other tails…"), [this] { offerToOthers(); })),
      m_split(makeButton(this, "splitAndCommit", tr("Split and commit"), [this] { commit(true); })),
      m_commit(makeButton(this, "commit", tr("Commit"), [this] { commit(false); }))
{
    m_flown->setObjectName("alreadyFlown");
    m_flown->setToolTip(plainToolTip(tr("What was really flown is never refused.")));
    m_split->setToolTip(
        plainToolTip(tr("Cuts the mission where an inspection falls due and plans the inspection there, "
                        "or cuts a mission that is too long.")));
    // Room for the usual sentence, so that the panel holds still while hours are typed.
    m_verdict->setMinimumHeight(3 * fontMetrics().lineSpacing() + 14);
    m_hoursArea->setLayout(new QGridLayout);
    m_hoursArea->layout()->setContentsMargins({});

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_hoursArea);
    layout->addWidget(m_verdict);
    layout->addLayout(row({m_flown, m_date, nullptr, m_others, m_split, prominent(m_commit)}));

    connect(m_date, &DateEdit::edited, this, &AssignPanel::judge);
    connect(m_flown, &QCheckBox::toggled, this, [this](bool flown) {
        if (flown && m_date->day() == std::nullopt) {
            m_date->setDay(m_session->environment().today());
        }
        judge();
    });
}

void AssignPanel::setAircraft(const Aircraft* aircraft)
{
    const Aircraft* before = std::exchange(m_aircraft, aircraft);
    if (aircraft != nullptr) {
        if (before != nullptr && before->row.id != aircraft->row.id && m_flown->isChecked()) {
            const QSignalBlocker flown(m_flown);
            const QSignalBlocker date(m_date);
            m_flown->setChecked(false);
            m_date->setDay({});
        }
        const auto firstOf = [](const auto& pair) { return pair.first; };
        if (!std::ranges::equal(m_hours, aircraft->type().missionTypes, {}, firstOf, &MissionType::id)) {
            showMissionTypes();
        }
    }
    judge();
}

void AssignPanel::focusHours()
{
    if (!m_hours.empty()) {
        m_hours.front().second->setFocus();
    }
}

void AssignPanel::showMissionTypes()
{
    constexpr int inOneRow = 3;
    qDeleteAll(m_hoursArea->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    m_hours.clear();
    auto* grid = qobject_cast<QGridLayout*>(m_hoursArea->layout());
    for (const MissionType& type : m_aircraft->type().missionTypes) {
        const auto index = static_cast<int>(m_hours.size());
        auto* edit = new HoursEdit;
        edit->setObjectName("hours_" + text(type.id));
        edit->setPlaceholderText(text(type.name));
        edit->setAccessibleName(tr("Hours of %1").arg(text(type.name)));
        grid->addWidget(plainLabel(text(type.id)), index / inOneRow, 2 * (index % inOneRow));
        grid->addWidget(edit, index / inOneRow, 2 * (index % inOneRow) + 1);
        connect(edit, &QLineEdit::textEdited, this, &AssignPanel::judge);
        connect(edit, &QLineEdit::returnPressed, m_commit, &QPushButton::click);
        m_hours.emplace_back(type.id, edit);
    }
}

std::optional<Entry> AssignPanel::typedEntry() const
{
    Mission mission;
    for (const auto& [type, edit] : m_hours) {
        if (const double hours = typedHours(*edit).value_or(0); hours != 0) {
            mission.segments.push_back({type, hours});
        }
    }
    if (mission.segments.empty()) {
        return {};
    }
    Entry entry{.event = mission, .planned = !m_flown->isChecked(), .when = {m_date->day()}};
    if (!entry.planned) {
        WhenFields::requireDate(entry.when);
    }
    return entry;
}

void AssignPanel::judge()
{
    m_proposal.reset();
    const Result<> judged = attempt([this] {
        if (const std::optional<Entry> entry = m_aircraft != nullptr ? typedEntry() : std::nullopt) {
            m_proposal = propose(m_aircraft->history, *entry);
        }
    });
    const std::optional<Verdict> verdict = m_proposal ? m_proposal->outcome().verdict : std::nullopt;
    const bool planned = !m_flown->isChecked();
    if (!judged) {
        m_verdict->display({{}, Tone::Danger}, m_session->formats().problem(judged.problem()));
    } else if (m_proposal && verdict) {
        m_verdict->display(VerdictWording::word(*verdict, planned),
                           VerdictWording(m_aircraft->basis(), m_session->formats()).proposal(*m_proposal));
    } else {
        m_verdict->display(
            {{}, Tone::Muted},
            tr("Type the hours to see the verdict and the curves. Nothing is stored until you commit."));
    }
    m_commit->setEnabled(m_proposal && !m_proposal->refused() && m_session->canEdit());
    m_split->setEnabled(m_session->canEdit());
    m_others->setEnabled(m_session->canEdit());
    m_split->setVisible(planned && verdict &&
                        (verdict->decision() == Decision::Inspect || verdict->ground == Ground::TooLong));
    m_others->setVisible(m_proposal && m_proposal->refused() && m_split->isHidden());
    Q_EMIT proposalChanged();
}

void AssignPanel::clearHours()
{
    for (const auto& [type, edit] : m_hours) {
        edit->setText({});
    }
    judge();
    focusHours();
}

void AssignPanel::offerToOthers()
{
    if (m_proposal) {
        auto* dialog =
            new OtherTailsDialog(*m_session, Entry(m_proposal->history.entries[m_proposal->first]));
        connect(dialog, &QDialog::accepted, this, &AssignPanel::clearHours);
        dialog->open();
    }
}

void AssignPanel::commit(bool split)
{
    if (!m_proposal) {
        return;
    }
    // Storing refreshes the screen, which replaces both the aircraft and the proposal.
    const Entry entry = m_proposal->history.entries[m_proposal->first];
    const Result<Addition> added =
        m_session->edit(Revision::of(m_aircraft->asOf), [&, tail = m_aircraft->row.tail](const Gate& gate) {
            return addEntry(gate, tail, entry, {.split = split});
        });
    if (!m_session->succeeded(added)) {
        return;
    }
    const Proposal& result = added->proposal;
    const QString sentence = VerdictWording(*result.history.basis, m_session->formats()).proposal(result);
    if (!added->stored) {
        m_session->prompts().complain(this, tr("Nothing was stored. %1").arg(sentence));
        return;
    }
    clearHours();
    Q_EMIT committed(result.history.entries[result.last - 1].id);
}

} // namespace sparwatch
