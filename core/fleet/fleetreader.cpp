#include "core/fleet/fleetreader.h"

#include "core/fleet/openreviews.h"
#include "core/io/files/files.h"
#include "core/io/files/jsonfile.h"
#include "core/io/json/typefile.h"
#include "core/tracking/pastday.h"

#include <QCache>
#include <QLocale>

#include <mutex>

namespace sparwatch {

bool Excerpt::canTake(const Entry& entry) const
{
    const When& when = entry.when;
    const Day today = history().upkeep.today;
    const Day lastDay = history().flownState().lastDay;
    const bool isNow = !when.minute && when.date.value_or(today) == today;
    // Whether counts can be trusted depends on those before them.
    return entry.as<Mission>() != nullptr && entry.as<Mission>()->counts().empty() &&
           (entry.planned ||
            (!when.hours && when.meters.empty() && (when.date > lastDay || (isNow && lastDay <= today))));
}

void FleetReader::lookBackTo(Day day)
{
    if (day > m_today) {
        fail(Message::tr("%1 is in the future. A status can be had for today or an earlier day.")
                 .arg(isoDate(day)));
    }
    m_looksBack = m_looksBack || day < m_today;
    m_today = day;
    forgetFindings();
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

const std::map<QString, std::vector<UnreviewedFinding>>& FleetReader::unreviewed()
{
    if (!m_unreviewed) {
        m_unreviewed = unreviewedFindings(*this);
    }
    return *m_unreviewed;
}

Upkeep FleetReader::upkeepForStatus(const AircraftRow& row)
{
    Upkeep upkeep = upkeepOf(row);
    if (const auto found = unreviewed().find(row.typeId); found != unreviewed().end()) {
        upkeep.noteFindingsOfOthers(row.id, found->second);
    }
    return upkeep;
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
    Aircraft loaded{row, revision, m_store.history(row.id, revision), 0, m_audit.head()};
    History& history = loaded.history;
    history.basis = basis(revision);
    history.upkeep = upkeepForStatus(row);
    std::vector<EntryId> storedOrder;
    std::ranges::transform(history.entries, std::back_inserter(storedOrder), &Entry::id);
    Timeline timeline = inOrder(loaded.type(), std::move(history.entries));
    history.entries = std::move(timeline.entries);
    history.places = std::move(timeline.places);
    if (std::ranges::equal(storedOrder, history.entries, {}, {}, &Entry::id)) {
        loaded.cachedCount = std::min(history.outcomes.size(), history.firstPending());
    } else {
        loaded.asStored = m_store.record(row.id).entries();
    }
    if (m_looksBack) {
        history.outcomes.resize(loaded.cachedCount);
        history = historyOn(std::move(history), m_today);
    } else {
        history.replayFrom(loaded.cachedCount);
    }
    return loaded;
}

std::vector<Aircraft> FleetReader::allAircraft()
{
    std::vector<Aircraft> all;
    for (const AircraftRow& row : m_store.allAircraft()) {
        all.push_back(aircraft(row));
    }
    return all;
}

// A record comes whole unless all of its excerpt is cached, and holds for today.
std::vector<Excerpt> FleetReader::excerpts(const std::vector<AircraftRow>& rows, ExcerptScope wanted)
{
    auto stored = m_store.excerpts(rows, wanted, m_today - recentDays);
    std::map<QString, qint64> revisions = m_store.typeRevisions();
    std::map<qint64, BasisPointer> bases;
    std::vector<Excerpt> all;
    for (const AircraftRow& row : rows) {
        Excerpt& excerpt = all.emplace_back(Excerpt{{row, revisions[row.typeId]}});
        Aircraft& partial = excerpt.partial;
        BasisPointer& shared = bases[partial.revision];
        shared = shared ? shared : basis(partial.revision);
        History& history = partial.history = {.basis = shared, .upkeep = upkeepForStatus(row)};
        for (const StoredRecord& run : stored[row.id]) {
            excerpt.omitted = run.first - history.entries.size();
            std::ranges::move(run.entries(), std::back_inserter(history.entries));
            std::ranges::move(run.outcomes(partial.revision), std::back_inserter(history.outcomes));
        }
        partial.cachedCount = history.outcomes.size();
        if (!m_looksBack && partial.cachedCount == history.entries.size() &&
            history.flownState().lastDay <= m_today) {
            history.replayFrom(partial.cachedCount);
        } else {
            excerpt = {aircraft(row)};
        }
    }
    return all;
}

std::vector<AircraftSummary> FleetReader::summaries(const std::vector<AircraftRow>& rows)
{
    std::vector<AircraftSummary> summaries;
    for (const Excerpt& excerpt : excerpts(rows, ExcerptScope::ForStatus)) {
        summaries.push_back({excerpt.partial.row, excerpt.history().basis, statusOf(excerpt.history())});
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
