#include "core/io/json/typeguide.h"

#include "core/io/json/materiallibrary.h"
#include "core/io/json/modelreader.h"
#include "core/io/json/spectrumrecipe.h"
#include "core/io/json/typefile.h"
#include "core/io/table/quantitytext.h"

#include <QRegularExpression>

namespace sparwatch::guide {
namespace {

Field required(Field field)
{
    field.required = true;
    field.fallback.reset();
    field.whenEmpty.reset();
    return field;
}

// With the defaults written in, since they are the guide's and not the file's.
QJsonObject checked(const Fields& fields, QJsonObject answers)
{
    ObjectReader::part(answers, [&](ObjectReader& reader) { return reader.values(fields); });
    for (const Field& field : fields) {
        if (const QString key = QString::fromStdString(field.key); !answers.contains(key)) {
            answers.insert(key, defaultJson(field));
        }
    }
    return answers;
}

QString identifierFor(const QJsonValue& name)
{
    static const QRegularExpression other(R"([^\p{L}\p{N}]+)");
    constexpr int longest = 40;
    QString id = name.toString().replace(other, " ").left(longest).trimmed().replace(u' ', u'-').toLower();
    if (id.isEmpty()) {
        fail(Message::tr("The name needs a letter or a digit."), "name");
    }
    return id;
}

QJsonObject recipeSpectrum(const QString& id, const QJsonObject& recipe)
{
    return {{"id", id}, {"recipe", recipe}};
}

QJsonObject detectableSizes(const QJsonObject& answers, const QJsonObject& material)
{
    const QString method = answers["method"].toString();
    // Where the chosen method does worse than is published, the others cannot be taken on trust.
    if (answers.contains("detectable_size")) {
        return {{method, answers["detectable_size"]}};
    }
    QJsonObject sizes = publishedSizesFor(answers);
    if (method == "magnetic-particle" &&
        !material["name"].toString().contains("steel", Qt::CaseInsensitive)) {
        fail(Message::tr(
                 "Magnetic particle works only on steel. Choose another method, or give the largest crack "
                 "that it may miss."),
             "method");
    }
    if (!sizes.contains(method)) {
        fail(Message::tr("No size is published for this method and geometry. Give the largest crack that it "
                         "may miss."),
             "detectable_size");
    }
    return sizes;
}

void addStresses(QJsonObject& location, const QJsonObject& answers)
{
    for (const char* key : {"flight_stress_at_1g", "ground_stress_at_1g", "check_stress"}) {
        location.insert(key, answers[key]);
    }
    if (answers.contains("flight_stress_at_1g")) {
        const auto [stress, unit] = splitQuantity(answers["flight_stress_at_1g"].toString());
        location["ground_stress_at_1g"] =
            answers["ground_stress_at_1g"].toString(exactText(-stress.toDouble() / 2) + u' ' + unit);
    } else if (!answers.contains("own_loads")) {
        fail(Message::tr(
                 "Give the stress at 1 g in flight. A part that has none, such as a fin, needs loads of its "
                 "own instead, under Advanced."),
             "flight_stress_at_1g");
    } else if (!answers.contains("check_stress")) {
        fail(Message::tr("With no stress at 1 g, give the stress at limit load."), "check_stress");
    }
}

// Every mission type meets them.
void addOwnLoads(QJsonObject& type, const QJsonObject& answers)
{
    if (!answers.contains("own_loads")) {
        return;
    }
    const QString location = identifierFor(answers["name"]);
    constexpr int longestStem = 34;
    const QString id = location.left(longestStem) + "-loads";
    const QString per = answers["own_loads_per"].toString("hour");
    type["spectra"] = type["spectra"].toArray()
                      << QJsonObject{{"id", id},
                                     {"per", per},
                                     {"loads", per == "landing" ? "ground" : "flight"},
                                     {"driven_by", "other"},
                                     {"locations", QJsonArray{location}},
                                     {"table", answers["own_loads"]}};
    TypeDraft draft(type);
    draft.forEach(TypeDraft::List::MissionTypes, [&](QJsonObject& mission) {
        mission["spectra"] = mission.value("spectra").toArray() << id;
    });
    type = draft.definition();
}

QJsonObject materialOf(const QJsonObject& answers, const std::map<QString, QJsonObject>& materials)
{
    if (answers["material"] != typedMaterial) {
        return materials.at(answers["material"].toString());
    }
    const QJsonObject typed = answers["typed_material"].toObject();
    withinField("material", [&] {
        ObjectReader::whole(typed, [](ObjectReader& reader) { return readMaterial(reader, 0); });
    });
    return typed;
}

QJsonObject locationFrom(const QJsonObject& given, const std::map<QString, QJsonObject>& materials)
{
    QJsonObject geometry = given["geometry"].toObject();
    const std::vector<ModelKind> kinds = geometries();
    const double thickness = withinField("geometry", [&] {
        return ObjectReader::whole(geometry, [&](ObjectReader& item) {
            return item.values(kinds[item.kindAmong(kinds)].fields).number("thickness");
        });
    });
    const QJsonObject answers = checked(locationFields(materials), given);
    QJsonObject material = materialOf(answers, materials);
    QJsonObject location{{"id", identifierFor(answers["name"])},
                         {"name", answers["name"]},
                         {"initial_crack", answers["initial_crack"]},
                         {"method", answers["method"]},
                         {"detectable_sizes", detectableSizes(answers, material)}};
    addStresses(location, answers);
    if (QStringList{"corner-crack", "lug", "surface-crack"}.contains(geometry["kind"].toString())) {
        location["initial_depth"] = answers["initial_crack"];
        if (parseQuantity(answers["initial_crack"].toString(), Dimension::Length) >= thickness) {
            fail(Message::tr("The part is no thicker than the initial crack. Choose a through crack."),
                 "geometry.thickness");
        }
    } else {
        material["part_thickness"] = geometry.take("thickness");
    }
    if (geometry["kind"] == "corner-crack" || geometry["kind"] == "lug") {
        geometry["solution"] = "finite-element";
    }
    // The closure with which the bundled ΔK_eff constants were fitted. A typed material gets none that it did
    // not ask for.
    if (answers["material"] != typedMaterial && material.value("law")["kind"] == "paris-instability" &&
        material.value("basis") == "delta-k-eff") {
        location["interaction"] = QJsonObject{{"kind", "closure"}, {"U", "newman"}, {"alpha", 2}};
    }
    location["geometry"] = geometry;
    location["material"] = material;
    return location;
}

} // namespace

Fields aircraftFields()
{
    return {required(fieldOf(aircraftTypeFields(), "name")),
            required(fieldOf(aircraftTypeFields(), "highest_load_factor")).within(1.5, 20),
            required(fieldOf(aircraftTypeFields(), "lowest_load_factor")).within(-20, 0),
            fieldOf(aircraftTypeFields(), "reference_mass"),
            limitGustField(),
            landingLoadFactorField()};
}

std::vector<ModelKind> missions()
{
    const auto mission = [](const char* id, const Message& name, double hours, double landings,
                            double severity) {
        Field manoeuvres = severityField().byDefault(severity);
        manoeuvres.label = Message::tr("Manoeuvre severity");
        return ModelKind{
            id,
            name,
            {Field::number("hours", Message::tr("Hours in the syllabus")).within(0, 500).byDefault(hours),
             fieldOf(missionTypeFields(), "hours_per_flight").byDefault(1.5),
             fieldOf(missionTypeFields(), "landings_per_flight").within(1, 100).byDefault(landings),
             manoeuvres}};
    };
    return {mission("TRA", Message::tr("Transition"), 39, 4, 1),
            mission("FOR", Message::tr("Formation"), 19.5, 1, 2),
            mission("NAV", Message::tr("Navigation"), 4.5, 1, 0.1)};
}

std::vector<ModelKind> geometries()
{
    const std::vector<ModelKind> all = kindsOf(geometryCatalogue());
    const auto kindOf = [&all](const char* key) { return *std::ranges::find(all, key, &ModelKind::key); };
    const Field thickness = fieldOf(kindOf("corner-crack").fields, "thickness");
    std::vector<ModelKind> kinds;
    for (const char* key :
         {"corner-crack", "lug", "hole-crack", "edge-crack", "surface-crack", "centre-crack"}) {
        ModelKind& kind = kinds.emplace_back(kindOf(key));
        kind.fields = without(kind.fields, {"cracks", "solution", "surface_factor", "thickness"});
        // Leaving either out would lengthen the life.
        for (Field& field : kind.fields) {
            field = field.key == "width" || field.key == "bearing_ratio" || field.key == "pin_bending"
                        ? required(field)
                        : field;
        }
        kind.fields.insert(std::next(std::ranges::find(kind.fields, "width", &Field::key)), thickness);
    }
    return kinds;
}

Fields locationFields(const std::map<QString, QJsonObject>& materials)
{
    std::vector<Choice> complete;
    for (const auto& [name, material] : materials) {
        if (MaterialLibrary::isComplete(material)) {
            complete.push_back({name.toStdString(), Message::verbatim(name.toStdString())});
        }
    }
    complete.push_back({typedMaterial, Message::tr("Type your own…")});
    const Fields& fields = sparwatch::locationFields();
    return {
        required(fieldOf(fields, "name")),
        Field::choice("material", Message::tr("Material"), complete),
        fieldOf(fields, "flight_stress_at_1g").orElse(Message::tr("none only with loads of its own")),
        fieldOf(fields, "ground_stress_at_1g").orElse(Message::tr("−½ of that in flight (default)")),
        fieldOf(initialCrackFields(), "initial_crack").byDefault(1.27 * millimetre),
        required(methodField()),
        Field::quantity("detectable_size", Message::tr("Largest crack that it may miss"), Dimension::Length)
            .positive()
            .orElse(Message::tr("as published (default)"))
            .explained(sourceOfPublishedSizes()),
        Field::table(
            "own_loads", Message::tr("Loads of its own"),
            {{Message::tr("Cycles")}, {Message::tr("Maximum"), true}, {Message::tr("Minimum"), true}},
            Dimension::Stress)
            .optional()
            .advanced()
            .explained(Message::tr(
                "Those that the load factor does not drive, as on a fin, a gear leg or a pressure cabin.")),
        Field::choice("own_loads_per", fieldOf(exposureFields(), "per").label,
                      fieldOf(exposureFields(), "per").choices)
            .byDefault("hour")
            .advanced(),
        fieldOf(fields, "check_stress").advanced()};
}

// They are for a hole or an edge, and magnetic particle works only on steel.
QJsonObject publishedSizesFor(const QJsonObject& location)
{
    const QJsonValue geometry = location["geometry"];
    if (geometry["kind"] == "surface-crack" || geometry["kind"] == "centre-crack") {
        return {};
    }
    const auto thickness = attempt([&] {
        return parseQuantity(
            geometry["thickness"].toString(location["material"]["part_thickness"].toString()),
            Dimension::Length);
    });
    QJsonObject sizes;
    for (const auto& [key, size] :
         publishedSizesAtHoles(thickness ? std::optional(*thickness) : std::nullopt)) {
        if (key != "magnetic-particle" || location["method"] == "magnetic-particle") {
            sizes[QString::fromStdString(key)] = QString::number(size / millimetre) + " mm";
        }
    }
    return sizes;
}

Fields programmeFields()
{
    return {fieldOf(policyFields(), "threshold_factor"), fieldOf(policyFields(), "repeat_factor"),
            fieldOf(policyFields(), "service_life_hours"),
            fieldOf(policyFields(), "known_cracks").byDefault("repair")};
}

QJsonObject typeWithoutLocations(const QJsonObject& answers)
{
    const QJsonObject aircraft = checked(aircraftFields(), answers);
    QJsonArray spectra{
        recipeSpectrum("gusts", {{"kind", "thesis-gusts"}, {"limit_gust", aircraft["limit_gust"]}}),
        recipeSpectrum("landings", {{"kind", "thesis-landings"},
                                    {"landing_load_factor", aircraft["landing_load_factor"]}})};
    QJsonArray missionTypes;
    QJsonArray usage;
    for (const ModelKind& kind : missions()) {
        const QString id = QString::fromStdString(kind.key);
        const QJsonObject chosen =
            withinField(kind.key, [&] { return checked(kind.fields, answers["missions"][id].toObject()); });
        spectra << recipeSpectrum("manoeuvres-" + id,
                                  {{"kind", "thesis-manoeuvres"}, {"severity", chosen["severity"]}})
                << recipeSpectrum("ground-air-ground-" + id,
                                  {{"kind", "ground-air-ground"}, {"mission", id}});
        missionTypes.append(QJsonObject{
            {"id", id},
            {"name", kind.label.phrase()},
            {"hours_per_flight", chosen["hours_per_flight"]},
            {"landings_per_flight", chosen["landings_per_flight"]},
            {"spectra", QJsonArray{"manoeuvres-" + id, "gusts", "landings", "ground-air-ground-" + id}}});
        if (chosen["hours"].toDouble() > 0) {
            usage.append(QJsonObject{{"mission", id}, {"hours", chosen["hours"]}});
        }
    }
    if (usage.isEmpty()) {
        fail(Message::tr("A mission needs some hours of at least one mission type."));
    }
    return {{"format", typeFormat},
            {"id", identifierFor(aircraft["name"])},
            {"name", aircraft["name"]},
            {"highest_load_factor", aircraft["highest_load_factor"]},
            {"lowest_load_factor", aircraft["lowest_load_factor"]},
            {"reference_mass", aircraft["reference_mass"]},
            {"spectra", spectra},
            {"mission_types", missionTypes},
            {"design_usage", usage}};
}

QJsonObject typeFrom(const QJsonObject& answers, const std::map<QString, QJsonObject>& materials)
{
    QJsonObject type = typeWithoutLocations(answers);
    QJsonArray locations;
    std::ranges::copy(ObjectReader::eachOf(
                          "locations", answers["locations"],
                          [&](const QJsonValue& item) { return locationFrom(item.toObject(), materials); }),
                      std::back_inserter(locations));
    for (const QJsonValue location : answers["locations"].toArray()) {
        addOwnLoads(type, location.toObject());
    }
    QJsonObject policy =
        withinField("policy", [&] { return checked(programmeFields(), answers["policy"].toObject()); });
    policy["programme"] = "threshold-repeat";
    type["locations"] = locations;
    type["policy"] = policy;
    return type;
}

} // namespace sparwatch::guide
