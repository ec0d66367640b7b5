#include "core/io/json/loadingreader.h"

#include "core/io/table/quantitytext.h"
#include "core/io/table/series.h"
#include "core/loads/rainflow.h"

namespace sparwatch {
namespace {

Loading constantLoading(const Values& values, double toStress)
{
    LoadBlock block{toStress * values.number("max"), toStress * values.number("min")};
    withinField("max", [&] { checkBlock(block); });
    block.cycles = GrowthLimits::none;
    return {.missions = {{block}}, .cyclesPerHour = values.optionalNumber("cycles_per_hour")};
}

Loading blockLoading(ObjectReader& reader, const Values& values, Dimension dimension, double toStress)
{
    const QString symbol = reader.take("unit").toString();
    const double unit = toStress * values.number("multiplier") *
                        withinField("unit", [&] { return parseUnit(symbol, dimension).inEngineUnits; });
    const auto readBlock = [unit](ObjectReader& item) {
        const LoadBlock block{item.number("max") * unit, item.number("min") * unit, item.number("cycles")};
        checkBlock(block);
        return block;
    };
    const auto readMission = [&](const QJsonValue& mission) {
        Blocks blocks = ObjectReader::eachOf(
            "", mission, [&](const QJsonValue& block) { return ObjectReader::whole(block, readBlock); });
        if (totalCycles(blocks) == 0) {
            fail(Message::tr("This mission has no cycles."));
        }
        return blocks;
    };
    return {.missions = ObjectReader::eachOf("missions", reader.take("missions"), readMission),
            .repeats = values.flag("repeat"),
            .order = blockOrderFromKey(values.text("order")),
            .seed = static_cast<std::uint64_t>(values.number("seed")),
            .mixedModel = values.flag("mixed_model")};
}

Loading historyLoading(const Values& values, double toStress, const QDir& folder, Progress* progress)
{
    const std::string mark = values.text("decimal");
    TableReader table({folder.filePath(QString::fromStdString(values.text("file")))},
                      {.decimalMark = mark == "auto" ? '\0' : (mark == "point" ? '.' : ',')}, progress);
    std::vector<double> points =
        readSeries(table, QString::fromStdString(values.text("column"))).turningPoints;
    for (double& point : points) {
        point *= toStress * values.number("scale");
    }
    const bool repeats = values.flag("repeat");
    Blocks blocks;
    for (const CountedCycle& cycle : values.text("counting") == "rainflow" ? rainflowCycles(points, repeats)
                                                                           : risingCycles(points, repeats)) {
        blocks.push_back({cycle.max, cycle.min, cycle.count});
        withinField("scale", [&] { checkBlock(blocks.back()); });
    }
    if (blocks.empty()) {
        fail(Message::tr("The history has no load cycle in it."), "file");
    }
    return {.missions = {std::move(blocks)}, .repeats = repeats, .spliced = false};
}

} // namespace

std::vector<ModelKind> loadingKinds(Dimension dimension)
{
    const bool force = dimension == Dimension::Force;
    const Field hours =
        Field::number("hours", Message::tr("Flight hours that it stands for"))
            .positive(1e9)
            .optional()
            .explained(Message::tr("Of one pass through the loading. Given, the life is also in hours."));
    return {
        {"constant",
         Message::tr("Constant amplitude"),
         {Field::quantity("max", force ? Message::tr("Maximum force") : Message::tr("Maximum stress"),
                          dimension),
          Field::quantity("min", force ? Message::tr("Minimum force") : Message::tr("Minimum stress"),
                          dimension),
          Field::number("cycles_per_hour", Message::tr("Cycles a flight hour")).positive(1e9).optional()}},
        {"blocks",
         Message::tr("Blocks"),
         {Field::number("multiplier", Message::tr("Multiplier"))
              .positive(1e6)
              .byDefault(1.0)
              .explained(Message::tr("Multiplies every maximum and minimum.")),
          Field::choice("order", Message::tr("Order of the blocks"), blockOrderChoices())
              .byDefault("as-given"),
          Field::number("seed", Message::tr("Seed for random order")).within(0, 1e9).byDefault(1.0), hours,
          Field::flag("repeat", Message::tr("Repeat until a stop")),
          Field::flag("mixed_model", Message::tr("Mixed model"))
              .explained(Message::tr("Replaces the small blocks by cycles of one equivalent stress."))}},
        {"history",
         Message::tr("History from a file"),
         {Field::file("file", Message::tr("File")),
          Field::text("column", Message::tr("Column"))
              .optional()
              .explained(Message::tr("Its heading or its number, where the file has several.")),
          Field::quantity(
              "scale", force ? Message::tr("Force for a value of 1") : Message::tr("Stress for a value of 1"),
              dimension),
          Field::choice("counting", Message::tr("Counting"),
                        {{"rainflow", Message::tr("Rainflow")}, {"rising", Message::tr("Each rise")}})
              .explained(Message::tr(
                  "Rainflow pairs peaks and valleys into closed cycles. Each rise takes them as they come."))
              .byDefault("rainflow"),
          Field::choice("decimal", Message::tr("Decimal mark"),
                        {{"auto", Message::tr("As the file shows")},
                         {"point", Message::tr("Point")},
                         {"comma", Message::tr("Comma")}})
              .byDefault("auto"),
          hours, Field::flag("repeat", Message::tr("Repeat until a stop")).byDefault(true)}}};
}

Dimension loadingDimension(const QJsonObject& geometry)
{
    return geometry["kind"] == "compact-tension" ? Dimension::Force : Dimension::Stress;
}

Loading readLoading(ObjectReader& reader, const Geometry& geometry, const QDir& folder, Progress* progress)
{
    constexpr double pascal = 1e-6;
    const std::optional<double> area = geometry.loadedArea();
    const Dimension dimension = area ? Dimension::Force : Dimension::Stress;
    const double toStress = area ? pascal / *area : 1;
    const std::vector<ModelKind> kinds = loadingKinds(dimension);
    const ModelKind& kind = kinds[reader.kindAmong(kinds)];
    const Values values = reader.values(kind.fields);
    if (kind.key == "constant") {
        return constantLoading(values, toStress);
    }
    Loading loading = kind.key == "blocks" ? blockLoading(reader, values, dimension, toStress)
                                           : historyLoading(values, toStress, folder, progress);
    if (values.has("hours")) {
        double cycles = 0;
        for (const Blocks& mission : loading.missions) {
            cycles += totalCycles(mission);
        }
        loading.cyclesPerHour = cycles / values.number("hours");
    }
    return loading;
}

Field blockTableField(Dimension dimension)
{
    return Field::table("blocks", Message::tr("Blocks"),
                        {{Message::tr("Mission")},
                         {Message::tr("Maximum"), true},
                         {Message::tr("Minimum"), true},
                         {Message::tr("Cycles")}},
                        dimension)
        .explained(
            Message::tr("A new mission starts where the mission number changes. Missions are spliced."));
}

QJsonObject blocksAsTable(const QJsonObject& loading)
{
    QJsonArray rows;
    int number = 0;
    for (const QJsonValue mission : loading["missions"].toArray()) {
        ++number;
        for (const QJsonValue block : mission.toArray()) {
            rows.append(QJsonArray{number, block["max"], block["min"], block["cycles"]});
        }
    }
    return {{"unit", loading["unit"]}, {"rows", rows}};
}

void setBlocksFromTable(QJsonObject& loading, const QJsonObject& table)
{
    QJsonArray missions;
    QJsonArray blocks;
    QJsonValue number;
    for (const QJsonValue row : table["rows"].toArray()) {
        if (row[0] != "" && std::exchange(number, row[0]) != row[0] && !blocks.isEmpty()) {
            missions.append(std::exchange(blocks, {}));
        }
        blocks.append(QJsonObject{{"max", row[1]}, {"min", row[2]}, {"cycles", row[3]}});
    }
    missions.append(blocks);
    loading["unit"] = table["unit"].toString("MPa");
    loading["missions"] = missions;
}

} // namespace sparwatch
