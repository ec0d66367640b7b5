#include "ui/workbench/growthpage.h"

#include "core/io/files/jsonfile.h"
#include "core/io/json/bundledwords.h"
#include "ui/plots/studycharts.h"
#include "ui/report/studyreport.h"
#include "ui/session/reportexport.h"
#include "ui/session/tableimport.h"
#include "ui/text/studywording.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/fitdialog.h"

#include <QCommandLinkButton>
#include <QSplitter>

namespace sparwatch {

GrowthPage::GrowthPage(Session& session)
    : AnalysisPage(session), m_list(new StudyList(session)), m_form(new StudyForm(session)),
      m_state(new Banner("studyState")), m_plots(new QTabWidget), m_time(new ChoiceBox("studyTime")),
      m_results(new TableView(session, "studyResults")), m_pages(new QStackedWidget)
{
    m_plots->setObjectName("studyPlots");
    for (const QString& title : {tr("Crack size"), QString("da/dN"), QString("S_op"), QString("β"),
                                 tr("Residual strength"), tr("Assessment")}) {
        m_charts.append(new ExportableChart(session, "studyChart" + QString::number(m_charts.size())));
        m_plots->addTab(m_charts.back(), title);
    }
    m_time->setAccessibleName(tr("Horizontal axis"));
    m_time->addItems({tr("Flight hours"), tr("Cycles")});
    m_plots->setCornerWidget(m_time);
    connect(m_time, &QComboBox::activated, this, &GrowthPage::refresh);
    m_results->setAccessibleName(tr("Results"));
    m_results->setEmptyText(tr("The results of the ticked studies appear here."));

    auto* left = new QWidget;
    auto* leftLayout = new QVBoxLayout(left);
    leftLayout->setContentsMargins(0, 0, 4, 0);
    leftLayout->addWidget(m_list);
    leftLayout->addWidget(m_form, 1);
    auto* right = new QSplitter(Qt::Vertical);
    right->addWidget(m_plots);
    right->addWidget(m_results);
    right->setSizes({6000, 4000});
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(left);
    splitter->addWidget(right);
    splitter->setSizes({3900, 6100});
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeTools());
    m_pages->addWidget(makeWelcome());
    m_pages->addWidget(splitter);
    layout->addWidget(m_pages, 1);
    layout->addWidget(m_state);

    connect(m_list, &StudyList::currentRowChanged, this, &GrowthPage::showCurrent);
    connect(m_list, &StudyList::ticksChanged, this, &GrowthPage::refresh);
    connect(m_form, &JsonForm::edited, this, &GrowthPage::takeEdit);
    showCurrent();
}

QLayout* GrowthPage::makeTools()
{
    const auto example = [this](const QString& name, const QString& title, const QStringList& files) {
        return makeAction(this, name, title, [this, files] { addExamples(files); });
    };
    const QList<QAction*> examples{
        example("exampleComet", tr("Comet window"), {"comet-window"}),
        example("exampleBounds", tr("Fuselage bounds"), {"fuselage-bounds"}),
        example("exampleOverload", tr("An overload"), {"overload-1", "overload-2"}),
        example("exampleOrder", tr("Ordered against random"), {"order-1", "order-2"})};
    QAction* create = makeAction(this, "newStudy", tr("New"), [this] { m_list->add({}); });
    QAction* open = makeAction(this, "openStudy", tr("Open…"), [this] {
        if (const QString path =
                session().prompts().fileToOpen(this, tr("Open study"), tr("Studies (*.json)"));
            !path.isEmpty()) {
            openStudy(path);
        }
    });
    const QList<QAction*> fits{
        makeAction(this, "fitFile", tr("To a file of test data…"),
                   [this] {
                       if (const QString path = TableImport::chooseFile(session(), tr("Test data"));
                           !path.isEmpty()) {
                           fit({path});
                       }
                   }),
        makeAction(this, "fitClipboard", tr("To the clipboard"), [this] { fit(TableImport::clipboard()); })};
    m_needStudy = {
        makeAction(this, "copyStudy", tr("Copy"), [this] { m_list->add(m_list->current()->definition); }),
        makeAction(
            this, "saveStudy", tr("Save…"), [this] { m_list->saveCurrent(); }, QKeySequence::Save),
        makeAction(this, "closeStudy", tr("Close"), [this] { m_list->closeCurrent(); }),
        makeAction(
            this, "runStudies", tr("Run"), [this] { runTicked(); }, Qt::Key_F5),
        makeAction(this, "studyReport", tr("Report…"), [this] { exportReport(); }),
        makeAction(this, "makeLocation", tr("Make a location…"),
                   [this] { Q_EMIT locationWanted(m_list->current()->definition); })};
    m_needStudy[3]->setToolTip(tr("Run the ticked studies (F5)"));
    QToolButton* run = buttonFor(m_needStudy[3]);
    run->setMinimumWidth(90);
    QLayout* tools =
        row({menuButton(tr("Examples"), examples), buttonFor(create), buttonFor(open),
             buttonFor(m_needStudy[0]), buttonFor(m_needStudy[1]), buttonFor(m_needStudy[2]), run, nullptr,
             menuButton(tr("Fit the law"), fits), buttonFor(m_needStudy[5]), buttonFor(m_needStudy[4])});
    m_needStudy += fits;
    return tools;
}

// The tools must have been made.
QWidget* GrowthPage::makeWelcome()
{
    const QList<std::pair<QString, QString>> ways{
        {"exampleComet", tr("A crack from a cut-out, under the cycles of cabin pressure.")},
        {"exampleOverload", tr("How one high load slows a crack, beside the same loads without it.")},
        {"exampleOrder", tr("The same cycles in two orders.")},
        {"newStudy", tr("Describe your own part, material and loads.")},
        {"openStudy", tr("Carry on with a study file.")}};
    auto* column = new QVBoxLayout;
    column->addStretch();
    column->addWidget(titleLabel(tr("Grow a crack, starting from an example or from your own part")));
    for (const auto& [name, description] : ways) {
        const auto* way = findChild<QAction*>(name);
        auto* button = new QCommandLinkButton(way->text(), description);
        button->setIcon(lineIcon(name.startsWith("example") ? "outlook" : "workbench"));
        button->setFixedSize(620, 4 * fontMetrics().height() + 6);
        connect(button, &QAbstractButton::clicked, way, &QAction::trigger);
        column->addWidget(button, 0, Qt::AlignHCenter);
    }
    column->setAlignment(column->itemAt(1)->widget(), Qt::AlignHCenter);
    column->addStretch();
    auto* page = new QWidget;
    page->setBackgroundRole(QPalette::Base);
    page->setAutoFillBackground(true);
    page->setLayout(column);
    return page;
}

void GrowthPage::addExamples(const QStringList& files)
{
    for (const QString& file : files) {
        m_list->add(withBundledWords(JsonFile(":/examples/" + file + ".json").root()));
    }
    m_list->tickLast(static_cast<int>(files.size()));
    runTicked();
}

void GrowthPage::runStudy(const QJsonObject& study)
{
    m_list->add(study);
    m_list->tickLast(1);
    runTicked();
}

void GrowthPage::showCurrent()
{
    const OpenStudy* study = m_list->current();
    m_form->load(study != nullptr ? study->definition : QJsonObject());
    m_form->setEnabled(study != nullptr);
    m_pages->setCurrentIndex(study != nullptr ? 1 : 0);
    for (QAction* action : m_needStudy) {
        action->setEnabled(study != nullptr);
    }
    refresh();
}

void GrowthPage::takeEdit()
{
    OpenStudy& study = *m_list->current();
    m_form->store(study.definition);
    study.results.reset();
    m_list->updateNames();
    refresh();
}

std::vector<const StudyResults*> GrowthPage::shownResults() const
{
    std::vector<const StudyResults*> shown;
    for (const OpenStudy* study : m_list->ticked()) {
        if (study->results) {
            shown.push_back(study->results.get());
        }
    }
    return shown;
}

void GrowthPage::refresh()
{
    const StudyWording wording(session().formats());
    const std::vector<Chart> charts = StudyCharts(shownResults(), session().formats(),
                                                  static_cast<StudyCharts::Time>(m_time->currentIndex()))
                                          .all();
    m_time->setVisible(StudyCharts::haveHours(shownResults()));
    for (int i = 0; i < m_charts.size(); ++i) {
        m_charts[i]->setChart(charts[i]);
    }
    m_results->setTable(shownResults().empty() ? TextTable() : wording.comparison(shownResults()));
    const OpenStudy* study = m_list->current();
    if (study == nullptr) {
        m_state->display({{}, Tone::Muted},
                         tr("Start from one of the examples, or choose New and describe your own part."));
    } else if (!study->results) {
        m_state->display({tr("Not run"), Tone::Muted}, tr("Fill in the tabs, then choose Run (F5)."));
    } else {
        m_state->display(
            StudyWording::headline(study->results->run.stop),
            (QStringList{wording.outcome(*study->results)} + wording.cautions(*study->results)).join(u' '));
    }
}

bool GrowthPage::runTicked()
{
    if (m_list->ticked().empty() && m_list->current() != nullptr) {
        m_list->currentItem()->setCheckState(Qt::Checked);
    }
    for (OpenStudy* study : m_list->ticked()) {
        // A history's file may have changed, so only that kind is run again unedited.
        if (study->results && study->definition.value("loading")["kind"] != "history") {
            continue;
        }
        auto results = session().inBackground(
            tr("Growing the crack…"), [definition = study->definition](Progress& progress) {
                return attempt([&] {
                    return std::make_shared<const StudyResults>(
                        analyse(readStudy(definition, QDir(), &progress), Trace::Keep, &progress));
                });
            });
        study->results = results ? *results : nullptr;
        refresh();
        if (!results) {
            showProblem(*study, results.problem());
            return false;
        }
    }
    return m_list->current() != nullptr;
}

void GrowthPage::showProblem(const OpenStudy& study, const Problem& problem)
{
    if (problem.kind == Problem::Kind::Cancelled) {
        m_state->display({tr("Cancelled"), Tone::Muted}, {});
        return;
    }
    m_list->select(study);
    m_form->showField(text(problem.field));
    m_state->display({tr("Cannot run"), Tone::Danger}, session().formats().formProblem(problem));
}

void GrowthPage::fit(const TableInput& input)
{
    TableOptions options;
    const QJsonObject definition = m_list->current()->definition;
    const Result<StudyFit> fitted = TableImport::asking(session(), options, [&] {
        return session().inBackground(tr("Fitting…"), [&](Progress& progress) {
            return fitStudy(definition, input, options, &progress);
        });
    });
    if (!fitted) {
        showProblem(*m_list->current(), fitted.problem());
        return;
    }
    auto* dialog = new FitDialog(session(), *fitted);
    dialog->onSubmit([this, material = fitted->material] {
        m_list->current()->definition["material"] = material;
        m_form->load(m_list->current()->definition);
        m_form->showField("material");
        takeEdit();
    });
    dialog->open();
}

void GrowthPage::exportReport()
{
    if (!runTicked()) {
        return;
    }
    std::vector<StudyReport::Subject> subjects;
    for (const OpenStudy* study : m_list->ticked()) {
        subjects.push_back({study->results.get(), study->definition});
    }
    ReportExport::preview(session(), text(subjects.front().results->study.name),
                          StudyReport::compose(subjects, session().reportOptions()));
}

} // namespace sparwatch
