#include "ui/imports/missionchoices.h"

#include "core/imports/missionnames.h"
#include "core/io/table/headings.h"
#include "ui/widgets/widgets.h"

#include <QScrollArea>

namespace sparwatch {

MissionChoices::MissionChoices(QStringList types, QMap<QString, QString> mapped)
    : m_types(std::move(types)), m_mapped(std::move(mapped)), m_pattern(lineEdit("missionPattern")),
      m_patternType(makeBox("patternMission", {}, "–")), m_names(new QScrollArea)
{
    m_pattern->setPlaceholderText(tr("such as Ex 1*"));
    m_patternType->setEnabled(false);
    m_names->setWidgetResizable(true);
    m_names->setFrameShape(QFrame::NoFrame);
    m_names->setFocusPolicy(Qt::NoFocus);
    m_names->setFixedHeight(2 * m_patternType->sizeHint().height() + 8);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row(labelled(tr("Missions named like"), m_pattern) +
                          labelled(tr("count as"), m_patternType) + QList<QWidget*>{nullptr} +
                          labelled(tr("All other names"), makeBox("otherMissions", "*", tr("are skipped")))));
    layout->addWidget(m_names);
    connect(m_pattern, &QLineEdit::textChanged, this, [this] {
        m_patternType->setEnabled(!pattern().isEmpty());
        m_patternType->setKey(m_mapped.value(pattern(), ""));
        showNames();
    });
}

// Text with no * of its own may stand anywhere in a name.
QString MissionChoices::pattern() const
{
    const QString key = missionKey(m_pattern->text());
    return key.count(u'*') == key.size() ? QString() : (key.contains(u'*') ? key : u'*' + key + u'*');
}

// A null key stands for the pattern that is typed.
ChoiceBox* MissionChoices::makeBox(const QString& name, const QString& key, const QString& whenUnmapped)
{
    auto* box = new ChoiceBox(name);
    box->addItem(whenUnmapped, "");
    for (const QString& type : m_types) {
        box->addItem(type, type);
    }
    box->setCurrentIndex(key.isNull() ? 0 : std::max(box->findData(m_mapped.value(key)), 0));
    connect(box, &QComboBox::activated, this, [this, box, key] {
        m_mapped[key.isNull() ? pattern() : key] = box->key();
        Q_EMIT edited();
    });
    return box;
}

void MissionChoices::offer(const QStringList& names)
{
    m_nameOfKey.clear();
    for (const QString& name : names) {
        m_nameOfKey[simplifiedName(name)] = name;
    }
    showNames();
}

void MissionChoices::showNames()
{
    constexpr int inOneRow = 4;
    constexpr int mostShown = 120;
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    int index = 0;
    for (const auto& [key, name] : m_nameOfKey.asKeyValueRange()) {
        if (!pattern().isEmpty() && !fitsPattern(key, pattern())) {
            continue;
        }
        if (index == mostShown) {
            grid->addWidget(noteLabel(tr("Type part of a name above to reach the others.")), index / inOneRow,
                            0, 1, -1);
            break;
        }
        QLabel* label = plainLabel(key.isEmpty() ? tr("Not named:") : name.left(24) + u':');
        ChoiceBox* box = makeBox("mission_" + key, key.isEmpty() ? "" : key, tr("by name or pattern"));
        box->setAccessibleName(label->text());
        grid->addWidget(label, index / inOneRow, 2 * (index % inOneRow), Qt::AlignRight);
        grid->addWidget(box, index / inOneRow, 2 * (index % inOneRow) + 1);
        ++index;
    }
    grid->setColumnStretch(2 * inOneRow, 1);
    grid->setRowStretch(grid->rowCount(), 1);
    m_names->setWidget(page);
}

} // namespace sparwatch
