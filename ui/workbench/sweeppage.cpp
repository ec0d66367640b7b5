#include "ui/workbench/sweeppage.h"

#include "core/io/json/bundledwords.h"
#include "core/io/json/typefile.h"
#include "ui/plots/sweepcharts.h"
#include "ui/session/reportexport.h"
#include "ui/text/reasonwording.h"
#include "ui/widgets/widgets.h"

#include <QSplitter>

namespace sparwatch {

SweepPage::SweepPage(Session& session, std::function<QList<QJsonObject>()> openStudies)
    : AnalysisPage(session), m_openStudies(std::move(openStudies)), m_offer(new ChoiceBox("sweepSubject")),
      m_task(new ChoiceBox("sweepTask")),
      m_first(new VariationForm("firstInput", tr("Input"), VariationForm::Need::Required)),
      m_second(new VariationForm("secondInput", tr("A second input"), VariationForm::Need::Optional)),
      m_numberLabel(plainLabel()), m_life(lineEdit("wantedLife")),
      m_percent(lineEdit("rankPercent", QString::number(usualRankingPercent))),
      m_charts(new ChartStack(session, "sweepChart", tr("The curves appear here after a run."))),
      m_table(new TableView(session, "sweepTable")), m_state(new Banner("sweepState"))
{
    m_offer->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_offer->setMinimumContentsLength(30);
    m_task->addItems({tr("Life over a range of values"), tr("The value that gives a life"),
                      tr("Which input matters most")});
    m_task->setAccessibleName(tr("Question"));
    m_life->setAccessibleName(tr("Life"));
    m_percent->setAccessibleName(tr("Move each input by (%)"));
    m_table->setAccessibleName(tr("Results"));
    auto* left = new QWidget;
    auto* form = new QVBoxLayout(left);
    for (QWidget* widget : QList<QWidget*>{m_first, m_second, m_numberLabel, m_life, m_percent}) {
        form->addWidget(widget);
    }
    form->addStretch();
    auto* right = new QSplitter(Qt::Vertical);
    right->addWidget(m_charts);
    right->addWidget(m_table);
    right->setSizes({6000, 4000});
    auto* grid = new QGridLayout(this);
    grid->addLayout(row(labelled(tr("Study or location"), m_offer) +
                        QList<QWidget*>{m_task,
                                        buttonFor(makeAction(
                                            this, "runSweep", tr("Run"), [this] { run(); }, Qt::Key_F5)),
                                        nullptr,
                                        buttonFor(makeAction(this, "sweepReport", tr("Report…"),
                                                             [this] { exportReport(); }))}),
                    0, 0, 1, 2);
    grid->addWidget(scrolled(left), 1, 0);
    grid->addWidget(right, 1, 1);
    grid->addWidget(m_state, 2, 0, 1, 2);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 7);
    grid->setRowStretch(1, 1);
    connect(m_offer, &QComboBox::activated, this, &SweepPage::takeSubject);
    connect(m_task, &QComboBox::activated, this, &SweepPage::clear);
    for (const VariationForm* input : {m_first, m_second}) {
        connect(input, &VariationForm::edited, this, &SweepPage::clear);
    }
    for (const QLineEdit* edit : {m_life, m_percent}) {
        connect(edit, &QLineEdit::textEdited, this, &SweepPage::clear);
    }
}

// The studies are edited on another page, which tells nobody.
void SweepPage::showEvent(QShowEvent* event)
{
    AnalysisPage::showEvent(event);
    refresh();
}

void SweepPage::refresh()
{
    std::vector<Offer> offers;
    for (const QJsonObject& study : m_openStudies()) {
        offers.push_back({bundledWords(study["name"].toString()), study});
    }
    const auto types = session().fleet() != nullptr ? session().fleet()->types() : Result(bundledTypes());
    for (const auto& [id, type] : types ? *types : bundledTypes()) {
        for (const QJsonValue location : type["locations"].toArray()) {
            const QString key = location["id"].toString();
            offers.push_back({bundledWords(type["name"].toString(id)) + ", " +
                                  bundledWords(location["name"].toString(key)),
                              type, key});
        }
    }
    if (offers != m_offers) {
        const QString chosen = m_offer->currentText();
        m_offers = std::move(offers);
        m_offer->clear();
        for (const Offer& offer : m_offers) {
            m_offer->addItem(offer.name);
        }
        m_offer->setCurrentIndex(std::max(m_offer->findText(chosen), 0));
        takeSubject();
    }
}

void SweepPage::takeSubject()
{
    m_subject = attempt([&] {
        const Offer& offer = m_offers.at(m_offer->currentIndex());
        return offer.location.isEmpty() ? Subject::ofStudy(offer.definition)
                                        : Subject::ofLocation(offer.definition, offer.location);
    });
    for (VariationForm* input : {m_first, m_second}) {
        input->offer(m_subject ? &*m_subject : nullptr, session().formats());
    }
    clear();
}

void SweepPage::clear()
{
    const auto task = static_cast<Task>(m_task->currentIndex());
    m_first->setVisible(task != Task::Rank);
    m_first->showValues(task == Task::Sweep);
    m_second->setVisible(task == Task::Sweep);
    m_life->setVisible(task == Task::Solve);
    m_percent->setVisible(task == Task::Rank);
    m_numberLabel->setVisible(task != Task::Sweep);
    m_numberLabel->setText(task == Task::Rank || !m_subject
                               ? m_percent->accessibleName()
                               : SweepWording(*m_subject, session().formats()).lifeHeading());
    m_findings.reset();
    m_charts->setCharts({});
    m_table->setTable({});
    if (m_subject) {
        m_state->display({tr("Not run"), Tone::Muted}, tr("Choose a question and its inputs, then Run (F5). "
                                                          "Nothing here changes the study or the type."));
    } else {
        m_state->display({tr("Cannot run"), Tone::Danger},
                         session().formats().formProblem(m_subject.problem()));
    }
}

template <typename Work>
auto SweepPage::wait(const Work& work)
{
    // The fleet may change meanwhile, and bring another subject.
    const Subject subject = *m_subject;
    return session()
        .inBackground(tr("Working out the lives…"),
                      [&](Progress& progress) { return attempt([&] { return work(subject, &progress); }); })
        .orFail();
}

SweepPage::Findings SweepPage::swept(const SweepWording& wording)
{
    std::vector<Variation> variations{m_first->variation()};
    if (!m_second->key().isEmpty()) {
        variations.push_back(m_second->variation());
    }
    const std::vector<Run> runs = wait(
        [&](const Subject& subject, Progress* progress) { return sweep(subject, variations, progress); });
    const auto failed = std::ranges::count_if(runs, [](const Run& run) { return !run.life; });
    return {sentences(QStringList{tr("Runs: %1. Of those, failed: %2.").arg(runs.size()).arg(failed)} +
                      wording.cautions(runs)),
            wording.table(runs),
            {SweepCharts::lives(wording, runs)}};
}

SweepPage::Findings SweepPage::solved(const SweepWording& wording)
{
    const double life = typedNumber(*m_life).value_or(0);
    const QString key = m_first->key();
    const Run run = wait([&](const Subject& subject, Progress* progress) {
        return solveFor(subject, key, life, {}, progress);
    });
    return {sentences(QStringList{wording.solved(run)} + wording.cautions({run})),
            wording.table({run}),
            {SweepCharts::lives(wording, {run})}};
}

SweepPage::Findings SweepPage::ranked(const SweepWording& wording)
{
    const double share = typedNumber(*m_percent).value_or(0) / 100;
    const Sensitivity ranking = wait(
        [&](const Subject& subject, Progress* progress) { return rankInputs(subject, share, progress); });
    return {sentences(QStringList{wording.summary(ranking)} + wording.cautions(ranking)),
            wording.table(ranking),
            {SweepCharts::tornado(wording, ranking)}};
}

void SweepPage::run()
{
    clear();
    if (!m_subject) {
        return;
    }
    const Subject subject = *m_subject;
    const SweepWording wording(subject, session().formats());
    const auto ask =
        std::array{&SweepPage::swept, &SweepPage::solved, &SweepPage::ranked}.at(m_task->currentIndex());
    const Result<Findings> found = attempt([&] { return (this->*ask)(wording); });
    if (!found) {
        const bool isCancelled = found.problem().kind == Problem::Kind::Cancelled;
        m_state->display(isCancelled ? TonedText{tr("Cancelled"), Tone::Muted}
                                     : TonedText{tr("Cannot run"), Tone::Danger},
                         isCancelled ? QString() : session().formats().formProblem(found.problem()));
        return;
    }
    m_findings = *found;
    m_charts->setCharts(found->charts);
    m_table->setTable(found->table);
    m_state->display({{}, Tone::Muted}, found->words);
}

void SweepPage::exportReport()
{
    if (!m_findings) {
        run();
    }
    if (m_findings) {
        constexpr double chartHeight = 300;
        PdfDocument document(m_task->currentText() + ": " + m_offer->currentText(),
                             session().reportOptions());
        document.paragraph(m_findings->words);
        document.charts(m_findings->charts, chartHeight);
        document.table(m_findings->table);
        ReportExport::preview(session(), tr("sweep"), document.finish());
    }
}

} // namespace sparwatch
