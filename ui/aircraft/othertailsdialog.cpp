#include "ui/aircraft/othertailsdialog.h"

#include "core/actions/entryactions.h"
#include "ui/text/allocationwording.h"
#include "ui/widgets/tableview.h"

namespace sparwatch {

OtherTailsDialog::OtherTailsDialog(Session& session, const Entry& mission)
    : FormDialog(session, "otherTailsDialog", tr("Tails that can fly this mission"), tr("Assign"))
{
    const auto found =
        session.withFleetInBackground(tr("Asking each tail…"), [&](Fleet& fleet, Progress& progress) {
            return tailsThatCanFly(fleet, mission, &progress);
        });
    const std::vector<AvailableTail> tails = session.succeeded(found) ? *found : std::vector<AvailableTail>();
    auto* table = new TableView(session, "otherTails");
    table->setAccessibleName(windowTitle());
    table->setEmptyText(tr("No tail can fly it."));
    table->setMinimumSize(760, 280);
    table->setWideColumn(2);
    table->setTable(AllocationWording(session.formats()).availableTails(tails));
    table->chooseRow(tails.empty() ? -1 : 0);
    form().addRow(table);
    onSubmit([=, this, &session] {
        if (table->chosenRow() < 0) {
            fail(Message::tr("Choose a tail."));
        }
        const QString& tail = tails[table->chosenRow()].tail;
        if (!edit([&](const Gate& gate) { return addEntry(gate, tail, mission); }).stored) {
            fail(Message::tr("The record has changed, and that tail now refuses it."));
        }
        Q_EMIT session.announced(tr("The mission is planned for %1.").arg(tail));
    });
}

} // namespace sparwatch
