#include "ui/aircraft/maintenanceforms.h"

#include "core/record/entrykind.h"
#include "core/tracking/knowncrack.h"
#include "ui/aircraft/locationresults.h"
#include "ui/forms/pastform.h"
#include "ui/text/repairwording.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

class InspectionForm final : public EventForm {
public:
    InspectionForm(QFormLayout& form, const History& history, const Inspection& inspection,
                   const Formats& formats)
        : m_results(new LocationResults(history, inspection, formats)),
          m_inspector(lineEdit("inspector", text(inspection.inspector)))
    {
        form.addRow(m_results);
        form.addRow(noteLabel(
            MaintenanceForms::tr("Tick the locations that this visit covers. A crack's size is from the edge "
                                 "of its hole or plate, or half the length of a centre or surface crack.")));
        form.addRow(MaintenanceForms::tr("&Inspector"), m_inspector);
    }

    [[nodiscard]] std::vector<Entry::Event> events() const override
    {
        const std::vector<Inspection> results = m_results->results(typedText(*m_inspector));
        if (results.empty()) {
            fail(Message::tr("Tick at least one location."));
        }
        return {results.begin(), results.end()};
    }

    [[nodiscard]] std::vector<Entry::Event> outline() const override
    {
        const std::vector<Inspection> results = m_results->outline();
        return results.empty() ? events() : std::vector<Entry::Event>(results.begin(), results.end());
    }

private:
    LocationResults* m_results;
    QLineEdit* m_inspector;
};

class ReleaseForm final : public EventForm {
public:
    ReleaseForm(QFormLayout& form, const History& history, const Release& release)
        : m_stored(release), m_location(new ChoiceBox("releasedLocation")),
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
        form.addRow(noteLabel(MaintenanceForms::tr("The crack is then inspected at shorter intervals. A "
                                                   "larger finding or a higher pace needs a new release.")));
        QLabel* growth = noteLabel({}, "ifAllGrowth");
        form.addRow(growth);
        // The safer hours stand in the box until the engineer takes them out.
        const auto offer = [this, growth, now, basis = history.basis, isNew = release.location.empty()] {
            if (m_location->currentIndex() < 0) {
                return;
            }
            const std::size_t i = basis->type.locationIndex(m_location->key().toStdString());
            growth->setText(RepairWording::ifAllGrowth(*basis, i, now.locations[i]));
            if (const std::optional<double> hours = hoursIfAllGrowth(*basis, i, now.locations[i]);
                isNew && !m_hours->isModified()) {
                m_hours->setText(hours ? Formats::exact(std::max(std::floor(10 * *hours) / 10, 0.1))
                                       : QString());
            }
        };
        QObject::connect(m_location, &QComboBox::currentIndexChanged, growth, offer);
        offer();
    }

    [[nodiscard]] std::vector<Entry::Event> events() const override
    {
        return {Release{m_location->key().toStdString(), typedText(*m_by), typedText(*m_reference),
                        typedHours(*m_hours), m_stored.length, m_stored.seen}};
    }

    [[nodiscard]] std::vector<Entry::Event> outline() const override
    {
        return {Release{m_location->key().toStdString()}};
    }

private:
    Release m_stored;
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
          m_crack(crackSizeEdit("knownCrack", part.knownCrack, formats))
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
            typedCrackSize(*m_crack)}};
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

std::unique_ptr<EventForm> MaintenanceForms::inspection(QFormLayout& form, const History& history,
                                                        const Inspection& inspection, const Formats& formats)
{
    return std::make_unique<InspectionForm>(form, history, inspection, formats);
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
