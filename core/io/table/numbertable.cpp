#include "core/io/table/numbertable.h"

#include "core/base/names.h"

namespace sparwatch {
namespace {

constexpr std::size_t mostRows = 20000;

// In English, as files have it: "upper max" for the column "%1 max".
QString englishName(const Column& column)
{
    QString name = column.label.phrase();
    for (const Message::Argument& argument : column.label.arguments()) {
        const auto* text = std::get_if<std::string>(&argument);
        name = name.arg(text != nullptr ? QString::fromStdString(*text) : QString());
    }
    return name;
}

std::vector<std::size_t> byHeading(const Headings& headings, std::span<const Column> columns)
{
    std::vector<std::size_t> found;
    for (const Column& column : columns) {
        const QString name = simplifiedName(englishName(column));
        // "cycles" also fits "cycles_per_hour".
        const auto starts = std::ranges::find_if(headings.all, [&](const Heading& heading) {
            return name.size() > 3 && heading.name.startsWith(name);
        });
        if (const auto exact = headings.find({name}); exact || starts != headings.all.end()) {
            found.push_back(exact.value_or(starts - headings.all.begin()));
        }
    }
    return found;
}

std::optional<Unit> sharedUnit(const TableReader& table, const std::vector<std::size_t>& sources,
                               std::span<const Column> columns, const Field& field)
{
    std::optional<Unit> shared;
    for (std::size_t i = 0; i < sources.size() && field.dimension; ++i) {
        const Heading heading = table.headings().all.value(static_cast<qsizetype>(sources[i]));
        if (columns[i].hasUnit && !heading.unit.isEmpty()) {
            const double columnUnit = table.unitOf(sources[i], *field.dimension);
            if (shared && shared->inEngineUnits != columnUnit) {
                table.failHere(Message::tr("The columns must share one unit, and “%1” has another.")
                                   .arg(heading.text.toStdString()));
            }
            shared = findUnitInAnyCase(heading.unit.toStdString());
        }
    }
    return shared;
}

} // namespace

Result<NumberTable> readNumberTable(const TableInput& input, const TableOptions& options, const Field& field,
                                    std::size_t firstColumn, bool whole)
{
    return attempt([&] {
        const auto columns = std::span(field.columns).subspan(firstColumn);
        TableReader table(input, options);
        table.startAtNumbers();
        std::vector<std::size_t> sources = byHeading(table.headings(), columns);
        if (sources.size() != columns.size()) {
            sources = table.numericColumns();
        }
        if (sources.size() > columns.size() || (whole && sources.size() < columns.size())) {
            const std::string names =
                listOfNames(columns, [](const Column& column) { return englishName(column).toStdString(); });
            table.failHere(Message::tr("It has %1 columns of numbers, where these are needed: %2.")
                               .arg(static_cast<double>(sources.size()))
                               .arg(names));
        }
        NumberTable numbers{.unit = sharedUnit(table, sources, columns, field)};
        while (table.next()) {
            if (numbers.rows.size() == mostRows) {
                table.failHere(Message::tr("The table has more than the limit of %1 rows.")
                                   .arg(static_cast<double>(mostRows)));
            }
            std::vector<double>& row = numbers.rows.emplace_back();
            for (const std::size_t source : sources) {
                row.push_back(table.requiredNumber(source));
            }
        }
        table.refuseCutRow();
        return numbers;
    });
}

} // namespace sparwatch
