#include "ui/workbench/nucleationpage.h"

#include "core/io/json/bundledwords.h"
#include "core/io/json/studyfile.h"
#include "ui/forms/strainlifeform.h"
#include "ui/plots/initiationcharts.h"
#include "ui/report/initiationreports.h"
#include "ui/session/reportexport.h"
#include "ui/session/tableimport.h"
#include "ui/text/initiationwording.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

// The keys of the input tabs, in order. The last holds the study's own fields.
QStringList tabKeys()
{
    return {"stresses", "material", "wing", ""};
}

} // namespace

NucleationPage::NucleationPage(Session& session)
    : AnalysisPage(session), m_form(new FormGroup), m_inputs(new QTabWidget), m_views(new QTabWidget),
      m_map(new ChartStack(session, "damageMap", tr("The damage over the planes appears here after a run."))),
      m_wing(new ChartStack(session, "wingChart",
                            tr("The loads along the span appear here once the Wing tab is filled in."), 3)),
      m_flight(new ChartStack(session, "flightChart",
                              tr("The load factor appears here after a run from a flight."))),
      m_ranking(new TableView(session, "rankedPoints")), m_state(new Banner("nucleationState"))
{
    addInputTabs();
    m_views->setObjectName("nucleationViews");
    m_views->addTab(m_map, tr("Planes"));
    m_views->addTab(m_wing, tr("Wing loads"));
    m_views->addTab(m_flight, tr("Load factor"));
    m_ranking->setAccessibleName(tr("Points by damage"));
    m_ranking->setEmptyText(tr("The points appear here, the worst first."));
    auto* grid = new QGridLayout(this);
    grid->addLayout(makeTools(), 0, 0, 1, 2);
    grid->addWidget(m_form, 1, 0, 2, 1);
    grid->addWidget(m_views, 1, 1);
    grid->addWidget(m_ranking, 2, 1);
    grid->addWidget(m_state, 3, 0, 1, 2);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 5);
    grid->setRowStretch(1, 5);
    grid->setRowStretch(2, 2);
    connect(m_form, &JsonForm::edited, this, [this] {
        m_form->store(m_definition);
        m_run.reset();
        refresh();
    });
}

void NucleationPage::addInputTabs()
{
    const QStringList titles{tr("Stresses"), tr("Material"), tr("Wing"), tr("Options")};
    const QList<JsonForm*> forms{
        (new FormGroup)->add(new ModelForm("stressKind", tr("From"), stressSourceKinds(), session())),
        new StrainLifeForm(session()), (new FormGroup)->add(new FieldForm(Wing::fields(), session())),
        (new FormGroup)->add(new FieldForm(nucleationStudyFields(), session()))};
    for (int tab = 0; tab < forms.size(); ++tab) {
        m_form->include(forms[tab], tabKeys()[tab]);
        forms[tab]->layout()->setContentsMargins(9, 9, 9, 9);
        m_inputs->addTab(scrolled(forms[tab]), titles[tab]);
    }
    m_inputs->setObjectName("nucleationInputs");
    m_form->addWidget(m_inputs, 1);
    connect(m_inputs, &QTabWidget::currentChanged, this,
            [this](int tab) { m_views->setCurrentWidget(tabKeys()[tab] == "wing" ? m_wing : m_map); });
}

QLayout* NucleationPage::makeTools()
{
    const auto showExample = [this] {
        if (replaceStudy(
                withBundledWords(openStudyDefinition(":/examples/nucleation/agricultural.json").orFail()))) {
            run();
        }
    };
    const auto open = [this] {
        if (const QString path =
                session().prompts().fileToOpen(this, tr("Open study"), tr("Studies (*.json)"));
            !path.isEmpty()) {
            openStudy(path);
        }
    };
    return row({buttonFor(makeAction(this, "exampleAgricultural", tr("Synthetic example"), showExample)),
                buttonFor(makeAction(this, "newNucleation", tr("New"), [this] { replaceStudy({}); })),
                buttonFor(makeAction(this, "openNucleation", tr("Open…"), open)),
                buttonFor(makeAction(
                    this, "saveNucleation", tr("Save…"), [this] { save(); }, QKeySequence::Save)),
                buttonFor(makeAction(
                    this, "runNucleation", tr("Run"), [this] { run(); }, Qt::Key_F5)),
                nullptr,
                buttonFor(makeAction(this, "nucleationReport", tr("Report…"), [this] { exportReport(); }))});
}

bool NucleationPage::mayDiscardEdits()
{
    return m_definition == m_saved ||
           session().prompts().confirm(
               this, tr("The nucleation study has edits that are not saved. Discard them?"), tr("Discard"));
}

bool NucleationPage::replaceStudy(const QJsonObject& definition)
{
    if (!mayDiscardEdits()) {
        return false;
    }
    m_definition = definition;
    m_saved = definition;
    m_form->load(definition);
    m_run.reset();
    refresh();
    return true;
}

void NucleationPage::openStudy(const QString& path)
{
    if (const Result<QJsonObject> definition = openStudyDefinition(path); session().succeeded(definition)) {
        replaceStudy(*definition);
    }
}

void NucleationPage::save()
{
    session().saveAs(tr("Save study"), m_definition.value("name").toString(tr("Study")) + ".json",
                     tr("Studies (*.json)"), [this](const QString& path) {
                         Result<> written = saveStudy(path, m_definition);
                         m_saved = written ? m_definition : m_saved;
                         return written;
                     });
}

void NucleationPage::run()
{
    TableOptions options;
    const auto finished = TableImport::asking(session(), options, [&] {
        return session().inBackground(
            tr("Searching the planes…"), [&, definition = m_definition](Progress& progress) {
                return attempt([&] {
                    NucleationInputs inputs = readNucleationStudy(definition, options, &progress);
                    NucleationResults results = nucleate(inputs.study, &progress);
                    return std::make_shared<const Run>(Run{std::move(inputs), std::move(results)});
                });
            });
    });
    m_run = finished ? *finished : nullptr;
    refresh();
    if (finished) {
        m_views->setCurrentWidget(m_map);
    } else if (finished.problem().kind != Problem::Kind::Cancelled) {
        const qsizetype tab = tabKeys().indexOf(text(finished.problem().field).section(u'.', 0, 0));
        m_inputs->setCurrentIndex(static_cast<int>(tab >= 0 ? tab : tabKeys().size() - 1));
        m_state->display({tr("Cannot run"), Tone::Danger},
                         session().formats().formProblem(finished.problem()));
    }
}

void NucleationPage::refresh()
{
    const InitiationWording wording(session().formats());
    const Result<Wing> wing = attempt([this] { return readWing(m_definition); });
    m_wing->setCharts(wing ? InitiationCharts(session().formats()).wingLoads(*wing) : std::vector<Chart>());
    m_map->setCharts(m_run ? std::vector{InitiationCharts::damageMap(m_run->results)} : std::vector<Chart>());
    m_flight->setCharts(m_run && m_run->inputs.wing
                            ? std::vector{InitiationCharts::loadFactors(m_run->inputs.loadFactors)}
                            : std::vector<Chart>());
    m_ranking->setTable(m_run ? wording.ranking(m_run->results) : TextTable());
    if (m_run) {
        m_state->display(InitiationWording::headline(m_run->results),
                         QString(wording.outcome(m_run->inputs.study, m_run->results) + u'\n' +
                                 bundledWords(m_definition.value("notes").toString()))
                             .trimmed());
    } else if (!wing && m_views->currentWidget() == m_wing) {
        m_state->display({tr("Wing"), Tone::Muted}, session().formats().formProblem(wing.problem()));
    } else {
        m_state->display({tr("Not run"), Tone::Muted},
                         tr("Try the example, or fill in the tabs and choose Run (F5).") + u' ' +
                             (wing ? InitiationWording::lift(*wing) : QString()));
    }
}

void NucleationPage::exportReport()
{
    if (!m_run) {
        run();
    }
    if (m_run) {
        ReportExport::preview(session(), m_definition.value("name").toString(tr("Study")),
                              InitiationReports::nucleation(m_definition, m_run->inputs, m_run->results,
                                                            session().reportOptions()));
    }
}

} // namespace sparwatch
