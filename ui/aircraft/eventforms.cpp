#include "ui/aircraft/eventforms.h"

#include "core/io/table/quantitytext.h"
#include "core/record/countsharing.h"
#include "ui/aircraft/countfields.h"
#include "ui/aircraft/maintenanceforms.h"
#include "ui/aircraft/meterforms.h"
#include "ui/aircraft/upkeepforms.h"
#include "ui/forms/pastform.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

class MissionForm final : public EventForm {
public:
    MissionForm(QFormLayout& form, const History& history, const Mission& mission, const When& when,
                const Formats& formats)
        : m_type(&history.basis->type), m_grid(new QGridLayout),
          m_mass(new QuantityEdit("mass", Dimension::Mass, formats)),
          m_isCounted(new QCheckBox(EventForms::tr("What its fatigue meter counted in this sortie"))),
          m_counts(new CountFields(history, mission.counts()))
    {
        for (const MissionType& missionType : history.basis->type.missionTypes) {
            m_types.append(text(missionType.id));
        }
        const QStringList headings{EventForms::tr("Type"), EventForms::tr("Hours"), EventForms::tr("Flights"),
                                   EventForms::tr("Landings")};
        for (int column = 0; column < headings.size(); ++column) {
            m_grid->addWidget(plainLabel(headings[column]), 0, column);
        }
        form.addRow(m_grid);
        for (const Segment& segment : mission.segments) {
            addSegment(segment);
        }
        if (m_rows.empty()) {
            addSegment({});
        }
        QPushButton* more = makeButton(form.parentWidget(), "addSegment", EventForms::tr("Add segment"),
                                       [this] { addSegment({}); });
        more->setAutoDefault(false);
        form.addRow(
            more,
            noteLabel(EventForms::tr(
                "Empty flights and landings follow the mission type. Clear the hours to drop a segment.")));
        m_meters.emplace(form, history, when);
        addMeasurements(form, mission, formats);
        m_rows.front().hours->setFocus();
    }

    [[nodiscard]] std::vector<MeterStretch> meters() const override { return m_meters->stretches(); }

    [[nodiscard]] std::vector<Entry::Event> events() const override
    {
        const QString written = m_mass->written();
        const std::optional<double> mass =
            written.isEmpty() ? std::nullopt : std::optional(parseQuantity(written, Dimension::Mass));
        Mission mission;
        for (const Row& row : m_rows) {
            if (const std::optional<double> hours = typedHours(*row.hours)) {
                mission.segments.push_back({row.type->currentText().toStdString(),
                                            *hours,
                                            typedNumber(*row.flights),
                                            typedNumber(*row.landings),
                                            row.recordings,
                                            {},
                                            mass});
            }
        }
        return {withCounts(*m_type, mission, m_isCounted->isChecked() ? m_counts->counts() : LevelCounts())};
    }

private:
    struct Row {
        ChoiceBox* type;
        QLineEdit* hours;
        QLineEdit* flights;
        QLineEdit* landings;
        std::vector<Recording> recordings;
    };

    void addMeasurements(QFormLayout& form, const Mission& mission, const Formats& formats)
    {
        const std::optional<double> mass =
            mission.segments.empty() ? std::nullopt : mission.segments.front().mass;
        m_mass->setWritten(mass ? exactText(*mass) + " kg" : QString());
        if (m_type->referenceMass) {
            m_mass->findChild<QLineEdit*>()->setPlaceholderText(
                EventForms::tr("the reference mass, %1")
                    .arg(formats.quantity(*m_type->referenceMass, Dimension::Mass)));
        }
        m_mass->findChild<QLineEdit*>()->setAccessibleName(EventForms::tr("Mass"));
        form.addRow(EventForms::tr("Mass"), m_mass);
        form.setRowVisible(m_mass, mass || m_type->referenceMass);
        m_isCounted->setObjectName("isCounted");
        m_isCounted->setChecked(!mission.counts().empty());
        form.addRow(m_isCounted);
        form.addRow(m_counts);
        form.setRowVisible(m_isCounted, m_isCounted->isChecked() || !m_type->locations.empty());
        form.setRowVisible(m_counts, m_isCounted->isChecked());
        QObject::connect(m_isCounted, &QCheckBox::toggled, m_counts,
                         [&form, this](bool isCounted) { form.setRowVisible(m_counts, isCounted); });
    }

    void addSegment(const Segment& segment)
    {
        const QString number = QString::number(m_rows.size());
        const auto shown = [](std::optional<double> value) {
            return value ? Formats::exact(tidied(*value)) : QString();
        };
        const Row row{new ChoiceBox("segmentType" + number),
                      lineEdit("segmentHours" + number, segment.hours > 0 ? shown(segment.hours) : QString()),
                      lineEdit("segmentFlights" + number, shown(segment.flights)),
                      lineEdit("segmentLandings" + number, shown(segment.landings)), segment.recordings};
        row.type->addItems(m_types);
        row.type->setCurrentText(text(segment.type));
        m_rows.push_back(row);
        int column = 0;
        for (QWidget* widget : QList<QWidget*>{row.type, row.hours, row.flights, row.landings}) {
            widget->setAccessibleName(
                qobject_cast<QLabel*>(m_grid->itemAtPosition(0, column)->widget())->text());
            m_grid->addWidget(widget, static_cast<int>(m_rows.size()), column++);
        }
    }

    const AircraftType* m_type;
    QGridLayout* m_grid;
    QuantityEdit* m_mass;
    QCheckBox* m_isCounted;
    CountFields* m_counts;
    QStringList m_types;
    std::vector<Row> m_rows;
    std::optional<StretchFields> m_meters;
};

class FatigueReadingForm final : public EventForm {
public:
    FatigueReadingForm(QFormLayout& form, const History& history, const FatigueReading& reading)
        : m_counts(new CountFields(history, reading.counts)), m_areTotals(reading.areTotals)
    {
        form.addRow(m_counts);
        if (m_areTotals) {
            form.addRow(noteLabel(
                EventForms::tr("The running totals, as the meter shows them. What they have risen by is "
                               "shared among the sorties since the last reading.")));
        }
    }

    [[nodiscard]] std::vector<Entry::Event> events() const override
    {
        return {FatigueReading{m_counts->counts(), m_areTotals}};
    }

private:
    CountFields* m_counts;
    bool m_areTotals;
};

class PriorServiceForm final : public EventForm {
public:
    PriorServiceForm(QFormLayout& form, const AircraftType& type, const PriorService& service)
        : m_past(new PastForm(type, service))
    {
        form.addRow(m_past);
    }

    [[nodiscard]] std::vector<Entry::Event> events() const override { return {m_past->service()}; }

private:
    PastForm* m_past;
};

class IncidentForm final : public EventForm {
public:
    IncidentForm(QFormLayout& form, const Incident& incident)
        : m_kind(incident.kind), m_sortie(incident.sortie)
    {
        if (m_kind == Incident::Kind::Grounded) {
            form.addRow(noteLabel(
                EventForms::tr("It stays on the ground until this is lifted. Give the reason as the note.")));
        } else if (m_kind != Incident::Kind::Lifted) {
            m_loadFactor = lineEdit("loadFactor", textOrBlank(incident.loadFactor));
            m_loadFactor->setPlaceholderText(EventForms::tr("if it is known"));
            form.addRow(EventForms::tr("&Load factor (g)"), m_loadFactor);
            form.addRow(
                noteLabel(EventForms::tr("The aircraft must not fly until it has been inspected for this.")));
        }
    }

    [[nodiscard]] std::vector<Entry::Event> events() const override
    {
        return {
            Incident{m_kind, m_loadFactor != nullptr ? typedNumber(*m_loadFactor) : std::nullopt, m_sortie}};
    }

private:
    Incident::Kind m_kind;
    EntryId m_sortie;
    QLineEdit* m_loadFactor = nullptr;
};

// For an event with nothing to edit but its date and note.
class FixedForm final : public EventForm {
public:
    explicit FixedForm(Entry::Event event) : m_event(std::move(event)) {}
    [[nodiscard]] std::vector<Entry::Event> events() const override { return {m_event}; }

private:
    Entry::Event m_event;
};

} // namespace

std::vector<Entry> withEvents(const Entry& shared, const std::vector<Entry::Event>& events)
{
    std::vector<Entry> entries(events.size(), shared);
    for (std::size_t i = 0; i < events.size(); ++i) {
        entries[i].event = events[i];
    }
    return entries;
}

std::unique_ptr<EventForm> EventForms::add(QFormLayout& form, const History& history, const Entry& entry,
                                           const Formats& formats)
{
    const Entry::Event& event = entry.event;
    const DesignBasis& basis = *history.basis;
    if (std::unique_ptr<EventForm> ofUpkeep = UpkeepForms::add(form, history, entry, formats)) {
        return ofUpkeep;
    }
    if (const auto* mission = std::get_if<Mission>(&event)) {
        return std::make_unique<MissionForm>(form, history, *mission, entry.when, formats);
    }
    if (const auto* reading = std::get_if<FatigueReading>(&event)) {
        return std::make_unique<FatigueReadingForm>(form, history, *reading);
    }
    if (const auto* inspection = std::get_if<Inspection>(&event)) {
        return MaintenanceForms::inspection(form, history, *inspection, formats);
    }
    if (const auto* service = std::get_if<PriorService>(&event)) {
        return std::make_unique<PriorServiceForm>(form, basis.type, *service);
    }
    if (const auto* incident = std::get_if<Incident>(&event)) {
        return std::make_unique<IncidentForm>(form, *incident);
    }
    if (const auto* release = std::get_if<Release>(&event)) {
        return MaintenanceForms::release(form, history, *release);
    }
    if (const auto* part = std::get_if<UsedPart>(&event)) {
        return MaintenanceForms::usedPart(form, basis.type, *part, formats);
    }
    std::unique_ptr<EventForm> ofMeter =
        entry.as<MeterReading>() != nullptr ? MeterForms::add(form, history, entry) : nullptr;
    return ofMeter ? std::move(ofMeter) : std::make_unique<FixedForm>(event);
}

} // namespace sparwatch
