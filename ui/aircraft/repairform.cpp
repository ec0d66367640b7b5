#include "ui/aircraft/repairform.h"

#include "core/actions/repairactions.h"
#include "core/tracking/repairs.h"
#include "ui/aircraft/maintenanceforms.h"
#include "ui/text/reasonwording.h"
#include "ui/text/repairwording.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

RepairForm::RepairForm(QFormLayout& form, Session& session, const History& history, const Entry& entry)
    : m_history(&history), m_entry(entry.id), m_formats(session.formats()),
      m_location(MaintenanceForms::locationBox(history.basis->type, entry.as<DescribedRepair>()->location)),
      m_by(lineEdit("repairBy", text(entry.as<DescribedRepair>()->by))),
      m_reference(lineEdit("repairReference", text(entry.as<DescribedRepair>()->reference))),
      m_scheme(new ChoiceBox("repairScheme")), m_change(new ConfigurationForm(session)),
      m_programme(new TableView(session, "repairProgramme")), m_effect(new Banner("repairEffect"))
{
    form.addRow(tr("&Location"), m_location);
    form.addRow(tr("&Engineer"), m_by);
    form.addRow(tr("&Reference"), m_reference);
    form.addRow(tr("S&cheme"), m_scheme);
    m_programme->setAccessibleName(tr("The programme before and after"));
    constexpr int linesOfProgramme = 6;
    constexpr int linesOfForm = 14;
    const int line = m_programme->fontMetrics().lineSpacing();
    m_programme->setFixedHeight(linesOfProgramme * line);
    constexpr int charactersOfProgramme = 100;
    m_programme->setMinimumWidth(charactersOfProgramme * m_programme->fontMetrics().averageCharWidth());
    auto* result = new QVBoxLayout;
    result->addWidget(m_programme);
    result->addWidget(m_effect);
    result->addStretch();
    QWidget* change = scrolled(m_change);
    change->setMinimumSize(m_change->sizeHint().width() + 2 * line, linesOfForm * line);
    QHBoxLayout* both = row({change});
    both->addLayout(result);
    form.addRow(both);
    listSchemes();
    m_scheme->setCurrentIndex(std::max(m_scheme->findData(text(entry.as<DescribedRepair>()->scheme)), 0));
    m_change->setConfiguration(entry.as<DescribedRepair>()->change);
    showProgramme();

    // A curve takes a moment, so it waits for a pause in the typing.
    constexpr int pauseMilliseconds = 250;
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMilliseconds);
    QObject::connect(&m_pause, &QTimer::timeout, m_programme, [this] { showProgramme(); });
    QObject::connect(m_change, &JsonForm::edited, &m_pause, qOverload<>(&QTimer::start));
    QObject::connect(m_location, &QComboBox::currentIndexChanged, &m_pause, [this] {
        listSchemes();
        showProgramme();
    });
    QObject::connect(m_scheme, &QComboBox::activated, &m_pause, [this] {
        if (!m_scheme->key().isEmpty()) {
            m_change->setConfiguration(
                m_history->basis->type.repairScheme(m_scheme->key().toStdString()).configuration);
            showProgramme();
        }
    });
}

Entry RepairForm::toStartWith(const History& history)
{
    const AircraftState state = history.flownState();
    Entry entry{.event = DescribedRepair(), .when = {history.upkeep.today}};
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        const std::string& id = history.basis->type.locations[i].id;
        if (state.locations[i].known) {
            return {.event = DescribedRepair{id}, .when = {history.upkeep.today}};
        }
        if (const std::optional<std::size_t> index = repairToDescribe(history, id)) {
            entry = {.event = DescribedRepair{id}, .when = history.entries[*index].when.asStated()};
        }
    }
    return entry;
}

void RepairForm::askAboutCautions(Session& session, const QString& tail, const Entry& repair)
{
    const RepairResult tried =
        describeRepair(Gate(*session.fleet(), {}, {}), tail, repair, {.dryRun = true}).orFail();
    QStringList cautions;
    for (const Message& caution : tried.cautions) {
        cautions.append(session.formats().message(caution));
    }
    if (!cautions.isEmpty() &&
        !session.prompts().confirm(session.topWindow(), cautions.join("\n\n"), tr("Save as stated"))) {
        throw Failure({.kind = Problem::Kind::Cancelled});
    }
}

LocationState RepairForm::before() const
{
    const std::optional<std::size_t> index =
        m_entry != 0 ? m_history->indexOf(m_entry)
                     : repairToDescribe(*m_history, m_location->key().toStdString());
    return (index ? m_history->stateAt(*index) : m_history->flownState()).locations[location()];
}

void RepairForm::listSchemes()
{
    m_scheme->clear();
    m_scheme->addItem(tr("None"), QString());
    for (const RepairScheme& scheme : m_history->basis->type.repairSchemes) {
        if (scheme.location.empty() || text(scheme.location) == m_location->key()) {
            m_scheme->addItem(text(scheme.name), text(scheme.id));
        }
    }
}

void RepairForm::showProgramme()
{
    const DesignBasis& basis = *m_history->basis;
    const LocationState part = before();
    m_programme->setTable({});
    const Result<QString> effect = attempt([&] {
        const DescribedRepair repair{m_location->key().toStdString(), {}, {}, m_change->configuration()};
        static_cast<void>(basis.type.configured(location(), repair.change));
        checkReam(basis, part, repair);
        m_programme->setTable(RepairWording(m_formats).beforeAndAfter(
            basis, location(), part.configuration(), part.configuration().changedBy(repair.change)));
        if (repair.change.restartsCrack()) {
            return tr("The crack starts again, so the part is taken as inspected and found sound. Its "
                      "service life runs on.");
        }
        return part.known ? tr("With no ream and no initial crack stated, the known crack of %1 stays.")
                                .arg(m_formats.length(part.known->length))
                          : tr("With no ream and no initial crack stated, the assumed crack goes on from its "
                               "present size.");
    });
    Configuration present{basisOfPart(basis, location(), part).type.locations[location()].dimensions,
                          part.configuration().stressFactor.value_or(1)};
    // A dimension that the drawing leaves out is 0.
    std::erase_if(present.dimensions, [](const auto& dimension) { return dimension.second == 0; });
    m_effect->display(
        {{}, effect ? Tone::Muted : Tone::Warning},
        sentences({effect ? *effect : m_formats.formProblem(effect.problem()), earlierRepair(),
                   effect ? tr("As it is now: %1").arg(RepairWording(m_formats).configuration(present))
                          : QString()}));
}

QString RepairForm::earlierRepair() const
{
    const std::optional<std::size_t> index = repairToDescribe(*m_history, m_location->key().toStdString());
    if (!index || m_entry != 0) {
        return {};
    }
    return tr("With the date or the hours of the repair that is on record (%1), this describes that one.")
        .arg(ReasonWording::when(
            {m_history->outcomes[*index].state.hours, m_history->entries[*index].when.date}));
}

std::vector<Entry::Event> RepairForm::events() const
{
    return {DescribedRepair{m_location->key().toStdString(), typedText(*m_by), typedText(*m_reference),
                            m_change->configuration(), m_scheme->key().toStdString()}};
}

// As one that ends a crack, so that those which it could answer are listed while it is still empty.
std::vector<Entry::Event> RepairForm::outline() const
{
    return {DescribedRepair{.location = m_location->key().toStdString(), .change = {.initialFlaw = 1}}};
}

} // namespace sparwatch
