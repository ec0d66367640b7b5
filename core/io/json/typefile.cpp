#include "core/io/json/typefile.h"

#include "core/io/files/files.h"
#include "core/io/files/jsonfile.h"
#include "core/io/json/baselinejson.h"
#include "core/io/json/bundledwords.h"
#include "core/io/json/modelreader.h"
#include "core/io/json/nucleationfile.h"
#include "core/io/json/repairjson.h"
#include "core/io/json/spectrumfile.h"
#include "core/io/json/stresstables.h"
#include "core/loads/spectrumbuilder.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace sparwatch {
namespace {

template <typename Item>
Item named(const Values& values)
{
    Item item{.id = values.text("id"), .name = bundledWords(values.text("name"))};
    withinField("id", [&] { checkIdentifier(item.id); });
    item.name = item.name.empty() ? item.id : item.name;
    return item;
}

template <typename Item>
void refuseTwins(const std::vector<Item>& items, const std::string& key)
{
    QSet<QString> seen;
    for (const Item& item : items) {
        const QString id = QString::fromStdString(item.id).toCaseFolded();
        if (seen.contains(id)) {
            fail(Message::tr("The identifier “%1” is used twice.").arg(item.id),
                 key + "[" + std::to_string(seen.size()) + "].id");
        }
        seen.insert(id);
    }
}

// A type with no structure may leave out these lists, or give them empty.
bool isLeftOut(ObjectReader& reader, const std::string& key)
{
    return !reader.has(key) || reader.take(key) == QJsonArray();
}

std::optional<Lognormal> readOwnDetection(ObjectReader& reader)
{
    const Values values = reader.values(ownDetectionFields());
    if (values.has("a50") != values.has("detection_sigma")) {
        fail(Message::tr("A detection curve needs both its a₅₀ and its σ."),
             values.has("a50") ? "detection_sigma" : "a50");
    }
    return values.has("a50")
               ? std::optional(Lognormal{values.number("a50"), values.number("detection_sigma")})
               : std::nullopt;
}

// A repair's model is read as the drawing's is, so the same checks hold and the toughness follows the
// thickness.
void allowOtherDimensions(Location& location, ObjectReader& reader)
{
    QJsonObject drawn;
    for (const char* key : {"geometry", "initial_crack", "initial_depth", "material", "interaction"}) {
        drawn.insert(key, reader.has(key) ? reader.take(key) : QJsonValue(QJsonValue::Undefined));
    }
    ObjectReader::part(drawn.value("geometry"), [&](ObjectReader& geometry) {
        const Fields& fields =
            geometryCatalogue()[geometry.kindAmong(kindsOf(geometryCatalogue()))].kind.fields;
        const Values values = geometry.values(fields);
        for (const Field& field : dimensionFields()) {
            // The user's own β would not follow them.
            if (std::ranges::count(fields, field.key, &Field::key) > 0 && !values.has("points")) {
                location.dimensions[field.key] = values.optionalNumber(field.key).value_or(0);
            }
        }
    });
    location.modelWith = [drawn](const Dimensions& dimensions) {
        QJsonObject geometry = drawn["geometry"].toObject();
        const QJsonObject changes = configurationToJson({dimensions});
        for (const QString& key : changes.keys()) {
            geometry[key] = changes[key];
        }
        QJsonObject changed = drawn;
        changed["geometry"] = geometry;
        return ObjectReader::whole(changed, readGrowthModel);
    };
}

RepairScheme readRepairScheme(ObjectReader& reader, const AircraftType& type)
{
    const Values values = reader.values(repairSchemeFields());
    auto scheme = named<RepairScheme>(values);
    scheme.location = values.text("location");
    scheme.configuration = readConfiguration(reader);
    if (!scheme.location.empty()) {
        const std::size_t location =
            withinField("location", [&] { return type.locationIndex(scheme.location); });
        static_cast<void>(type.configured(location, scheme.configuration));
    }
    return scheme;
}

Location readLocation(ObjectReader& reader)
{
    const Values values = reader.values(locationFields());
    auto location = named<Location>(values);
    location.flightStressAt1g = values.optionalNumber("flight_stress_at_1g");
    location.groundStressAt1g = values.optionalNumber("ground_stress_at_1g");
    location.fixedCheckStress = values.optionalNumber("check_stress");
    location.followsMass = values.flag("follows_mass") && location.flightStressAt1g.value_or(0) != 0;
    location.method = reader.values({methodField()}).text("method");
    location.detectableSizes = readDetectableSizes(reader);
    location.detection = readOwnDetection(reader);
    if (!isLeftOut(reader, "reviews")) {
        location.reviews = reader.objects("reviews", readClosedReview);
    }
    // Only work cards use it. In base 64, these begin a PNG and a JPEG.
    if (const std::string picture = reader.text("picture");
        !picture.empty() && !picture.starts_with("iVBOR") && !picture.starts_with("/9j/")) {
        fail(Message::tr("A picture must be a PNG or a JPEG, written in base 64."), "picture");
    }
    const std::string tracking = values.text("tracked_by");
    if (tracking == "nucleation") {
        location.nucleation = reader.object("nucleation", [](ObjectReader& item) {
            const FatemiSocie material = item.object("material", readStrainLife);
            return LocationNucleation(material, item.values(LocationNucleation::fields()));
        });
        return location;
    }
    location.safeLife = reader.has("safe_life") ? reader.model("safe_life", safeLifeCatalogue()) : SafeLife();
    if (tracking == "safe-life") {
        if (!location.safeLife) {
            fail(Message::tr("A location that is tracked by its safe life needs an S-N curve."), "safe_life");
        }
        return location;
    }
    location.model = readGrowthModel(reader);
    if (location.model.geometry().loadedArea()) {
        fail(Message::tr("A test specimen cannot be a location of an aircraft."), "geometry.kind");
    }
    allowOtherDimensions(location, reader);
    if (const Values table = reader.values({designTableField()}); table.has("design_table")) {
        location.designTable = table.table("design_table");
    }
    return location;
}

// Whether a table's stresses could be load factors times the stress at 1 g. A type that states no limits is
// held to those of the aerobatic category.
bool looksDriven(const AircraftType& type, const Blocks& stresses, double at1g)
{
    constexpr double ultimateFactor = 1.5;
    constexpr QuietBand aerobatic{-3, 6};
    // A lowest limit near zero must not rule out an ordinary valley.
    const QuietBand band{ultimateFactor * std::min(type.lowestLoadFactor.value_or(aerobatic.lowest), 0.0),
                         ultimateFactor * type.highestLoadFactor.value_or(aerobatic.highest)};
    return std::ranges::none_of(
        stresses, [&](const LoadBlock& row) { return band.isLeftBy(stressCycle(row, 1 / at1g)); });
}

BoundChannel readChannel(ObjectReader& reader, const AircraftType& type, const Spectrum& spectrum)
{
    QStringList loaded;
    for (std::size_t i = 0; i < type.locations.size(); ++i) {
        if (!spectrum.blocks[i].empty()) {
            loaded.append(QString::fromStdString(type.locations[i].id));
        }
    }
    const Values values = reader.values(channelFields(loaded));
    BoundChannel channel{values.text("column")};
    for (const Location& location : type.locations) {
        const std::optional<double> slope = values.optionalNumber("slope_" + location.id);
        if (slope == 0.0) {
            fail(Message::tr("With a stress of zero, a recording would take all these loads away."),
                 "slope_" + location.id);
        }
        channel.laws.push_back(slope ? std::optional(StressLaw{*slope, values.number("rest_" + location.id)})
                                     : std::nullopt);
    }
    return channel;
}

Spectrum readSpectrum(ObjectReader& reader, const TypeDraft& draft, const AircraftType& type)
{
    const Values values = reader.values(spectrumFields());
    auto spectrum = named<Spectrum>(values);
    spectrum.growsCrack = values.flag("grows_crack");
    spectrum.initiationShare = values.number("initiation_share");
    spectrum.leastRateHertz = values.number("least_rate_hz");
    SpectrumLoads loads = readSpectrumLoads(reader, draft);
    spectrum.exposure = loads.exposure;
    spectrum.inFlight = loads.inFlight;
    spectrum.blocks = std::move(loads.blocks);
    spectrum.limitStresses = std::move(loads.limitStresses);
    spectrum.leftBehindAt = reader.objectOrDefaults(
        "written_for", [&](ObjectReader& item) { return readLeftBehind(item, draft, spectrum.inFlight); });
    const std::string driver = values.text("driven_by");
    if (reader.has("channel")) {
        if (driver == "load-factor" || spectrum.exposure == Exposure::PerLanding) {
            fail(Message::tr("Only other loads that are counted per hour or per flight can have a channel."),
                 "channel");
        }
        spectrum.channel =
            reader.object("channel", [&](ObjectReader& item) { return readChannel(item, type, spectrum); });
    }
    const bool mayBeDriven = spectrum.inFlight && driver != "other" && !spectrum.channel;
    for (std::size_t i = 0; i < type.locations.size(); ++i) {
        const double at1g = type.locations[i].flightStressAt1g.value_or(0);
        spectrum.isDrivenAt.push_back(
            mayBeDriven && at1g != 0 && !spectrum.blocks[i].empty() &&
            (!driver.empty() || !loads.areStresses || looksDriven(type, spectrum.blocks[i], at1g)));
    }
    return spectrum;
}

MissionType readMissionType(ObjectReader& reader, const AircraftType& type)
{
    const Values values = reader.values(missionTypeFields());
    auto mission = named<MissionType>(values);
    mission.nameInFile = values.text("name");
    mission.hoursPerFlight = values.number("hours_per_flight");
    mission.landingsPerFlight = values.number("landings_per_flight");
    mission.stressScale = values.number("stress_scale");
    mission.loadFactorLimit = values.optionalNumber("load_factor_limit");
    for (const std::string& id : type.locations.empty() && isLeftOut(reader, "spectra")
                                     ? std::vector<std::string>()
                                     : reader.names("spectra")) {
        const std::size_t index = withinField("spectra", [&] {
            return indexOfName(type.spectra, &Spectrum::id, id,
                               Message::tr("There is no spectrum “%1”. This aircraft type has: %2."));
        });
        if (std::ranges::count(mission.spectra, index) > 0) {
            fail(Message::tr("The identifier “%1” is used twice.").arg(id), "spectra");
        }
        mission.spectra.push_back(index);
    }
    // False says that it has been withdrawn.
    if (reader.has("baseline") && reader.take("baseline") != false) {
        mission.baseline = reader.object("baseline", readBaseline);
    }
    if (mission.loadFactorLimit) {
        withinField("load_factor_limit", [&] { type.checkTakesLoadFactorLimit(); });
    }
    return mission;
}

Segment readUsage(ObjectReader& reader, const AircraftType& type)
{
    const Values values =
        reader.values({Field::text("mission", Message::tr("Mission type")),
                       Field::number("hours", Message::tr("Hours")).within(0.01, mostHoursInMission)});
    return {.type = withinField("mission", [&] { return type.missionType(values.text("mission")).id; }),
            .hours = values.number("hours"),
            .isDesign = true};
}

// Its detectable sizes fill in those that a location does not give.
Policy readPolicy(ObjectReader& reader, std::vector<Location>& locations)
{
    const DetectableSizes defaults = readDetectableSizes(reader);
    for (Location& location : locations) {
        location.detectableSizes.insert(defaults.begin(), defaults.end());
    }
    const Policy policy = makePolicy(reader.values(policyFields()));
    if (policy.cutsToDetectable &&
        std::ranges::all_of(locations, [](const Location& place) { return place.detectableSizes.empty(); })) {
        fail(Message::tr("Cutting the crack needs the detectable size of at least one method."),
             "no_finding");
    }
    return policy;
}

} // namespace

AircraftType readAircraftType(const QJsonObject& definition, Inputs* inputs)
{
    return ObjectReader::whole(
        definition,
        [&](ObjectReader& reader) {
            if (const QJsonValue format = reader.take("format"); format != typeFormat) {
                fail(Message::tr("This version of Sparwatch reads aircraft types of format %1 only.")
                         .arg(typeFormat),
                     "format");
            }
            const Values values = reader.values(aircraftTypeFields());
            auto type = named<AircraftType>(values);
            type.notice = bundledWords(values.text("notice"));
            type.source = values.text("source");
            type.highestLoadFactor = values.optionalNumber("highest_load_factor");
            type.lowestLoadFactor = values.optionalNumber("lowest_load_factor");
            type.referenceMass = values.optionalNumber("reference_mass");
            if (!isLeftOut(reader, "locations")) {
                type.locations = reader.objects("locations", readLocation);
            }
            refuseTwins(type.locations, "locations");
            if (!type.locations.empty() || !isLeftOut(reader, "spectra")) {
                type.spectra = reader.objects("spectra", [&](ObjectReader& item) {
                    return readSpectrum(item, TypeDraft(definition), type);
                });
            }
            refuseTwins(type.spectra, "spectra");
            type.missionTypes = reader.objects(
                "mission_types", [&](ObjectReader& item) { return readMissionType(item, type); });
            refuseTwins(type.missionTypes, "mission_types");
            for (std::size_t i = 0; i < type.missionTypes.size(); ++i) {
                applyBaseline(type, i);
            }
            type.designUsage = {
                reader.objects("design_usage", [&](ObjectReader& item) { return readUsage(item, type); })};
            type.policy = reader.objectOrDefaults(
                "policy", [&](ObjectReader& fields) { return readPolicy(fields, type.locations); });
            if (!isLeftOut(reader, "repair_schemes")) {
                type.repairSchemes = reader.objects(
                    "repair_schemes", [&](ObjectReader& item) { return readRepairScheme(item, type); });
            }
            refuseTwins(type.repairSchemes, "repair_schemes");
            return type;
        },
        inputs);
}

BasisPointer basisOf(const QJsonObject& definition, Progress* progress)
{
    return makeDesignBasis(readAircraftType(definition), progress);
}

void checkIdentifier(const std::string& id)
{
    static const QRegularExpression allowed(R"(\A[\p{L}\p{N}][\p{L}\p{N}_-]{0,39}\z)");
    if (!allowed.match(QString::fromStdString(id)).hasMatch()) {
        fail(Message::tr("“%1” cannot be an identifier: use up to 40 letters, digits, - and _.").arg(id));
    }
}

Result<QJsonObject> importTypeFile(const QString& path, Progress* progress)
{
    return attempt([&] {
        return JsonFile(path).interpret([&](const QJsonObject& definition) {
            // Not for a type that a fleet already holds, which must go on opening.
            if (constexpr qsizetype mostLocations = 500;
                definition["locations"].toArray().size() > mostLocations) {
                fail(Message::tr("A type can have at most %1 locations.")
                         .arg(static_cast<double>(mostLocations)),
                     "locations");
            }
            basisOf(definition, progress);
            return definition;
        });
    });
}

Result<> exportTypeFile(const QString& path, const QJsonObject& definition)
{
    return attempt([&] { writeWholeFile(path, readableJson(definition)); });
}

QJsonObject definitionOf(const std::map<QString, QJsonObject>& types, const QString& id)
{
    if (!types.contains(id)) {
        fail(Message::tr("There is no aircraft type “%1”. The types are: %2.")
                 .arg(id.toStdString())
                 .arg(listOfNames(types, [](const auto& type) { return type.first.toStdString(); })));
    }
    return types.at(id);
}

const std::map<QString, QJsonObject>& bundledTypes()
{
    static const std::map<QString, QJsonObject> types = jsonFilesIn(":/types");
    return types;
}

} // namespace sparwatch
