#include "ui/library/spectrumform.h"

#include "core/io/json/spectrumrecipe.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {
namespace {

// The two tables stand beside the recipes, under keys of their own so that neither overwrites the other.
std::vector<ModelKind> sources(const TypeDraft& draft, const QStringList& locations)
{
    std::vector<ModelKind> kinds{{"load-factors", Message::tr("A table in g, for every location"),
                                  joined(exposureFields(), {loadFactorTableField("load_factors")})},
                                 {"stresses", Message::tr("A table of stresses at each location"),
                                  joined(exposureFields(), {stressTableField(locations)})}};
    std::ranges::copy(spectrumRecipes(draft), std::back_inserter(kinds));
    return kinds;
}

} // namespace

SpectrumForm::SpectrumForm(Session& session, TypeDraft draft)
    : m_session(&session), m_draft(std::move(draft)), m_loaded(new QWidget),
      m_hasChannel(new QCheckBox(tr("A recorder's column measures these loads")))
{
    constexpr int inOneRow = 3;
    setProperty("holdsTable", true);
    auto* grid = new QGridLayout(m_loaded);
    grid->setContentsMargins({});
    grid->addWidget(plainLabel(tr("Has stresses for")), 0, 0);
    for (const QString& id : m_draft.ids(TypeDraft::List::Locations)) {
        auto* box = new QCheckBox(withoutMnemonic(id));
        box->setObjectName("loads_" + id);
        const auto index = static_cast<int>(m_boxes.size());
        grid->addWidget(box, index / inOneRow, 1 + index % inOneRow);
        m_boxes.emplace_back(id, box);
        connect(box, &QCheckBox::clicked, this, [this, id](bool isLoaded) {
            QJsonObject spectrum;
            store(spectrum);
            TypeDraft::setLoaded(spectrum, id, isLoaded);
            load(spectrum);
            Q_EMIT edited();
        });
    }
    m_hasChannel->setObjectName("hasChannel");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_loaded);
    layout->addWidget(m_hasChannel);
    connect(m_hasChannel, &QCheckBox::clicked, this, &JsonForm::edited);
    connect(this, &JsonForm::edited, this, &SpectrumForm::showWhatApplies);
}

void SpectrumForm::showWhatApplies()
{
    const bool stresses = m_source->kind() == "stresses";
    m_loaded->setVisible(stresses && m_boxes.size() > 1);
    m_hasChannel->setVisible(stresses || m_hasChannel->isChecked());
    m_channel->setVisible(m_hasChannel->isChecked());
}

// The columns depend on the locations, so the forms are made anew.
void SpectrumForm::load(const QJsonObject& object)
{
    const bool stresses = TypeDraft::holdsStresses(object);
    m_locations =
        stresses ? object["locations"].toVariant().toStringList() : m_draft.ids(TypeDraft::List::Locations);
    delete m_source;
    delete m_channel;
    m_source = new ModelForm("spectrumSource", tr("Loads from"), sources(m_draft, m_locations), *m_session);
    m_channel = new FieldForm(channelFields(m_locations), *m_session);
    qobject_cast<QVBoxLayout*>(layout())->insertWidget(0, m_source, 1);
    layout()->addWidget(m_channel);
    QJsonObject table{{"kind", stresses ? "stresses" : "load-factors"}};
    table.insert("per", object["per"]);
    table.insert("loads", object["loads"]);
    table.insert(stresses ? "table" : "load_factors", object["table"]);
    m_source->load(object["recipe"].toObject(table));
    m_channel->load(object["channel"].toObject());
    m_hasChannel->setChecked(object.contains("channel"));
    for (const auto& [id, box] : m_boxes) {
        box->setChecked(m_locations.contains(id));
    }
    showWhatApplies();
    connect(m_source, &JsonForm::edited, this, &JsonForm::edited);
    connect(m_channel, &JsonForm::edited, this, &JsonForm::edited);
}

void SpectrumForm::store(QJsonObject& object) const
{
    for (const char* key : {"per", "loads", "locations", "table", "recipe", "channel"}) {
        object.remove(key);
    }
    if (m_hasChannel->isChecked()) {
        QJsonObject channel;
        m_channel->store(channel);
        object["channel"] = channel;
    }
    QJsonObject typed;
    m_source->store(typed);
    const bool stresses = m_source->kind() == "stresses";
    if (!stresses && m_source->kind() != "load-factors") {
        object["recipe"] = typed;
        return;
    }
    object.insert("per", typed.value("per"));
    object.insert("loads", typed.value("loads"));
    object.insert("table", typed.value(stresses ? "table" : "load_factors"));
    if (stresses) {
        object["locations"] = QJsonArray::fromStringList(m_locations);
    }
}

} // namespace sparwatch
