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

SpectrumForm::SpectrumForm(Session& session, const TypeDraft& draft, const QJsonObject& spectrum)
    : m_locations(TypeDraft::holdsStresses(spectrum) ? spectrum["locations"].toVariant().toStringList()
                                                     : draft.ids(TypeDraft::List::Locations)),
      m_source(new ModelForm("spectrumSource", tr("Loads from"), sources(draft, m_locations), session))
{
    setLayout(row({m_source}));
    setProperty("holdsTable", true);
    connect(m_source, &JsonForm::edited, this, &JsonForm::edited);
}

void SpectrumForm::load(const QJsonObject& object)
{
    const bool stresses = TypeDraft::holdsStresses(object);
    QJsonObject table{{"kind", stresses ? "stresses" : "load-factors"}};
    table.insert("per", object["per"]);
    table.insert("loads", object["loads"]);
    table.insert(stresses ? "table" : "load_factors", object["table"]);
    m_source->load(object["recipe"].toObject(table));
}

void SpectrumForm::store(QJsonObject& object) const
{
    for (const char* key : {"per", "loads", "locations", "table", "recipe"}) {
        object.remove(key);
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
