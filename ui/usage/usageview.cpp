#include "ui/usage/usageview.h"

#include "ui/plots/recordingcharts.h"
#include "ui/session/formdialog.h"
#include "ui/text/importwording.h"
#include "ui/text/usagewording.h"
#include "ui/usage/baselinedialogs.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

enum Tab { Exceedances, Tails, Pools, Matrix, Flights };

QWidget* pageOf(QLayout* top, QWidget* content, QWidget* below = nullptr)
{
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addLayout(top);
    layout->addWidget(content, 1);
    if (below != nullptr) {
        layout->addWidget(below);
    }
    return page;
}

} // namespace

void UsageView::open(Session& session, const QString& tail)
{
    showInDialog(session, "usageDialog", tr("Usage"), new UsageView(session, tail), {1040, 620});
}

UsageView::UsageView(Session& session, const QString& tail)
    : m_session(&session), m_subject(new ChoiceBox("usageSubject")),
      m_missionType(new ChoiceBox("usageMission")), m_flight(new ChoiceBox("recordedFlight")),
      m_summary(new Banner("severity")), m_views(new QTabWidget),
      m_exceedances(new ExportableChart(session, "exceedanceChart")),
      m_trace(new ExportableChart(session, "traceChart")), m_aircraft(new TableView(session, "usageTails")),
      m_pools(new TableView(session, "usagePools")), m_matrix(new TableView(session, "rainflowMatrix")),
      m_origins(noteLabel({}, "baselineOrigins")),
      m_adopt(makeButton(this, "adoptBaseline", tr("Adopt a baseline…"),
                         [this] { BaselineDialogs::adopt(*m_session, *m_usage, m_revision); })),
      m_save(makeButton(this, "saveMissionType", tr("Save as a mission type…"),
                        [this] { BaselineDialogs::saveAsMissionType(*m_session, *m_usage, m_revision); }))
{
    m_subject->setAccessibleName(tr("Aircraft"));
    m_subject->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QHBoxLayout* top = row({m_subject, m_summary});
    top->setStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(makeViews(), 1);
    listSubjects(tail);
    connect(m_subject, &QComboBox::activated, this, &UsageView::load);
    connect(m_missionType, &QComboBox::activated, this, &UsageView::showMissionType);
    connect(m_flight, &QComboBox::activated, this, &UsageView::showFlight);
    connect(&session, &Session::changed, this, &UsageView::load, Qt::QueuedConnection);
    load();
}

QWidget* UsageView::makeViews()
{
    m_flight->setAccessibleName(tr("Each flight"));
    m_flight->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_missionType->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_aircraft->setAccessibleName(tr("Aircraft"));
    m_aircraft->allowSorting();
    m_pools->setAccessibleName(tr("Baseline"));
    m_matrix->setAccessibleName(tr("Rainflow matrix"));
    m_adopt->setAutoDefault(false);
    m_save->setAutoDefault(false);
    QHBoxLayout* actions = row({noteLabel(UsageWording::rule()), m_save, m_adopt});
    actions->setStretch(0, 1);
    m_views->setObjectName("usageViews");
    m_views->addTab(pageOf(row(labelled(tr("Mission type"), m_missionType) << nullptr), m_exceedances),
                    tr("Against the design spectrum"));
    m_views->addTab(m_aircraft, tr("Aircraft"));
    m_views->addTab(pageOf(actions, m_pools, m_origins), tr("Baseline"));
    m_views->addTab(m_matrix, tr("Rainflow matrix"));
    m_views->addTab(pageOf(row({m_flight, nullptr}), m_trace), tr("Each flight"));
    return m_views;
}

// A key is a type's identifier, and after a space the tail.
void UsageView::listSubjects(const QString& tail)
{
    const auto list = [&](FleetReader& reader) {
        for (const auto& [typeId, revision] : reader.store().typeRevisions()) {
            const std::vector<AircraftRow> rows = reader.store().aircraftOfType(typeId);
            if (rows.empty() || reader.basis(revision)->curves.empty()) {
                continue;
            }
            m_subject->addItem(tr("All: %1").arg(text(reader.basis(revision)->type.name)), typeId);
            for (const AircraftRow& aircraft : rows) {
                m_subject->addItem(aircraft.tail, QString(typeId + u' ' + aircraft.tail));
                if (aircraft.tail == tail) {
                    m_subject->setCurrentIndex(m_subject->count() - 1);
                }
            }
        }
    };
    m_session->succeeded(m_session->fleet()->read(list));
}

void UsageView::load()
{
    const QString tail = m_subject->key().section(u' ', 1);
    const Result<> loaded = attempt([&] {
        if (m_subject->count() == 0 || m_session->fleet() == nullptr) {
            fail(Message::tr(
                "Usage is shown for aircraft whose structure is tracked, and this fleet has none."));
        }
        const auto work = [&, typeId = m_subject->key().section(u' ', 0, 0)](Fleet& fleet,
                                                                             Progress& progress) {
            return fleet.read([&](FleetReader& reader) {
                return std::pair(usageOf(reader, typeId, tail, &progress),
                                 Revision::of(reader.audit().head()));
            });
        };
        std::tie(m_usage, m_revision) =
            m_session->withFleetInBackground(tr("Pooling the flights…"), work).orFail();
    });
    m_views->setEnabled(static_cast<bool>(loaded));
    if (!loaded) {
        m_summary->display({{}, Tone::Muted}, m_session->formats().problem(loaded.problem()));
        return;
    }
    const UsageWording wording(*m_usage);
    m_summary->display(wording.headline(), wording.summary());
    m_aircraft->setTable(wording.aircraft());
    m_pools->setTable(wording.pools());
    m_matrix->setTable(ImportWording::rainflowMatrix(m_usage->recordings));

    const QString chosen = m_missionType->key();
    m_missionType->clear();
    QStringList origins;
    for (const MissionType& mission : m_usage->basis->type.missionTypes) {
        const UsagePool* pool = m_usage->poolOf(mission.id);
        m_missionType->addItem(
            pool != nullptr
                ? tr("%1: %2 measured").arg(text(mission.id), Formats::hours(pool->baseline.hours))
                : tr("%1: not measured").arg(text(mission.id)),
            text(mission.id));
        if (mission.baseline) {
            origins.append(text(mission.id) + ": " + UsageWording::origin(*mission.baseline));
        }
    }
    const bool keepsChoice = m_usage->poolOf(chosen.toStdString()) != nullptr;
    m_missionType->setCurrentIndex(
        m_usage->pools.empty()
            ? 0
            : m_missionType->findData(keepsChoice ? chosen : text(m_usage->pools.front().missionType)));
    m_origins->setText(origins.join(u'\n'));
    showMissionType();

    m_flight->clear();
    for (const Recording& recording : m_usage->recordings) {
        m_flight->addItem(
            QString("%1, %2").arg(text(recording.file), Formats::hours(recording.airborneHours)));
    }
    showFlight();
    m_views->setTabVisible(Tails, tail.isEmpty());
    m_views->setTabVisible(Matrix, m_flight->count() > 0);
    m_views->setTabVisible(Flights, m_flight->count() > 0);
    const bool mayChangeType = m_session->canEdit() && m_session->fleet()->role() == LoginRole::Engineer;
    m_save->setEnabled(mayChangeType && !m_usage->pools.empty());
    m_adopt->setEnabled(mayChangeType && tail.isEmpty() &&
                        std::ranges::any_of(m_usage->pools, &UsagePool::canBeAdopted));
    m_adopt->setToolTip(tr("An engineer adopts a baseline from all the aircraft of a type."));
}

void UsageView::showMissionType()
{
    const std::string id = m_missionType->key().toStdString();
    const UsagePool* pool = m_usage->poolOf(id);
    m_exceedances->setChart(RecordingCharts::exceedances(m_usage->basis->type, id,
                                                         pool != nullptr ? pool->recorded : Blocks(),
                                                         pool != nullptr ? pool->counted : LevelCounts()));
}

void UsageView::showFlight()
{
    m_trace->setChart(m_flight->count() > 0
                          ? RecordingCharts::turningPoints(m_usage->recordings[m_flight->currentIndex()],
                                                           m_usage->basis->type)
                          : Chart());
}

} // namespace sparwatch
