#include "ui/outlook/allocationpage.h"

#include "ui/outlook/wanteddialog.h"
#include "ui/session/tableimport.h"
#include "ui/text/allocationwording.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

AllocationPage::AllocationPage(Session& session)
    : Screen(session), m_places(spinBox("hangarPlaces", 0, 100, 1)),
      m_days(spinBox("inspectionDays", 1, 365, 1)), m_preference(new ChoiceBox("preference")),
      m_table(new TableView(session, "allocationTable")), m_state(new Banner("allocationState")),
      m_apply(makeButton(this, "applyAllocation", tr("Add to the plans"), [this] { apply(); }))
{
    m_table->setAccessibleName(tr("Missions to fly"));
    m_table->setEmptyText(
        tr("Add the missions to fly, or import a table with the columns date, mission and hours."));
    m_table->setWideColumn(5);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeListTools());
    layout->addLayout(makeSettings());
    layout->addWidget(m_table, 1);
    QHBoxLayout* bottom = row({m_state, m_apply});
    bottom->setStretch(0, 1);
    layout->addLayout(bottom);
    connect(m_table, &TableView::chosenRowChanged, this, &AllocationPage::showChosen);
    connect(m_table, &TableView::activated, m_needRow.front(), &QAction::trigger);
    connect(&session, &Session::fleetReplaced, this, [this] { m_wanted.clear(); });
}

QLayout* AllocationPage::makeListTools()
{
    const auto importFile = [this] {
        if (const QString path = TableImport::chooseFile(session(), tr("Missions to fly")); !path.isEmpty()) {
            readList({path});
        }
    };
    const auto remove = [this] {
        m_wanted.erase(m_wanted.begin() + m_table->chosenRow());
        refresh();
    };
    const auto clear = [this] {
        m_wanted.clear();
        refresh();
    };
    m_needRow = {
        makeAction(this, "changeWanted", tr("Change…"), [this] { editMission(m_table->chosenRow()); }),
        makeAction(this, "pinWanted", tr("Pin or unpin"), [this] { togglePin(); }),
        makeAction(this, "removeWanted", tr("Remove"), remove)};
    return row({buttonFor(makeAction(this, "addWanted", tr("Add missions…"), [this] { editMission(-1); })),
                buttonFor(makeAction(this, "importWanted", tr("Import…"), importFile)),
                buttonFor(makeAction(this, "pasteWanted", tr("Paste"),
                                     [this] { readList(TableImport::clipboard()); })),
                buttonFor(m_needRow[0]), buttonFor(m_needRow[1]), buttonFor(m_needRow[2]),
                buttonFor(makeAction(this, "clearWanted", tr("Clear"), clear)), nullptr});
}

QLayout* AllocationPage::makeSettings()
{
    m_preference->addItems({tr("Even wear"), tr("Staggered inspections")});
    m_preference->setToolTip(
        plainToolTip(tr("What decides, once the most missions are flown with the fewest inspections.")));
    connect(m_preference, &QComboBox::activated, this, &AllocationPage::refresh);
    for (const QSpinBox* box : {m_places, m_days}) {
        connect(box, &QSpinBox::valueChanged, this, &AllocationPage::refresh);
    }
    return row(labelled(tr("Hangar places"), m_places) + labelled(tr("Days an inspection"), m_days) +
               labelled(tr("Prefer"), m_preference) + QList<QWidget*>{nullptr});
}

void AllocationPage::editMission(int index)
{
    auto* dialog = new WantedDialog(session(), index >= 0 ? std::optional(m_wanted[index]) : std::nullopt);
    connect(dialog, &WantedDialog::entered, this, [this, index](const std::vector<WantedMission>& missions) {
        if (index >= 0) {
            m_wanted[index] = missions.front();
        } else {
            m_wanted.insert(m_wanted.end(), missions.begin(), missions.end());
        }
    });
    connect(dialog, &QDialog::accepted, this, &AllocationPage::refresh);
    dialog->open();
}

void AllocationPage::readList(const TableInput& input)
{
    TableOptions options;
    const auto read =
        TableImport::asking(session(), options, [&] { return readWantedMissions(input, options); });
    if (session().succeeded(read)) {
        m_wanted.insert(m_wanted.end(), read->begin(), read->end());
        refresh();
    }
}

void AllocationPage::togglePin()
{
    const int index = m_table->chosenRow();
    const std::optional<Booking> booking =
        m_proposal ? m_proposal->allocation.placements[index].booking : std::nullopt;
    QString& tail = m_wanted[index].tail;
    tail = tail.isEmpty() && m_proposal && booking ? m_proposal->tails[static_cast<qsizetype>(booking->tail)]
                                                   : QString();
    refresh();
}

Result<FleetAllocation> AllocationPage::run(const std::vector<WantedMission>& wanted, bool dryRun)
{
    const AllocationOptions options{m_places->value(), m_days->value(),
                                    static_cast<Preference>(m_preference->currentIndex()), dryRun};
    return session().withFleetInBackground(tr("Choosing tails…"), [&](Fleet& fleet, Progress& progress) {
        return allocateMissions(fleet, wanted, options, &progress);
    });
}

void AllocationPage::refresh()
{
    m_proposal.reset();
    m_state->display({{}, Tone::Muted},
                     tr("A tail flies one mission a day, and is inspected before it would pass a due hour."));
    if (!m_wanted.empty() && session().fleet() != nullptr) {
        if (Result<FleetAllocation> result = run(std::vector(m_wanted), true)) {
            const bool all = std::cmp_equal(result->allocation.placed, m_wanted.size());
            m_state->display({tr("Proposed"), all ? Tone::Good : Tone::Warning},
                             AllocationWording::summary(*result));
            m_proposal = std::move(*result);
        } else {
            m_state->display({{}, Tone::Warning}, session().formats().problem(result.problem()));
        }
    }
    const int chosen = m_table->chosenRow();
    m_table->setTable(
        AllocationWording(session().formats()).table(m_wanted, m_proposal ? &*m_proposal : nullptr));
    m_table->chooseRow(std::cmp_less(chosen, m_wanted.size()) ? chosen : -1);
    m_apply->setEnabled(m_proposal && m_proposal->allocation.placed > 0);
    showChosen();
}

// What could not be placed stays in the list.
void AllocationPage::apply()
{
    const std::vector<WantedMission> wanted = std::exchange(m_wanted, {});
    const Result<FleetAllocation> result = run(wanted, false);
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        if (!result || !result->allocation.placements[i].booking) {
            m_wanted.push_back(wanted[i]);
        }
    }
    if (session().succeeded(result)) {
        Q_EMIT session().announced(AllocationWording::summary(*result));
    }
    refresh();
}

void AllocationPage::showChosen()
{
    for (QAction* action : m_needRow) {
        action->setEnabled(m_table->chosenRow() >= 0);
    }
}

} // namespace sparwatch
