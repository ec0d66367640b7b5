#include "ui/aircraft/countfields.h"

#include "ui/widgets/inputs.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>

#include <utility>

namespace sparwatch {

namespace {

// All of them, so that a level which was once left blank is still offered.
LevelCounts levelsIn(const History& history)
{
    LevelCounts all;
    for (const Entry& entry : history.entries) {
        if (const auto* reading = entry.as<FatigueReading>()) {
            addTo(all, reading->counts);
        } else if (const auto* sortie = entry.as<Mission>()) {
            addTo(all, sortie->counts());
        }
    }
    return all;
}

} // namespace

CountFields::CountFields(const History& history, const LevelCounts& counts)
{
    constexpr std::size_t usualLevels = 8;
    constexpr int leastWidth = 46;
    const LevelCounts shown = counts.empty() ? levelsIn(history) : counts;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(3);
    grid->addWidget(plainLabel(tr("Level (g)")), 0, 0);
    grid->addWidget(plainLabel(tr("Count")), 1, 0);
    auto next = shown.begin();
    for (std::size_t i = 0; i < std::max(usualLevels, shown.size()); ++i) {
        const QString number = QString::number(i);
        const auto [level, count] =
            m_columns.emplace_back(lineEdit("countLevel" + number), lineEdit("count" + number));
        if (next != shown.end()) {
            level->setText(Formats::exact(next->first));
            count->setText(counts.empty() ? QString() : Formats::exact(tidied(next->second)));
            ++next;
        }
        level->setAccessibleName(tr("Level (g)"));
        count->setAccessibleName(tr("Count"));
        for (QLineEdit* edit : {level, count}) {
            edit->setMinimumWidth(leastWidth);
            grid->addWidget(edit, edit == level ? 0 : 1, static_cast<int>(i) + 1);
        }
    }
    // Tab goes along the levels, and then from count to count.
    QWidget* previous = m_columns.back().first;
    for (const auto& [level, count] : m_columns) {
        setTabOrder(std::exchange(previous, count), count);
    }
}

LevelCounts CountFields::counts() const
{
    LevelCounts typed;
    for (const auto& [levelEdit, countEdit] : m_columns) {
        const std::optional<double> count = typedNumber(*countEdit);
        const std::optional<double> level = typedNumber(*levelEdit);
        if (count && (!level || !typed.emplace(*level, *count).second)) {
            levelEdit->setFocus();
            fail(Message::tr("Each count needs a level of its own."));
        }
    }
    return typed;
}

} // namespace sparwatch
