#include "core/fleet/auditedrecord.h"

#include "core/base/parallel.h"
#include "core/io/files/jsonfile.h"
#include "core/store/schema.h"
#include "core/store/server/serveraddress.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDir>
#include <QSaveFile>
#include <QStandardPaths>
#include <QtEndian>

namespace sparwatch {
namespace {

// A smaller fleet is checked whole in a moment.
constexpr qint64 fewestBytesRemembered = 500'000;

// Fingerprints are of entries as this release writes them.
QString cachePath(FleetReader& reader)
{
    const QString key =
        digestOf(QString("%1 %2 %3 %4")
                     .arg(absoluteNameOfFleet(reader.database().path()), reader.audit().record(1).hash,
                          SPARWATCH_VERSION, QString::number(currentFormatVersion()))
                     .toUtf8());
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/sparwatch/verified/" +
           key;
}

std::vector<quint64> fingerprintsOf(const std::vector<Entry>& entries)
{
    std::vector<quint64> prints(entries.size());
    inParallelBatches(entries.size(), [&](std::size_t i) {
        prints[i] = AuditedRecord::fingerprintOf(storedForm(entries[i]));
    });
    return prints;
}

// A map is its size, then each key and what `item` makes of its value.
template <typename Map, typename Item>
void writeMap(QDataStream& stream, const Map& map, const Item& item)
{
    stream << static_cast<qint64>(map.size());
    for (const auto& [key, value] : map) {
        stream << key;
        item(value);
    }
}

template <typename Map, typename Item>
void readMap(QDataStream& stream, Map& map, const Item& item)
{
    qint64 size = 0;
    for (stream >> size; size > 0 && stream.status() == QDataStream::Ok; --size) {
        typename Map::key_type key{};
        stream >> key;
        item(map[key]);
    }
}

} // namespace

quint64 AuditedRecord::fingerprintOf(const QByteArray& text)
{
    return qFromLittleEndian<quint64>(QCryptographicHash::hash(text, QCryptographicHash::Sha256).constData());
}

bool AuditedRecord::apply(const TypeChange& change)
{
    const bool follows = std::exchange(types[change.typeId], change.after) == change.before;
    std::erase_if(types, [](const auto& type) { return type.second == 0; });
    return follows;
}

bool AuditedRecord::apply(const AircraftChange& change)
{
    const bool follows = !change.before || aircraft.erase(change.before->id) == 1;
    return (!change.after || aircraft.emplace(change.after->id, *change.after).second) && follows;
}

bool AuditedRecord::apply(const FactChange& change)
{
    const bool follows = std::exchange(facts[change.key], change.after) == change.before;
    std::erase_if(facts, [](const auto& fact) { return fact.second.isEmpty(); });
    return follows;
}

bool AuditedRecord::apply(const TimelineChange& change)
{
    return spliced(entries[change.aircraft], change.position, fingerprintsOf(change.before),
                   fingerprintsOf(change.after));
}

void AuditedRecord::follow(AuditLog& audit, std::vector<Message>& faults, Progress* progress)
{
    const auto rows = static_cast<double>(audit.lastId());
    bool addsUp = true;
    const auto take = [&](const AuditRow& next) {
        const auto number = static_cast<double>(next.id);
        report(progress, number / rows / 2);
        if (next.id != row + 1) {
            faults.push_back(Message::tr("Rows are missing from the audit trail before row %1.").arg(number));
        } else if (audit.hashOf(next, hash) != next.hash) {
            faults.push_back(Message::tr("Row %1 of the audit trail, or an aircraft type that it saved, was "
                                         "altered after it was written.")
                                 .arg(number));
        }
        const Result<std::vector<Change>> changes = attempt([&] { return changesFromText(next.changes); });
        const auto follows = [&](const Change& change) {
            return std::visit([&](const auto& kind) { return apply(kind); }, change);
        };
        if (!(changes && std::ranges::all_of(*changes, follows)) && std::exchange(addsUp, false)) {
            faults.push_back(Message::tr("Row %1 of the audit trail does not follow from the rows before it.")
                                 .arg(number));
        }
        row = next.id;
        bytes += next.changes.size();
        hash = next.hash;
    };
    audit.forEachRow(take, row);
}

QString AuditedRecord::digestOfTypes(FleetStore& store) const
{
    QString all;
    for (const auto& [id, revision] : types) {
        all += compactJson(store.definition(revision));
    }
    return digestOf(all.toUtf8());
}

void AuditedRecord::remember(FleetReader& reader) const
{
    if (bytes < fewestBytesRemembered) {
        return;
    }
    QSaveFile file(cachePath(reader));
    if (!QFileInfo(file.fileName()).dir().mkpath(".") || !file.open(QIODevice::WriteOnly)) {
        return;
    }
    file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
    QDataStream stream(&file);
    stream << row << hash << digestOfTypes(reader.store());
    writeMap(stream, types, [&](qint64 revision) { stream << revision; });
    writeMap(stream, aircraft,
             [&](const AircraftRow& tail) { stream << tail.id << tail.tail << tail.typeId; });
    writeMap(stream, entries, [&](const std::vector<quint64>& prints) {
        stream << QList<quint64>(prints.begin(), prints.end());
    });
    writeMap(stream, facts, [&](const QJsonObject& fact) { stream << fact; });
    stream << bytes;
    file.commit();
}

AuditedRecord AuditedRecord::lastVerified(FleetReader& reader)
{
    QFile file(cachePath(reader));
    if (!file.open(QIODevice::ReadOnly)) {
        return {};
    }
    QDataStream stream(file.readAll());
    AuditedRecord audited;
    QString typesThen;
    stream >> audited.row >> audited.hash >> typesThen;
    readMap(stream, audited.types, [&](qint64& revision) { stream >> revision; });
    readMap(stream, audited.aircraft, [&](AircraftRow& row) { stream >> row.id >> row.tail >> row.typeId; });
    readMap(stream, audited.entries, [&](std::vector<quint64>& stored) {
        QList<quint64> prints;
        stream >> prints;
        stored.assign(prints.begin(), prints.end());
    });
    readMap(stream, audited.facts, [&](QJsonObject& fact) { stream >> fact; });
    stream >> audited.bytes;
    const Result<bool> holds = attempt([&] {
        return stream.status() == QDataStream::Ok &&
               reader.audit().record(audited.row).hash == audited.hash &&
               audited.digestOfTypes(reader.store()) == typesThen;
    });
    return holds && *holds ? audited : AuditedRecord();
}

void AuditedRecord::forget(FleetReader& reader)
{
    static_cast<void>(attempt([&] { QFile::remove(cachePath(reader)); }));
}

} // namespace sparwatch
