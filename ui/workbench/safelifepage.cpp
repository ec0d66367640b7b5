#include "ui/workbench/safelifepage.h"

#include "core/io/json/bundledwords.h"
#include "core/io/json/typedraft.h"
#include "core/io/json/typefile.h"
#include "ui/plots/initiationcharts.h"
#include "ui/report/initiationreports.h"
#include "ui/session/reportexport.h"
#include "ui/text/initiationwording.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

SafeLifePage::SafeLifePage(Session& session)
    : AnalysisPage(session), m_type(new ChoiceBox("safeLifeType")),
      m_location(new ChoiceBox("safeLifeLocation")),
      m_curve(new ModelForm("snKind", tr("S-N curve"), kindsOf(safeLifeCatalogue()), session)),
      m_charts(new ChartStack(session, "safeLifeChart", tr("Give this location an S-N curve."), 2)),
      m_damage(new TableView(session, "damageBySource")), m_state(new Banner("safeLifeState"))
{
    m_damage->setAccessibleName(tr("Damage by source"));
    auto* choices = new QFormLayout;
    addFormRow(*choices, tr("Aircraft type"), m_type);
    addFormRow(*choices, tr("Location"), m_location);
    auto* left = new QWidget;
    auto* form = new QVBoxLayout(left);
    form->addLayout(choices);
    form->addWidget(m_curve);
    form->addWidget(
        noteLabel(tr("A curve changed here is only tried out. To keep it, put it in the Library.")));
    form->addLayout(
        row({makeButton(this, "safeLifeReport", tr("Report…"), [this] { exportReport(); }), nullptr}));
    form->addStretch();
    auto* grid = new QGridLayout(this);
    grid->addWidget(scrolled(left), 0, 0, 2, 1);
    grid->addWidget(m_charts, 0, 1);
    grid->addWidget(m_damage, 1, 1);
    grid->addWidget(m_state, 2, 0, 1, 2);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 7);
    grid->setRowStretch(0, 1);
    connect(m_type, &QComboBox::activated, this, &SafeLifePage::showType);
    connect(m_location, &QComboBox::activated, this, &SafeLifePage::showLocation);
    connect(m_curve, &JsonForm::edited, this, &SafeLifePage::takeEdit);
}

void SafeLifePage::refresh()
{
    const auto types = session().fleet() != nullptr ? session().fleet()->types() : Result(bundledTypes());
    if (!types || *types == m_types) {
        showResults();
        return;
    }
    m_types = *types;
    const QString chosen = m_type->key();
    m_type->clear();
    for (const auto& [id, definition] : m_types) {
        m_type->addItem(bundledWords(definition.value("name").toString(id)), id);
    }
    // At first, one that has an S-N curve.
    m_type->setKey(m_types.contains(chosen) ? chosen : "trainer");
    showType();
}

void SafeLifePage::showType()
{
    m_definition = m_types.at(m_type->key());
    m_location->clear();
    for (const QJsonValue location : m_definition.value("locations").toArray()) {
        m_location->addItem(bundledWords(location["name"].toString(location["id"].toString())));
    }
    showLocation();
}

void SafeLifePage::showLocation()
{
    const QJsonValue location = m_definition.value("locations")[m_location->currentIndex()];
    m_curve->load(location["safe_life"].toObject());
    m_curve->setEnabled(location["tracked_by"] != "nucleation");
    showResults();
}

void SafeLifePage::takeEdit()
{
    TypeDraft draft(m_definition);
    QJsonObject location = draft.item(TypeDraft::List::Locations, m_location->currentIndex());
    QJsonObject curve;
    m_curve->store(curve);
    location["safe_life"] = curve;
    draft.setItem(TypeDraft::List::Locations, m_location->currentIndex(), location);
    m_definition = draft.definition();
    showResults();
}

void SafeLifePage::showResults()
{
    std::vector<Chart> charts;
    TextTable table;
    const Result<> shown = attempt([&] {
        const AircraftType type = readAircraftType(m_definition);
        const std::vector<SafeLifeResult> results = safeLives(type);
        for (const SafeLifeResult& result : results) {
            if (std::cmp_equal(result.location, m_location->currentIndex())) {
                charts = {
                    InitiationCharts::damageBySource(type, result),
                    InitiationCharts(session().formats()).snCurve(type.locations[result.location].safeLife)};
            }
        }
        table = InitiationWording::damageBySource(type, results);
        m_state->display({{}, Tone::Muted}, InitiationWording::safeLives(type, results) + u'\n' +
                                                InitiationWording::spectraUsed(type));
    });
    m_charts->setCharts(charts);
    m_damage->setTable(table);
    if (!shown) {
        m_state->display({tr("Not ready"), Tone::Warning}, session().formats().formProblem(shown.problem()));
    }
}

void SafeLifePage::exportReport()
{
    ReportExport::preview(session(), m_type->key(), attempt([&] {
                              return InitiationReports::safeLife(m_definition, session().reportOptions());
                          }));
}

} // namespace sparwatch
