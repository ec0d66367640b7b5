#include "core/safekeeping/fleetexport.h"

#include "core/actions/aircraftactions.h"
#include "core/fleet/recordcheck.h"
#include "core/io/files/files.h"
#include "core/io/files/jsonfile.h"
#include "core/io/json/entryjson.h"
#include "core/io/json/objectreader.h"
#include "core/store/schema.h"

namespace sparwatch {
namespace {

constexpr int exportFormat = 1;

QJsonArray auditJson(AuditLog& audit)
{
    QJsonArray rows;
    audit.forEachRow([&](const AuditRow& row) {
        rows.append(QJsonObject{{"id", row.id},
                                {"time", row.time},
                                {"user", row.user},
                                {"action", row.action},
                                {"subject", row.subject},
                                {"step", row.step},
                                {"changes", QString::fromUtf8(row.changes)},
                                {"next_undo", row.nextUndo},
                                {"next_redo", row.nextRedo},
                                {"hash", row.hash}});
    });
    return rows;
}

QJsonArray aircraftJson(FleetStore& store, Progress* progress)
{
    const std::vector<AircraftRow> rows = store.allAircraft();
    QJsonArray all;
    for (const AircraftRow& row : rows) {
        report(progress, static_cast<double>(all.size()) / static_cast<double>(rows.size()));
        QJsonArray entries;
        std::ranges::transform(store.record(row.id).entries(), std::back_inserter(entries), entryToJson);
        all.append(
            QJsonObject{{"id", row.id}, {"tail", row.tail}, {"type", row.typeId}, {"entries", entries}});
    }
    return all;
}

QJsonObject fleetJson(FleetReader& reader, Progress* progress)
{
    FleetStore& store = reader.store();
    QJsonArray revisions;
    for (const auto& [id, definition] : store.allRevisions()) {
        revisions.append(QJsonObject{{"id", id}, {"definition", definition}});
    }
    QJsonArray types;
    for (const auto& [id, revision] : store.typeRevisions()) {
        types.append(QJsonObject{{"id", id}, {"revision", revision}});
    }
    QJsonObject facts;
    for (const auto& [key, value] : store.facts()) {
        facts[key] = value;
    }
    return {{"_sparwatch_fleet", exportFormat},
            {"fleet_format", currentFormatVersion()},
            {"type_revisions", revisions},
            {"types", types},
            {"aircraft", aircraftJson(store, progress)},
            {"audit", auditJson(reader.audit())},
            {"facts", facts},
            {"last_id", store.lastId()},
            {"preferences", store.preferences()}};
}

// The attachments may be most of a fleet, so they follow the rest one at a time.
void writeFleet(FleetReader& reader, const WritePiece& write, Progress* progress)
{
    const QByteArray rest = readableJson(fleetJson(reader, progress));
    write(rest.first(rest.lastIndexOf("\n}")) + ",\n    \"attachments\": {");
    QByteArray before = "\n";
    for (const QString& digest : reader.store().attachmentDigests()) {
        stopIfCancelled(progress);
        const QByteArray contents = reader.store().attachment(digest);
        write(std::exchange(before, ",\n") + "        \"" + digest.toLatin1() + "\": \"");
        // Three bytes make four letters, so such pieces join up.
        constexpr qsizetype pieceBytes = 3 << 18;
        for (qsizetype start = 0; start < contents.size(); start += pieceBytes) {
            write(contents.mid(start, pieceBytes).toBase64());
        }
        write("\"");
    }
    write("\n    }\n}\n");
}

qint64 wholeNumber(ObjectReader& reader, const std::string& key)
{
    const qint64 number = reader.take(key).toInteger(-1);
    if (number < 0) {
        fail(Message::tr("A whole number, 0 or more, is needed here."), key);
    }
    return number;
}

QString textOf(ObjectReader& reader, const std::string& key)
{
    return QString::fromStdString(reader.text(key));
}

bool isEmptyList(const QJsonValue& value)
{
    return value == QJsonArray();
}

void forEachObject(ObjectReader& reader, const std::string& key,
                   const std::function<void(ObjectReader&)>& read)
{
    if (!isEmptyList(reader.take(key))) {
        reader.objects(key, [&](ObjectReader& item) {
            // The database's own refusals, as of an identifier used twice, would name the staged file.
            if (const Result<> done = attempt([&] { read(item); }); !done) {
                Problem problem = done.problem();
                problem.file = problem.kind == Problem::Kind::BadInput ? "" : problem.file;
                throw Failure(problem);
            }
            return Done();
        });
    }
}

void readAircraft(ObjectReader& reader, FleetReader& fleet, qint64 lastId, Progress* progress)
{
    stopIfCancelled(progress);
    const AircraftRow row{wholeNumber(reader, "id"), textOf(reader, "tail"), textOf(reader, "type")};
    withinField("tail", [&] { checkTail(row.tail); });
    const QJsonValue list = reader.take("entries");
    std::vector<Entry> entries =
        isEmptyList(list) ? std::vector<Entry>() : ObjectReader::eachOf("entries", list, entryFromJson);
    if (row.id > lastId ||
        std::ranges::any_of(entries, [&](const Entry& entry) { return entry.id > lastId; })) {
        fail(Message::tr("An identifier here is above “last_id”."));
    }
    fleet.store().saveAircraft(row);
    const History history{.entries = std::move(entries)};
    fleet.store().spliceEntries(row.id, StoredRecord::of(history, 0, 0), 0, 0, history.entries.size());
}

Done readFleet(ObjectReader& reader, FleetReader& fleet, const Environment& environment, Progress* progress)
{
    if (!reader.has("_sparwatch_fleet")) {
        fail(Message::tr("This is not the export of a Sparwatch fleet."));
    }
    if (wholeNumber(reader, "_sparwatch_fleet") != exportFormat) {
        fail(Message::tr("This export is from a newer Sparwatch."), "_sparwatch_fleet");
    }
    const qint64 format = reader.has("fleet_format") ? wholeNumber(reader, "fleet_format") : 0;
    if (format > currentFormatVersion()) {
        fail(Message::tr("This export is from a newer Sparwatch."), "fleet_format");
    }
    FleetStore& store = fleet.store();
    const qint64 lastId = wholeNumber(reader, "last_id");
    store.setLastId(lastId);
    forEachObject(reader, "type_revisions", [&](ObjectReader& item) {
        store.insertRevision(wholeNumber(item, "id"), textOf(item, "definition"));
    });
    forEachObject(reader, "types", [&](ObjectReader& item) {
        store.setTypeRevision(textOf(item, "id"), wholeNumber(item, "revision"));
    });
    forEachObject(reader, "aircraft",
                  [&](ObjectReader& item) { readAircraft(item, fleet, lastId, progress); });
    forEachObject(reader, "audit", [&](ObjectReader& item) {
        fleet.audit().insert({wholeNumber(item, "id"), textOf(item, "time"), textOf(item, "user"),
                              textOf(item, "action"), textOf(item, "subject"), textOf(item, "step"),
                              textOf(item, "changes").toUtf8(), wholeNumber(item, "next_undo"),
                              wholeNumber(item, "next_redo"), textOf(item, "hash")});
    });
    // An export from before there were any has neither.
    const auto objectAt = [&](const std::string& key) {
        return reader.has(key) ? reader.take(key).toObject() : QJsonObject();
    };
    for (const QJsonObject facts = objectAt("facts"); const QString& key : facts.keys()) {
        store.setFact(key, facts[key].toObject());
    }
    for (const QJsonValue contents : objectAt("attachments")) {
        store.addAttachment(QByteArray::fromBase64(contents.toString().toLatin1()));
    }
    const QJsonObject preferences = reader.take("preferences").toObject();
    for (const QString& key : preferences.keys()) {
        store.setPreference(key, preferences[key].toObject());
    }
    if (format < formatOfWhen) {
        environment.upgraded(upgradeRecords(fleet.database(), environment));
    } else {
        FleetWriter(fleet.database(), fleet.today(), progress).refreshCaches();
    }
    if (const RecordCheck check = checkRecord(fleet, progress); !check.faults.empty()) {
        fail(Message::tr("The export has been changed, so nothing was imported. %1")
                 .arg(check.faults.front()));
    }
    return {};
}

} // namespace

Result<> exportFleet(Fleet& fleet, const QString& path, Progress* progress)
{
    return attempt([&] {
        writeWholeFile(path, [&](const WritePiece& write) {
            fleet.read([&](FleetReader& reader) { writeFleet(reader, write, progress); }).orFail();
        });
        fleet.warnIfUnsound();
    });
}

Result<> importFleet(const QString& exportPath, const QString& fleetPath, const Environment& environment,
                     Progress* progress)
{
    return attempt([&] {
        constexpr qint64 mostBytes = 1 << 30;
        makeFleet(fleetPath, environment, [&](Database& database) {
            FleetReader fleet(database, environment.today());
            JsonFile(exportPath, mostBytes).interpret([&](const QJsonObject& root) {
                ObjectReader::whole(root, [&](ObjectReader& reader) {
                    return readFleet(reader, fleet, environment, progress);
                });
            });
        });
    });
}

} // namespace sparwatch
