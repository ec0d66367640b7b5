#include "core/io/table/tensortables.h"

#include <QHash>

namespace sparwatch {
namespace {

constexpr std::size_t mostTensorRows = 2000000;

// Calls `take` at each row, and refuses a table that is empty, cut short or too long.
void forEachRow(TableReader& table, const std::function<void()>& take)
{
    std::size_t rows = 0;
    while (table.next()) {
        if (++rows > mostTensorRows) {
            table.failHere(Message::tr("The table has more than the limit of %1 rows.")
                               .arg(static_cast<double>(mostTensorRows)));
        }
        table.checkAligned();
        take();
    }
    table.refuseCutRow();
    if (rows == 0) {
        table.failHere(Message::tr("The table has no rows below its headings."));
    }
}

std::size_t requiredColumn(const TableReader& table, const QStringList& names)
{
    const std::optional<std::size_t> column = table.headings().find(names);
    if (!column) {
        table.failHere(Message::tr("There is no column “%1”. The columns are: %2.")
                           .arg(names.front().toStdString())
                           .arg(table.headings().texts().join(", ").toStdString()));
    }
    return *column;
}

class TensorRows {
public:
    explicit TensorRows(TableReader& table) : m_table(&table)
    {
        const QList<QStringList> names{{"sxx", "sx", "s11"},  {"syy", "sy", "s22"},  {"szz", "sz", "s33"},
                                       {"sxy", "syx", "s12"}, {"syz", "szy", "s23"}, {"sxz", "szx", "s13"}};
        if (!table.startAtHeadings([&](const Headings& headings) {
                return headings.find(names[0] + names[1] + names[3]).has_value();
            })) {
            table.failHere(
                Message::tr("No row of headings has the columns sxx, syy, szz, sxy, syz and sxz."));
        }
        std::size_t withUnit = 0;
        for (const QStringList& spellings : names) {
            m_columns.push_back(requiredColumn(table, spellings));
            withUnit += table.headings().all[static_cast<qsizetype>(m_columns.back())].unit.isEmpty() ? 0 : 1;
        }
        // Once one column names a unit, MPa for the others would be a guess.
        for (const std::size_t column : m_columns) {
            m_units.push_back(withUnit > 0 ? table.unitOf(column, Dimension::Stress) : 1);
        }
        m_point = table.headings().find({"point", "node", "element", "punto", "nodo", "ponto", "nó"});
    }

    [[nodiscard]] StressTensor tensor() const
    {
        StressTensor stress{};
        for (std::size_t i = 0; i < stress.size(); ++i) {
            stress[i] = m_table->requiredNumber(m_columns[i]) * m_units[i];
            if (const Result<> real = attempt([&] { checkBlock({stress[i], stress[i], 1}); }); !real) {
                m_table->failHere(real.problem().cause);
            }
        }
        return stress;
    }

    // Counting in the order in which the points first appear.
    std::size_t pointIndex()
    {
        const QString name = m_point ? m_table->text(*m_point) : "1";
        if (name.isEmpty()) {
            m_table->failHere(Message::tr("The row names no point."));
        }
        if (!m_indices.contains(name)) {
            m_indices[name] = points.size();
            points.push_back(name.toStdString());
        }
        return m_indices[name];
    }

    std::vector<std::string> points;

private:
    const TableReader* m_table;
    std::vector<std::size_t> m_columns;
    std::vector<double> m_units;
    std::optional<std::size_t> m_point;
    QHash<QString, std::size_t> m_indices;
};

} // namespace

LoadedPoints readTensorHistories(TableReader& table)
{
    TensorRows rows(table);
    std::vector<StressHistory> histories;
    forEachRow(table, [&] {
        const std::size_t point = rows.pointIndex();
        histories.resize(rows.points.size());
        histories[point].push_back(rows.tensor());
    });
    for (std::size_t i = 0; i < histories.size(); ++i) {
        if (histories[i].size() < 2) {
            table.failHere(Message::tr("The point “%1” has one row, and a history needs at least two.")
                               .arg(rows.points[i]));
        }
    }
    return {rows.points, [all = std::move(histories)](std::size_t point) { return all[point]; }};
}

NamedLoadCases readUnitLoadCases(TableReader& table)
{
    TensorRows rows(table);
    const std::size_t caseColumn = requiredColumn(table, {"case", "load case", "caso"});
    QStringList names;
    std::map<std::pair<std::size_t, QString>, StressTensor> tensors;
    forEachRow(table, [&] {
        const QString name = simplifiedName(table.text(caseColumn));
        if (name.isEmpty() || !tensors.emplace(std::pair(rows.pointIndex(), name), rows.tensor()).second) {
            table.failHere(Message::tr("Each point needs each load case once, by name."));
        }
        if (!names.contains(name)) {
            names.append(name);
        }
    });
    UnitLoadCases cases{rows.points, std::vector<std::vector<StressTensor>>(rows.points.size())};
    for (std::size_t point = 0; point < rows.points.size(); ++point) {
        for (const QString& name : names) {
            if (!tensors.contains({point, name})) {
                table.failHere(Message::tr("The point “%1” lacks the load case “%2”.")
                                   .arg(rows.points[point])
                                   .arg(name.toStdString()));
            }
            cases.tensors[point].push_back(tensors[{point, name}]);
        }
    }
    return {names, std::move(cases)};
}

Table readLoadMultiples(TableReader& table, const QStringList& cases)
{
    if (!table.startAtHeadings([&](const Headings& headings) { return headings.find(cases).has_value(); })) {
        table.failHere(
            Message::tr("No row of headings names the load cases: %1.").arg(cases.join(", ").toStdString()));
    }
    std::vector<std::optional<std::size_t>> columns;
    for (const QString& name : cases) {
        columns.push_back(name == constantCase ? std::nullopt : std::optional(requiredColumn(table, {name})));
    }
    Table multiples;
    forEachRow(table, [&] {
        std::ranges::transform(
            columns, std::back_inserter(multiples.emplace_back()),
            [&](std::optional<std::size_t> column) { return column ? table.requiredNumber(*column) : 1; });
    });
    return multiples;
}

} // namespace sparwatch
