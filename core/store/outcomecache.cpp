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

// One list of members serves both writing and reading.
void members(auto& archive, Is<LocationState> auto& state)
{
    archive(state.crack.state.crack.length, state.crack.state.crack.depth, state.crack.state.memory,
            state.crack.segmentsFlown, state.crack.lifeUsed, state.dueEquivalentHours,
            state.designOffsetHours, state.window.startLength, state.window.hours, state.window.fastInARow,
            state.inspectionDueAt, state.expiredAt, state.overstressed, state.leftRange);
}

void members(auto& archive, Is<LocationVerdict> auto& verdict)
{
    archive(verdict.ground, verdict.carried, verdict.screeningLength, verdict.checkStress,
            verdict.checkIntensity, verdict.reintegrated);
}

void members(auto& archive, Is<Verdict> auto& verdict)
{
    archive(verdict.ground, verdict.location, verdict.locations, verdict.passingHours, verdict.milderTypes);
}

void members(auto& archive, Is<Outcome> auto& outcome)
{
    archive(outcome.state.hours, outcome.state.flights, outcome.state.landings, outcome.state.retired,
            outcome.state.recordedHours, outcome.state.recordedGrowth, outcome.state.locations,
            outcome.verdict);
}

template <typename T>
concept Sequence = requires(T items) { items.size(); };
template <typename T>
concept Optional = requires(T item) { item.has_value(); };

class Writer {
public:
    void operator()(const auto&... values) { (put(values), ...); }

    [[nodiscard]] QByteArrayView written() const { return m_bytes; }

private:
    template <typename T>
    void put(const T& value)
    {
        if constexpr (std::same_as<T, double>) {
            append(std::bit_cast<quint64>(value));
        } else if constexpr (std::is_scalar_v<T>) {
            append(static_cast<qint32>(value));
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

class Reader {
public:
    explicit Reader(QByteArrayView bytes) : m_left(bytes) {}

    void operator()(auto&... values) { (get(values), ...); }

private:
    template <typename T>
    void get(T& value)
    {
        if constexpr (std::same_as<T, double>) {
            value = std::bit_cast<double>(word<quint64>());
        } else if constexpr (std::is_scalar_v<T>) {
            value = static_cast<T>(word<qint32>());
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
quint64 seal(QByteArrayView body, const OutcomeKey& key)
{
    const std::array<quint64, 3> numbers{qToLittleEndian<quint64>(engineRevision),
                                         qToLittleEndian<quint64>(key.revision),
                                         qToLittleEndian<quint64>(key.position)};
    quint64 hash = XXH3_64bits(numbers.data(), sizeof(numbers));
    for (const QByteArrayView part : {key.entry, body}) {
        hash = XXH3_64bits_withSeed(part.data(), part.size(), hash);
    }
    return hash;
}

} // namespace

QByteArray encodeOutcome(const Outcome& outcome, const OutcomeKey& key)
{
    Writer writer;
    writer(outcome);
    const QByteArrayView body = writer.written();
    QByteArray sealed(sealBytes + body.size(), Qt::Uninitialized);
    qToLittleEndian(seal(body, key), sealed.data());
    std::ranges::copy(body, sealed.begin() + sealBytes);
    return sealed;
}

std::optional<Outcome> decodeOutcome(const QByteArray& cached, const OutcomeKey& key)
{
    if (cached.size() <= sealBytes) {
        return {};
    }
    const QByteArrayView body = QByteArrayView(cached).sliced(sealBytes);
    if (qFromLittleEndian<quint64>(cached.data()) != seal(body, key)) {
        return {};
    }
    Outcome outcome;
    Reader{body}(outcome);
    return outcome;
}

} // namespace sparwatch
