#include "core/store/fleetstore.h"

#include "core/io/files/jsonfile.h"
#include "core/store/outcomecache.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QRegularExpression>

namespace sparwatch {
namespace {

// QCollator's numeric mode depends on the locale and on ICU; padding the digits does not.
QString sortKey(const QString& tail)
{
    static const QRegularExpression runs(R"((\d+)|\D+)");
    constexpr int paddedDigits = 40;
    QString key;
    for (const QRegularExpressionMatch& run : runs.globalMatch(foldedTail(tail))) {
        key += run.hasCaptured(1) ? run.captured().rightJustified(paddedDigits, u'0') : run.captured();
    }
    return key;
}

int cachingEngine(Database& database)
{
    return database.value("SELECT value FROM setting WHERE key = 'engine'").toInt();
}

} // namespace

QString foldedTail(const QString& tail)
{
    return tail.simplified().normalized(QString::NormalizationForm_KC).toCaseFolded();
}

qint64 FleetStore::newId(qint64 count)
{
    m_database->run("UPDATE setting SET value = value + ? WHERE key = 'last_id'", {count});
    return lastId() - count + 1;
}

qint64 FleetStore::lastId()
{
    return m_database->value("SELECT value FROM setting WHERE key = 'last_id'").toLongLong();
}

bool FleetStore::cachesAreCurrent()
{
    return cachingEngine(*m_database) == engineRevision;
}

bool FleetStore::cachesPredateFormat3()
{
    constexpr int firstEngineOfFormat3 = 8;
    return cachingEngine(*m_database) < firstEngineOfFormat3;
}

void FleetStore::markCachesCurrent()
{
    m_database->run("INSERT OR REPLACE INTO setting VALUES ('engine', ?)", {engineRevision});
}

QJsonObject FleetStore::preferences()
{
    QJsonObject all;
    for (QSqlQuery query = m_database->run("SELECT key FROM setting WHERE key NOT IN ('last_id', 'engine')");
         m_database->next(query);) {
        all[query.value(0).toString()] = preference(query.value(0).toString());
    }
    return all;
}

QJsonObject FleetStore::preference(const QString& key)
{
    return QJsonDocument::fromJson(
               m_database->value("SELECT value FROM setting WHERE key = ?", {key}).toString().toUtf8())
        .object();
}

void FleetStore::setPreference(const QString& key, const QJsonObject& value)
{
    if (key == "last_id" || key == "engine") {
        fail(Message::tr("The record cannot hold this: %1.").arg(key.toStdString()));
    }
    m_database->run("INSERT OR REPLACE INTO setting VALUES (?, ?)", {key, compactJson(value)});
}

std::map<QString, QJsonObject> FleetStore::facts()
{
    std::map<QString, QJsonObject> all;
    for (QSqlQuery query = m_database->run("SELECT key, value FROM fact"); m_database->next(query);) {
        const QString key = query.value(0).toString();
        all[key] = QJsonDocument::fromJson(query.value(1).toString().toUtf8()).object();
        if (all[key].isEmpty()) {
            failAsDamaged(m_database->path(), "fact " + key);
        }
    }
    return all;
}

void FleetStore::setFact(const QString& key, const QJsonObject& value)
{
    m_database->run("DELETE FROM fact WHERE key = ?", {key});
    if (!value.isEmpty()) {
        m_database->run("INSERT INTO fact VALUES (?, ?)", {key, compactJson(value)});
    }
}

QString digestOf(const QByteArray& contents)
{
    return QString::fromLatin1(QCryptographicHash::hash(contents, QCryptographicHash::Sha256).toHex());
}

QString FleetStore::addAttachment(const QByteArray& contents)
{
    QString digest = digestOf(contents);
    m_database->run("INSERT INTO attachment VALUES (?, ?) ON CONFLICT DO NOTHING", {digest, contents});
    return digest;
}

QByteArray FleetStore::attachment(const QString& digest)
{
    QByteArray contents =
        m_database->value("SELECT contents FROM attachment WHERE sha256 = ?", {digest}).toByteArray();
    if (digestOf(contents) != digest) {
        failAsDamaged(m_database->path(), "attachment " + digest);
    }
    return contents;
}

QStringList FleetStore::attachmentDigests()
{
    QStringList digests;
    for (QSqlQuery query = m_database->run("SELECT sha256 FROM attachment ORDER BY sha256");
         m_database->next(query);) {
        digests.append(query.value(0).toString());
    }
    return digests;
}

std::map<QString, qint64> FleetStore::typeRevisions()
{
    std::map<QString, qint64> revisions;
    for (QSqlQuery query = m_database->run("SELECT id, revision FROM aircraft_type");
         m_database->next(query);) {
        revisions[query.value(0).toString()] = query.value(1).toLongLong();
    }
    return revisions;
}

QJsonObject FleetStore::definition(qint64 revision)
{
    const QVariant text = m_database->value("SELECT definition FROM type_revision WHERE id = ?", {revision});
    const QJsonDocument document = QJsonDocument::fromJson(text.toString().toUtf8());
    if (!document.isObject()) {
        failAsDamaged(m_database->path(), QString("type_revision %1").arg(revision));
    }
    return document.object();
}

qint64 FleetStore::addRevision(const QJsonObject& definition)
{
    return m_database->run("INSERT INTO type_revision (definition) VALUES (?)", {compactJson(definition)})
        .lastInsertId()
        .toLongLong();
}

std::map<qint64, QString> FleetStore::allRevisions()
{
    std::map<qint64, QString> all;
    for (QSqlQuery query = m_database->run("SELECT id, definition FROM type_revision");
         m_database->next(query);) {
        all[query.value(0).toLongLong()] = query.value(1).toString();
    }
    return all;
}

void FleetStore::insertRevision(qint64 revision, const QString& definition)
{
    m_database->run("INSERT INTO type_revision VALUES (?, ?)", {revision, definition});
}

void FleetStore::setTypeRevision(const QString& typeId, qint64 revision)
{
    if (revision == 0) {
        m_database->run("DELETE FROM aircraft_type WHERE id = ?", {typeId});
    } else {
        m_database->run("INSERT INTO aircraft_type VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET revision = "
                        "excluded.revision",
                        {typeId, revision});
    }
}

std::vector<AircraftRow> FleetStore::aircraftWhere(const QString& condition, const QVariantList& values)
{
    std::vector<AircraftRow> rows;
    for (QSqlQuery query = m_database->run("SELECT id, tail, type FROM aircraft WHERE " + condition, values);
         m_database->next(query);) {
        rows.push_back({query.value(0).toLongLong(), query.value(1).toString(), query.value(2).toString()});
    }
    return rows;
}

std::vector<AircraftRow> FleetStore::allAircraft()
{
    std::multimap<QString, AircraftRow> sorted;
    for (const AircraftRow& row : aircraftWhere("1", {})) {
        sorted.emplace(sortKey(row.tail), row);
    }
    std::vector<AircraftRow> rows;
    for (const auto& [key, row] : sorted) {
        rows.push_back(row);
    }
    return rows;
}

std::vector<AircraftRow> FleetStore::aircraftOfType(const QString& typeId)
{
    std::vector<AircraftRow> rows = allAircraft();
    std::erase_if(rows, [&](const AircraftRow& row) { return row.typeId != typeId; });
    return rows;
}

std::optional<AircraftRow> FleetStore::findAircraft(const QString& tail)
{
    const auto rows = aircraftWhere("folded_tail = ?", {foldedTail(tail)});
    return rows.empty() ? std::nullopt : std::optional(rows.front());
}

AircraftRow FleetStore::aircraft(qint64 id)
{
    const auto rows = aircraftWhere("id = ?", {id});
    if (rows.empty()) {
        failAsDamaged(m_database->path(), QString("aircraft %1").arg(id));
    }
    return rows.front();
}

std::vector<AircraftRow> FleetStore::aircraftWithSwaps()
{
    // The condition is that of the index entry_swaps, to the letter.
    return aircraftWhere(
        R"(id IN (SELECT aircraft FROM entry WHERE instr(record, '"kind":"part-swap"') > 0))", {});
}

void FleetStore::saveAircraft(const AircraftRow& row)
{
    m_database->run("INSERT INTO aircraft VALUES (?, ?, ?, ?) ON CONFLICT (id) DO UPDATE "
                    "SET tail = excluded.tail, folded_tail = excluded.folded_tail, type = excluded.type",
                    {row.id, row.tail, foldedTail(row.tail), row.typeId});
}

void FleetStore::removeAircraft(qint64 id)
{
    m_database->run("DELETE FROM aircraft WHERE id = ?", {id});
}

StoredRecord FleetStore::record(qint64 aircraft, std::size_t first)
{
    StoredRecord stored{m_database->path(), first};
    QSqlQuery query = m_database->run("SELECT position, id, CAST(record AS BLOB), outcome FROM entry "
                                      "WHERE aircraft = ? AND position >= ? ORDER BY position",
                                      {aircraft, static_cast<qint64>(first)});
    while (m_database->next(query)) {
        if (query.value(0).toULongLong() != first + stored.rows.size()) {
            failAsDamaged(m_database->path(), "entry " + query.value(1).toString());
        }
        stored.rows.push_back(
            {query.value(1).toLongLong(), query.value(2).toByteArray(), query.value(3).toByteArray()});
    }
    return stored;
}

History FleetStore::history(qint64 aircraft, qint64 revision, std::size_t first)
{
    const StoredRecord stored = record(aircraft, first);
    return {.entries = stored.entries(), .outcomes = stored.outcomes(revision)};
}

std::size_t FleetStore::lastRecordedPosition(qint64 aircraft)
{
    return m_database
        ->value(
            "SELECT position FROM entry WHERE aircraft = ? AND NOT planned ORDER BY position DESC LIMIT 1",
            {aircraft})
        .toULongLong();
}

std::optional<History> FleetStore::excerpt(qint64 aircraft, qint64 revision, Excerpt wanted,
                                           const std::string& recent)
{
    // A stored entry's keys are in alphabetical order, so a mission's text begins with its date. The
    // condition for sign-offs is that of the index entry_sign_offs, to the letter.
    const QString firstMissionFrom =
        R"(SELECT * FROM (SELECT position FROM entry WHERE aircraft = ? AND substr(record, 1, 19) BETWEEN ? AND '{"date":":' )"
        R"(AND instr(record, '"kind":"mission"') > 0 ORDER BY position LIMIT 1))";
    const QString dated = R"({"date":")";
    const auto last = static_cast<qint64>(lastRecordedPosition(aircraft));
    QString positions =
        R"(SELECT 0 UNION SELECT position FROM entry WHERE aircraft = ? AND instr(record, '"kind":"task-done"') > 0)";
    QVariantList values{aircraft, last, aircraft};
    if (wanted >= Excerpt::ForStatus) {
        positions += " UNION " + firstMissionFrom + " UNION " + firstMissionFrom;
        values << aircraft << dated << aircraft << QString(dated + QString::fromStdString(recent));
    }
    if (wanted >= Excerpt::ForForecast) {
        positions +=
            R"( UNION SELECT position FROM entry WHERE aircraft = ? AND instr(record, '"kind":"inspection"') > 0)";
        values << aircraft;
    }
    QSqlQuery query = m_database->run("SELECT position, id, CAST(record AS BLOB), outcome FROM entry WHERE "
                                      "aircraft = ? AND position < ? AND position IN (" +
                                          positions + ") ORDER BY position",
                                      values);
    std::vector<StoredRecord> parts;
    while (m_database->next(query)) {
        parts.push_back(
            {m_database->path(),
             query.value(0).toULongLong(),
             {{query.value(1).toLongLong(), query.value(2).toByteArray(), query.value(3).toByteArray()}}});
    }
    parts.push_back(record(aircraft, last));
    History history;
    for (const StoredRecord& part : parts) {
        std::ranges::move(part.entries(), std::back_inserter(history.entries));
        std::ranges::move(part.outcomes(revision), std::back_inserter(history.outcomes));
    }
    return history.outcomes.size() == history.entries.size() ? std::optional(std::move(history))
                                                             : std::nullopt;
}

void FleetStore::spliceEntries(qint64 aircraft, const StoredRecord& record, std::size_t position,
                               std::size_t removed, std::size_t inserted)
{
    const auto first = static_cast<qint64>(position);
    const qint64 end = first + static_cast<qint64>(removed);
    m_database->run("DELETE FROM entry WHERE aircraft = ? AND position >= ? AND position < ?",
                    {aircraft, first, end});
    m_database->run("UPDATE entry SET position = position + ? WHERE aircraft = ? AND position >= ?",
                    {static_cast<qint64>(inserted) - static_cast<qint64>(removed), aircraft, end});
    QSqlQuery insert = m_database->prepare(
        "INSERT INTO entry (id, aircraft, position, planned, record, outcome) VALUES (?, ?, ?, ?, ?, ?)");
    StoredRecord others;
    std::size_t place = record.first;
    for (const StoredRecord::Row& row : record.rows) {
        if (place >= position && place < position + inserted) {
            m_database->run(insert, {row.id, aircraft, static_cast<qint64>(place), row.planned,
                                     QString::fromUtf8(row.entry), row.outcome});
        } else {
            others.rows.push_back(row);
        }
        ++place;
    }
    saveOutcomes(others);
}

void FleetStore::saveOutcomes(const StoredRecord& record)
{
    QSqlQuery update = m_database->prepare("UPDATE entry SET outcome = ? WHERE id = ?");
    for (const StoredRecord::Row& row : record.rows) {
        m_database->run(update, {row.outcome, row.id});
    }
}

} // namespace sparwatch
