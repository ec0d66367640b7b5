#include "ui/text/inputtables.h"

#include "core/fracture/growthmodel.h"
#include "core/initiation/nucleation.h"
#include "core/initiation/safelife.h"
#include "core/io/json/bundledwords.h"
#include "core/io/json/objectreader.h"
#include "core/io/table/quantitytext.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

QString scaled(double value, double factor)
{
    constexpr int digits = 6;
    return Formats::exact(factor == 1 ? value : toSignificantDigits(value * factor, digits));
}

} // namespace

std::pair<QString, double> InputTables::shownUnit(const QString& symbol) const
{
    const std::optional<Unit> unit = findUnit(symbol.toStdString());
    if (!m_formats || !unit || unit->system == m_formats->units) {
        return {symbol, 1};
    }
    return {m_formats->unit(unit->dimension), m_formats->inDisplayUnit(unit->inEngineUnits, unit->dimension)};
}

QString InputTables::written(const Field& field, const QJsonValue& value) const
{
    if (value.isBool()) {
        return value.toBool() ? tr("Yes") : tr("No");
    }
    if (value.isDouble()) {
        return Formats::exact(value.toDouble());
    }
    if (field.type == Field::Type::Quantity) {
        const auto [number, unit] = splitQuantity(value.toString());
        const auto [shown, factor] = shownUnit(unit);
        return scaled(number.toDouble(), factor) + QChar::Nbsp + shown;
    }
    if (field.type == Field::Type::Rows) {
        const TextTable table = numbers(field, value.toObject());
        QStringList rows{table.headings.join(", ")};
        for (const QList<Cell>& row : table.rows) {
            QStringList cells;
            std::ranges::transform(row, std::back_inserter(cells), &Cell::text);
            rows.append(cells.join("  "));
        }
        return rows.join(";  ");
    }
    const auto choice = std::ranges::find(field.choices, value.toString().toStdString(), &Choice::key);
    return choice != field.choices.end() ? translated(choice->label) : bundledWords(value.toString());
}

TextTable InputTables::values(const Fields& fields, const QJsonObject& object) const
{
    TextTable table;
    for (const Field& field : fields) {
        const QJsonValue value =
            object.contains(text(field.key)) ? object[text(field.key)] : defaultJson(field);
        if (!value.isUndefined()) {
            table.rows.append({translated(field.label), written(field, value)});
        }
    }
    return table;
}

TextTable InputTables::model(const QString& label, const std::vector<ModelKind>& kinds,
                             const QJsonObject& object) const
{
    const auto found = std::ranges::find(kinds, object["kind"].toString().toStdString(), &ModelKind::key);
    const ModelKind& kind = found != kinds.end() ? *found : kinds.front();
    TextTable table = values(kind.fields, object);
    for (QList<Cell>& row : table.rows) {
        row[0].text.prepend("    ");
    }
    table.rows.prepend({label, translated(kind.label)});
    return table;
}

TextTable InputTables::numbers(const Field& field, const QJsonObject& table) const
{
    TextTable result;
    const auto [unit, factor] = shownUnit(table["unit"].toString());
    for (const Column& column : field.columns) {
        result.headings.append(translated(column.label) + (column.hasUnit ? " (" + unit + ")" : QString()));
    }
    for (const QJsonValue row : table["rows"].toArray()) {
        QList<Cell>& cells = result.rows.emplace_back();
        for (const QJsonValue cell : row.toArray()) {
            const auto column = static_cast<std::size_t>(cells.size());
            const double scale = column < field.columns.size() && field.columns[column].hasUnit ? factor : 1;
            cells.append({scaled(cell.toDouble(), scale), scale * cell.toDouble()});
        }
    }
    return result;
}

TextTable InputTables::growthModel(const QJsonObject& owner) const
{
    const QJsonObject material = owner["material"].toObject();
    Fields properties = materialFields();
    properties.front().label = Message::tr("Material");
    if (material.contains("k1c")) {
        std::ranges::find(properties, "toughness", &Field::key)->label =
            Message::tr("Toughness as tested, before the thickness counts");
    }
    TextTable table = model(tr("Geometry"), kindsOf(geometryCatalogue()), owner["geometry"].toObject());
    table.rows += values(initialCrackFields(), owner).rows;
    table.rows += values(properties, material).rows;
    table.rows += model(tr("Growth law"), kindsOf(lawCatalogue()), material["law"].toObject()).rows;
    table.rows +=
        model(tr("Load interaction"), kindsOf(interactionCatalogue()), owner["interaction"].toObject()).rows;
    return table;
}

TextTable InputTables::initiation(const QJsonObject& location) const
{
    if (!location.contains("nucleation")) {
        return model(tr("S-N curve"), kindsOf(safeLifeCatalogue()), location["safe_life"].toObject());
    }
    TextTable table = values(FatemiSocie::fields(), location["nucleation"]["material"].toObject());
    table.rows += values(LocationNucleation::fields(), location["nucleation"].toObject()).rows;
    return table;
}

} // namespace sparwatch
