#include "ui/aircraft/whenfields.h"

#include "core/actions/entryactions.h"
#include "core/tracking/pastday.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

WhenFields::WhenFields(QFormLayout& form, const When& start, Day today, double hoursNow)
    : QObject(&form), m_form(&form), m_start(start), m_date(new DateEdit("date", today)),
      m_time(lineEdit("time", start.minute ? Formats::clock(*start.minute) : QString())),
      m_hours(lineEdit("airframeHours", textOrBlank(start.hours))),
      m_dateIsOffered(start.date == today && !start.entered)
{
    m_date->setDay(start.date);
    m_time->setPlaceholderText(tr("such as 09:30, if it is known"));
    m_hours->setPlaceholderText(tr("then, if they are known (now %1)").arg(Formats::hours(hoursNow)));
    m_hours->setToolTip(
        plainToolTip(tr("They place it among the sorties. For a sortie, give those at its end.")));
    form.addRow(tr("&Date"), m_date);
    form.addRow(tr("Time"), m_time);
    form.addRow(tr("Airframe &hours"), m_hours);
    connect(m_date, &DateEdit::edited, this, [this] {
        m_dateIsOffered = false;
        Q_EMIT edited();
    });
    connect(m_time, &QLineEdit::textChanged, this, &WhenFields::edited);
    connect(m_hours, &QLineEdit::textChanged, this, [this, today, hoursNow] {
        if (const auto typed = attempt([this] { return typedHours(*m_hours); }); typed && m_dateIsOffered) {
            const QSignalBlocker stillOffered(m_date);
            m_date->setDay(typed->value_or(hoursNow) < hoursNow - loggedRounding ? std::nullopt
                                                                                 : std::optional(today));
        }
        Q_EMIT edited();
    });
}

void WhenFields::offer(bool time, bool hours)
{
    m_form->setRowVisible(m_time, time);
    m_form->setRowVisible(m_hours, hours);
}

When WhenFields::when() const
{
    When typed{m_date->day(), m_time->isHidden() ? std::nullopt : typedTime(*m_time),
               m_hours->isHidden() ? std::nullopt : typedHours(*m_hours)};
    typed.hoursConfirmed =
        m_start.hoursConfirmed && typed.date == m_start.date && typed.hours == m_start.hours;
    return typed;
}

void WhenFields::requireDate(const When& when)
{
    if (!when.date && !when.hours) {
        fail(Message::tr("Give the date on which it happened."));
    }
}

bool WhenFields::askAboutHours(Session& session, const Aircraft& aircraft, const std::vector<Entry>& visit)
{
    const History& history = aircraft.history;
    const Entry& entry = visit.front();
    if (entry.planned || entry.when.hoursConfirmed) {
        return entry.when.hoursConfirmed;
    }
    Record record = draftOf(history);
    const EntryId id = enterVisit(record, visit);
    const Timeline timeline = record.commit(aircraft.type());
    const auto unloggedIn = [](const std::vector<EntryPlace>& places) {
        return std::transform_reduce(places.begin(), places.end(), 0.0, std::plus{},
                                     std::mem_fn(&EntryPlace::unloggedHours));
    };
    // The results of one visit stand together, and the first of them takes any doubt about their hours.
    const auto doubts = [&](Doubt kind) {
        for (std::size_t i = 0; i < timeline.places.size(); ++i) {
            if (timeline.entries[i].when.sequence == record.at(id).when.sequence &&
                timeline.places[i].has(kind)) {
                return true;
            }
        }
        return false;
    };
    const double unlogged = unloggedIn(timeline.places) - unloggedIn(history.places);
    const bool isDoubtful = doubts(Doubt::HoursAgainstDate) || doubts(Doubt::HoursJump);
    QString question;
    if (entry.when.hours && (isDoubtful || unlogged > loggedRounding)) {
        const Day day = std::min(entry.when.latest(), history.upkeep.today);
        question = tr("The record of %1 has %2 by the end of %3, and this says %4.")
                       .arg(aircraft.row.tail, Formats::hours(historyOn(history, day).flownState().hours),
                            Formats::date(day), Formats::hours(*entry.when.hours)) +
                   u' ' +
                   (unlogged > loggedRounding
                        ? tr("The %1 that are missing will count as flown until their sorties are entered.")
                              .arg(Formats::hours(unlogged))
                        : tr("It will count at the lower hours.")) +
                   (doubts(Doubt::HoursJump)
                        ? u' ' + tr("That is more than the days since its last sortie can hold.")
                        : QString()) +
                   "\n\n" + tr("Are the date and the hours right?");
    } else if (doubts(Doubt::BeforeJoining) && entry.as<TaskDone>() == nullptr) {
        question = tr("This may be from before %1 joined. With no airframe hours of its own, it counts ahead "
                      "of all the hours that the aircraft had then.")
                       .arg(aircraft.row.tail);
    }
    if (!question.isEmpty() &&
        !session.prompts().confirm(session.topWindow(), question,
                                   entry.when.hours ? tr("They are right") : tr("Save it without hours"))) {
        throw Failure({.kind = Problem::Kind::Cancelled});
    }
    return isDoubtful;
}

} // namespace sparwatch
