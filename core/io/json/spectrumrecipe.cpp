#include "core/io/json/spectrumrecipe.h"

#include "core/io/files/jsonfile.h"
#include "core/loads/spectrumbuilder.h"

namespace sparwatch {
namespace {

using List = TypeDraft::List;

Fields countFields(const Message& level, const Fields& extra)
{
    Fields fields = extra;
    fields.push_back(Field::choice("counts", Message::tr("The table counts"),
                                   {{"occurrences", Message::tr("Occurrences of each level")},
                                    {"exceedances", Message::tr("Exceedances of each level")}}));
    fields.push_back(Field::table("levels", Message::tr("Levels"), {{level}, {Message::tr("Count")}}));
    return fields;
}

Field perMileField()
{
    return Field::number("per_mile_knots", Message::tr("If per nautical mile: speed (kt)"))
        .positive(3000)
        .optional()
        .explained(Message::tr("Left empty, the counts are per hour."));
}

Curve occurrencesIn(const Values& values)
{
    Curve levels;
    for (const auto& row : values.table("levels")) {
        levels.push_back({row[0], row[1] * values.optionalNumber("per_mile_knots").value_or(1)});
    }
    if (std::ranges::all_of(levels, [](const Point& level) { return level.y == 0; })) {
        fail(Message::tr("The table has no cycles in it."), "levels");
    }
    return withinField("levels", [&] {
        return values.text("counts") == "exceedances" ? occurrencesFromExceedances(levels) : levels;
    });
}

// Occurrences of each level, as a share of the limit where there is one.
Curve thesisLevels(const char* name, double severity)
{
    static const QJsonObject statistics = JsonFile(":/statistics/godoy-2011.json").root();
    const QJsonValue table = statistics[name];
    Curve levels;
    for (const QJsonValue row : table["rows"].toArray()) {
        const double level = row[0].toDouble();
        levels.push_back(
            {level / table[level < 0 ? "downward" : "upward"].toDouble(1), severity * row[1].toDouble()});
    }
    return levels;
}

// A table with levels on one side only stands for both.
SpectrumLoads paired(const TypeDraft& type, bool inFlight, Curve levels, double up, double down)
{
    const bool oneSided = std::ranges::all_of(levels, [](const Point& level) { return level.x >= 0; });
    for (std::size_t i = 0, count = levels.size(); i < count; ++i) {
        if (oneSided && levels[i].x > 0) {
            levels.push_back({-levels[i].x * down, levels[i].y});
        }
        levels[i].x *= levels[i].x > 0 ? up : down;
    }
    const Blocks cycles = withinField("levels", [&] { return pairedLoadFactors(levels); });
    return {Exposure::PerHour, inFlight, atEachLocation(cycles, stressesAt1g(type, inFlight))};
}

// Its source counts manoeuvres in shares of the increment to the limit load factor (Godoy 2011, §4.2).
SpectrumLoads thesisManoeuvres(const TypeDraft& type, const Values& values)
{
    const QJsonValue highest = type.definition()["highest_load_factor"];
    const QJsonValue lowest = type.definition()["lowest_load_factor"];
    if (highest.toDouble() <= 1 || !lowest.isDouble() || lowest.toDouble() >= 1) {
        fail(Message::tr(
            "These manoeuvres scale with the type's highest and lowest load factor. First give both."));
    }
    return paired(type, true, thesisLevels("manoeuvres", values.number("severity")), highest.toDouble() - 1,
                  1 - lowest.toDouble());
}

SpectrumLoads pairedGusts(const TypeDraft& type, Curve shares, double limit)
{
    SpectrumLoads loads = paired(type, true, std::move(shares), limit, limit);
    for (const double at1g : stressesAt1g(type, true)) {
        loads.limitStresses.push_back(at1g + limit * std::abs(at1g));
    }
    return loads;
}

SpectrumLoads thesisGusts(const TypeDraft& type, const Values& values)
{
    return pairedGusts(type, thesisLevels("gusts", values.number("severity")), values.number("limit_gust"));
}

// The sink speeds, in ft/s, are the thesis's. The response is our assumption: from the two thirds of the
// weight that the wing still lifts, to a load factor on the ground that is linear in the sink speed.
SpectrumLoads thesisLandings(const TypeDraft& type, const Values& values)
{
    constexpr double designSinkSpeed = 10;
    const std::vector<double> inFlight = stressesAt1g(type, true);
    const std::vector<double> atRest = stressesAt1g(type, false);
    SpectrumLoads loads{Exposure::PerLanding, false, std::vector<Blocks>(atRest.size())};
    for (const double at1g : atRest) {
        loads.limitStresses.push_back(values.number("landing_load_factor") * at1g);
    }
    for (const Point& sink : thesisLevels("sink_speeds", 1)) {
        const double loadFactor =
            std::lerp(1.0, values.number("landing_load_factor"), sink.x / designSinkSpeed);
        for (std::size_t i = 0; i < atRest.size(); ++i) {
            const auto [min, max] = std::minmax({2 * inFlight[i] / 3, loadFactor * atRest[i]});
            loads.blocks[i].push_back({max, min, sink.y});
        }
    }
    return loads;
}

SpectrumLoads increments(const TypeDraft& type, const Values& values)
{
    return paired(type, true, occurrencesIn(values), values.number("upward"), values.number("downward"));
}

SpectrumLoads gusts(const TypeDraft& type, const Values& values)
{
    constexpr double poundPerSquareFoot = poundForce / gravity / (144 * inch * inch);
    const double limit =
        limitGustIncrement(values.number("mass") / values.number("wing_area") / poundPerSquareFoot,
                           values.number("knots"), values.number("lift_slope"));
    return pairedGusts(type, occurrencesIn(values), limit);
}

SpectrumLoads taxi(const TypeDraft& type, const Values& values)
{
    return paired(type, false, occurrencesIn(values), 1, 1);
}

SpectrumLoads landings(const TypeDraft& type, const Values& values)
{
    const std::vector<double> inFlight = stressesAt1g(type, true);
    SpectrumLoads loads{Exposure::PerLanding, false};
    for (const QString& location : type.ids(List::Locations)) {
        const std::string id = location.toStdString();
        const LandingResponse response{values.number("lift_share") * inFlight[loads.blocks.size()],
                                       values.number("slope_" + id), values.number("rest_" + id),
                                       values.number("least_speed")};
        std::ranges::transform(occurrencesIn(values), std::back_inserter(loads.blocks.emplace_back()),
                               [&](const Point& sink) { return response.cycle(sink.x, sink.y); });
        std::ranges::for_each(loads.blocks.back(), checkBlock);
    }
    return loads;
}

// From the other spectra of a mission type. Those that count by the flight are such cycles themselves.
SpectrumLoads groundAirGroundOf(const TypeDraft& type, const Values& values)
{
    const QJsonObject mission =
        type.itemNamed(List::MissionTypes, QString::fromStdString(values.text("mission")));
    const std::vector<double> atRest = stressesAt1g(type, false);
    const std::vector<double> level = stressesAt1g(type, true);
    std::vector<Blocks> oneFlight;
    std::ranges::transform(level, std::back_inserter(oneFlight),
                           [](double stress) { return Blocks{{stress, stress, 1}}; });
    for (const QJsonValue spectrum : type.definition()["spectra"].toArray()) {
        if (!mission["spectra"].toArray().contains(spectrum["id"]) || spectrum["grows_crack"] == false ||
            spectrum["recipe"]["kind"] == "ground-air-ground") {
            continue;
        }
        // One that cannot be read says so in its own place.
        const auto loads = attempt([&] { return loadsOfSpectrum(spectrum.toObject(), type); });
        for (std::size_t i = 0; loads && loads->exposure != Exposure::PerFlight && i < atRest.size(); ++i) {
            const QJsonValue exposure =
                mission[loads->exposure == Exposure::PerHour ? "hours_per_flight" : "landings_per_flight"];
            for (const LoadBlock& row : loads->blocks[i]) {
                oneFlight[i].push_back({row.max, row.min, row.cycles * exposure.toDouble()});
            }
        }
    }
    SpectrumLoads loads{values.text("per") == "landing" ? Exposure::PerLanding : Exposure::PerFlight, true};
    for (std::size_t i = 0; i < atRest.size(); ++i) {
        loads.blocks.push_back(hasStressPerG(type.item(List::Locations, static_cast<int>(i)))
                                   ? Blocks{groundAirGround(oneFlight[i], atRest[i])}
                                   : Blocks());
    }
    return loads;
}

SpectrumLoads flightPeaks(const TypeDraft& type, const Values& values)
{
    const std::vector<double> atRest = stressesAt1g(type, false);
    std::vector<Blocks> blocks =
        atEachLocation(loadFactorRows(values.table("peaks"), "peaks"), stressesAt1g(type, true));
    for (std::size_t i = 0; i < atRest.size(); ++i) {
        for (LoadBlock& block : blocks[i]) {
            block = {std::max(block.max, atRest[i]), std::min(block.min, atRest[i]), block.cycles};
        }
    }
    return {Exposure::PerFlight, true, std::move(blocks)};
}

Fields landingFields(const TypeDraft& type)
{
    Fields fields{Field::number("lift_share", Message::tr("Mean stress, as a share of 1 g in flight"))
                      .within(0, 1)
                      .byDefault(0.5),
                  Field::number("least_speed", Message::tr("Least sink speed that counts"))
                      .within(0, 100)
                      .byDefault(0.0)};
    for (const QString& location : type.ids(List::Locations)) {
        const std::string id = location.toStdString();
        for (const Field& field :
             {Field::quantity("slope_" + id, Message::tr("%1: amplitude for a unit of sink speed").arg(id),
                              Dimension::Stress),
              Field::quantity("rest_" + id, Message::tr("%1: amplitude at no sink speed").arg(id),
                              Dimension::Stress)}) {
            fields.push_back(hasStressPerG(type.itemNamed(List::Locations, location)) ? field
                                                                                      : field.byDefault(0.0));
        }
    }
    return countFields(Message::tr("Sink speed"), fields);
}

Fields groundAirGroundFields(const TypeDraft& type)
{
    std::vector<Choice> missions;
    for (const QString& id : type.ids(List::MissionTypes)) {
        missions.push_back({id.toStdString(), Message::tr("Mission type %1").arg(id.toStdString())});
    }
    return {Field::choice("mission", Message::tr("From one flight of"), missions),
            Field::choice("per", Message::tr("Cycles are counted per"),
                          {{"landing", Message::tr("Landing")}, {"flight", Message::tr("Flight")}})
                .byDefault("landing")
                .explained(Message::tr("By landing, each touch-and-go counts as a whole flight's cycle."))};
}

struct Recipe {
    ModelKind kind;
    SpectrumLoads (*follow)(const TypeDraft&, const Values&);
};

std::vector<Recipe> recipesFor(const TypeDraft& type)
{
    const Message increment = Message::tr("Increment");
    const auto scale = [](const char* key, const Message& label) {
        return Field::number(key, label)
            .positive(20)
            .byDefault(1.0)
            .explained(Message::tr("1 where the table is in g. Where it is in shares of the limit, the "
                                   "increment at that limit."));
    };
    return {
        {{"thesis-manoeuvres", Message::tr("Instruction manoeuvres of Godoy 2011"), {severityField()}},
         thesisManoeuvres},
        {{"thesis-gusts", Message::tr("Gusts of Godoy 2011"), {severityField(), limitGustField()}},
         thesisGusts},
        {{"thesis-landings", Message::tr("Sink speeds of Godoy 2011"), {landingLoadFactorField()}},
         thesisLandings},
        {{"ground-air-ground", Message::tr("Ground-air-ground"), groundAirGroundFields(type)},
         groundAirGroundOf},
        {{"flight-peaks",
          Message::tr("Ground-air-ground, from flights' peaks"),
          {loadFactorTableField("peaks")}},
         flightPeaks},
        {{"increments", Message::tr("Load-factor increments in flight"),
          countFields(increment,
                      {scale("upward", Message::tr("g for an upward level of 1")),
                       scale("downward", Message::tr("g for a downward level of 1")), perMileField()})},
         increments},
        {{"gusts", Message::tr("Gusts, as shares of the limit gust"),
          countFields(Message::tr("Share"),
                      {Field::quantity("mass", Message::tr("Aircraft mass"), Dimension::Mass).positive(),
                       Field::quantity("wing_area", Message::tr("Wing area"), Dimension::Area).positive(),
                       Field::number("knots", Message::tr("Cruising speed (kt)")).positive(3000),
                       Field::number("lift_slope", Message::tr("Lift-curve slope (per radian)")).positive(10),
                       perMileField()})},
         gusts},
        {{"landings", Message::tr("Sink speeds, per landing"), landingFields(type)}, landings},
        {{"taxi", Message::tr("Taxi increments, per flight hour"), countFields(increment, {})}, taxi}};
}

} // namespace

std::vector<ModelKind> spectrumRecipes(const TypeDraft& type)
{
    std::vector<ModelKind> kinds;
    std::ranges::transform(recipesFor(type), std::back_inserter(kinds), &Recipe::kind);
    return kinds;
}

SpectrumLoads followRecipe(ObjectReader& recipe, const TypeDraft& type)
{
    const Recipe chosen = recipesFor(type)[recipe.kindAmong(spectrumRecipes(type))];
    return chosen.follow(type, recipe.values(chosen.kind.fields));
}

Field severityField()
{
    return Field::number("severity", Message::tr("Severity"))
        .positive(100)
        .byDefault(1.0)
        .explained(Message::tr("Multiplies how often each load is met."));
}

Field limitGustField()
{
    return Field::number("limit_gust", Message::tr("Limit gust increment (g)"))
        .positive(10)
        .byDefault(1.97)
        .explained(
            Message::tr("What the design gust at cruising speed adds to 1 g. The default is for a wing "
                        "loading of 96 kg/m² at 138 kt; a lighter loading has more."));
}

Field landingLoadFactorField()
{
    return Field::number("landing_load_factor", Message::tr("Load factor of a 10 ft/s landing (g)"))
        .within(1, 20)
        .byDefault(3.0)
        .explained(Message::tr("It multiplies the stress at 1 g on the ground. The default is assumed."));
}

} // namespace sparwatch
