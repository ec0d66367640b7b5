#include "core/actions/wantedmissions.h"

#include "core/io/files/files.h"
#include "core/io/logbook/landings.h"
#include "core/io/logbook/logbookfile.h"
#include "core/io/logbook/sheet.h"

#include <cmath>

namespace sparwatch {
namespace {

constexpr std::size_t mostWantedMissions = 20000;

// Empty where the text is neither the identifier nor the name of one.
QString typeCalled(const TypeNames& types, const QString& text)
{
    if (types.contains(text)) {
        return text;
    }
    const QString wanted = simplifiedName(text);
    const auto found = std::ranges::find_if(types, [&](const auto& type) {
        return simplifiedName(type.first) == wanted || simplifiedName(type.second) == wanted;
    });
    return found != types.end() && !wanted.isEmpty() ? found->first : QString();
}

TableReader& startedAtFlights(TableReader& table)
{
    startAtFlights(table);
    return table;
}

// The columns to which the reader of logbooks gave no role.
class SpareColumns {
public:
    SpareColumns(const TableInput& input, const Logbook& logbook)
        : m_table(input, logbook.options), m_sheet(startedAtFlights(m_table))
    {
        QStringList used;
        for (const UsedColumn& column : logbook.reading.columns) {
            used << column.column << column.column.split(" + ");
        }
        for (std::size_t column = 0; column < m_table.width(); ++column) {
            if (!used.contains(nameOf(column)) && !m_sheet.isBlank(column)) {
                m_spare.push_back(column);
            }
        }
        for (std::size_t row = 0; row < m_sheet.rowCount(); ++row) {
            m_rowOfLine[m_sheet.line(row)] = row;
        }
    }

    [[nodiscard]] QString nameOf(std::size_t column) const
    {
        return RoleFinder::nameOf(m_table.headings(), column);
    }
    [[nodiscard]] QString text(int line, std::size_t column) const
    {
        const std::size_t row = m_rowOfLine.at(line);
        return isBlankCell(m_sheet.cell(row, column)) ? QString() : m_sheet.text(row, column);
    }
    [[nodiscard]] const Columns& all() const { return m_spare; }
    [[nodiscard]] Columns headed(const QStringList& names) const
    {
        Columns found;
        std::ranges::copy_if(m_spare, std::back_inserter(found), [&](std::size_t column) {
            return names.contains(simplifiedName(nameOf(column)));
        });
        return found;
    }
    [[nodiscard]] Columns statedAs(const QString& name) const
    {
        const std::size_t number = name.toUInt();
        const std::optional<std::size_t> column =
            number >= 1 && number <= m_table.width() ? number - 1 : m_table.headings().find({name});
        if (!column) {
            failInFile(m_table.path(), Message::tr("There is no column “%1”. The columns are: %2.")
                                           .arg(name.toStdString())
                                           .arg(m_table.headings().texts().join(", ").toStdString()));
        }
        return {*column};
    }
    void use(std::size_t column) { std::erase(m_spare, column); }

private:
    TableReader m_table;
    Sheet m_sheet;
    Columns m_spare;
    std::map<int, std::size_t> m_rowOfLine;
};

const QStringList& bareTypeHeadings()
{
    static const QStringList headings{"type", "tipo"};
    return headings;
}

// With no other column for the mission, one headed "type" is that.
Logbook readAsLogbook(const TableInput& input, TableOptions options)
{
    const auto read = [&] {
        TableReader table(input, options);
        return readLogbook(table, {.rowsAreSorties = false});
    };
    const bool typeIsStated = !options.columns.take("type").isEmpty();
    Logbook logbook = read();
    if (logbook.reading.columnOf("mission").isEmpty() && !typeIsStated) {
        if (const std::optional<std::size_t> column = logbook.headings.find(bareTypeHeadings())) {
            options.columns["mission"] = RoleFinder::nameOf(logbook.headings, *column);
            return read();
        }
    }
    return logbook;
}

WantedMission wantedIn(const LogbookRow& row, const QString& path)
{
    if (row.fault || !row.date || row.mission.isEmpty()) {
        failInFile(path, row.fault.value_or(Message::tr("The row names no mission type.")), row.line);
    }
    const std::optional<int> start =
        row.startSeconds ? std::optional(static_cast<int>(std::lround(*row.startSeconds / 60) % minutesInDay))
                         : std::nullopt;
    return {*row.date,   row.mission, row.hours,
            row.tail,    start,       oneLandingEachAtLeast(row.landings, row.flights),
            row.flights, path,        row.line,
            {},          row.remarks};
}

// A column headed "type" may hold something else, such as dual or solo, so it must name one of the types.
std::optional<std::size_t> aircraftTypeColumn(const SpareColumns& spare, const TableOptions& options,
                                              const TypeNames& types, WantedMissions& wanted)
{
    if (options.columns.contains("type")) {
        const QString stated = options.columns["type"];
        return stated.isEmpty() ? std::nullopt : std::optional(spare.statedAs(stated).front());
    }
    for (const std::size_t column :
         spare.headed(bareTypeHeadings() + QStringList{"aircrafttype", "actype", "model", "modelo",
                                                       "tipodeaeronave", "tipodeavion", "tipodeaviao"})) {
        if (std::ranges::any_of(wanted.rows, [&](const WantedMission& row) {
                return !typeCalled(types, spare.text(row.line, column)).isEmpty();
            })) {
            return column;
        }
        wanted.warnings.push_back(
            Message::tr(
                "The column “%1” names none of the fleet's aircraft types, so it keeps no sortie to a type.")
                .arg(spare.nameOf(column).toStdString()));
    }
    return {};
}

void takeAircraftType(WantedMission& row, const QString& written, const TypeNames& types)
{
    row.aircraftType = typeCalled(types, written);
    if (row.aircraftType.isEmpty() && !written.isEmpty()) {
        QStringList known;
        for (const auto& [id, name] : types) {
            known.append(id);
        }
        failInFile(row.file,
                   Message::tr("No aircraft is of the type “%1”. The fleet's types are: %2.")
                       .arg(written.toStdString())
                       .arg(known.join(", ").toStdString()),
                   row.line);
    }
}

void addCrewToNotes(SpareColumns& spare, std::vector<WantedMission>& rows)
{
    const Columns crew = spare.headed({"student", "pupil", "instructor", "pilot", "crew", "alumno", "piloto",
                                       "tripulacion", "aluno", "instrutor", "tripulacao", "nota"});
    for (WantedMission& row : rows) {
        QStringList parts;
        for (const std::size_t column : crew) {
            parts.append(spare.text(row.line, column).simplified());
        }
        parts.append(row.note);
        parts.removeAll(QString());
        row.note = parts.join(", ");
    }
    for (const std::size_t column : crew) {
        spare.use(column);
    }
}

} // namespace

TypeNames typesInUse(FleetReader& reader)
{
    TypeNames types;
    for (const AircraftRow& row : reader.store().allAircraft()) {
        if (!types.contains(row.typeId)) {
            types[row.typeId] =
                QString::fromStdString(reader.basis(reader.revisionOf(row.typeId))->type.name);
        }
    }
    return types;
}

const std::vector<Role>& wantedMissionRoles()
{
    static const std::vector<Role> roles = [] {
        std::vector<Role> all = logbookRoles();
        all.push_back({"type", Message::tr("Aircraft type")});
        return all;
    }();
    return roles;
}

Result<WantedMissions> readWantedMissions(const TableInput& input, const TableOptions& options,
                                          const TypeNames& types)
{
    return attempt([&] {
        const Logbook logbook = readAsLogbook(input, options);
        WantedMissions wanted;
        for (const LogbookRow& row : logbook.rows) {
            if (wanted.rows.size() == mostWantedMissions) {
                failInFile(input.path,
                           Message::tr("The table has more than the limit of %1 rows.")
                               .arg(static_cast<double>(mostWantedMissions)),
                           row.line);
            }
            wanted.rows.push_back(wantedIn(row, input.path));
        }
        if (wanted.rows.empty()) {
            failInFile(input.path, Message::tr("The table has no rows below its headings."));
        }
        SpareColumns spare(input, logbook);
        if (const std::optional<std::size_t> column = aircraftTypeColumn(spare, options, types, wanted)) {
            for (WantedMission& row : wanted.rows) {
                takeAircraftType(row, spare.text(row.line, *column), types);
            }
            spare.use(*column);
        }
        addCrewToNotes(spare, wanted.rows);
        QStringList unused;
        for (const std::size_t column : spare.all()) {
            unused.append(spare.nameOf(column));
        }
        if (!unused.isEmpty()) {
            wanted.warnings.push_back(Message::tr("These columns were not understood, and were left out: %1.")
                                          .arg(unused.join(", ").toStdString()));
        }
        return wanted;
    });
}

} // namespace sparwatch
