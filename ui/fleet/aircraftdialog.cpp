#include "ui/fleet/aircraftdialog.h"

#include "core/actions/aircraftactions.h"
#include "core/actions/typeactions.h"
#include "core/io/json/bundledwords.h"
#include "core/io/json/typefile.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

AircraftDialog::AircraftDialog(Session& session, const std::optional<AircraftRow>& existing)
    : FormDialog(session, "aircraftDialog", existing ? tr("Change aircraft") : tr("Add aircraft"),
                 existing ? tr("Change") : tr("Add")),
      m_tail(lineEdit("tail", existing ? existing->tail : QString())), m_type(new ChoiceBox("type")),
      m_serial(lineEdit("serialNumber"))
{
    if (const auto types = session.fleet()->types(); session.succeeded(types)) {
        for (const auto& [id, definition] : *types) {
            const QString name = bundledWords(definition["name"].toString(id));
            const bool isPlain = id == tasksOnlyType || definition["locations"].isArray();
            m_type->insertItem(id == tasksOnlyType ? 0 : m_type->count(),
                               isPlain ? name : tr("%1 (tasks only)").arg(name), id);
        }
    }
    m_type->setKey(existing ? existing->typeId : usualType(*session.fleet()));
    form().addRow(tr("&Tail number"), m_tail);
    form().addRow(tr("T&ype"), m_type);
    form().addRow(tr("&Serial number"), m_serial);
    m_tail->setFocus();
    if (existing) {
        session.succeeded(session.fleet()->read(
            [&](FleetReader& reader) { m_serial->setText(reader.facts().serialOf(existing->id)); }));
        form().addRow(noteLabel(tr("Another type replays the whole record, and may move every due hour.")));
        onSubmit([this, tail = existing->tail] {
            edit([&](const Gate& gate) {
                return changeAircraft(gate, tail, m_tail->text(), m_type->key(), m_serial->text());
            });
            Q_EMIT saved(m_tail->text().trimmed());
        });
        return;
    }
    m_typeName = lineEdit("typeName");
    m_typeName->setPlaceholderText(tr("such as PA-28, to give that model its own tasks"));
    form().insertRow(2, tr("&Name of the type"), m_typeName);
    m_joined = new DateEdit("joined", session.environment().today());
    m_joined->setDay(session.environment().today());
    m_joined->setToolTip(
        plainToolTip(tr("Sorties that you import from before this day are taken to be among those hours.")));
    form().addRow(tr("Hours below are as of"), m_joined);
    showPast();
    connect(m_type, &QComboBox::currentIndexChanged, this, &AircraftDialog::showPast);
    onSubmit([this] { add(); });
}

// Each type has its own locations. What has been typed is kept where it still fits.
void AircraftDialog::showPast()
{
    const Result<PriorService> typed =
        attempt([this] { return m_past != nullptr ? m_past->service() : PriorService(); });
    const Result<AircraftType> type = attempt([this] {
        return readAircraftType(definitionOf(session().fleet()->types().orFail(), m_type->key()));
    });
    if (m_past != nullptr) {
        form().removeRow(m_past);
    }
    m_past = new PastForm(type ? *type : AircraftType(), typed ? *typed : PriorService());
    form().addRow(m_past);
    form().setRowVisible(m_typeName, m_type->key() == tasksOnlyType);
}

void AircraftDialog::add()
{
    NewAircraft aircraft{m_tail->text(), m_type->key(), {}, m_serial->text(), m_joined->day()};
    aircraft.typeName = m_type->key() == tasksOnlyType ? m_typeName->text().trimmed() : QString();
    const PriorService service = m_past->service();
    if (service != PriorService()) {
        if (!aircraft.joined) {
            fail(Message::tr("Give the day on which it had those hours."));
        }
        aircraft.priorService = service;
    }
    edit([&](const Gate& gate) { return addAircraft(gate, aircraft); });
    Q_EMIT saved(aircraft.tail.trimmed());
}

} // namespace sparwatch
