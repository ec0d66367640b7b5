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

// The settings that are not preferences.
constexpr std::array ownSettings{"last_id", "engine", "moved_to", "moving_to"};

QVariant setting(Database& database, const QString& key)
{
    return database.value("SELECT value FROM setting WHERE key = ?", {key});
}

void setSetting(Database& database, const QString& key, const QVariant& value)
{
    database.run("INSERT INTO setting VALUES (?, ?) ON CONFLICT (key) DO UPDATE SET value = excluded.value",
                 {key, value});
}

QJsonObject objectIn(const QVariant& text)
{
    return QJsonDocument::fromJson(text.toString().toUtf8()).object();
}

StoredRecord::Row entryRowIn(const QVariantList& row)
{
    return {row[1].toLongLong(), row[2].toByteArray(), row[3].toByteArray()};
}

// The conditions on the kind are those of the indexes entry_kinds and entry_days, to the letter.
QString entriesOfKinds(std::initializer_list<EntryKind> kinds)
{
    QStringList keys;
    for (const EntryKind kind : kinds) {
        keys.append(QString("'%1'").arg(traitsOf(kind).key));
    }
    return QString("kind <> 'sortie' AND kind IN (%1)").arg(keys.join(u','));
}

// Of the entries that an excerpt has, for each row of `tail`.
QStringList idsInExcerpt(ExcerptScope wanted)
{
    using enum EntryKind;
    const QString all = "SELECT entry.id FROM tail CROSS JOIN entry WHERE aircraft = tail.id AND ";
    const QString firstSortieFrom =
        "SELECT (SELECT id FROM entry WHERE aircraft = tail.id AND kind = 'sortie' AND planned = 0 AND day "
        ">= %1 ORDER BY day, position LIMIT 1) FROM tail";
    QStringList queries{all + "position >= latest", all + "position = 0",
                        all + entriesOfKinds({Joining, SignOff, ComponentFitted, ComponentRemoved, Inspection,
                                              Finding, Repair, Replacement})};
    if (wanted >= ExcerptScope::ForStatus) {
        queries << firstSortieFrom.arg("'0'") << firstSortieFrom.arg("?");
    }
    if (wanted >= ExcerptScope::ForReview) {
        queries << "SELECT near.id FROM tail CROSS JOIN (SELECT aircraft, position FROM entry WHERE " +
                       entriesOfKinds(
                           {Repair, Replacement, DescribedRepair, Modification, UsedPart, PartSwap}) +
                       ") AS work CROSS JOIN entry AS near WHERE work.aircraft = tail.id AND near.aircraft = "
                       "tail.id "
                       "AND near.position BETWEEN work.position - 1 AND work.position";
    }
    return queries;
}

// Never null, as Qt would bind an empty string.
QString dayColumn(std::optional<Day> day)
{
    return day ? QString::fromStdString(isoDate(day)) : QString("");
}

} // namespace

QString foldedTail(const QString& tail)
{
    return tail.simplified().normalized(QString::NormalizationForm_KC).toCaseFolded();
}

void FleetStore::setLastId(qint64 id)
{
    setSetting(*m_database, "last_id", id);
}

qint64 FleetStore::lastId()
{
    return setting(*m_database, "last_id").toLongLong();
}

FleetMove FleetStore::move()
{
    FleetMove found;
    QString unfinished;
    for (const QVariantList& row :
         m_database->rows("SELECT key, value FROM setting WHERE key IN ('moved_to', 'moving_to')")) {
        (row[0].toString() == "moved_to" ? found.home : unfinished) = row[1].toString();
    }
    found.isUnfinished = !unfinished.isEmpty() && unfinished == found.home;
    return found;
}

// No role may delete a setting, and Qt would bind a null string as NULL.
void FleetStore::setMove(const FleetMove& move)
{
    setSetting(*m_database, "moved_to", move.home.isEmpty() ? QString("") : move.home);
    setSetting(*m_database, "moving_to", move.isUnfinished ? move.home : QString(""));
}

bool FleetStore::cachesAreCurrent()
{
    return setting(*m_database, "engine").toInt() == engineRevision;
}

void FleetStore::markCachesCurrent()
{
    setSetting(*m_database, "engine", engineRevision);
}

QJsonObject FleetStore::preferences()
{
    QJsonObject all;
    for (const QVariantList& row : m_database->rows("SELECT key, value FROM setting")) {
        all[row[0].toString()] = objectIn(row[1]);
    }
    for (const char* key : ownSettings) {
        all.remove(key);
    }
    return all;
}

QJsonObject FleetStore::preference(const QString& key)
{
    return objectIn(setting(*m_database, key));
}

void FleetStore::setPreference(const QString& key, const QJsonObject& value)
{
    if (std::ranges::any_of(ownSettings, [&](const char* reserved) { return key == reserved; })) {
        fail(Message::tr("The record cannot hold this: %1.").arg(key.toStdString()));
    }
    setSetting(*m_database, key, compactJson(value));
}

std::map<QString, QJsonObject> FleetStore::facts()
{
    std::map<QString, QJsonObject> all;
    for (const QVariantList& row : m_database->rows("SELECT key, value FROM fact")) {
        const QString key = row[0].toString();
        all[key] = objectIn(row[1]);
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
        m_database->value("SELECT CAST(contents AS BLOB) FROM attachment WHERE sha256 = ?", {digest})
            .toByteArray();
    if (digestOf(contents) != digest) {
        failAsDamaged(m_database->path(), "attachment " + digest);
    }
    return contents;
}

QStringList FleetStore::attachmentDigests()
{
    QStringList digests;
    for (const QVariantList& row : m_database->rows("SELECT sha256 FROM attachment ORDER BY sha256")) {
        digests.append(row[0].toString());
    }
    return digests;
}

std::map<QString, qint64> FleetStore::typeRevisions()
{
    std::map<QString, qint64> revisions;
    for (const QVariantList& row : m_database->rows("SELECT id, revision FROM aircraft_type")) {
        revisions[row[0].toString()] = row[1].toLongLong();
    }
    return revisions;
}

QJsonObject FleetStore::definition(qint64 revision)
{
    const QVariant text =
        m_database->value("SELECT CAST(definition AS BLOB) FROM type_revision WHERE id = ?", {revision});
    const QJsonDocument document = QJsonDocument::fromJson(text.toByteArray());
    if (!document.isObject()) {
        failAsDamaged(m_database->path(), QString("type_revision %1").arg(revision));
    }
    return document.object();
}

qint64 FleetStore::addRevision(const QJsonObject& definition)
{
    const qint64 revision = m_database->value("SELECT max(id) FROM type_revision").toLongLong() + 1;
    insertRevision(revision, compactJson(definition));
    return revision;
}

std::map<qint64, QString> FleetStore::allRevisions()
{
    std::map<qint64, QString> all;
    for (const QVariantList& row :
         m_database->rows("SELECT id, CAST(definition AS BLOB) FROM type_revision")) {
        all[row[0].toLongLong()] = row[1].toString();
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
    } else if (typeRevisions().contains(typeId)) {
        m_database->run("UPDATE aircraft_type SET revision = ? WHERE id = ?", {revision, typeId});
    } else {
        m_database->run("INSERT INTO aircraft_type VALUES (?, ?)", {typeId, revision});
    }
}

std::vector<AircraftRow> FleetStore::aircraftWhere(const QString& condition, const QVariantList& values)
{
    std::vector<AircraftRow> rows;
    for (const QVariantList& row :
         m_database->rows("SELECT id, tail, type FROM aircraft WHERE " + condition, values)) {
        rows.push_back({row[0].toLongLong(), row[1].toString(), row[2].toString()});
    }
    return rows;
}

std::vector<AircraftRow> FleetStore::allAircraft()
{
    std::multimap<QString, AircraftRow> sorted;
    for (const AircraftRow& row : aircraftWhere("1 = 1", {})) {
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

std::vector<AircraftRow> FleetStore::aircraftWith(std::initializer_list<EntryKind> kinds)
{
    return aircraftWhere("EXISTS (SELECT 1 FROM entry WHERE entry.aircraft = aircraft.id AND " +
                             entriesOfKinds(kinds) + ")",
                         {});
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
    for (const QVariantList& row :
         m_database->rows("SELECT position, id, CAST(record AS BLOB), outcome FROM entry "
                          "WHERE aircraft = ? AND position >= ? ORDER BY position",
                          {aircraft, static_cast<qint64>(first)})) {
        if (row[0].toULongLong() != first + stored.rows.size()) {
            failAsDamaged(m_database->path(), "entry " + row[1].toString());
        }
        stored.rows.push_back(entryRowIn(row));
    }
    return stored;
}

History FleetStore::history(qint64 aircraft, qint64 revision, std::size_t first)
{
    const StoredRecord stored = record(aircraft, first);
    return {.entries = stored.entries(), .outcomes = stored.outcomes(revision)};
}

bool FleetStore::columnsAgreeWith(qint64 aircraft, std::span<const EntryColumns> columns)
{
    return std::ranges::equal(
        m_database->rows("SELECT planned, kind, day FROM entry WHERE aircraft = ? ORDER BY position",
                         {aircraft}),
        columns, [](const QVariantList& row, const EntryColumns& right) {
            return row[0].toInt() == (right.planned ? 1 : 0) && row[1].toString() == right.kind &&
                   row[2].toString() == dayColumn(right.day);
        });
}

void FleetStore::rewriteEntry(const Entry& entry)
{
    const EntryColumns columns = EntryColumns::of(entry);
    m_database->run(QStringLiteral("UPDATE entry SET record = ?, kind = ?, day = ? WHERE id = ?"),
                    {QString::fromUtf8(storedForm(entry)), columns.kind, dayColumn(columns.day),
                     static_cast<qint64>(entry.id)});
}

std::map<qint64, std::vector<StoredRecord>> FleetStore::excerpts(const std::vector<AircraftRow>& rows,
                                                                 ExcerptScope wanted, Day recent)
{
    QStringList ids{"0"};
    for (const AircraftRow& row : rows) {
        ids.append(QString::number(row.id));
    }
    const QString sql =
        "WITH tail AS MATERIALIZED (SELECT id, coalesce((SELECT position FROM entry WHERE aircraft = "
        "listed.id "
        "AND planned = 0 "
        "ORDER BY position DESC LIMIT 1), 0) AS latest FROM aircraft AS listed WHERE id IN (%1)) "
        "SELECT position, id, CAST(record AS BLOB), outcome, aircraft, planned FROM entry WHERE id IN (%2) "
        "ORDER BY aircraft, position";
    const QVariantList values(wanted >= ExcerptScope::ForStatus ? 1 : 0, dayColumn(recent));
    std::map<qint64, std::vector<StoredRecord>> all;
    for (const QVariantList& row :
         m_database->rows(sql.arg(ids.join(u','), idsInExcerpt(wanted).join(" UNION ")), values)) {
        std::vector<StoredRecord>& runs = all[row[4].toLongLong()];
        const std::size_t next = runs.empty() ? 0 : runs.back().first + runs.back().rows.size();
        const std::size_t position = row[0].toULongLong();
        if (position < next || (position > next && (runs.empty() || row[5].toBool()))) {
            failAsDamaged(m_database->path(), "entry " + row[1].toString());
        }
        if (runs.empty() || position > next) {
            runs.push_back({m_database->path(), position});
        }
        runs.back().rows.push_back(entryRowIn(row));
    }
    return all;
}

std::vector<std::pair<AircraftRow, StoredRecord>> FleetStore::findings()
{
    std::vector<std::pair<AircraftRow, StoredRecord>> all;
    for (const QVariantList& row :
         m_database->rows("SELECT position, entry.id, CAST(record AS BLOB), outcome, listed.id, tail, type "
                          "FROM aircraft AS listed "
                          "CROSS JOIN entry WHERE entry.aircraft = listed.id AND " +
                          entriesOfKinds({EntryKind::Finding}) + " ORDER BY entry.id")) {
        all.emplace_back(AircraftRow{row[4].toLongLong(), row[5].toString(), row[6].toString()},
                         StoredRecord{m_database->path(), row[0].toULongLong(), {entryRowIn(row)}});
    }
    return all;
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
    StoredRecord others;
    std::size_t place = record.first;
    for (const StoredRecord::Row& row : record.rows) {
        if (place >= position && place < position + inserted) {
            m_database->run(
                QStringLiteral("INSERT INTO entry (id, aircraft, position, planned, kind, day, record, "
                               "outcome) VALUES (?, ?, ?, ?, ?, ?, ?, ?)"),
                {row.id, aircraft, static_cast<qint64>(place), row.columns.planned ? 1 : 0, row.columns.kind,
                 dayColumn(row.columns.day), QString::fromUtf8(row.entry), row.outcome});
        } else {
            others.rows.push_back(row);
        }
        ++place;
    }
    saveOutcomes(others);
}

void FleetStore::saveOutcomes(const StoredRecord& record)
{
    for (const StoredRecord::Row& row : record.rows) {
        m_database->run(QStringLiteral("UPDATE entry SET outcome = ? WHERE id = ?"), {row.outcome, row.id});
    }
}

} // namespace sparwatch
