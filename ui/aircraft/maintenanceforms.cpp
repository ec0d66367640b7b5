#include "ui/aircraft/maintenanceforms.h"

#include "core/io/table/quantitytext.h"
#include "core/record/entrykind.h"
#include "ui/forms/pastform.h"
#include "ui/widgets/widgets.h"

#include <utility>

namespace sparwatch {
namespace {

using Finding = Inspection::Finding;

QuantityEdit* sizeEdit(const QString& name, std::optional<double> length, const Formats& formats)
{
    auto* edit = new QuantityEdit(name, Dimension::Length, formats);
    auto* number = edit->findChild<QLineEdit*>();
    number->setAccessibleName(MaintenanceForms::tr("Crack size"));
    number->setMinimumWidth(number->fontMetrics().horizontalAdvance("0000.0000"));
    if (length) {
        edit->setWritten(exactText(tidied(formats.inDisplayUnit(*length, Dimension::Length))));
    }
    return edit;
}

std::optional<double> typedSize(const QuantityEdit& edit)
{
    return edit.written().isEmpty() ? std::nullopt
                                    : std::optional(parseQuantity(edit.written(), Dimension::Length));
}

class VisitForm final : public EventForm {
public:
    VisitForm(QFormLayout& form, const DesignBasis& basis, const Inspection& inspection,
              const Formats& formats)
        : m_inspector(lineEdit("inspector", text(inspection.inspector)))
    {
        auto* grid = new QGridLayout;
        int column = 0;
        for (const QString& heading : {MaintenanceForms::tr("Location"), MaintenanceForms::tr("Result"),
                                       MaintenanceForms::tr("Crack size"), MaintenanceForms::tr("Method")}) {
            grid->addWidget(plainLabel(heading), 0, column++);
        }
        for (std::size_t i = 0; i < basis.type.locations.size(); ++i) {
            addRow(*grid, basis.type.locations[i], basis.programmes[i], inspection, formats);
        }
        form.addRow(grid);
        form.addRow(noteLabel(
            MaintenanceForms::tr("Tick the locations that this visit covers. A crack's size is from the edge "
                                 "of its hole or plate, or half the length of a centre or surface crack.")));
        form.addRow(MaintenanceForms::tr("&Inspector"), m_inspector);
    }

    [[nodiscard]] std::vector<Entry::Event> events() const override
    {
        std::vector<Inspection> results;
        for (const Row& row : m_rows) {
            if (!row.found->written().isEmpty() &&
                !(row.covered->isChecked() && row.result() == Finding::Crack)) {
                fail(Message::tr("A crack size is typed for a location whose result is not “Crack found”. "
                                 "Record the finding first, and a repair after it, or clear the size."));
            }
            if (!row.covered->isChecked()) {
                continue;
            }
            const Inspection typed = resultOf(row);
            auto same = std::ranges::find_if(results, [&](const Inspection& other) {
                return other.finding == typed.finding && other.foundLength == typed.foundLength &&
                       other.method == typed.method;
            });
            (same != results.end() ? *same : results.emplace_back(typed)).locations.push_back(row.id);
        }
        if (results.empty()) {
            fail(Message::tr("Tick at least one location."));
        }
        return {results.begin(), results.end()};
    }

    [[nodiscard]] std::vector<Entry::Event> outline() const override
    {
        std::vector<Entry::Event> results;
        for (const Row& row : m_rows) {
            if (row.covered->isChecked()) {
                results.emplace_back(Inspection{{row.id}, row.result()});
            }
        }
        return results.empty() ? events() : results;
    }

private:
    struct Row {
        std::string id;
        QCheckBox* covered;
        ChoiceBox* finding;
        QuantityEdit* found;
        ChoiceBox* method;

        [[nodiscard]] Finding result() const { return static_cast<Finding>(finding->currentIndex()); }
    };

    void addRow(QGridLayout& grid, const Location& location, const Programme& programme,
                const Inspection& inspection, const Formats& formats)
    {
        const QString suffix = "_" + text(location.id);
        const bool covered = inspection.covers(location.id);
        const bool found = covered && inspection.finding == Finding::Crack;
        const Row row{
            location.id, new QCheckBox(withoutMnemonic(text(location.name))),
            new ChoiceBox("finding" + suffix),
            sizeEdit("found" + suffix, found ? std::optional(inspection.foundLength) : std::nullopt, formats),
            methodBox("method" + suffix, &programme, inspection.method)};
        row.covered->setObjectName("location" + suffix);
        row.covered->setChecked(covered);
        row.finding->setAccessibleName(MaintenanceForms::tr("Result"));
        row.finding->addItems({MaintenanceForms::tr("No finding"), MaintenanceForms::tr("Crack found"),
                               MaintenanceForms::tr("Repaired"), MaintenanceForms::tr("Replaced")});
        row.finding->setCurrentIndex(
            static_cast<int>(covered || inspection.restarts() ? inspection.finding : Finding::None));
        const auto follow = [row] {
            row.finding->setEnabled(row.covered->isChecked());
            row.method->setEnabled(row.covered->isChecked());
        };
        QObject::connect(row.covered, &QCheckBox::toggled, row.found, follow);
        follow();
        QObject::connect(row.covered, &QCheckBox::clicked, row.found, [this] { m_ticksAreOffered = false; });
        // A size means that a crack was found there.
        QObject::connect(row.found, &QuantityEdit::edited, row.finding, [this, row] {
            if (!row.found->written().isEmpty()) {
                // The visit is then another than the one offered, whose locations must earn nothing unasked.
                if (std::exchange(m_ticksAreOffered, false) && !row.covered->isChecked()) {
                    for (const Row& other : m_rows) {
                        other.covered->setChecked(other.covered->isChecked() &&
                                                  other.result() != Finding::None);
                    }
                }
                row.covered->setChecked(true);
                row.finding->setCurrentIndex(static_cast<int>(Finding::Crack));
            }
        });
        m_rows.push_back(row);
        int column = 0;
        for (QWidget* widget : QList<QWidget*>{row.covered, row.finding, row.found, row.method}) {
            grid.addWidget(widget, static_cast<int>(m_rows.size()), column++);
        }
    }

    [[nodiscard]] Inspection resultOf(const Row& row) const
    {
        Inspection result{.finding = row.result(),
                          .method = row.method->key().toStdString(),
                          .inspector = typedText(*m_inspector)};
        if (result.finding == Finding::Crack) {
            const std::optional<double> length = typedSize(*row.found);
            if (!length) {
                fail(Message::tr("Give the size of the crack that was found."));
            }
            result.foundLength = *length;
        }
        return result;
    }

    std::vector<Row> m_rows;
    QLineEdit* m_inspector;
    bool m_ticksAreOffered = true;
};

class ReleaseForm final : public EventForm {
public:
    ReleaseForm(QFormLayout& form, const History& history, const Release& release)
        : m_length(release.length), m_location(new ChoiceBox("releasedLocation")),
          m_by(lineEdit("releasedBy", text(release.by))),
          m_reference(lineEdit("releaseReference", text(release.reference))),
          m_hours(lineEdit("releaseHours", textOrBlank(release.hours)))
    {
        const AircraftState now = history.flownState();
        const AircraftType& type = history.basis->type;
        for (std::size_t i = 0; i < type.locations.size(); ++i) {
            // A release may be typed after the repair, and one that is on record stays with its crack.
            const std::string& id = type.locations[i].id;
            const auto isCrackThere = [&](const Entry& entry) {
                return crackSizeIn(entry) && isAbout(entry, id);
            };
            if (release.location.empty() ? std::ranges::any_of(history.entries, isCrackThere)
                                         : release.location == id) {
                m_location->addItem(text(type.locations[i].name), text(id));
                if (now.locations[i].known) {
                    m_location->setKey(text(id));
                }
            }
        }
        m_hours->setPlaceholderText(MaintenanceForms::tr("until it is repaired"));
        form.addRow(MaintenanceForms::tr("&Location"), m_location);
        form.addRow(MaintenanceForms::tr("&Engineer"), m_by);
        form.addRow(MaintenanceForms::tr("&Reference"), m_reference);
        form.addRow(MaintenanceForms::tr("For &flight hours"), m_hours);
        form.addRow(noteLabel(MaintenanceForms::tr(
            "The crack is then inspected at shorter intervals. A larger finding needs a new release.")));
    }

    [[nodiscard]] std::vector<Entry::Event> events() const override
    {
        return {Release{m_location->key().toStdString(), typedText(*m_by), typedText(*m_reference),
                        typedHours(*m_hours), m_length}};
    }

    [[nodiscard]] std::vector<Entry::Event> outline() const override
    {
        return {Release{m_location->key().toStdString()}};
    }

private:
    double m_length;
    ChoiceBox* m_location;
    QLineEdit* m_by;
    QLineEdit* m_reference;
    QLineEdit* m_hours;
};

class UsedPartForm final : public EventForm {
public:
    UsedPartForm(QFormLayout& form, const AircraftType& type, const UsedPart& part, const Formats& formats)
        : m_replacedAt(part.past.replacedAt), m_location(MaintenanceForms::locationBox(type, part.location)),
          m_serial(lineEdit("serial", text(part.serial))),
          m_hours(lineEdit("partHours", part.hours > 0 ? Formats::exact(part.hours) : QString())),
          m_inspected(lineEdit("lastInspection", textOrBlank(part.past.inspectedAt))),
          m_method(methodBox("lastMethod", nullptr, part.past.method)),
          m_repaired(lineEdit("repairedAt", textOrBlank(part.past.repairedAt))),
          m_crack(sizeEdit("knownCrack", part.knownCrack, formats))
    {
        form.addRow(MaintenanceForms::tr("&Location"), m_location);
        form.addRow(MaintenanceForms::tr("Se&rial number"), m_serial);
        form.addRow(MaintenanceForms::tr("&Equivalent hours"), m_hours);
        form.addRow(MaintenanceForms::tr("Last &inspected at (h)"), m_inspected);
        form.addRow(MaintenanceForms::tr("&Method"), m_method);
        form.addRow(MaintenanceForms::tr("Last re&paired at (h)"), m_repaired);
        form.addRow(MaintenanceForms::tr("&Known crack"), m_crack);
        form.addRow(noteLabel(
            MaintenanceForms::tr("All hours are the part's own. Leave empty what it has never had.")));
    }

    [[nodiscard]] std::vector<Entry::Event> events() const override
    {
        return {UsedPart{
            m_location->key().toStdString(),
            typedText(*m_serial),
            typedHours(*m_hours).value_or(0),
            {typedHours(*m_inspected), m_method->key().toStdString(), typedHours(*m_repaired), m_replacedAt},
            typedSize(*m_crack)}};
    }

    [[nodiscard]] std::vector<Entry::Event> outline() const override
    {
        return {UsedPart{m_location->key().toStdString()}};
    }

private:
    std::optional<double> m_replacedAt;
    ChoiceBox* m_location;
    QLineEdit* m_serial;
    QLineEdit* m_hours;
    QLineEdit* m_inspected;
    ChoiceBox* m_method;
    QLineEdit* m_repaired;
    QuantityEdit* m_crack;
};

} // namespace

std::unique_ptr<EventForm> MaintenanceForms::visit(QFormLayout& form, const DesignBasis& basis,
                                                   const Inspection& inspection, const Formats& formats)
{
    return std::make_unique<VisitForm>(form, basis, inspection, formats);
}

std::unique_ptr<EventForm> MaintenanceForms::release(QFormLayout& form, const History& history,
                                                     const Release& release)
{
    return std::make_unique<ReleaseForm>(form, history, release);
}

std::unique_ptr<EventForm> MaintenanceForms::usedPart(QFormLayout& form, const AircraftType& type,
                                                      const UsedPart& part, const Formats& formats)
{
    return std::make_unique<UsedPartForm>(form, type, part, formats);
}

ChoiceBox* MaintenanceForms::locationBox(const AircraftType& type, const std::string& chosen)
{
    auto* box = new ChoiceBox("partLocation");
    for (const Location& location : type.locations) {
        box->addItem(text(location.name), text(location.id));
    }
    box->setCurrentIndex(std::max(box->findData(text(chosen)), 0));
    return box;
}

} // namespace sparwatch
