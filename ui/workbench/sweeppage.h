#pragma once

#include "ui/widgets/banner.h"
#include "ui/widgets/chartstack.h"
#include "ui/widgets/tableview.h"
#include "ui/workbench/analysispage.h"
#include "ui/workbench/variationform.h"

namespace sparwatch {

// Sweeps the inputs of an open study or of a type's location, solves for one, or ranks them.
class SweepPage : public AnalysisPage {
    Q_OBJECT

public:
    SweepPage(Session& session, std::function<QList<QJsonObject>()> openStudies);

    void exportReport() override;

protected:
    void refresh() override;
    void showEvent(QShowEvent* event) override;

private:
    enum class Task { Sweep, Solve, Rank };

    struct Offer {
        QString name;
        QJsonObject definition;
        // Empty for a study.
        QString location;

        bool operator==(const Offer&) const = default;
    };

    struct Findings {
        QString words;
        TextTable table;
        std::vector<Chart> charts;
    };

    void takeSubject();
    void clear();
    void run();
    template <typename Work>
    auto wait(const Work& work);
    // These raise a problem.
    Findings swept(const SweepWording& wording);
    Findings solved(const SweepWording& wording);
    Findings ranked(const SweepWording& wording);

    std::function<QList<QJsonObject>()> m_openStudies;
    std::vector<Offer> m_offers;
    Result<Subject> m_subject = Problem();
    std::optional<Findings> m_findings;
    ChoiceBox* m_offer;
    ChoiceBox* m_task;
    VariationForm* m_first;
    VariationForm* m_second;
    QLabel* m_numberLabel;
    QLineEdit* m_life;
    QLineEdit* m_percent;
    ChartStack* m_charts;
    TableView* m_table;
    Banner* m_state;
};

} // namespace sparwatch
