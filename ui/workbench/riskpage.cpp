#include "ui/workbench/riskpage.h"

#include "core/fleet/recordcheck.h"
#include "core/io/json/bundledwords.h"
#include "core/io/json/objectreader.h"
#include "core/io/json/studyfile.h"
#include "ui/report/riskreport.h"
#include "ui/session/reportexport.h"
#include "ui/text/riskwording.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

RiskPage::RiskPage(Session& session, std::function<QList<QJsonObject>()> openStudies)
    : AnalysisPage(session), m_openStudies(std::move(openStudies)), m_subject(new ChoiceBox("riskSubject")),
      m_form(new FieldForm(riskFields(), session)), m_views(new QTabWidget),
      m_charts(new ChartStack(session, "riskChart", tr("The curves appear here after a run."))),
      m_comparison(new TableView(session, "riskMethods")), m_assumptions(noteLabel({}, "riskAssumptions")),
      m_state(new Banner("riskState"))
{
    m_subject->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_subject->setPlaceholderText(tr("Open a study or a fleet first"));
    m_comparison->setAccessibleName(tr("Methods"));
    m_comparison->setEmptyText(tr("Choose Compare methods."));
    m_views->setObjectName("riskViews");
    m_views->addTab(m_charts, tr("Curves"));
    m_views->addTab(m_comparison, tr("Methods"));
    m_form->layout()->setContentsMargins(6, 6, 6, 6);
    const auto action = [this](const QString& name, const QString& title, Search search,
                               const QKeySequence& key = {}) -> QWidget* {
        return buttonFor(makeAction(this, name, title, [this, search] { run(search); }, key));
    };
    auto* grid = new QGridLayout(this);
    grid->addLayout(
        row(labelled(tr("Study or tail"), m_subject) +
            QList<QWidget*>{
                action("runRisk", tr("Run"), Search::None, Qt::Key_F5),
                action("longestInterval", tr("Find the longest interval"), Search::Interval),
                action("compareMethods", tr("Compare methods"), Search::Methods),
                buttonFor(makeAction(this, "clearRisk", tr("Clear"), [this] { clear(); })), nullptr,
                buttonFor(makeAction(this, "riskReport", tr("Report…"), [this] { exportReport(); }))}),
        0, 0, 1, 2);
    grid->addWidget(scrolled(m_form), 1, 0, 2, 1);
    grid->addWidget(m_views, 1, 1);
    grid->addWidget(m_assumptions, 2, 1);
    grid->addWidget(m_state, 3, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 2);
    grid->setRowStretch(1, 1);
    connect(m_subject, &QComboBox::activated, this, &RiskPage::clear);
}

// The studies are edited on another page, which tells nobody.
void RiskPage::showEvent(QShowEvent* event)
{
    AnalysisPage::showEvent(event);
    listSubjects();
}

// The record may have changed under the curves.
void RiskPage::refresh()
{
    listSubjects();
    clear();
}

void RiskPage::listSubjects()
{
    std::vector<Subject> subjects;
    for (const QJsonObject& study : m_openStudies()) {
        subjects.push_back({bundledWords(study["name"].toString()), study});
    }
    const auto summaries = session().fleet() != nullptr ? session().fleet()->summaries()
                                                        : Result(std::vector<AircraftSummary>());
    for (const auto& [aircraft, basis, status] : summaries ? *summaries : std::vector<AircraftSummary>()) {
        for (std::size_t i = 0; i < basis->curves.size(); ++i) {
            subjects.push_back(
                {aircraft.tail + ", " + text(basis->type.locations[i].name), {}, aircraft.tail, i});
        }
    }
    if (subjects != m_subjects) {
        const QString chosen = m_subject->currentText();
        m_subjects = std::move(subjects);
        m_subject->clear();
        for (const Subject& subject : m_subjects) {
            m_subject->addItem(subject.name);
        }
        m_subject->setCurrentIndex(std::max(m_subject->findText(chosen), 0));
        clear();
    }
}

void RiskPage::clear()
{
    m_runs.clear();
    m_methods.clear();
    m_charts->setCharts({});
    m_comparison->setTable({});
    m_assumptions->clear();
    m_state->display(
        {tr("Not run"), Tone::Muted},
        tr("Choose a tail, or a study that is open under Crack growth, then Run (F5). What you leave empty "
           "comes from it, or is assumed and listed."));
}

void RiskPage::run(Search search)
{
    QJsonObject typed;
    m_form->store(typed);
    QString found;
    const Result<> done = attempt([&] {
        if (m_subject->currentIndex() < 0) {
            fail(Message::tr("Open a study or a fleet first."));
        }
        const Subject subject = m_subjects[m_subject->currentIndex()];
        const Values settings =
            ObjectReader::whole(typed, [](ObjectReader& reader) { return reader.values(riskFields()); });
        const Aircraft aircraft =
            subject.tail.isEmpty() ? Aircraft() : session().fleet()->aircraft(subject.tail).orFail();
        OutlookCharts::RiskRun made{.asOf = aircraft.asOf};
        std::vector<MethodRisk> methods;
        std::optional<double> longest;
        session()
            .inBackground(
                tr("Working out the risk…"),
                [&](Progress& progress) {
                    return attempt([&] {
                        RiskCase& risk = made.risk;
                        risk = subject.tail.isEmpty()
                                   ? riskOfStudy(readStudy(subject.study, QDir(), &progress), settings,
                                                 &progress)
                                   : riskOfTail(aircraft.history, subject.location, settings, &progress);
                        longest =
                            search == Search::Interval
                                ? longestInterval(risk.model, risk.plan, risk.limit, risk.sampling, &progress)
                                : std::nullopt;
                        risk.plan.interval = longest.value_or(risk.plan.interval);
                        methods = search == Search::Methods ? compareMethods(risk, &progress) : methods;
                        made.curve = riskCurve(risk.model, risk.plan, risk.sampling, &progress);
                    });
                })
            .orFail();
        const RiskWording wording(made.risk, session().formats());
        made.name = wording.plan();
        found = search == Search::Interval ? wording.longest(longest) + u' ' : QString();
        addRun(std::move(made), typed);
        m_methods = std::move(methods);
        m_tailOfRuns = subject.tail;
    });
    if (!done) {
        m_state->display({tr("Cannot run"), Tone::Danger}, session().formats().formProblem(done.problem()));
        return;
    }
    const RiskWording wording(m_runs.back().risk, session().formats());
    m_charts->setCharts(OutlookCharts::risk(m_runs));
    m_comparison->setTable(m_methods.empty() ? TextTable() : wording.methods(m_methods));
    m_assumptions->setText(wording.assumptions().join(u' '));
    m_views->setCurrentIndex(search == Search::Methods ? 1 : 0);
    m_state->display(wording.headline(m_runs.back().curve), found + wording.outcome(m_runs.back().curve));
}

void RiskPage::addRun(OutlookCharts::RiskRun made, QJsonObject assumed)
{
    // The legend tells runs apart by their plan alone, so runs on other assumptions must go.
    for (const char* key : {"method", "interval", "a50", "limit"}) {
        assumed.remove(key);
    }
    if (std::exchange(m_assumed, assumed) != assumed) {
        m_runs.clear();
    }
    std::erase_if(m_runs, [&](const auto& earlier) {
        return earlier.name == made.name || earlier.asOf.hash != made.asOf.hash ||
               earlier.risk.inHours != made.risk.inHours;
    });
    m_runs.push_back(std::move(made));
}

void RiskPage::exportReport()
{
    if (m_runs.empty()) {
        run(Search::None);
    }
    if (!m_runs.empty()) {
        ReportExport::preview(session(), tr("risk"), [&]() -> Result<Printout> {
            if (AuditRecord& asOf = m_runs.back().asOf; asOf.id != 0 && session().fleet() != nullptr) {
                const auto head = session().withFleetInBackground(
                    tr("Preparing the report…"), [tail = m_tailOfRuns](Fleet& fleet, Progress& progress) {
                        return fleet.read(
                            [&](FleetReader& reader) { return verifiedHead(reader, tail, &progress); });
                    });
                if (!head) {
                    return head.problem();
                }
                asOf.hash = head->hash.isEmpty() ? QString() : asOf.hash;
            }
            return RiskReport::compose(m_subject->currentText(), m_runs, m_methods,
                                       session().reportOptions());
        }());
    }
}

} // namespace sparwatch
