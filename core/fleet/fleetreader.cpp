#include "core/fleet/fleetreader.h"

#include "core/io/files/files.h"
#include "core/io/files/jsonfile.h"
#include "core/io/json/typefile.h"
#include "core/record/days.h"

#include <QCache>
#include <QLocale>

#include <mutex>

namespace sparwatch {

int dayOf(QDate date)
{
    return static_cast<int>(dateOfDay(0).daysTo(date));
}

QDate dateOfDay(int day)
{
    return QDate(1970, 1, 1).addDays(day);
}

const Facts& FleetReader::facts()
{
    if (!m_facts) {
        Result<Facts> read = attempt([stored = m_store.facts()] { return Facts(stored); });
        if (!read) {
            failAsDamaged(m_database->path(), "fact");
        }
        m_facts = std::move(*read);
    }
    return *m_facts;
}

AircraftRow FleetReader::findAircraft(const QString& tail)
{
    const auto row = m_store.findAircraft(tail);
    if (!row) {
        failInFile(m_database->path(),
                   Message::tr("There is no aircraft “%1” in this fleet.").arg(tail.toStdString()));
    }
    return *row;
}

Aircraft FleetReader::aircraft(const AircraftRow& row)
{
    const qint64 revision = revisionOf(row.typeId);
    History history = m_store.history(row.id, revision);
    history.basis = basis(revision);
    history.upkeep = upkeepOf(row);
    const std::size_t cachedCount = history.outcomes.size();
    history.replayFrom(cachedCount);
    return {row, revision, std::move(history), cachedCount, m_audit.head()};
}

std::vector<Aircraft> FleetReader::allAircraft()
{
    std::vector<Aircraft> all;
    for (const AircraftRow& row : m_store.allAircraft()) {
        all.push_back(aircraft(row));
    }
    return all;
}

Aircraft FleetReader::aircraftToTake(const QString& tail, const Entry& entry)
{
    const AircraftRow row = findAircraft(tail);
    if (entry.as<Mission>() == nullptr) {
        return aircraft(row);
    }
    Aircraft brief = std::move(aircraftInExcerpt({row}, Excerpt::ForStatus).front());
    const std::size_t recorded = brief.history.recordedCount();
    // A date finds its place past entries that have none, and so perhaps among those left out.
    const bool isEnough =
        brief.omitted == 0 || entry.planned || entry.date.empty() ||
        (!brief.history.entries[recorded - 1].date.empty() && brief.history.placeFor(entry) == recorded);
    return isEnough ? std::move(brief) : aircraft(row);
}

// A record comes whole unless all of its excerpt is cached.
std::vector<Aircraft> FleetReader::aircraftInExcerpt(const std::vector<AircraftRow>& rows, Excerpt wanted)
{
    auto stored = m_store.excerpts(rows, wanted, dateOf(dayOf(m_today) - recentDays));
    std::map<QString, qint64> revisions = m_store.typeRevisions();
    std::map<qint64, BasisPointer> bases;
    std::vector<Aircraft> all;
    for (const AircraftRow& row : rows) {
        Aircraft tail{row, revisions[row.typeId]};
        BasisPointer& ownBasis = bases[tail.revision];
        ownBasis = ownBasis ? ownBasis : basis(tail.revision);
        History& history = tail.history = {.basis = ownBasis, .upkeep = upkeepOf(row)};
        for (const StoredRecord& run : stored[row.id]) {
            tail.omitted = run.first - history.entries.size();
            std::ranges::move(run.entries(), std::back_inserter(history.entries));
            std::ranges::move(run.outcomes(tail.revision), std::back_inserter(history.outcomes));
        }
        tail.cachedCount = history.outcomes.size();
        if (tail.cachedCount == history.entries.size()) {
            history.replayFrom(tail.cachedCount);
        } else {
            tail = aircraft(row);
        }
        all.push_back(std::move(tail));
    }
    return all;
}

std::vector<History> FleetReader::excerpts(const std::vector<AircraftRow>& rows, Excerpt wanted)
{
    std::vector<History> all;
    for (Aircraft& aircraft : aircraftInExcerpt(rows, wanted)) {
        all.push_back(std::move(aircraft.history));
    }
    return all;
}

std::vector<AircraftSummary> FleetReader::summaries(const std::vector<AircraftRow>& rows)
{
    std::vector<AircraftSummary> summaries;
    for (const History& history : excerpts(rows, Excerpt::ForStatus)) {
        summaries.push_back({rows[summaries.size()], history.basis, statusOf(history)});
    }
    return summaries;
}

std::map<QString, QJsonObject> FleetReader::types()
{
    std::map<QString, QJsonObject> types = bundledTypes();
    for (const auto& [id, revision] : m_store.typeRevisions()) {
        types[id] = m_store.definition(revision);
    }
    return types;
}

qint64 FleetReader::revisionOf(const QString& typeId)
{
    return m_store.typeRevisions()[typeId];
}

BasisPointer FleetReader::basis(qint64 revision)
{
    try {
        return sharedBasis(m_store.definition(revision));
    } catch (Failure& failure) {
        failure.problem.file = m_database->path().toStdString();
        throw;
    }
}

BasisPointer sharedBasis(const QJsonObject& definition, Progress* progress)
{
    constexpr int mostKept = 32;
    static std::mutex guard;
    static QCache<QString, BasisPointer> kept(mostKept);
    // Its names are in the language of the moment.
    const QString key = QLocale().name() + compactJson(definition);
    if (const std::scoped_lock lock(guard); const BasisPointer* known = kept.object(key)) {
        return *known;
    }
    BasisPointer basis = basisOf(definition, progress);
    const std::scoped_lock lock(guard);
    kept.insert(key, new BasisPointer(basis));
    return basis;
}

} // namespace sparwatch
