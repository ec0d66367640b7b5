#include "core/store/outcomecache.h"

#include <QVarLengthArray>
#include <QtEndian>

#include <bit>
#include <xxhash.h>

namespace sparwatch {
namespace {

constexpr qsizetype sealBytes = 8;

template <typename T, typename Kind>
concept Is = std::same_as<std::remove_const_t<T>, Kind>;

// One list of members serves both writing and reading. What format 5 added is left out of a former layout.
void members(auto& archive, Is<Occasion> auto& when)
{
    if constexpr (std::remove_reference_t<decltype(archive)>::isFormer) {
        std::string date;
        archive(when.hours, date);
        when.date = parseDay(date);
    } else {
        archive(when.hours, when.date, when.entry);
    }
}

void members(auto& archive, Is<Alert> auto& alert)
{
    archive(alert.kind, alert.when, alert.loadFactor);
    archive.sinceFormat5(alert.sumsUpOthers);
}

void members(auto& archive, Is<KnownCrack::Permit> auto& permit)
{
    archive(permit.length, permit.untilHours, permit.by, permit.reference);
    archive.sinceFormat5(permit.seen.pace, permit.seen.depth, permit.seen.holes);
}

void members(auto& archive, Is<Measurement> auto& finding)
{
    archive(finding.length, finding.when, finding.depth, finding.hole, finding.predicted, finding.calculated,
            finding.hoursSince, finding.open.hours, finding.open.leastSortie);
}

void members(auto& archive, Is<PartRepair> auto& repair)
{
    auto& configuration = repair.configuration;
    archive(repair.when, repair.reference, repair.restartedCrack, configuration.dimensions,
            configuration.stressFactor, configuration.initialFlaw, configuration.method,
            configuration.detectableSizes, repair.endedCrack);
}

void members(auto& archive, Is<StandingDoubt> auto& doubt)
{
    archive(doubt.kind, doubt.when, doubt.locations, doubt.task, doubt.isOfComponent);
}

void members(auto& archive, Is<HoursByType::Share> auto& share)
{
    archive(share.type, share.hours);
}

void members(auto& archive, Is<Deferral> auto& deferral)
{
    archive(deferral.by, deferral.reference, deferral.untilDay, deferral.untilHours, deferral.restriction);
}

void members(auto& archive, Is<Counters> auto& counters)
{
    archive(counters.hours, counters.landings, counters.byType.shares);
}

void members(auto& archive, Is<KnownHours::Mark> auto& mark)
{
    archive(mark.day, mark.hours);
}

void members(auto& archive, Is<KnownHours::Stop> auto& stop)
{
    archive(stop.from, stop.until);
}

void members(auto& archive, Is<KnownHours> auto& known)
{
    archive(known.asOf, known.marks, known.landingsPerHour, known.groundings);
}

void members(auto& archive, Is<MeterOffset> auto& offset)
{
    archive(offset.meter, offset.hours);
}

void members(auto& archive, Is<KnownCrack> auto& known)
{
    archive(known.length, known.found, known.permit);
    archive.sinceFormat5(known.findings, known.pace, known.paceIfAllGrowth);
}

void members(auto& archive, Is<RateWindow> auto& window)
{
    archive(window.startLength, window.hours, window.fastInARow);
}

void members(auto& archive, Is<Grounding> auto& grounding)
{
    archive(grounding.when, grounding.reason);
    archive.sinceFormat5(grounding.isDefect, grounding.deferral, grounding.deferredOn);
}

void members(auto& archive, Is<LocationState> auto& state)
{
    archive(state.crack.state.crack.length, state.crack.state.crack.depth, state.crack.state.memory,
            state.crack.segmentsFlown, state.crack.lifeUsed, state.crack.exposures, state.dueEquivalentHours,
            state.designOffsetHours, state.hoursOffCurve, state.hoursBeforeRepair, state.windows,
            state.inspectionDueAt, state.expiredAt, state.leftRange, state.hadBadNews, state.alerts,
            state.known, state.serial);
    archive.sinceFormat5(state.repairs, state.start.length, state.start.partHours, state.oneOffReference);
}

void members(auto& archive, Is<LocationVerdict> auto& verdict)
{
    archive(verdict.ground, verdict.carried, verdict.screeningLength, verdict.check.stress,
            verdict.check.intensity, verdict.reintegrated);
    archive.sinceFormat5(verdict.check.criticalIntensity);
}

void members(auto& archive, Is<Verdict> auto& verdict)
{
    archive(verdict.ground, verdict.location, verdict.locations, verdict.passingHours, verdict.milderTypes);
}

void members(auto& archive, Is<Outcome> auto& outcome)
{
    archive(outcome.state.hours, outcome.state.flights, outcome.state.landings, outcome.state.retired,
            outcome.state.recordedHours, outcome.state.creditedHours, outcome.state.recordedGrowth,
            outcome.state.groundings, outcome.state.locations, outcome.verdict);
    archive.sinceFormat5(outcome.state.unloggedHours, outcome.state.hoursIntoFlight, outcome.state.doubts,
                         outcome.state.lastDay, outcome.state.knownHours, outcome.state.meter,
                         outcome.signedAt, outcome.state.exceedances, outcome.state.hoursByType.shares,
                         outcome.state.countsDoubt, outcome.state.counted);
}

struct FormerLocation {
    LocationState state;
    bool overstressed = false;
};

// The layout of engine revisions 6 and 7, which never changes.
void members(auto& archive, FormerLocation& former)
{
    LocationState& state = former.state;
    archive(state.crack.state.crack.length, state.crack.state.crack.depth, state.crack.state.memory,
            state.crack.segmentsFlown, state.crack.lifeUsed, state.dueEquivalentHours,
            state.designOffsetHours, state.windows.emplace_back(), state.inspectionDueAt, state.expiredAt,
            former.overstressed, state.leftRange);
}

template <typename T>
concept Sequence = requires(T items) { items.size(); };
template <typename T>
concept Optional = requires(T item) { item.has_value(); };

class Writer {
public:
    static constexpr bool isFormer = false;

    void operator()(const auto&... values) { (put(values), ...); }
    void sinceFormat5(const auto&... values) { (put(values), ...); }

    [[nodiscard]] QByteArrayView written() const { return m_bytes; }

private:
    template <typename T>
    void put(const T& value)
    {
        if constexpr (std::same_as<T, double>) {
            append(std::bit_cast<quint64>(value));
        } else if constexpr (std::same_as<T, float>) {
            append(std::bit_cast<quint32>(value));
        } else if constexpr (std::same_as<T, EntryId>) {
            append(value);
        } else if constexpr (std::same_as<T, Day>) {
            append(static_cast<qint32>(value.time_since_epoch().count()));
        } else if constexpr (std::is_scalar_v<T>) {
            append(static_cast<qint32>(value));
        } else if constexpr (std::same_as<T, Dimensions::value_type>) {
            (*this)(value.first, value.second);
        } else if constexpr (Sequence<T>) {
            put(value.size());
            for (const auto& item : value) {
                put(item);
            }
        } else if constexpr (Optional<T>) {
            put(value.has_value());
            if (value) {
                put(*value);
            }
        } else {
            members(*this, value);
        }
    }

    template <typename Word>
    void append(Word word)
    {
        const auto bytes = std::bit_cast<std::array<char, sizeof(Word)>>(qToLittleEndian(word));
        m_bytes.append(bytes.data(), std::ssize(bytes));
    }

    QVarLengthArray<char, 1024> m_bytes;
};

template <bool IsFormer = false>
class Reader {
public:
    static constexpr bool isFormer = IsFormer;

    explicit Reader(QByteArrayView bytes) : m_left(bytes) {}

    void operator()(auto&... values) { (get(values), ...); }
    void sinceFormat5([[maybe_unused]] auto&... values)
    {
        if constexpr (!IsFormer) {
            (get(values), ...);
        }
    }

private:
    template <typename T>
    void get(T& value)
    {
        if constexpr (std::same_as<T, double>) {
            value = std::bit_cast<double>(word<quint64>());
        } else if constexpr (std::same_as<T, float>) {
            value = std::bit_cast<float>(word<quint32>());
        } else if constexpr (std::same_as<T, EntryId>) {
            value = word<EntryId>();
        } else if constexpr (std::same_as<T, Day>) {
            value = Day(Days(word<qint32>()));
        } else if constexpr (std::is_scalar_v<T>) {
            value = static_cast<T>(word<qint32>());
        } else if constexpr (std::same_as<T, Dimensions>) {
            for (auto left = std::min<std::size_t>(word<quint32>(), m_left.size()); left > 0; --left) {
                std::string key;
                get(key);
                get(value[key]);
            }
        } else if constexpr (Sequence<T>) {
            value.resize(std::min<std::size_t>(word<quint32>(), m_left.size()));
            for (auto& item : value) {
                get(item);
            }
        } else if constexpr (Optional<T>) {
            if (word<qint32>() != 0) {
                value = typename T::value_type{};
                get(*value);
            }
        } else {
            members(*this, value);
        }
    }

    template <typename Word>
    Word word()
    {
        constexpr auto size = static_cast<qsizetype>(sizeof(Word));
        if (m_left.size() < size) {
            return 0;
        }
        const auto value = qFromLittleEndian<Word>(m_left.data());
        m_left = m_left.sliced(size);
        return value;
    }

    QByteArrayView m_left;
};

// Guards against accident and stale results, not against forgery.
quint64 seal(QByteArrayView body, const OutcomeKey& key, int engine)
{
    const std::array<quint64, 3> numbers{qToLittleEndian<quint64>(engine),
                                         qToLittleEndian<quint64>(key.revision),
                                         qToLittleEndian<quint64>(key.position)};
    quint64 hash = XXH3_64bits(numbers.data(), sizeof(numbers));
    for (const QByteArrayView part : {key.entry, body}) {
        hash = XXH3_64bits_withSeed(part.data(), part.size(), hash);
    }
    return hash;
}

// Empty unless that engine sealed it under this key.
QByteArrayView bodyOf(const QByteArray& cached, const OutcomeKey& key, int engine)
{
    const QByteArrayView body = QByteArrayView(cached).sliced(std::min(sealBytes, cached.size()));
    return !body.isEmpty() && qFromLittleEndian<quint64>(cached.data()) == seal(body, key, engine)
               ? body
               : QByteArrayView();
}

} // namespace

QByteArray encodeOutcome(const Outcome& outcome, const OutcomeKey& key)
{
    Writer writer;
    writer(outcome);
    const QByteArrayView body = writer.written();
    QByteArray sealed(sealBytes + body.size(), Qt::Uninitialized);
    qToLittleEndian(seal(body, key, engineRevision), sealed.data());
    std::ranges::copy(body, sealed.begin() + sealBytes);
    return sealed;
}

std::optional<Outcome> decodeOutcome(const QByteArray& cached, const OutcomeKey& key)
{
    const QByteArrayView body = bodyOf(cached, key, engineRevision);
    if (body.isEmpty()) {
        return {};
    }
    Outcome outcome;
    Reader<>{body}(outcome);
    return outcome;
}

std::optional<FormerOutcome> decodeFormerOutcome(const QByteArray& cached, const OutcomeKey& key)
{
    for (const int engine : {8, 11}) {
        if (const QByteArrayView body = bodyOf(cached, key, engine); !body.isEmpty()) {
            FormerOutcome former;
            Reader<true>{body}(former.outcome);
            return former;
        }
    }
    for (const int engine : {6, 7}) {
        const QByteArrayView body = bodyOf(cached, key, engine);
        if (body.isEmpty()) {
            continue;
        }
        AircraftState state;
        std::vector<FormerLocation> locations;
        Reader<true>{body}(state.hours, state.flights, state.landings, state.retired, state.recordedHours,
                           state.recordedGrowth, locations);
        for (FormerLocation& former : locations) {
            if (former.overstressed) {
                former.state.raise({Alert::Kind::Overstress, {state.hours}});
            }
            state.locations.push_back(std::move(former.state));
        }
        return FormerOutcome{{state}, true};
    }
    return {};
}

} // namespace sparwatch
