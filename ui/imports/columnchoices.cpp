#include "ui/imports/columnchoices.h"

#include "ui/widgets/widgets.h"

#include <QAbstractItemView>

namespace sparwatch {
namespace {

QString foundFor(const Role& role, bool ofUnit, const Reading& reading)
{
    const auto used = std::ranges::find(reading.columns, role.key,
                                        [](const UsedColumn& column) { return column.role.key; });
    if (used == reading.columns.end() || (ofUnit ? !used->unit : used->column.isEmpty())) {
        return "–";
    }
    return ofUnit ? translated(used->unit->label) : used->column;
}

} // namespace

ColumnChoices::ColumnChoices(const std::vector<Role>& roles, TableOptions& options, int inOneRow)
    : m_options(&options)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    const auto add = [&](const Role& role, bool ofUnit) {
        const Box box{&role, ofUnit, new ChoiceBox((ofUnit ? "unit_" : "column_") + text(role.key))};
        const QString label = ofUnit ? tr("%1: unit").arg(translated(role.label)) : translated(role.label);
        box.list->setAccessibleName(label);
        box.list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        const auto index = static_cast<int>(m_boxes.size());
        grid->addWidget(plainLabel(label), 2 * (index / inOneRow), index % inOneRow);
        grid->addWidget(box.list, 2 * (index / inOneRow) + 1, index % inOneRow);
        grid->setColumnStretch(index % inOneRow, 1);
        m_boxes.push_back(box);
        connect(box.list, &QComboBox::activated, this, [this, box](int chosen) {
            if (chosen == 0) {
                statementsOf(box).remove(text(box.role->key));
            } else {
                statementsOf(box)[text(box.role->key)] = box.list->key();
            }
            Q_EMIT edited();
        });
    };
    for (const Role& role : roles) {
        add(role, false);
        if (!role.units.empty()) {
            add(role, true);
        }
    }
    grid->setRowStretch(grid->rowCount(), 1);
}

QMap<QString, QString>& ColumnChoices::statementsOf(const Box& box) const
{
    return box.ofUnit ? m_options->units : m_options->columns;
}

void ColumnChoices::offer(const QStringList& columns, const Reading& reading)
{
    for (const Box& box : m_boxes) {
        const QString key = text(box.role->key);
        const bool isStated = statementsOf(box).contains(key);
        box.list->clear();
        box.list->addItem(isStated ? tr("find it") : foundFor(*box.role, box.ofUnit, reading));
        for (const Choice& unit : box.ofUnit ? box.role->units : std::vector<Choice>()) {
            box.list->addItem(translated(unit.label), text(unit.key));
        }
        for (const QString& column : box.ofUnit ? QStringList() : QStringList{""} + columns) {
            box.list->addItem(column.isEmpty() ? tr("none") : column, column);
        }
        const QString stated = statementsOf(box).value(key);
        if (isStated && box.list->findData(stated) < 0) {
            box.list->addItem(stated, stated);
        }
        box.list->setCurrentIndex(isStated ? box.list->findData(stated) : 0);
        box.list->setToolTip(plainToolTip(box.list->currentText()));
        box.list->view()->setMinimumWidth(box.list->view()->sizeHintForColumn(0) + 24);
    }
}

} // namespace sparwatch
