#include "ui/aircraft/swapdialog.h"

#include "core/actions/partswaps.h"
#include "ui/aircraft/maintenanceforms.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

SwapDialog::SwapDialog(Session& session, const Aircraft& aircraft)
    : FormDialog(session, "swapDialog", tr("Swap a part – %1").arg(aircraft.row.tail), tr("Swap"))
{
    auto* other = new ChoiceBox("otherTail");
    session.succeeded(session.fleet()->read([&](FleetReader& reader) {
        for (const AircraftRow& row : reader.store().aircraftOfType(aircraft.row.typeId)) {
            if (row.id != aircraft.row.id) {
                other->addItem(row.tail, row.tail);
            }
        }
    }));
    ChoiceBox* location = MaintenanceForms::locationBox(aircraft.type(), {});
    auto* date = new DateEdit("date", session.environment().today());
    date->setDate(session.environment().today());
    QLineEdit* given = lineEdit("serial");
    QLineEdit* received = lineEdit("otherSerial");
    QLineEdit* note = lineEdit("note");
    form().addRow(tr("&Location"), location);
    form().addRow(tr("&With"), other);
    form().addRow(tr("&Date"), date);
    form().addRow(tr("Serial number &given"), given);
    form().addRow(tr("Serial number &received"), received);
    form().addRow(tr("&Note"), note);
    form().addRow(
        noteLabel(tr("Each part takes its hours, its due inspection and any known crack with it. If one "
                     "aircraft's earlier record is corrected, the other follows.")));
    onSubmit([=, this, tail = aircraft.row.tail] {
        if (other->count() == 0) {
            fail(Message::tr("Parts can be swapped between two different aircraft of the same type."));
        }
        const auto typed = [](const QLineEdit* edit) { return edit->text().trimmed().toStdString(); };
        const SwapOrder order{tail,         other->key(),    location->key().toStdString(),
                              typed(given), typed(received), date->isoDate(),
                              typed(note)};
        Q_EMIT saved(this->session().edit([&](Fleet& fleet) { return swapParts(fleet, order); }).orFail());
    });
}

} // namespace sparwatch
