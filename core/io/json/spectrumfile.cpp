#include "core/io/json/spectrumfile.h"

#include "core/io/json/spectrumrecipe.h"
#include "core/io/table/quantitytext.h"
#include "core/loads/spectrumbuilder.h"

#include <utility>

namespace sparwatch {
namespace {

using List = TypeDraft::List;

Blocks blocksInColumn(const Table& rows, std::size_t column, const std::string& key,
                      void (*check)(const LoadBlock&))
{
    Blocks blocks;
    for (const auto& row : rows) {
        const LoadBlock block{.max = row[1 + 2 * column], .min = row[2 + 2 * column], .cycles = row[0]};
        withinField(key + ".rows[" + std::to_string(blocks.size()) + "]", [&] { check(block); });
        blocks.push_back(block);
    }
    return blocks;
}

void checkLoadFactors(const LoadBlock& block)
{
    constexpr double most = 20;
    if (std::max(std::abs(block.max), std::abs(block.min)) > most) {
        fail(
            Message::tr("A load factor beyond %1 g cannot be right. Is this a table of stresses?").arg(most));
    }
    if (block.max < block.min) {
        fail(Message::tr("The highest load factor is below the lowest."));
    }
    checkBlock(block);
}

// For each location, its place in the spectrum's list, if it has one.
std::vector<std::optional<std::size_t>> columnsIn(ObjectReader& spectrum, const TypeDraft& type)
{
    const std::vector<std::string> listed = spectrum.names("locations");
    const QStringList locations = type.ids(List::Locations);
    std::vector<std::optional<std::size_t>> columns(static_cast<std::size_t>(locations.size()));
    for (std::size_t column = 0; column < listed.size(); ++column) {
        const std::size_t location = withinField("locations", [&] {
            return indexOfName(locations, &QString::toStdString, listed[column],
                               Message::tr("There is no location “%1”. This aircraft type has: %2."));
        });
        if (std::exchange(columns[location], column)) {
            fail(Message::tr("The identifier “%1” is used twice.").arg(listed[column]), "locations");
        }
    }
    return columns;
}

std::vector<Blocks> tabulated(ObjectReader& spectrum, const TypeDraft& type, bool inFlight)
{
    if (spectrum.has("table") && spectrum.take("table")["unit"] == "g") {
        const Blocks rows = loadFactorRows(spectrum.values({loadFactorTableField()}).table("table"));
        const std::vector<double> stresses = stressesAt1g(type, inFlight);
        const auto columns =
            spectrum.has("locations") ? columnsIn(spectrum, type) : decltype(columnsIn(spectrum, type))();
        for (std::size_t i = 0; i < columns.size(); ++i) {
            if (!columns[i] && stresses[i] != 0) {
                fail(Message::tr(
                         "Load factors reach every location that has a stress at 1 g, and so “%1” too.")
                         .arg(type.ids(List::Locations)[static_cast<qsizetype>(i)].toStdString()),
                     "locations");
            }
        }
        return atEachLocation(rows, stresses);
    }
    const QStringList listed = spectrum.has("locations")
                                   ? spectrum.take("locations").toVariant().toStringList()
                                   : type.ids(List::Locations);
    const Table rows = spectrum.values({stressTableField(listed)}).table("table");
    std::vector<Blocks> blocks;
    for (const std::optional<std::size_t> column : columnsIn(spectrum, type)) {
        blocks.push_back(column ? blocksInColumn(rows, *column, "table", checkBlock) : Blocks());
    }
    return blocks;
}

SpectrumLoads readTableOrRecipe(ObjectReader& spectrum, const TypeDraft& type)
{
    if (spectrum.has("recipe")) {
        return spectrum.object("recipe", [&](ObjectReader& recipe) { return followRecipe(recipe, type); });
    }
    const Values values = spectrum.values(exposureFields());
    SpectrumLoads loads{.inFlight = values.text("loads") == "flight"};
    if (const std::string per = values.text("per"); per != "hour") {
        loads.exposure = per == "flight" ? Exposure::PerFlight : Exposure::PerLanding;
    }
    loads.blocks = tabulated(spectrum, type, loads.inFlight);
    loads.areStresses = spectrum.take("table")["unit"] != "g";
    return loads;
}

bool hasOwnTable(const TypeDraft& type, const QJsonValue& location)
{
    const QJsonArray spectra = type.definition()["spectra"].toArray();
    return std::any_of(spectra.begin(), spectra.end(), [&](const QJsonValue& spectrum) {
        return TypeDraft::holdsStresses(spectrum.toObject()) &&
               spectrum["locations"].toArray().contains(location["id"]);
    });
}

} // namespace

SpectrumLoads readSpectrumLoads(ObjectReader& spectrum, const TypeDraft& type)
{
    SpectrumLoads loads = readTableOrRecipe(spectrum, type);
    for (std::size_t i = 0; i < loads.blocks.size() && !loads.areStresses; ++i) {
        if (!hasStressPerG(type.item(List::Locations, static_cast<int>(i)))) {
            std::erase_if(loads.blocks[i], [](const LoadBlock& row) { return row.max == 0 && row.min == 0; });
        }
    }
    return loads;
}

bool hasStressPerG(const QJsonObject& location)
{
    return location.contains("flight_stress_at_1g") || location.contains("ground_stress_at_1g");
}

SpectrumLoads loadsOfSpectrum(const QJsonObject& spectrum, const TypeDraft& type)
{
    return ObjectReader::part(spectrum,
                              [&](ObjectReader& reader) { return readSpectrumLoads(reader, type); });
}

std::vector<double> stressesAt1g(const TypeDraft& type, bool inFlight)
{
    const Field& field = fieldOf(locationFields(), inFlight ? "flight_stress_at_1g" : "ground_stress_at_1g");
    std::vector<double> stresses;
    for (const QJsonValue location : type.definition()["locations"].toArray()) {
        const QJsonValue written = location[QString::fromStdString(field.key)];
        // Such as a fin or a gear leg. Without a table of its own, the value has more likely been forgotten.
        if (written.isUndefined() && location["flight_stress_at_1g"].isUndefined() &&
            hasOwnTable(type, location)) {
            stresses.push_back(0);
            continue;
        }
        if (!written.isString()) {
            fail(Message::tr("First give the location “%1” its “%2”.")
                     .arg(location["id"].toString().toStdString())
                     .arg(field.label));
        }
        stresses.push_back(parseQuantity(written.toString(), Dimension::Stress));
    }
    return stresses;
}

std::vector<Blocks> atEachLocation(const Blocks& loadFactors, const std::vector<double>& stresses)
{
    std::vector<Blocks> columns;
    for (const double stress : stresses) {
        std::ranges::transform(loadFactors, std::back_inserter(columns.emplace_back()),
                               [&](const LoadBlock& cycle) { return stressCycle(cycle, stress); });
        std::ranges::for_each(columns.back(), checkBlock);
    }
    return columns;
}

Field loadFactorTableField(const std::string& key)
{
    return Field::table(
        key, Message::tr("Load table"),
        {{Message::tr("Cycles")}, {Message::tr("Maximum"), true}, {Message::tr("Minimum"), true}},
        Dimension::LoadFactor);
}

Blocks loadFactorRows(const Table& rows, const std::string& key)
{
    return blocksInColumn(rows, 0, key, checkLoadFactors);
}

Field stressTableField(const QStringList& locations)
{
    std::vector<Column> columns{{Message::tr("Cycles")}};
    for (const QString& id : locations) {
        columns.push_back({Message::tr("%1 max").arg(id.toStdString()), true});
        columns.push_back({Message::tr("%1 min").arg(id.toStdString()), true});
    }
    return Field::table("table", Message::tr("Load table"), columns, Dimension::Stress);
}

Fields channelFields(const QStringList& locations)
{
    Fields fields{
        Field::text("column", Message::tr("Recorder's column"))
            .explained(Message::tr("The heading of a column, such as lateral g or a strain gauge, that "
                                   "measures these loads."))};
    for (const QString& location : locations) {
        const std::string id = location.toStdString();
        fields.push_back(Field::quantity(
            "slope_" + id, Message::tr("%1: stress for a reading of 1 more").arg(id), Dimension::Stress));
        fields.push_back(Field::quantity("rest_" + id, Message::tr("%1: stress at a reading of 0").arg(id),
                                         Dimension::Stress)
                             .byDefault(0.0));
    }
    return fields;
}

Field spectrumTableField(const QJsonObject& spectrum)
{
    return TypeDraft::holdsStresses(spectrum)
               ? stressTableField(spectrum["locations"].toVariant().toStringList())
               : loadFactorTableField();
}

} // namespace sparwatch
