#include "core/io/json/typedraft.h"

#include "core/io/json/typefile.h"

namespace sparwatch {
namespace {

QStringList strings(const QJsonValue& list)
{
    return list.toVariant().toStringList();
}

void repointIn(QJsonObject& owner, const QString& key, const QString& from, const QString& to)
{
    QStringList ids = strings(owner[key]);
    std::ranges::replace(ids, from, to);
    ids.removeAll(QString());
    owner[key] = QJsonArray::fromStringList(ids);
}

// In the object under `key`. An empty new name drops the value.
void renameKey(QJsonObject& owner, const QString& key, const QString& from, const QString& to)
{
    if (QJsonObject inner = owner.value(key).toObject(); inner.contains(from)) {
        const QJsonValue value = inner.take(from);
        if (!to.isEmpty()) {
            inner[to] = value;
        }
        owner[key] = inner;
    }
}

void repointLocation(QJsonObject& spectrum, const QString& from, const QString& to)
{
    if (TypeDraft::holdsStresses(spectrum) && to.isEmpty() && strings(spectrum["locations"]).contains(from)) {
        TypeDraft::changeRows(
            spectrum, [column = 1 + 2 * strings(spectrum["locations"]).indexOf(from)](QJsonArray& row) {
                row.removeAt(column);
                row.removeAt(column);
            });
    }
    if (spectrum.contains("locations")) {
        repointIn(spectrum, "locations", from, to);
    }
    renameKey(spectrum, "written_for", from, to);
    for (const QString prefix : {"slope_", "rest_"}) {
        for (const char* owner : {"recipe", "channel"}) {
            renameKey(spectrum, owner, prefix + from, to.isEmpty() ? to : prefix + to);
        }
    }
}

void repointSpectrum(QJsonObject& mission, const QString& from, const QString& to)
{
    repointIn(mission, "spectra", from, to);
    if (QJsonObject baseline = mission.value("baseline").toObject(); !baseline.isEmpty()) {
        renameKey(baseline, "seen", from, to);
        mission["baseline"] = baseline;
    }
}

void repointSchemes(TypeDraft& type, const QString& from, const QString& to)
{
    constexpr auto schemes = TypeDraft::List::RepairSchemes;
    for (auto i = static_cast<int>(type.ids(schemes).size()); i-- > 0;) {
        if (QJsonObject scheme = type.item(schemes, i); scheme.value("location") == from) {
            scheme["location"] = to;
            to.isEmpty() ? type.remove(schemes, i) : type.setItem(schemes, i, scheme);
        }
    }
}

} // namespace

TypeDraft TypeDraft::blank(const QString& id)
{
    TypeDraft draft({{"format", typeFormat},
                     {"id", id},
                     {"policy", QJsonObject{{"programme", "threshold-repeat"}, {"known_cracks", "repair"}}}});
    draft.add(List::Locations, "spar");
    draft.add(List::Spectra, "manoeuvres");
    draft.add(List::MissionTypes, "TRA");
    return draft;
}

QString TypeDraft::key(List list)
{
    return QStringList{"locations", "spectra", "mission_types", "repair_schemes"}.at(static_cast<int>(list));
}

bool TypeDraft::holdsStresses(const QJsonObject& spectrum)
{
    return spectrum.contains("locations") && spectrum["table"]["unit"] != "g";
}

void TypeDraft::changeRows(QJsonObject& spectrum, const std::function<void(QJsonArray&)>& change)
{
    if (!spectrum.contains("table")) {
        return;
    }
    QJsonObject table = spectrum["table"].toObject();
    QJsonArray rows;
    for (const QJsonValue value : table["rows"].toArray()) {
        QJsonArray row = value.toArray();
        change(row);
        rows.append(row);
    }
    table["rows"] = rows;
    spectrum["table"] = table;
}

void TypeDraft::setLoaded(QJsonObject& spectrum, const QString& location, bool isLoaded)
{
    if (!isLoaded) {
        repointLocation(spectrum, location, {});
        return;
    }
    if (holdsStresses(spectrum)) {
        changeRows(spectrum, [](QJsonArray& row) { row << "" << ""; });
    }
    spectrum["locations"] = QJsonArray::fromStringList(strings(spectrum["locations"]) << location);
}

QStringList TypeDraft::ids(List list) const
{
    QStringList ids;
    for (const QJsonValue item : m_definition[key(list)].toArray()) {
        ids.append(item["id"].toString());
    }
    return ids;
}

QJsonObject TypeDraft::item(List list, int index) const
{
    return m_definition[key(list)][index].toObject();
}

QJsonObject TypeDraft::itemNamed(List list, const QString& id) const
{
    return item(list, static_cast<int>(ids(list).indexOf(id)));
}

void TypeDraft::setItem(List list, int index, const QJsonObject& item)
{
    QJsonArray items = m_definition.value(key(list)).toArray();
    if (index == items.size()) {
        items.append(item);
    } else {
        items[index] = item;
    }
    m_definition[key(list)] = items;
}

void TypeDraft::add(List list, const QString& id, std::optional<int> copyOf)
{
    checkNewId(list, id);
    QJsonObject added = copyOf ? item(list, *copyOf) : QJsonObject();
    added.remove("name");
    added.remove("source");
    added.remove("reviews");
    added["id"] = id;
    if (list == List::MissionTypes && !copyOf) {
        added["spectra"] = ids(list).isEmpty() ? QJsonArray::fromStringList(ids(List::Spectra))
                                               : item(list, 0).value("spectra").toArray();
    } else if (list == List::Locations) {
        // Its columns in a table of stresses stay blank, even for a copy: they are the engineer's to give.
        forEach(List::Spectra, [&](QJsonObject& spectrum) {
            if (spectrum.contains("locations") &&
                (!holdsStresses(spectrum) || spectrum.value("driven_by") != "other")) {
                setLoaded(spectrum, id, true);
            }
        });
    }
    setItem(list, static_cast<int>(ids(list).size()), added);
}

void TypeDraft::rename(List list, int index, const QString& id)
{
    QJsonObject renamed = item(list, index);
    const QString old = renamed["id"].toString();
    if (id.compare(old, Qt::CaseInsensitive) != 0) {
        checkNewId(list, id);
    }
    renamed["id"] = id;
    setItem(list, index, renamed);
    repoint(list, old, id);
}

void TypeDraft::remove(List list, int index)
{
    QJsonArray items = m_definition.value(key(list)).toArray();
    if (items.size() == 1 && list != List::RepairSchemes) {
        fail(Message::tr("A type needs at least one location, one spectrum and one mission type."));
    }
    const QString id = items.takeAt(index)["id"].toString();
    m_definition[key(list)] = items;
    repoint(list, id, {});
}

void TypeDraft::checkNewId(List list, const QString& id) const
{
    checkIdentifier(id.toStdString());
    if (ids(list).contains(id, Qt::CaseInsensitive)) {
        fail(Message::tr("The identifier “%1” is used twice.").arg(id.toStdString()));
    }
}

void TypeDraft::forEach(List list, const std::function<void(QJsonObject&)>& change)
{
    for (int i = 0; i < ids(list).size(); ++i) {
        QJsonObject changed = item(list, i);
        change(changed);
        setItem(list, i, changed);
    }
}

void TypeDraft::repoint(List list, const QString& from, const QString& to)
{
    if (list == List::Locations) {
        forEach(List::Spectra, [&](QJsonObject& spectrum) { repointLocation(spectrum, from, to); });
        repointSchemes(*this, from, to);
    } else if (list == List::Spectra) {
        forEach(List::MissionTypes, [&](QJsonObject& mission) { repointSpectrum(mission, from, to); });
    } else if (list == List::MissionTypes) {
        forEach(List::Spectra, [&](QJsonObject& spectrum) {
            if (QJsonObject recipe = spectrum.value("recipe").toObject(); recipe.value("mission") == from) {
                recipe.insert("mission", to.isEmpty() ? QJsonValue(QJsonValue::Undefined) : to);
                spectrum["recipe"] = recipe;
            }
        });
        QJsonArray usage;
        for (const QJsonValue value : m_definition.value("design_usage").toArray()) {
            QJsonObject segment = value.toObject();
            segment["mission"] = segment["mission"] == from ? to : segment["mission"].toString();
            if (segment["mission"] != "") {
                usage.append(segment);
            }
        }
        m_definition["design_usage"] = usage;
    }
}

} // namespace sparwatch
