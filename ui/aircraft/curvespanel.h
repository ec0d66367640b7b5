#pragma once

#include "core/tracking/proposal.h"
#include "ui/aircraft/comparebutton.h"
#include "ui/session/session.h"
#include "ui/widgets/exportablechart.h"
#include "ui/widgets/inputs.h"

#include <QLabel>

namespace sparwatch {

// The linked plots of a(t), K_max(t) and S_op(t), or those of the residual strength, for the location that
// the user picks.
class CurvesPanel : public QWidget {
    Q_OBJECT

public:
    explicit CurvesPanel(Session& session);

    // Both must stay as they are until the next call. Another aircraft starts at its `governing` location.
    void setAircraft(const Aircraft* aircraft, std::size_t governing);
    void setProposal(const Proposal* proposal);
    void shade(std::optional<std::pair<double, double>> hours);

    [[nodiscard]] std::size_t location() const
    {
        return static_cast<std::size_t>(std::max(m_location->currentIndex(), 0));
    }

Q_SIGNALS:
    void locationChanged();

private:
    enum class Plots { Growth, WithOpening, Strength };

    void showLocation();
    void trace();
    void draw(ChartView::View view);

    Session* m_session;
    const Aircraft* m_aircraft = nullptr;
    const Proposal* m_proposal = nullptr;
    qint64 m_shownAircraft = 0;
    std::size_t m_governing = 0;
    std::vector<double> m_measured;
    LocationTraces m_traces;
    ChoiceBox* m_location;
    ChoiceBox* m_span;
    ChoiceBox* m_view;
    CompareButton* m_compare;
    QLabel* m_summary;
    QLabel* m_cautions;
    std::array<ExportableChart*, 5> m_charts;
};

} // namespace sparwatch
