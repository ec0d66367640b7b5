#include "ui/usage/baselinedialogs.h"

#include "ui/session/formdialog.h"
#include "ui/text/fleettables.h"
#include "ui/text/usagewording.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/tableview.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

void BaselineDialogs::adopt(Session& session, const Usage& usage, const Revision& shown)
{
    const QString typeId = text(usage.basis->type.id);
    auto* dialog = new FormDialog(session, "baselineDialog",
                                  tr("Adopt a baseline – %1").arg(text(usage.basis->type.name)), tr("Adopt"));
    std::vector<std::pair<std::string, QCheckBox*>> boxes;
    for (const UsagePool& pool : usage.pools) {
        if (pool.canBeAdopted()) {
            auto* box = new QCheckBox(tr("%1, from %2 to %3 of its design severity")
                                          .arg(text(pool.missionType), Formats::percent(pool.severityInForce),
                                               Formats::percent(pool.severityHigh)));
            box->setObjectName("adopt_" + text(pool.missionType));
            box->setChecked(true);
            dialog->form().addRow(box);
            boxes.emplace_back(pool.missionType, box);
        }
    }
    const auto chosen = [boxes] {
        std::vector<std::string> ids;
        for (const auto& [id, box] : boxes) {
            if (box->isChecked()) {
                ids.push_back(id);
            }
        }
        return ids;
    };
    auto* table = new TableView(session, "baselineChanges");
    table->setAccessibleName(tr("What the baseline changes"));
    const auto preview = [&session, usage, chosen, table] {
        const auto work = [&, ids = chosen()](Fleet& fleet,
                                              Progress& progress) -> Result<std::vector<DueChange>> {
            const Result<QJsonObject> definition =
                fleet.read([&](FleetReader& reader) { return definitionAdopting(reader, usage, ids, {}); });
            return definition ? previewType(fleet, *definition, &progress) : definition.problem();
        };
        const Result<std::vector<DueChange>> changes =
            chosen().empty() ? std::vector<DueChange>()
                             : session.withFleetInBackground(tr("Replaying the fleet…"), work);
        table->setTable(session.succeeded(changes) ? FleetTables::dueChanges(*changes) : TextTable());
    };
    for (const auto& [id, box] : boxes) {
        QObject::connect(box, &QCheckBox::clicked, dialog, preview);
    }
    QLineEdit* by = lineEdit("approvedBy");
    QLineEdit* reference = lineEdit("approvalReference");
    dialog->form().addRow(table);
    dialog->form().addRow(tr("&Engineer"), by);
    dialog->form().addRow(tr("&Reference"), reference);
    dialog->onSubmit([=, &session] {
        if (chosen().empty()) {
            fail(Message::tr("Choose a mission type."));
        }
        const auto work = [&, ids = chosen(), signature = Signature{typedText(*by), typedText(*reference)}](
                              const Gate& gate, Progress& progress) {
            return adoptBaseline(gate, typeId, ids, signature, &progress);
        };
        session.editInBackground(tr("Replaying the fleet…"), shown, work).orFail();
        Q_EMIT session.announced(tr("The baseline is adopted."));
    });
    preview();
    dialog->resize(900, 560);
    dialog->open();
    by->setFocus();
}

void BaselineDialogs::saveAsMissionType(Session& session, const Usage& usage, const Revision& shown)
{
    auto* dialog = new FormDialog(session, "missionTypeDialog", tr("Save as a mission type"), tr("Save"));
    QLineEdit* id = lineEdit("missionId");
    auto* like = new ChoiceBox("missionLike");
    for (const UsagePool& pool : usage.pools) {
        like->addItem(text(pool.missionType));
    }
    dialog->form().addRow(noteLabel(tr("The new mission type has the measured loads as its baseline, and the "
                                       "rest of the one that was flown.") +
                                    u' ' + UsageWording::rule()));
    dialog->form().addRow(tr("&Measured as"), like);
    dialog->form().addRow(tr("&Identifier of the new one"), id);
    dialog->onSubmit([=, &session] {
        const QJsonObject definition =
            session.fleet()
                ->read([&](FleetReader& reader) {
                    return definitionWithMeasuredType(reader, usage, id->text().trimmed(),
                                                      like->currentText().toStdString());
                })
                .orFail();
        session
            .editInBackground(
                tr("Replaying the fleet…"), shown,
                [&](const Gate& gate, Progress& progress) { return saveType(gate, definition, &progress); })
            .orFail();
    });
    dialog->open();
    id->setFocus();
}

} // namespace sparwatch
