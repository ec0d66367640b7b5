#include "ui/library/partforms.h"

#include "core/io/json/baselinejson.h"
#include "core/io/json/bundledwords.h"
#include "ui/forms/configurationform.h"
#include "ui/library/locationform.h"
#include "ui/library/spectrumform.h"
#include "ui/text/programmetables.h"
#include "ui/text/usagewording.h"
#include "ui/widgets/widgets.h"

#include <QGroupBox>

namespace sparwatch {
namespace {

class SpectraChoice final : public JsonForm {
public:
    explicit SpectraChoice(const TypeDraft& draft)
    {
        auto* group = new QGroupBox(PartForms::tr("Spectra that it meets"));
        auto* boxes = new QVBoxLayout(group);
        const QStringList ids = draft.ids(TypeDraft::List::Spectra);
        for (int i = 0; i < ids.size(); ++i) {
            auto* box = new QCheckBox(withoutMnemonic(
                bundledWords(draft.item(TypeDraft::List::Spectra, i).value("name").toString(ids[i]))));
            box->setObjectName("spectrum_" + ids[i]);
            boxes->addWidget(box);
            connect(box, &QCheckBox::clicked, this, &JsonForm::edited);
            m_boxes.emplace_back(ids[i], box);
        }
        setLayout(row({group}));
        group->setHidden(ids.isEmpty());
    }

    void load(const QJsonObject& object) override
    {
        for (const auto& [id, box] : m_boxes) {
            box->setChecked(object["spectra"].toArray().contains(id));
        }
    }

    void store(QJsonObject& object) const override
    {
        QJsonArray chosen;
        for (const auto& [id, box] : m_boxes) {
            if (box->isChecked()) {
                chosen.append(id);
            }
        }
        object["spectra"] = chosen;
    }

private:
    std::vector<std::pair<QString, QCheckBox*>> m_boxes;
};

// Shown where the mission type has a baseline, which it can withdraw.
class BaselineChoice final : public JsonForm {
public:
    BaselineChoice() : m_keeps(new QCheckBox(PartForms::tr("Keep its baseline"))), m_origin(noteLabel())
    {
        m_keeps->setObjectName("keepsBaseline");
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_keeps);
        layout->addWidget(m_origin);
        connect(m_keeps, &QCheckBox::clicked, this, &JsonForm::edited);
    }

    void load(const QJsonObject& object) override
    {
        m_baseline = object["baseline"].toObject();
        const auto baseline = attempt([this] { return ObjectReader::whole(m_baseline, readBaseline); });
        m_origin->setText(baseline ? UsageWording::origin(*baseline) : QString());
        m_keeps->setChecked(true);
        setHidden(m_baseline.isEmpty());
    }

    void store(QJsonObject& object) const override
    {
        if (!m_baseline.isEmpty()) {
            object["baseline"] = m_keeps->isChecked() ? QJsonValue(m_baseline) : false;
        }
    }

private:
    QCheckBox* m_keeps;
    QLabel* m_origin;
    QJsonObject m_baseline;
};

class UsageForm final : public JsonForm {
public:
    explicit UsageForm(const TypeDraft& draft)
        : m_missionTypes(draft.ids(TypeDraft::List::MissionTypes)), m_rows(new QVBoxLayout(this))
    {
        m_rows->setContentsMargins({});
        m_rows->addWidget(noteLabel(PartForms::tr(
            "The flying that the design curve repeats, in order. Leave the hours empty to drop a line.")));
    }

    void load(const QJsonObject& object) override
    {
        for (const QJsonValue segment : object["design_usage"].toArray()) {
            addLine(segment);
        }
        addLine({});
    }

    void store(QJsonObject& object) const override
    {
        QJsonArray usage;
        for (const auto& [type, hours] : m_lines) {
            if (const QString typed = hours->text().trimmed(); !typed.isEmpty()) {
                const std::optional<double> number = Formats::readNumber(typed);
                usage.append(QJsonObject{{"mission", type->currentText()},
                                         {"hours", number ? QJsonValue(*number) : QJsonValue(typed)}});
            }
        }
        object["design_usage"] = usage;
    }

private:
    void addLine(const QJsonValue& segment)
    {
        const QString number = QString::number(m_lines.size());
        auto* type = new ChoiceBox("usageType" + number);
        type->addItems(m_missionTypes);
        type->setCurrentText(segment["mission"].toString());
        type->setAccessibleName(PartForms::tr("Mission type"));
        QLineEdit* hours = lineEdit("usageHours" + number, segment["hours"].isDouble()
                                                               ? Formats::exact(segment["hours"].toDouble())
                                                               : segment["hours"].toString());
        hours->setAccessibleName(PartForms::tr("Hours"));
        m_rows->addLayout(row({type, hours, plainLabel(PartForms::tr("hours"))}));
        m_lines.emplace_back(type, hours);
        connect(type, &QComboBox::activated, this, &JsonForm::edited);
        connect(hours, &QLineEdit::textEdited, this, [this, hours] {
            if (hours == m_lines.back().second) {
                addLine({});
            }
            Q_EMIT edited();
        });
    }

    QStringList m_missionTypes;
    QVBoxLayout* m_rows;
    std::vector<std::pair<ChoiceBox*, QLineEdit*>> m_lines;
};

JsonForm* policyForm(Session& session)
{
    const Fields& fields = policyFields();
    auto* policy = (new FormGroup)->add(new FieldForm({fields.front()}, session));
    policy->addWidget(noteLabel(ProgrammeTables::limitsOfStages()));
    policy->add(new FieldForm({std::next(fields.begin()), fields.end()}, session));
    policy->addWidget(noteLabel(PartForms::tr("Detectable sizes, where a location gives none of its own:")));
    Fields sizes;
    std::ranges::transform(detectableSizeFields(), std::back_inserter(sizes), &Field::advanced);
    policy->add(new FieldForm(sizes, session), "detectable_sizes");
    return (new FormGroup)->add(policy, "policy");
}

} // namespace

JsonForm* PartForms::make(Session& session, const TypeDraft& draft, const TypePart& part)
{
    // Identifiers are changed with Rename, which keeps their references in step.
    const auto fields = [&](const Fields& all) {
        return (new FormGroup)->add(new FieldForm(without(all, {"id"}), session));
    };
    if (part.is(TypeDraft::List::Locations)) {
        return new LocationForm(session, without(locationFields(), {"id"}));
    }
    if (part.is(TypeDraft::List::Spectra)) {
        return fields(spectrumFields())->add(new SpectrumForm(session, draft));
    }
    if (part.is(TypeDraft::List::MissionTypes)) {
        return fields(missionTypeFields())->add(new SpectraChoice(draft))->add(new BaselineChoice);
    }
    if (part.is(TypeDraft::List::RepairSchemes)) {
        std::vector<Choice> locations;
        for (const QString& id : draft.ids(TypeDraft::List::Locations)) {
            locations.push_back({id.toStdString(), Message::verbatim(id.toStdString())});
        }
        const Field where =
            Field::choice("location", fieldOf(repairSchemeFields(), "location").label, locations)
                .orElse(Message::tr("any"));
        return fields(joined(without(repairSchemeFields(), {"location"}), {where}))
            ->add(new ConfigurationForm(session));
    }
    if (part.page == TypePart::Page::Usage) {
        return (new FormGroup)->add(new UsageForm(draft));
    }
    return part.page == TypePart::Page::Policy ? policyForm(session) : fields(aircraftTypeFields());
}

} // namespace sparwatch
