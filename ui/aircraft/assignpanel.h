#pragma once

#include "core/tracking/proposal.h"
#include "ui/session/session.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/inputs.h"

#include <QGridLayout>
#include <QGroupBox>
#include <QPushButton>

namespace sparwatch {

// Judges a mission as its hours are typed, and stores it only on commit.
class AssignPanel : public QGroupBox {
    Q_OBJECT

public:
    explicit AssignPanel(Session& session);

    // The aircraft must stay as it is until the next call.
    void setAircraft(const Aircraft* aircraft);
    // Null while nothing valid is typed.
    [[nodiscard]] const Proposal* proposal() const { return m_proposal ? &*m_proposal : nullptr; }
    void focusHours();

Q_SIGNALS:
    void proposalChanged();
    void committed(qint64 entryId);

private:
    void showMissionTypes();
    [[nodiscard]] std::optional<Entry> typedEntry() const;
    void judge();
    void commit(bool split);
    void offerToOthers();
    void clearHours();

    Session* m_session;
    const Aircraft* m_aircraft = nullptr;
    std::optional<Proposal> m_proposal;
    QWidget* m_hoursArea;
    std::vector<std::pair<std::string, QLineEdit*>> m_hours;
    QCheckBox* m_flown;
    DateEdit* m_date;
    Banner* m_verdict;
    QPushButton* m_others;
    QPushButton* m_split;
    QPushButton* m_commit;
};

} // namespace sparwatch
