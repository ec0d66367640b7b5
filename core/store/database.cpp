#include "core/store/database.h"

#include "core/io/files/files.h"

namespace sparwatch {
namespace {

Message damageMessage()
{
    return Message::tr("The fleet's record is damaged (%1). It was left as it is; restore a backup.");
}

Message badStartMessage()
{
    return Message::tr("This is not a Sparwatch fleet file, or its start is damaged.");
}

} // namespace

void failAsDamaged(const QString& path, const QString& detail)
{
    failInFile(path, damageMessage().arg(
                         QString(detail).remove("*** in database main ***").trimmed().toStdString()));
}

void failAsForeign(const QString& path)
{
    failInFile(path, badStartMessage());
}

bool tellsOfDamage(const Problem& problem)
{
    return problem.cause.phrase() == damageMessage().phrase() ||
           problem.cause.phrase() == badStartMessage().phrase();
}

QVariant Database::value(const QString& sql, const QVariantList& values)
{
    const Rows found = rows(sql, values);
    return found.empty() ? QVariant() : found.front().front();
}

Transaction::Transaction(Database& database, Kind kind) : m_database(&database)
{
    if (kind == Kind::Read && database.m_inTransaction) {
        return;
    }
    database.begin(kind);
    m_open = database.m_inTransaction = true;
}

Transaction::~Transaction()
{
    if (m_open) {
        m_database->rollBack();
        m_database->m_inTransaction = false;
    }
}

void Transaction::commit()
{
    m_database->commit();
    m_open = m_database->m_inTransaction = false;
}

} // namespace sparwatch
