#include "core/io/recorder/loadcolumns.h"

#include "core/loads/channelquality.h"

#include <QRegularExpression>

#include <cmath>

namespace sparwatch {
namespace {

Words withoutUnit(const Words& words)
{
    return words.without({"g", "gs", "mg", "m/s2", "ft/s2"});
}

bool namesNormalLoad(const Words& words)
{
    const bool isAcceleration = words.hasAny({"accel", "g", "gs"});
    return withoutUnit(words).within({"load", "accel", "normal", "z"}) &&
           (words.has("load") || (words.has("normal") && isAcceleration) ||
            words.meanings == QStringList{"g"});
}

// Empty for a heading that is no axis of an accelerometer.
QString axisOf(const Words& words)
{
    const Words rest = words.without({"x", "y", "z"});
    const bool isMeasure =
        rest.hasAny({"accel", "load", "g", "mg", "m/s2", "ft/s2"}) || rest.meanings.isEmpty();
    if (!isMeasure || !withoutUnit(rest).within({"accel", "load", "normal", "?", "#"})) {
        return {};
    }
    const QStringList axes = words.meanings.filter(QRegularExpression("^[xyz]$"));
    // A lone "acceleration" may be any of them.
    return axes.size() == 1 ? axes.front() : (axes.isEmpty() && rest.hasAny({"accel", "load"}) ? "?" : "");
}

std::vector<LoadCandidate> sensorsIn(const RoleFinder& finder)
{
    struct Sensor {
        Words name;
        bool isShort = false;
        QMap<QString, std::size_t> axes;
    };
    std::vector<Sensor> sensors;
    for (const std::size_t column :
         finder.where([](const Words& words, std::size_t /*column*/) { return !axisOf(words).isEmpty(); })) {
        const QString axis = axisOf(finder.words(column));
        const Words name = finder.words(column).without({"x", "y", "z"});
        // This tells "gz" from "z (g)".
        const bool isShort = finder.heading(column).size() <= 3;
        const auto found = std::ranges::find_if(sensors, [&](const Sensor& sensor) {
            return sensor.name == name && sensor.isShort == isShort && !sensor.axes.contains(axis) &&
                   axis != "?" && !sensor.axes.contains("?");
        });
        (found != sensors.end() ? *found : sensors.emplace_back(Sensor{name, isShort})).axes[axis] = column;
    }
    std::ranges::stable_sort(sensors, {}, [](const Sensor& sensor) {
        return std::tuple(sensor.axes.contains("?"), sensor.name.has("?"), !sensor.name.has("accel"));
    });
    constexpr std::size_t mostRead = 4;
    std::vector<LoadCandidate> candidates;
    for (const Sensor& sensor : std::span(sensors).first(std::min(sensors.size(), mostRead))) {
        LoadCandidate& candidate = candidates.emplace_back();
        for (const std::size_t column : sensor.axes) {
            candidate.axes.push_back({column});
        }
    }
    return candidates;
}

[[noreturn]] void askByValues(const RoleFinder& finder)
{
    const TableReader& table = finder.table();
    const auto restsAtOneG = [&](const Words& /*words*/, std::size_t column) {
        std::vector<double> values;
        for (const std::string_view cell : table.sampleOf(column)) {
            values.push_back(table.numbers().read(cell).value.value_or(std::nan("")));
        }
        const double level = std::abs(medianOf(values));
        return std::abs(level - 1) < 0.2 || std::abs(level / gravity - 1) < 0.2;
    };
    finder.askWhich("load", Message::tr("No heading names a load factor or an acceleration."),
                    finder.where(restsAtOneG));
}

} // namespace

Columns LoadCandidate::columns() const
{
    Columns all;
    std::ranges::transform(axes, std::back_inserter(all), &Channel::column);
    return all;
}

bool mayBeLoadFactor(const Words& words)
{
    return namesNormalLoad(words) || (!axisOf(words).isEmpty() && !words.within({"x", "y", "z"}));
}

std::vector<LoadCandidate> findLoadCandidates(RoleFinder& finder)
{
    std::vector<LoadCandidate> candidates;
    if (const std::optional<Columns> stated = finder.stated("load"); stated && !stated->empty()) {
        candidates.push_back({.isNormal = stated->size() == 1});
        for (const std::size_t column : *stated) {
            candidates.back().axes.push_back({column});
        }
        return candidates;
    }
    for (const std::size_t column :
         finder.where([](const Words& words, std::size_t /*column*/) { return namesNormalLoad(words); })) {
        candidates.push_back({{{column}}, true});
    }
    candidates = candidates.empty() ? sensorsIn(finder) : candidates;
    // A slow logger may keep each interval's peak beside its mean.
    for (const std::size_t column : finder.where([](const Words& words, std::size_t /*column*/) {
             return words.has("peak") && namesNormalLoad(words.without({"peak"}));
         })) {
        candidates.push_back({{{column}}, true});
    }
    if (candidates.empty()) {
        askByValues(finder);
    }
    for (const LoadCandidate& candidate : candidates) {
        finder.reserve(candidate.columns());
    }
    return candidates;
}

} // namespace sparwatch
