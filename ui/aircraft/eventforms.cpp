#include "ui/aircraft/eventforms.h"

#include "core/io/quantitytext.h"
#include "ui/common/inputs.h"
#include "ui/common/widgets.h"

namespace sparwatch {
namespace {

// Hides the last bits that a unit conversion or a split leaves.
double tidy(double value)
{
    constexpr int digits = 12;
    return QString::number(value, 'g', digits).toDouble();
}

class MissionForm final : public EventForm {
public:
    MissionForm(QFormLayout& form, const AircraftType& type, const Mission& mission) : m_grid(new QGridLayout)
    {
        for (const MissionType& own : type.missionTypes) {
            m_types.append(text(own.id));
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
        m_rows.front().hours->setFocus();
    }

    [[nodiscard]] Entry::Event event() const override
    {
        Mission mission;
        for (const Row& row : m_rows) {
            if (const std::optional<double> hours = typedHours(*row.hours)) {
                mission.segments.push_back({row.type->currentText().toStdString(), *hours,
                                            typedNumber(*row.flights), typedNumber(*row.landings),
                                            row.recordings});
            }
        }
        return mission;
    }

private:
    struct Row {
        ChoiceBox* type;
        QLineEdit* hours;
        QLineEdit* flights;
        QLineEdit* landings;
        std::vector<Recording> recordings;
    };

    void addSegment(const Segment& segment)
    {
        const QString number = QString::number(m_rows.size());
        const auto shown = [](std::optional<double> value) {
            return value ? Formats::exact(tidy(*value)) : QString();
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

    QGridLayout* m_grid;
    QStringList m_types;
    std::vector<Row> m_rows;
};

class InspectionForm final : public EventForm {
public:
    InspectionForm(QFormLayout& form, const AircraftType& type, const Inspection& inspection,
                   const Formats& formats)
        : m_finding(new ChoiceBox("finding")), m_found(new QuantityEdit("found", Dimension::Length, formats)),
          m_method(new ChoiceBox("method", inspectionMethods())),
          m_inspector(lineEdit("inspector", text(inspection.inspector)))
    {
        auto* boxes = new QVBoxLayout;
        for (const Location& location : type.locations) {
            auto* box = new QCheckBox(withoutMnemonic(text(location.name)));
            box->setObjectName("location_" + text(location.id));
            box->setChecked(inspection.covers(location.id));
            boxes->addWidget(box);
            m_locations.emplace_back(location.id, box);
        }
        m_finding->addItems({EventForms::tr("No finding"), EventForms::tr("Crack found"),
                             EventForms::tr("Repaired"), EventForms::tr("Replaced")});
        m_method->insertItem(0, EventForms::tr("Not stated"), "");
        m_method->setKey(text(inspection.method));
        if (inspection.finding == Inspection::Finding::Crack) {
            m_found->setWritten(
                exactText(tidy(formats.inDisplayUnit(inspection.foundLength, Dimension::Length))));
        }
        form.addRow(EventForms::tr("Locations"), boxes);
        form.addRow(EventForms::tr("&Result"), m_finding);
        form.addRow(EventForms::tr("&Crack size"), m_found);
        form.addRow(EventForms::tr("&Method"), m_method);
        form.addRow(EventForms::tr("&Inspector"), m_inspector);
        m_found->setEnabled(false);
        QObject::connect(m_finding, &QComboBox::currentIndexChanged, m_found,
                         [this] { m_found->setEnabled(finding() == Inspection::Finding::Crack); });
        m_finding->setCurrentIndex(static_cast<int>(inspection.finding));
    }

    [[nodiscard]] Entry::Event event() const override
    {
        Inspection inspection{.finding = finding(),
                              .method = m_method->key().toStdString(),
                              .inspector = m_inspector->text().trimmed().toStdString()};
        for (const auto& [id, box] : m_locations) {
            if (box->isChecked()) {
                inspection.locations.push_back(id);
            }
        }
        if (inspection.locations.empty()) {
            fail(Message::tr("Tick at least one location."));
        }
        if (inspection.finding == Inspection::Finding::Crack) {
            if (m_found->written().isEmpty()) {
                fail(Message::tr("Give the size of the crack that was found."));
            }
            inspection.foundLength = parseQuantity(m_found->written(), Dimension::Length);
        }
        return inspection;
    }

private:
    [[nodiscard]] Inspection::Finding finding() const
    {
        return static_cast<Inspection::Finding>(m_finding->currentIndex());
    }

    std::vector<std::pair<std::string, QCheckBox*>> m_locations;
    ChoiceBox* m_finding;
    QuantityEdit* m_found;
    ChoiceBox* m_method;
    QLineEdit* m_inspector;
};

class PriorServiceForm final : public EventForm {
public:
    PriorServiceForm(QFormLayout& form, const PriorService& service)
        : m_hours(lineEdit("priorHours", service.hours > 0 ? Formats::exact(service.hours) : QString())),
          m_inspected(lineEdit("lastInspection", textOrBlank(service.lastInspectionHours)))
    {
        form.addRow(EventForms::tr("&Hours already flown"), m_hours);
        form.addRow(EventForms::tr("&Last inspected at (h)"), m_inspected);
    }

    [[nodiscard]] Entry::Event event() const override
    {
        return PriorService{typedHours(*m_hours).value_or(0), typedHours(*m_inspected)};
    }

private:
    QLineEdit* m_hours;
    QLineEdit* m_inspected;
};

// For an event with nothing to edit but its date and note.
class FixedForm final : public EventForm {
public:
    explicit FixedForm(Entry::Event event) : m_event(std::move(event)) {}
    [[nodiscard]] Entry::Event event() const override { return m_event; }

private:
    Entry::Event m_event;
};

} // namespace

std::unique_ptr<EventForm> EventForms::add(QFormLayout& form, const AircraftType& type,
                                           const Entry::Event& event, const Formats& formats)
{
    if (const auto* mission = std::get_if<Mission>(&event)) {
        return std::make_unique<MissionForm>(form, type, *mission);
    }
    if (const auto* inspection = std::get_if<Inspection>(&event)) {
        return std::make_unique<InspectionForm>(form, type, *inspection, formats);
    }
    if (const auto* service = std::get_if<PriorService>(&event)) {
        return std::make_unique<PriorServiceForm>(form, *service);
    }
    return std::make_unique<FixedForm>(event);
}

} // namespace sparwatch
