#include "ui/review/reviewscreen.h"

#include "core/fleet/recordcheck.h"
#include "core/io/json/objectreader.h"
#include "ui/plots/reviewchart.h"
#include "ui/report/reviewreport.h"
#include "ui/session/formdialog.h"
#include "ui/session/reportexport.h"
#include "ui/text/reasonwording.h"
#include "ui/text/reviewwording.h"
#include "ui/widgets/widgets.h"

#include <QSplitter>

namespace sparwatch {

ReviewScreen::ReviewScreen(Session& session)
    : Screen(session), m_subject(new ChoiceBox("reviewSubject")),
      m_approve(makeAction(this, "approveReview", tr("Approve…"), [this] { approve(); })),
      m_report(makeAction(this, "reviewReport", tr("Justification…"), [this] { exportReport(); })),
      m_summary(new Banner("reviewSummary")), m_chart(new ExportableChart(session, "reviewChart")),
      m_views(new QTabWidget), m_parts(new TableView(session, "reviewParts")),
      m_findings(new TableView(session, "reviewFindings")),
      m_evidence(new TableView(session, "reviewEvidence")), m_closed(new TableView(session, "closedReviews")),
      m_settings(new FieldForm(reviewFields(), session)), m_assumptions(noteLabel({}, "reviewAssumptions"))
{
    setObjectName("review");
    m_subject->setAccessibleName(tr("Location"));
    m_subject->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_chart);
    splitter->addWidget(makeViews());
    splitter->setSizes({5400, 4600});
    QHBoxLayout* top =
        row({m_subject, m_summary, buttonFor(m_report, "paper"), buttonFor(m_approve, "done")});
    top->setStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(splitter, 1);
    connect(m_subject, &QComboBox::activated, this, &ReviewScreen::run);
}

QWidget* ReviewScreen::makeViews()
{
    const auto addTable = [this](TableView* table, const QString& title, const QString& empty) {
        table->setAccessibleName(title);
        table->setEmptyText(empty);
        m_views->addTab(table, title);
    };
    m_views->setObjectName("reviewViews");
    addTable(m_parts, tr("Order to open them"), tr("No part is in service."));
    addTable(m_findings, tr("Findings"), tr("No crack has been found there."));
    addTable(m_evidence, tr("Evidence"), {});
    addTable(m_closed, tr("Closed reviews"), tr("No review of this location has been closed."));
    auto* settings = new QVBoxLayout;
    settings->addWidget(m_settings);
    settings->addLayout(
        row({nullptr, makeButton(this, "runReview", tr("Work it out again"), [this] { run(); })}));
    settings->addStretch();
    m_assumptions->setAlignment(Qt::AlignTop);
    auto* page = new QWidget;
    auto* layout = new QHBoxLayout(page);
    layout->addLayout(settings);
    layout->addWidget(m_assumptions, 1);
    m_views->addTab(scrolled(page), tr("Assumptions"));
    return m_views;
}

void ReviewScreen::listSubjects()
{
    QString chosen = m_subject->key();
    m_subject->clear();
    QStringList open;
    const auto list = [&](FleetReader& reader) {
        for (const auto& [typeId, revision] : reader.store().typeRevisions()) {
            if (reader.store().aircraftOfType(typeId).empty()) {
                continue;
            }
            const BasisPointer basis = reader.basis(revision);
            const auto found = reader.unreviewed().find(typeId);
            for (std::size_t i = 0; i < basis->type.locations.size(); ++i) {
                const Location& place = basis->type.locations[i];
                const QString name = text(basis->type.name) + ", " + text(place.name);
                const QString key = typeId + u' ' + text(place.id);
                if (found != reader.unreviewed().end() &&
                    std::ranges::count(found->second, i, &UnreviewedFinding::location) > 0) {
                    m_subject->insertItem(static_cast<int>(open.size()), tr("%1 (open)").arg(name), key);
                    open.append(key);
                    // It goes to a review that has just opened.
                    chosen = m_open.contains(key) ? chosen : key;
                } else if (place.hasCrack()) {
                    m_subject->addItem(name, key);
                }
            }
        }
    };
    if (session().fleet() != nullptr) {
        session().succeeded(session().fleet()->read(list));
    }
    m_open = open;
    m_subject->setCurrentIndex(std::max(m_subject->findData(chosen), 0));
}

void ReviewScreen::refresh()
{
    listSubjects();
    run();
}

ReviewOrder ReviewScreen::order() const
{
    QJsonObject typed;
    m_settings->store(typed);
    return {m_subject->key().section(u' ', 0, 0), m_subject->key().section(u' ', 1).toStdString(),
            ObjectReader::whole(typed, [](ObjectReader& reader) { return reader.values(reviewFields()); })};
}

void ReviewScreen::run()
{
    m_review.reset();
    const Result<> made = attempt([this] {
        if (m_subject->count() == 0) {
            fail(Message::tr(
                "A review needs aircraft of a type whose cracks are tracked, and this fleet has none."));
        }
        m_order = order();
        const auto work = [wanted = m_order](Fleet& fleet, Progress& progress) {
            return fleet.read([&](FleetReader& reader) {
                return std::pair(reviewOf(reader, wanted, &progress), Revision::of(reader.audit().head()));
            });
        };
        std::tie(m_review, m_revision) =
            session().withFleetInBackground(tr("Weighing the evidence…"), work).orFail();
    });
    const bool isEngineer = session().fleet() != nullptr && session().fleet()->role() == LoginRole::Engineer;
    m_approve->setEnabled(m_review && isEngineer);
    m_approve->setToolTip(isEngineer ? tr("Close the review, and make limits of its proposal")
                                     : tr("Only an engineer may close a review."));
    m_report->setEnabled(m_review.has_value());
    m_subject->setVisible(m_subject->count() > 0);
    if (!m_review) {
        m_summary->display({{}, m_subject->count() == 0 ? Tone::Muted : Tone::Warning},
                           session().formats().formProblem(made.problem()));
        m_chart->setChart({});
        for (TableView* table : {m_parts, m_findings, m_evidence, m_closed}) {
            table->setTable({});
        }
        m_assumptions->clear();
        return;
    }
    const ReviewWording wording(*m_review, session().formats());
    m_summary->display(wording.headline(), sentences({wording.estimates(), wording.proposal()}));
    m_chart->setChart(ReviewChart::of(*m_review, session().formats()));
    m_parts->setTable(wording.parts());
    m_findings->setTable(wording.findings());
    m_evidence->setTable(wording.evidence());
    m_closed->setTable(wording.closedReviews());
    m_assumptions->setText(wording.assumptions().join(u'\n'));
}

void ReviewScreen::approve()
{
    const auto preview = [review = *m_review](Fleet& fleet, Progress& progress) {
        return fleet.read([&](FleetReader& reader) { return previewApproval(reader, review, &progress); });
    };
    const ReviewWording wording(*m_review, session().formats());
    const QString title = tr("Approve the review – %1").arg(wording.subject());
    const QString proposal = sentences({wording.estimates(), wording.proposal()});
    const auto decided = std::pair(m_order, m_revision);
    const Result<std::vector<DueChange>> changes =
        session().withFleetInBackground(tr("Replaying the fleet…"), preview);
    if (!session().succeeded(changes)) {
        return;
    }
    auto* dialog = new FormDialog(session(), "approvalDialog", title, tr("Approve"));
    auto* table = new TableView(session(), "approvalChanges");
    table->setAccessibleName(tr("What the approval changes"));
    table->setTable(ReviewWording::changes(*changes));
    QLineEdit* by = lineEdit("approvedBy");
    QLineEdit* reference = lineEdit("approvalReference");
    dialog->form().addRow(
        noteLabel(sentences({proposal, ReviewWording::stopped(*changes)}), "approvalSummary"));
    dialog->form().addRow(table);
    dialog->form().addRow(tr("&Engineer"), by);
    dialog->form().addRow(tr("&Reference"), reference);
    dialog->onSubmit([&session = session(), decided, by, reference] {
        const auto work = [&, name = typedText(*by), document = typedText(*reference)](const Gate& gate,
                                                                                       Progress& progress) {
            return approveReview(gate, decided.first, name, document, &progress);
        };
        const Approval approval =
            session.editInBackground(tr("Replaying the fleet…"), decided.second, work).orFail();
        Q_EMIT session.announced(
            sentences({tr("The review is closed."), ReviewWording::stopped(approval.changes)}));
    });
    dialog->resize(900, 560);
    dialog->open();
    by->setFocus();
}

void ReviewScreen::exportReport()
{
    if (!m_review) {
        return;
    }
    const auto gather = [wanted = m_order](Fleet& fleet, Progress& progress) {
        return fleet.read([&](FleetReader& reader) {
            Approval approval{reviewOf(reader, wanted, &progress)};
            approval.changes = previewApproval(reader, approval.review, &progress);
            return std::pair(std::move(approval), verifiedHead(reader, {}, &progress));
        });
    };
    if (const auto gathered = session().withFleetInBackground(tr("Preparing the report…"), gather);
        session().succeeded(gathered)) {
        ReportExport::preview(
            session(), tr("%1 review").arg(text(gathered->first.review.place().id)),
            ReviewReport::compose(gathered->first, {}, gathered->second, session().reportOptions()),
            [this] { exportReport(); });
    }
}

} // namespace sparwatch
