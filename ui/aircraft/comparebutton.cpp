#include "ui/aircraft/comparebutton.h"

#include "core/tracking/entrytrace.h"
#include "ui/widgets/widgets.h"

#include <QMenu>

namespace sparwatch {

CompareButton::CompareButton(Session& session) : m_session(&session)
{
    setObjectName("compare");
    setText(tr("Compare"));
    setToolTip(tr("Draw other aircraft of this type on the same plot"));
    setPopupMode(InstantPopup);
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &CompareButton::offer);
}

std::vector<AircraftRow> CompareButton::others(FleetReader& reader) const
{
    std::vector<AircraftRow> rows = reader.store().allAircraft();
    std::erase_if(rows, [this](const AircraftRow& row) {
        return row.id == m_shown.id || row.typeId != m_shown.typeId;
    });
    return rows;
}

void CompareButton::offer()
{
    menu()->clear();
    const auto rows = m_session->fleet()->read([this](FleetReader& reader) { return others(reader); });
    if (!m_session->succeeded(rows)) {
        return;
    }
    const auto pick = [this](const QSet<QString>& tails) {
        m_tails = tails;
        Q_EMIT picked();
    };
    QSet<QString> all;
    for (const AircraftRow& row : *rows) {
        all << row.tail;
        QAction* action = menu()->addAction(withoutMnemonic(row.tail), this,
                                            [this, pick, tail = QSet{row.tail}](bool isTicked) {
                                                pick(isTicked ? m_tails + tail : m_tails - tail);
                                            });
        action->setCheckable(true);
        action->setChecked(m_tails.contains(row.tail));
    }
    menu()->addSeparator();
    menu()->addAction(tr("All of this type"), this, [pick, all] { pick(all); })->setEnabled(!all.isEmpty());
    menu()->addAction(tr("None"), this, [pick] { pick({}); })->setEnabled(all.intersects(m_tails));
}

std::map<QString, TraceCurves> CompareButton::traces(std::size_t location) const
{
    if (m_tails.isEmpty()) {
        return {};
    }
    const auto read = m_session->fleet()->read([&](FleetReader& reader) {
        std::map<QString, TraceCurves> all;
        for (const AircraftRow& row : others(reader)) {
            if (m_tails.contains(row.tail)) {
                all[row.tail] = TraceCurves(traceOutline(reader.aircraft(row).history, location));
            }
        }
        return all;
    });
    return read ? *read : std::map<QString, TraceCurves>();
}

} // namespace sparwatch
