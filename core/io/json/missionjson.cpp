#include "core/io/json/missionjson.h"

#include "core/io/json/optionalkeys.h"

#include <QtEndian>

#include <array>
#include <bit>

namespace sparwatch {
namespace {

// In the order of Recording::Doubt.
constexpr std::array doubtKeys{"", "clipped", "gated", "faulty"};

// Pooled cycles are most of a record's bulk, so each is four little-endian words, all in base 64.
using PackedCycles = std::array<quint32_le, 4>;

std::string packed(std::span<const PooledCycles> pooled)
{
    std::vector<PackedCycles> words;
    for (const PooledCycles& cycles : pooled) {
        words.push_back({quint32_le(std::bit_cast<quint32>(cycles.max)),
                         quint32_le(std::bit_cast<quint32>(cycles.min)),
                         quint32_le(std::bit_cast<quint32>(cycles.count)), quint32_le(cycles.place)});
    }
    return QByteArrayView(std::as_bytes(std::span(words))).toByteArray().toBase64().toStdString();
}

std::vector<PooledCycles> unpacked(const std::string& text, std::size_t points)
{
    const auto bytes = QByteArray::fromBase64Encoding(QByteArray::fromStdString(text),
                                                      QByteArray::AbortOnBase64DecodingErrors);
    std::vector<PooledCycles> pooled;
    constexpr qsizetype size = sizeof(PackedCycles);
    bool isSound = bytes && bytes.decoded.size() % size == 0;
    for (qsizetype at = 0; isSound && at < bytes.decoded.size(); at += size) {
        const auto word = [&](qsizetype i) {
            return qFromLittleEndian<quint32>(bytes.decoded.constData() + at + 4 * i);
        };
        const PooledCycles cycles{std::bit_cast<float>(word(0)), std::bit_cast<float>(word(1)),
                                  std::bit_cast<float>(word(2)), word(3)};
        isSound = std::isfinite(cycles.max - cycles.min + cycles.count) && cycles.max >= cycles.min &&
                  cycles.count > 0 && cycles.place <= points &&
                  (pooled.empty() || cycles.place >= pooled.back().place);
        pooled.push_back(cycles);
    }
    if (!isSound) {
        fail(Message::tr("These are not pooled cycles."), "pooled_cycles");
    }
    return pooled;
}

// What a recording and its other channels share.
QJsonObject channelToJson(const auto& channel, const char* key, const SharedSeries& series)
{
    QJsonArray values;
    std::ranges::copy(series.values(), std::back_inserter(values));
    QJsonObject json{{key, values}, {"measured_hours", channel.measuredHours}};
    put(json, "pooled_cycles", packed(series.history().pooled));
    put(json, "rate_hz", channel.rateHertz);
    put(json, "doubt", doubtKeys.at(static_cast<std::size_t>(channel.doubt)));
    return json;
}

SharedSeries readSharedSeries(ObjectReader& reader, const char* key)
{
    std::vector<double> values = reader.numbers(key);
    std::vector<PooledCycles> pooled = unpacked(reader.text("pooled_cycles"), values.size());
    return SharedSeries(std::move(values), std::move(pooled));
}

QJsonObject recordingToJson(const Recording& recording)
{
    QJsonObject json = channelToJson(recording, "load_factors", recording.loadFactors);
    json["airborne_hours"] = recording.airborneHours;
    if (recording.takeOff) {
        json["take_off"] = static_cast<qint64>(*recording.takeOff);
    }
    put(json, "digest", recording.digest);
    put(json, "file", recording.file);
    putList(json, "unfiltered_peaks", recording.unfilteredPeaks, std::identity{});
    putList(json, "other_channels", recording.otherChannels, [](const Recording::OtherChannel& channel) {
        QJsonObject other = channelToJson(channel, "values", channel.values);
        put(other, "column", channel.column);
        return other;
    });
    return json;
}

Recording::OtherChannel readOtherChannel(ObjectReader& reader)
{
    return {reader.text("column"), readSharedSeries(reader, "values"), reader.number("measured_hours"),
            reader.optionalNumber("rate_hz"), enumFrom<Recording::Doubt>(doubtKeys, reader.text("doubt"))};
}

Recording readRecording(ObjectReader& reader)
{
    return {readSharedSeries(reader, "load_factors"),
            reader.number("measured_hours"),
            reader.number("airborne_hours"),
            reader.has("take_off") ? std::optional<std::int64_t>(reader.take("take_off").toInteger())
                                   : std::nullopt,
            reader.text("digest"),
            reader.text("file"),
            reader.optionalNumber("rate_hz"),
            enumFrom<Recording::Doubt>(doubtKeys, reader.text("doubt")),
            reader.has("unfiltered_peaks") ? reader.numbers("unfiltered_peaks") : std::vector<double>(),
            optionalList(reader, "other_channels", readOtherChannel)};
}

Segment readSegment(ObjectReader& reader)
{
    return {reader.text("type"),
            reader.number("hours"),
            reader.optionalNumber("flights"),
            reader.optionalNumber("landings"),
            optionalList(reader, "recordings", readRecording),
            reader.has("counts") ? std::optional(MeterCounts{readCounts(reader)}) : std::nullopt,
            reader.optionalNumber("mass_kg")};
}

} // namespace

QJsonObject missionToJson(const Mission& mission)
{
    QJsonArray segments;
    for (const Segment& segment : mission.segments) {
        QJsonObject json{{"hours", segment.hours}};
        put(json, "type", segment.type);
        put(json, "flights", segment.flights);
        put(json, "landings", segment.landings);
        put(json, "mass_kg", segment.mass);
        putList(json, "recordings", segment.recordings, recordingToJson);
        if (segment.counts) {
            json["counts"] = countsToJson(segment.counts->levels);
        }
        segments.append(json);
    }
    return {{"kind", "mission"}, {"segments", segments}};
}

Mission readMission(ObjectReader& reader)
{
    return {reader.objects("segments", readSegment)};
}

QJsonArray countsToJson(const LevelCounts& counts)
{
    QJsonArray pairs;
    for (const auto& [level, count] : counts) {
        pairs.append(QJsonArray{level, count});
    }
    return pairs;
}

LevelCounts readCounts(ObjectReader& owner)
{
    LevelCounts counts;
    for (const QJsonValue pair : owner.take("counts").toArray()) {
        counts[pair[0].toDouble(std::nan(""))] = pair[1].toDouble(-1);
    }
    checkCounts(counts);
    return counts;
}

} // namespace sparwatch
