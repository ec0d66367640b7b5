#include "core/store/server/largevalues.h"

#include <QUuid>

namespace sparwatch {
namespace {

// It travels as twice as many hexadecimal digits, in 5 s on a line of 100 kB a second.
constexpr int pieceBytes = 256 * 1024;

struct LargeColumn {
    const char* name;
    const char* table;
    const char* key;
    bool isText = true;
};

constexpr std::array largeColumns{LargeColumn{"record", "entry", "id"}, LargeColumn{"changes", "audit", "id"},
                                  LargeColumn{"definition", "type_revision", "id"},
                                  LargeColumn{"contents", "attachment", "sha256", false}};

// New at each run, so that nothing that is stored can pass for a placeholder.
const QString& placeholderMark()
{
    static const QString mark = QUuid::createUuid().toString(QUuid::Id128);
    return mark;
}

} // namespace

QString withLargeValuesLeftOut(QString sql)
{
    for (const auto& [name, table, key, isText] : largeColumns) {
        const QString placeholder = QString("'%1 %2 ' || %2.%3").arg(placeholderMark(), table, key);
        sql.replace(QString("CAST(%1 AS BLOB)").arg(name),
                    QString("case when octet_length(%1) <= %2 then %1 else (%3)::%4 end")
                        .arg(name, QString::number(pieceBytes), placeholder, isText ? "text" : "bytea"));
    }
    return sql;
}

std::optional<Statement> queryForPieces(const QVariant& cell)
{
    const bool isText = cell.typeId() == QMetaType::QString;
    if (isText ? !cell.toString().startsWith(placeholderMark())
               : cell.typeId() != QMetaType::QByteArray ||
                     !cell.toByteArray().startsWith(placeholderMark().toLatin1())) {
        return {};
    }
    const QStringList parts = cell.toString().split(u' ');
    const LargeColumn& column =
        *std::ranges::find_if(largeColumns, [&](const LargeColumn& one) { return parts[1] == one.table; });
    // The inner query unpacks the value once, and not for each piece.
    return Statement{
        QString("select substring(bytes from start for %1) from (select %2 as bytes from %3 where "
                "%4 = ? offset 0) as whole, generate_series(1, octet_length(bytes), %1) as start")
            .arg(QString::number(pieceBytes),
                 QString(isText ? "convert_to(%1, 'UTF8')" : "%1 || ''").arg(column.name), column.table,
                 column.key),
        {parts[2]}};
}

} // namespace sparwatch
