#include "ui/library/guidedialog.h"

#include "core/io/json/materiallibrary.h"
#include "core/io/json/typefile.h"
#include "core/io/json/typeguide.h"
#include "ui/library/guidelocation.h"
#include "ui/text/fleettables.h"
#include "ui/text/programmetables.h"
#include "ui/widgets/taborder.h"
#include "ui/widgets/widgets.h"

#include <QGroupBox>
#include <QJsonArray>
#include <QRegularExpression>

namespace sparwatch {

GuideDialog::GuideDialog(Session& session, std::map<QString, QJsonObject> existingTypes)
    : FormDialog(session, "guideDialog", tr("New aircraft type"), tr("Next")),
      m_existing(std::move(existingTypes)), m_answers(new FormGroup), m_steps(new QTabWidget),
      m_locations(new QTabWidget), m_programme(new TableView(session, "guideProgramme")),
      m_state(new Banner("guideState"))
{
    if (const auto materials = MaterialLibrary().materials(); session.succeeded(materials)) {
        m_materials = *materials;
    }
    m_steps->setObjectName("guideSteps");
    m_steps->addTab(makeAircraftStep(), tr("1. Aircraft and usage"));
    m_steps->addTab(makeLocationsStep(), tr("2. Locations"));
    m_steps->addTab(makeProgrammeStep(), tr("3. Programme"));
    m_answers->addWidget(m_steps, 1);
    form().addRow(m_answers);
    form().addRow(m_state);
    resize(1180, 660);
    addLocation();
    connect(m_answers, &JsonForm::edited, this, &GuideDialog::takeEdit);
    connect(m_steps, &QTabWidget::currentChanged, this, &GuideDialog::takeEdit);
    connect(&m_calculation, &BasisCalculation::finished, this, &GuideDialog::showState);
}

QWidget* GuideDialog::makeAircraftStep()
{
    auto* aircraft = new FieldForm(guide::aircraftFields(), session());
    aircraft->setMaximumWidth(620);
    auto* missions = new FormGroup;
    auto* columns = new QWidget;
    auto* boxes = new QHBoxLayout(columns);
    boxes->setContentsMargins({});
    for (const ModelKind& mission : guide::missions()) {
        auto* missionForm = new FieldForm(mission.fields, session());
        auto* box = new QGroupBox(QString("%1 (%2)").arg(text(mission.key), translated(mission.label)));
        (new QVBoxLayout(box))->addWidget(missionForm);
        boxes->addWidget(box);
        missions->include(missionForm, text(mission.key));
    }
    missions->addWidget(columns);
    m_answers->include(aircraft);
    m_answers->include(missions, "missions");
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(aircraft);
    layout->addWidget(titleLabel(tr("Design usage")));
    layout->addWidget(noteLabel(
        tr("The flying that the inspection programme is worked out for. Manoeuvres, gusts and sink speeds "
           "are the "
           "statistics of Godoy 2011 for instruction in an aerobatic trainer, scaled to your limit load "
           "factors. "
           "A severity of 2 meets each manoeuvre twice as often. You can change all of it later.")));
    layout->addWidget(missions);
    layout->addStretch();
    return scrolled(page);
}

QWidget* GuideDialog::makeLocationsStep()
{
    m_locations->setObjectName("guideLocations");
    m_locations->setDocumentMode(true);
    auto* tools = new QWidget;
    tools->setLayout(row({buttonFor(makeAction(this, "guideAddLocation", tr("Add another location"),
                                               [this] { addLocation(); })),
                          buttonFor(makeAction(this, "guideRemoveLocation", tr("Remove this one"), [this] {
                              delete m_locations->currentWidget();
                              m_locations->count() == 0 ? addLocation() : takeEdit();
                          }))}));
    m_locations->setCornerWidget(tools);
    return m_locations;
}

QWidget* GuideDialog::makeProgrammeStep()
{
    auto* policy = new FieldForm(guide::programmeFields(), session());
    policy->setMaximumWidth(620);
    m_answers->include(policy, "policy");
    m_programme->setAccessibleName(tr("Inspection programme"));
    m_programme->setEmptyText(tr("The programme appears here once the locations are filled in."));
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(noteLabel(tr("Each part must carry limit load. Its first inspection is at its life "
                                   "over the threshold factor, and later "
                                   "ones at the time from the method's size to the critical size over the "
                                   "repeat factor. The factors of 2 "
                                   "are usual practice: use those of your approved data.")));
    layout->addWidget(policy);
    layout->addWidget(m_programme, 1);
    return page;
}

void GuideDialog::addLocation()
{
    auto* location = new GuideLocation(session(), m_materials);
    connect(location, &JsonForm::edited, this, &GuideDialog::takeEdit);
    m_locations->setCurrentIndex(m_locations->addTab(scrolled(location), {}));
    takeEdit();
}

QJsonObject GuideDialog::answers() const
{
    QJsonObject all;
    m_answers->store(all);
    QJsonArray locations;
    for (int i = 0; i < m_locations->count(); ++i) {
        locations.append(m_locations->widget(i)->findChild<GuideLocation*>()->answers());
    }
    all["locations"] = locations;
    return all;
}

QJsonObject GuideDialog::definition() const
{
    return guide::typeFrom(answers(), m_materials);
}

Result<> GuideDialog::checkAnswers() const
{
    return attempt([this] {
        const QString id = guide::typeWithoutLocations(answers()).value("id").toString();
        if (m_existing.contains(id)) {
            fail(Message::tr("There is already a type “%1”.").arg(id.toStdString()));
        }
        if (m_steps->currentIndex() != Aircraft) {
            readAircraftType(definition());
        }
    });
}

void GuideDialog::takeEdit()
{
    const QJsonValue locations = answers().value("locations");
    for (int i = 0; i < m_locations->count(); ++i) {
        m_locations->setTabText(i,
                                withoutMnemonic(locations[i]["name"].toString(tr("Location %1").arg(i + 1))));
    }
    if (m_steps->currentIndex() != Aircraft && checkAnswers()) {
        m_calculation.start(definition());
    }
    showState();
}

void GuideDialog::showState()
{
    const Result<> checked = checkAnswers();
    const bool onFirst = m_steps->currentIndex() == Aircraft;
    const BasisPointer basis = checked && !onFirst ? m_calculation.basis() : nullptr;
    auto* submit = findChild<QPushButton*>("submit");
    submit->setText(m_steps->currentIndex() == Programme ? tr("Create the type") : tr("Next"));
    submit->setEnabled(basis || (checked && onFirst));
    m_programme->setTable(basis ? ProgrammeTables(*basis, session().formats()).programme() : TextTable());
    const std::optional<Result<BasisPointer>>& result = m_calculation.result();
    if (!checked) {
        m_state->display({tr("Still needed"), Tone::Muted}, describe(checked.problem()));
    } else if (onFirst) {
        m_state->display({tr("Ready"), Tone::Good}, tr("Next, the places on the airframe that are tracked."));
    } else if (!result) {
        m_state->display({{}, Tone::Muted}, tr("Working out the design curves…"));
    } else if (!basis) {
        m_state->display({tr("Not ready"), Tone::Warning}, describe(result->problem()));
    } else {
        const FleetTables tables(session().formats());
        const QStringList cautions = tables.cautions(*basis);
        m_state->display({tr("Ready"), cautions.isEmpty() ? Tone::Good : Tone::Notice},
                         (FleetTables::lives(*basis) + cautions).join(u' '));
    }
}

QString GuideDialog::describe(Problem problem) const
{
    static const QRegularExpression inLocation(R"(^locations\[(\d+)\]\.?(.*)$)");
    if (const QRegularExpressionMatch match = inLocation.match(text(problem.field)); match.hasMatch()) {
        problem.file = m_locations->tabText(match.captured(1).toInt()).replace("&&", "&").toStdString();
        problem.field = match.captured(2).toStdString();
    }
    return session().formats().formProblem(problem);
}

void GuideDialog::accept()
{
    if (m_steps->currentIndex() == Programme) {
        FormDialog::accept();
    } else {
        m_steps->setCurrentIndex(m_steps->currentIndex() + 1);
        TabOrder::focusFirst(*m_steps->currentWidget());
    }
}

} // namespace sparwatch
