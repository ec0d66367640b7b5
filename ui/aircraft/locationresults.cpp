#include "ui/aircraft/locationresults.h"

#include "core/io/table/quantitytext.h"
#include "ui/forms/pastform.h"
#include "ui/widgets/widgets.h"

#include <utility>

namespace sparwatch {

QuantityEdit* crackSizeEdit(const QString& name, std::optional<double> length, const Formats& formats)
{
    auto* edit = new QuantityEdit(name, Dimension::Length, formats);
    auto* number = edit->findChild<QLineEdit*>();
    number->setAccessibleName(LocationResults::tr("Crack size"));
    number->setMinimumWidth(number->fontMetrics().horizontalAdvance("0000.0000"));
    if (length) {
        edit->setWritten(exactText(tidied(formats.inDisplayUnit(*length, Dimension::Length))));
    }
    return edit;
}

std::optional<double> typedCrackSize(const QuantityEdit& edit)
{
    return edit.written().isEmpty() ? std::nullopt
                                    : std::optional(parseQuantity(edit.written(), Dimension::Length));
}

LocationResults::LocationResults(const History& history, const std::optional<Inspection>& inspection,
                                 const Formats& formats, int mostRowsInView)
{
    auto* rows = new QWidget;
    auto* grid = new QGridLayout(rows);
    grid->setContentsMargins({});
    int column = 0;
    for (const QString& heading : {tr("Location"), tr("Result"), tr("Crack size"), tr("Method")}) {
        grid->addWidget(plainLabel(heading), 0, column++);
    }
    const AircraftState state = history.flownState();
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        addRow(*grid, history.basis->type.locations[i], programmeAt(*history.basis, state, i), inspection,
               formats);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(scrolledRows(rows, grid->rowCount(), mostRowsInView + 1));
    for (const Row& row : m_rows) {
        layout->addWidget(row.details);
        const auto follow = [row] {
            row.details->setVisible(row.covered->isChecked() && row.result() == Inspection::Finding::Crack);
        };
        connect(row.finding, &QComboBox::currentIndexChanged, this, follow);
        connect(row.covered, &QCheckBox::toggled, this, follow);
        follow();
    }
}

void LocationResults::addRow(QGridLayout& grid, const Location& location, const Programme& programme,
                             const std::optional<Inspection>& inspection, const Formats& formats)
{
    using Finding = Inspection::Finding;
    const QString suffix = "_" + text(location.id);
    const Inspection start = inspection.value_or(Inspection());
    const bool covered = inspection && start.covers(location.id);
    const bool found = covered && start.finding == Finding::Crack;
    Row row{location.id, new QCheckBox(withoutMnemonic(text(location.name))),
            new ChoiceBox("finding" + suffix),
            crackSizeEdit("found" + suffix, found ? std::optional(start.foundLength) : std::nullopt, formats),
            methodBox("method" + suffix, &programme, start.method)};
    addDetails(row, location, found ? start : Inspection(), formats);
    row.covered->setObjectName("location" + suffix);
    row.covered->setChecked(covered);
    row.finding->setAccessibleName(tr("Result"));
    row.finding->setPlaceholderText(tr("Choose…"));
    row.finding->addItems({tr("No finding"), tr("Crack found"), tr("Repaired"), tr("Replaced")});
    row.finding->setCurrentIndex(
        static_cast<int>(covered || start.restarts() ? start.finding : Finding::None));
    const auto follow = [row] {
        row.finding->setEnabled(row.covered->isChecked());
        row.method->setEnabled(row.covered->isChecked());
    };
    connect(row.covered, &QCheckBox::toggled, this, follow);
    follow();
    connect(row.covered, &QCheckBox::clicked, this, [this] { m_ticksAreOffered = false; });
    connect(row.found, &QuantityEdit::edited, this, [this, row] { takeSize(row); });
    m_rows.push_back(row);
    int column = 0;
    for (QWidget* widget : QList<QWidget*>{row.covered, row.finding, row.found, row.method}) {
        grid.addWidget(widget, static_cast<int>(m_rows.size()), column++);
    }
}

void LocationResults::addDetails(Row& row, const Location& location, const Inspection& found,
                                 const Formats& formats)
{
    const QString suffix = "_" + text(location.id);
    row.depth = crackSizeEdit("depth" + suffix,
                              found.foundDepth > 0 ? std::optional(found.foundDepth) : std::nullopt, formats);
    row.depth->findChild<QLineEdit*>()->setAccessibleName(tr("Depth"));
    row.hole = lineEdit("hole" + suffix, text(found.hole));
    row.details = new QWidget;
    row.details->setLayout(sparwatch::row(
        labelled(tr("If known, at the %1: depth").arg(withoutMnemonic(text(location.name))), row.depth) +
        labelled(tr("which hole"), row.hole)));
    row.details->layout()->setContentsMargins({});
}

// A size means that a crack was found there.
void LocationResults::takeSize(const Row& row)
{
    if (row.found->written().isEmpty()) {
        return;
    }
    // The visit is then another than the one offered, whose locations must earn nothing unasked.
    if (std::exchange(m_ticksAreOffered, false) && !row.covered->isChecked()) {
        for (const Row& other : m_rows) {
            other.covered->setChecked(other.covered->isChecked() &&
                                      other.result() != Inspection::Finding::None);
        }
    }
    row.covered->setChecked(true);
    row.finding->setCurrentIndex(static_cast<int>(Inspection::Finding::Crack));
}

void LocationResults::setAsked(const std::string& location, bool asked)
{
    m_ticksAreOffered = false;
    // A crack that has been typed stays.
    if (const auto row = std::ranges::find(m_rows, location, &Row::id);
        row != m_rows.end() && row->covered->isChecked() != asked && row->found->written().isEmpty()) {
        row->finding->setCurrentIndex(-1);
        row->covered->setChecked(asked);
    }
}

std::vector<Inspection> LocationResults::results(const std::string& inspector) const
{
    std::vector<Inspection> all;
    for (const Row& row : m_rows) {
        const bool isCrack = row.covered->isChecked() && row.result() == Inspection::Finding::Crack;
        const std::optional<double> length = typedCrackSize(*row.found);
        if (length && !isCrack) {
            fail(Message::tr("A crack size is typed for a location whose result is not “Crack found”. "
                             "Record the finding first, and a repair after it, or clear the size."));
        }
        if (isCrack && !length) {
            fail(Message::tr("Give the size of the crack that was found."));
        }
        if (row.covered->isChecked() && row.finding->currentIndex() < 0) {
            fail(Message::tr(
                     "Choose the result at the %1, or untick it. It earns credit only from a stated result.")
                     .arg(row.covered->text().toStdString()));
        }
        if (row.covered->isChecked()) {
            const Inspection typed{{},
                                   row.result(),
                                   length.value_or(0),
                                   row.method->key().toStdString(),
                                   inspector,
                                   isCrack ? typedCrackSize(*row.depth).value_or(0) : 0,
                                   isCrack ? typedText(*row.hole) : std::string()};
            const auto same = std::ranges::find_if(all, [&](Inspection other) {
                other.locations.clear();
                return other == typed;
            });
            (same != all.end() ? *same : all.emplace_back(typed)).locations.push_back(row.id);
        }
    }
    return all;
}

std::vector<Inspection> LocationResults::outline() const
{
    std::vector<Inspection> all;
    for (const Row& row : m_rows) {
        if (row.covered->isChecked()) {
            all.push_back({{row.id}, row.result(), 0, row.method->key().toStdString()});
        }
    }
    return all;
}

} // namespace sparwatch
