#include "ui/fleet/aircraftdialog.h"

#include "core/fleet/aircraftactions.h"
#include "core/io/bundledwords.h"
#include "ui/common/widgets.h"

namespace sparwatch {

AircraftDialog::AircraftDialog(Session& session, const std::optional<AircraftRow>& existing)
    : FormDialog(session, "aircraftDialog", existing ? tr("Change aircraft") : tr("Add aircraft"),
                 existing ? tr("Change") : tr("Add")),
      m_tail(lineEdit("tail", existing ? existing->tail : QString())), m_type(new ChoiceBox("type"))
{
    if (const auto types = session.fleet()->types(); session.succeeded(types)) {
        for (const auto& [id, definition] : *types) {
            m_type->addItem(bundledWords(definition["name"].toString(id)), id);
        }
    }
    m_type->setKey(existing ? existing->typeId : NewAircraft().typeId);
    form().addRow(tr("&Tail number"), m_tail);
    form().addRow(tr("T&ype"), m_type);
    m_tail->setFocus();
    if (existing) {
        form().addRow(noteLabel(tr("Another type replays the whole record, and may move every due hour.")));
        onSubmit([this, tail = existing->tail] {
            this->session()
                .edit(
                    [&](Fleet& fleet) { return changeAircraft(fleet, tail, m_tail->text(), m_type->key()); })
                .orFail();
            Q_EMIT saved(m_tail->text().trimmed());
        });
        return;
    }
    m_hours = lineEdit("priorHours");
    m_hours->setPlaceholderText(tr("none: a new aircraft"));
    m_inspected = lineEdit("lastInspection");
    m_inspected->setPlaceholderText(tr("never inspected"));
    form().addRow(tr("&Hours already flown"), m_hours);
    form().addRow(tr("&Last inspected at (h)"), m_inspected);
    form().addRow(noteLabel(tr("Hours already flown are taken as flown to the design usage.")));
    onSubmit([this] { add(); });
}

void AircraftDialog::add()
{
    NewAircraft aircraft{m_tail->text(), m_type->key()};
    const PriorService service{typedHours(*m_hours).value_or(0), typedHours(*m_inspected)};
    if (service != PriorService()) {
        aircraft.priorService = service;
    }
    session().edit([&](Fleet& fleet) { return addAircraft(fleet, aircraft); }).orFail();
    Q_EMIT saved(aircraft.tail.trimmed());
}

} // namespace sparwatch
