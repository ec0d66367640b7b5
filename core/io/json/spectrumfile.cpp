#include "core/io/json/spectrumfile.h"

#include "core/io/json/spectrumrecipe.h"
#include "core/io/table/quantitytext.h"
#include "core/loads/spectrumbuilder.h"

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

// For each location, its place in the spectrum's list.
std::vector<std::size_t> columnsIn(ObjectReader& spectrum, const TypeDraft& type)
{
    const std::vector<std::string> listed = spectrum.names("locations");
    const QStringList locations = type.ids(List::Locations);
    if (std::ssize(listed) != locations.size()) {
        fail(Message::tr("A spectrum needs stresses for each location, once: %1.")
                 .arg(locations.join(", ").toStdString()),
             "locations");
    }
    std::vector<std::size_t> columns;
    for (const QString& id : locations) {
        columns.push_back(withinField("locations", [&] {
            return indexOfName(listed, std::identity{}, id.toStdString(),
                               Message::tr("There are no stresses for “%1”, only for: %2."));
        }));
    }
    return columns;
}

std::vector<Blocks> tabulated(ObjectReader& spectrum, const TypeDraft& type, bool inFlight)
{
    if (spectrum.has("table") && spectrum.take("table")["unit"] == "g") {
        // Load factors reach every location, so a list of them must not say otherwise.
        if (spectrum.has("locations")) {
            columnsIn(spectrum, type);
        }
        const Blocks rows = loadFactorRows(spectrum.values({loadFactorTableField()}).table("table"));
        return atEachLocation(rows, stressesAt1g(type, inFlight));
    }
    const QStringList listed = spectrum.has("locations")
                                   ? spectrum.take("locations").toVariant().toStringList()
                                   : type.ids(List::Locations);
    const Table rows = spectrum.values({stressTableField(listed)}).table("table");
    std::vector<Blocks> blocks;
    for (const std::size_t column : columnsIn(spectrum, type)) {
        blocks.push_back(blocksInColumn(rows, column, "table", checkBlock));
    }
    return blocks;
}

} // namespace

SpectrumLoads readSpectrumLoads(ObjectReader& spectrum, const TypeDraft& type)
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
    return loads;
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

Field spectrumTableField(const QJsonObject& spectrum)
{
    return TypeDraft::holdsStresses(spectrum)
               ? stressTableField(spectrum["locations"].toVariant().toStringList())
               : loadFactorTableField();
}

} // namespace sparwatch
