#pragma once

#include "core/actions/reviewactions.h"
#include "ui/forms/fieldform.h"
#include "ui/session/screen.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/exportablechart.h"
#include "ui/widgets/tableview.h"

#include <QTabWidget>

namespace sparwatch {

// What the whole fleet's findings and inspections say of one location, and the engineer's approval.
class ReviewScreen : public Screen {
    Q_OBJECT

public:
    explicit ReviewScreen(Session& session);

    void exportReport();

protected:
    void refresh() override;

private:
    QWidget* makeViews();
    // Those that are open come first.
    void listSubjects();
    // Raises a problem for a setting that cannot be read.
    [[nodiscard]] ReviewOrder order() const;
    void run();
    void approve();

    ChoiceBox* m_subject;
    QAction* m_approve;
    QAction* m_report;
    Banner* m_summary;
    ExportableChart* m_chart;
    QTabWidget* m_views;
    TableView* m_parts;
    TableView* m_findings;
    TableView* m_evidence;
    TableView* m_closed;
    FieldForm* m_settings;
    QLabel* m_assumptions;
    // The subjects that were open when they were last listed.
    QStringList m_open;
    std::optional<FleetReview> m_review;
    // What it was worked out from, and so what an approval decides on.
    ReviewOrder m_order;
    Revision m_revision;
};

} // namespace sparwatch
