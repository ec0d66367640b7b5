#include "ui/outlook/whatifpage.h"

#include "core/io/json/objectreader.h"
#include "ui/plots/outlookcharts.h"
#include "ui/text/forecasttables.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

WhatIfPage::WhatIfPage(Session& session)
    : Screen(session), m_tail(new ChoiceBox("whatIfTail")), m_location(new ChoiceBox("whatIfLocation")),
      m_choices(new QFormLayout), m_formArea(new QVBoxLayout),
      m_chart(new ExportableChart(session, "scenarioChart")),
      m_dates(new TableView(session, "scenarioDates")), m_state(new Banner("whatIfState"))
{
    const auto startAfresh = [this, &session] {
        session.setDraft("what-if", {{"tail", m_tail->key()}});
        showTail();
    };
    m_dates->setAccessibleName(tr("Due dates"));
    m_dates->setEmptyText(tr("Nothing falls due."));

    addFormRow(*m_choices, tr("Aircraft"), m_tail);
    addFormRow(*m_choices, tr("Location on the plot"), m_location);
    auto* left = new QWidget;
    auto* form = new QVBoxLayout(left);
    form->addLayout(m_choices);
    form->addLayout(m_formArea);
    form->addLayout(row({makeButton(this, "tryScenario", tr("Compare"),
                                    [this] {
                                        if (m_form != nullptr && tryScenario(typed())) {
                                            m_tried.append(typed());
                                            keepDraft();
                                        }
                                    }),
                         makeButton(this, "clearScenarios", tr("Clear"), startAfresh), nullptr}));
    form->addStretch();
    auto* grid = new QGridLayout(this);
    auto* results = new QVBoxLayout;
    results->addWidget(m_chart, 2);
    results->addWidget(m_dates, 1);
    grid->addWidget(scrolled(left), 0, 0);
    grid->addLayout(results, 0, 1);
    grid->addWidget(m_state, 1, 0, 1, 2);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 7);
    grid->setRowStretch(0, 1);
    connect(m_tail, &QComboBox::activated, this, startAfresh);
    connect(m_location, &QComboBox::activated, this, [this] {
        keepDraft();
        showScenarios();
    });
}

void WhatIfPage::refresh()
{
    session().listTails(*m_tail);
    m_tail->setCurrentIndex(
        std::max(m_tail->findData(session().draft("what-if").value("tail").toString()), 0));
    showTail();
}

void WhatIfPage::showTail()
{
    m_scenarios.clear();
    m_location->clear();
    m_aircraft.reset();
    if (m_tail->count() > 0) {
        Result<Aircraft> aircraft = session().fleet()->aircraft(m_tail->key());
        m_aircraft = session().succeeded(aircraft) ? std::optional(std::move(*aircraft)) : std::nullopt;
    }
    makeForm();
    m_state->display(
        {{}, Tone::Muted},
        m_aircraft
            ? tr("Change the mix, the rate or the g limit, and choose Compare. The record is not touched.")
            : tr("The fleet has no aircraft yet."));
    tryScenario({});
    const QJsonObject draft = session().draft("what-if");
    const bool isItsOwn = m_aircraft && draft["tail"] == m_tail->key() && draft.contains("typed");
    m_tried = isItsOwn ? draft["tried"].toArray() : QJsonArray();
    if (isItsOwn) {
        m_form->load(draft["typed"].toObject());
        m_location->setCurrentIndex(
            std::min(std::max(draft["location"].toInt(), 0), m_location->count() - 1));
        showScenarios();
    }
    for (const QJsonValue tried : QJsonArray(m_tried)) {
        tryScenario(tried.toObject());
    }
}

void WhatIfPage::keepDraft()
{
    session().setDraft("what-if", {{"tail", m_tail->key()},
                                   {"location", m_location->currentIndex()},
                                   {"typed", typed()},
                                   {"tried", m_tried}});
}

void WhatIfPage::makeForm()
{
    delete std::exchange(m_form, nullptr);
    if (!m_aircraft) {
        return;
    }
    const AircraftType& type = m_aircraft->type();
    for (const Location& location : type.locations) {
        m_location->addItem(text(location.name));
    }
    const bool hasStructure = !type.locations.empty();
    m_location->setCurrentIndex(hasStructure ? static_cast<int>(m_aircraft->basis().shortestLived()) : -1);
    m_choices->setRowVisible(m_location, hasStructure);
    m_chart->setVisible(hasStructure);
    m_fields = {Field::flag("follows_plan", Message::tr("Fly its plan first")).byDefault(true)};
    for (const MissionType& mission : type.missionTypes) {
        double hours = 0;
        for (const Segment& segment : type.designUsage.segments) {
            hours += segment.type == mission.id ? segment.hours : 0;
        }
        m_fields.push_back(
            Field::number("share_" + mission.id, Message::tr("Share of %1").arg(mission.id))
                .within(0, 1e4)
                .byDefault(hours)
                .explained(Message::tr("Only the proportions count, so use hours or percentages.")));
    }
    m_fields.push_back(Field::number("hours_per_month", Message::tr("Hours a month")).optional());
    if (hasStructure) {
        m_fields.push_back(Field::number("g_limit", Message::tr("Load-factor limit (g)")).optional());
    }
    m_form = new FieldForm(m_fields, session());
    m_formArea->addWidget(m_form);
    connect(m_form, &JsonForm::edited, this, &WhatIfPage::keepDraft);
}

QJsonObject WhatIfPage::typed() const
{
    QJsonObject values;
    m_form->store(values);
    return values;
}

ForecastOptions WhatIfPage::optionsFrom(const QJsonObject& typed) const
{
    const Values values =
        ObjectReader::whole(typed, [this](ObjectReader& reader) { return reader.values(m_fields); });
    ForecastOptions options{.hoursPerMonth = values.optionalNumber("hours_per_month"),
                            .loadFactorLimit =
                                m_location->count() > 0 ? values.optionalNumber("g_limit") : std::nullopt,
                            .followsPlan = values.flag("follows_plan")};
    for (const MissionType& mission : m_scenarios.front().basis->type.missionTypes) {
        if (const double share = values.number("share_" + mission.id); share > 0) {
            options.mix.segments.push_back({mission.id, share});
        }
    }
    checkNumbers(options.mix);
    return options;
}

// The first, with nothing to compare it to, is the tail as it stands.
bool WhatIfPage::tryScenario(const QJsonObject& typed)
{
    const Result<> tried = attempt([&] {
        if (!m_aircraft) {
            return;
        }
        const History& history = m_aircraft->history;
        ForecastOptions options = m_scenarios.empty() ? ForecastOptions() : optionsFrom(typed);
        options.today = session().environment().today();
        Forecast made =
            session()
                .inBackground(tr("Forecasting…"),
                              [&](Progress& progress) {
                                  return attempt([&] { return forecast(history, options, &progress); });
                              })
                .orFail();
        QStringList name;
        for (const Segment& segment : made.usage.segments) {
            name.append(text(segment.type) + u' ' + Formats::percent(segment.hours / made.usage.hours()));
        }
        const QString limit = options.loadFactorLimit
                                  ? tr(", up to %1 g").arg(Formats::number(*options.loadFactorLimit))
                                  : QString();
        const QString label = m_scenarios.empty()
                                  ? tr("As it stands")
                                  : QString(QChar('A' + static_cast<int>(m_scenarios.size() - 1) % 26));
        m_descriptions = m_scenarios.empty() ? QStringList() : m_descriptions;
        m_descriptions.append(
            tr("%1: %2; %3 a month%4.")
                .arg(label, name.join(", "), Formats::hours(std::round(made.hoursPerMonth)), limit));
        m_scenarios.push_back(
            {label, history.basis, history.flownState().hours, std::move(made), statusOf(history)});
        if (m_scenarios.size() > 1) {
            m_state->display({{}, Tone::Muted}, m_descriptions.join("   "));
        }
    });
    if (!tried) {
        m_state->display({{}, Tone::Warning}, session().formats().formProblem(tried.problem()));
    }
    showScenarios();
    return static_cast<bool>(tried);
}

void WhatIfPage::showScenarios()
{
    m_chart->setChart(
        m_scenarios.empty() || m_location->currentIndex() < 0
            ? Chart()
            : OutlookCharts::scenarios(m_scenarios, m_location->currentIndex(), session().formats()));
    m_dates->setTable(ForecastTables::sideBySide(m_scenarios));
}

} // namespace sparwatch
