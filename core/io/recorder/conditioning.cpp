#include "core/io/recorder/conditioning.h"

#include "core/loads/channelquality.h"
#include "core/loads/rainflow.h"
#include "core/loads/signal.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <cmath>

namespace sparwatch {
namespace {

double rounded(double value)
{
    constexpr double stepsInG = 1e4;
    return std::round(value * stepsInG) / stepsInG;
}

constexpr double nearlyWhole = 0.9;

double shareWithValues(const FlightSamples& samples)
{
    return static_cast<double>(samples.values.size()) / static_cast<double>(samples.rows);
}

double hoursMeasured(const FlightSamples& samples)
{
    return samples.seconds / 3600 * shareWithValues(samples) * (1 - samples.secondsMissing / samples.seconds);
}

double rateOfValues(const FlightSamples& samples)
{
    const double covered = shareWithValues(samples);
    return samples.rateHertz() * (covered < nearlyWhole ? covered : 1) /
           static_cast<double>(rowsHeld(samples.values));
}

// The filter and the gate are in g, so they leave these alone.
void addOtherChannels(ConditionedFlight& result, const LoggedFlight& flight)
{
    constexpr double mostStuckShare = 0.1;
    constexpr int digitsKept = 6;
    for (const auto& [name, samples] : flight.otherChannels) {
        std::vector<double> values;
        std::ranges::transform(samples.values, std::back_inserter(values), [](float value) { return value; });
        std::vector<double> points = turningPoints(values);
        if (points.size() < 3) {
            result.warnings.push_back(
                Message::tr("The column “%1” does not move in flight, so its loads stay assumed.").arg(name));
            continue;
        }
        const auto [lowest, highest] = std::ranges::minmax(points);
        const double step = std::pow(10, std::floor(std::log10(highest - lowest)) - digitsKept);
        std::ranges::transform(points, points.begin(),
                               [=](double point) { return std::round(point / step) * step; });
        const bool isDoubtful =
            isClipped(samples.values) || static_cast<double>(longestStuckRun(values)) >
                                             mostStuckShare * static_cast<double>(values.size());
        if (isDoubtful) {
            result.warnings.push_back(
                Message::tr("The column “%1” is clipped or stuck, so it earns no credit.").arg(name));
        }
        result.recording.otherChannels.push_back(
            {name, SharedSeries(turningPoints(points)), hoursMeasured(samples),
             rounded(rateOfValues(samples)), isDoubtful ? Recording::Doubt::Faulty : Recording::Doubt::None});
    }
}

} // namespace

ConditionedFlight condition(const RecorderLog& log, const LoggedFlight& flight,
                            const Conditioning& conditioning)
{
    const FlightSamples& samples = flight.samples;
    ConditionedFlight result{.filtered = samples.values};
    if (conditioning.cutOffHertz) {
        lowPass(result.filtered, samples.rateHertz(), *conditioning.cutOffHertz);
    }
    TurningPoints points;
    for (const float value : result.filtered) {
        points.add(rounded(value));
    }
    QCryptographicHash digest(QCryptographicHash::Md5);
    digest.addData(QByteArrayView(std::as_bytes(std::span(samples.values))));
    const double hours = samples.seconds / 3600;
    result.recording = {.airborneHours = hours,
                        .takeOff = flight.takeOff.secondsSince1970,
                        .digest = digest.result().toHex().toStdString() + "/" + std::to_string(samples.rows),
                        .file = QFileInfo(log.path).fileName().toStdString()};
    addOtherChannels(result, flight);
    if (log.isGravityOnly) {
        result.warnings.push_back(Message::tr(
            "The log holds only the direction of gravity. The hours count, with the assumed loads."));
        return result;
    }
    // No real flight is this smooth. Trusting it would stop the crack, so the assumed loads stay.
    constexpr float deadRange = 0.02F;
    if (samples.values.empty() ||
        std::ranges::max(samples.values) - std::ranges::min(samples.values) < deadRange) {
        result.warnings.push_back(Message::tr(
            "The channel is dead: it does not move in flight. The hours count, with the assumed loads."));
        return result;
    }
    const double covered = shareWithValues(samples);
    result.recording.loadFactors = SharedSeries(gated(std::move(points).points(), conditioning.gate));
    result.recording.measuredHours = hoursMeasured(samples);
    // A filter leaves what a recorder at twice its cut-off would have seen.
    const double rate = rateOfValues(samples);
    result.recording.rateHertz = rounded(std::min(rate, 2 * conditioning.cutOffHertz.value_or(rate)));
    if (conditioning.cutOffHertz) {
        const auto [lowest, highest] = std::ranges::minmax(samples.values);
        result.recording.unfilteredPeaks = {rounded(lowest), rounded(highest)};
    }
    // Above this a gate takes out gusts, and not only noise.
    constexpr double widestGate = 0.2;
    if (log.hasClippedAxis || isClipped(samples.values)) {
        result.recording.doubt = Recording::Doubt::Clipped;
        result.warnings.push_back(
            Message::tr("The channel is clipped: it rests at the end of its range, so its true "
                        "peaks are not known. It earns no credit."));
    } else if (conditioning.gate > widestGate) {
        result.recording.doubt = Recording::Doubt::Gated;
        result.warnings.push_back(
            Message::tr("A gate above %1 g takes out real loads, so the recording earns no credit.")
                .arg(widestGate));
    }
    for (const Message& doubt : flight.doubts) {
        if (result.recording.doubt == Recording::Doubt::None) {
            result.recording.doubt = Recording::Doubt::Faulty;
        }
        result.warnings.push_back(Message::tr("%1 The recording earns no credit.").arg(doubt));
    }
    if (samples.secondsMissing > hours * 3600 * (1 - nearlyWhole)) {
        result.warnings.push_back(
            Message::tr("The log lacks %1 s of the flight, which keep the assumed loads.")
                .arg(std::round(samples.secondsMissing)));
    }
    if (covered < nearlyWhole) {
        result.warnings.push_back(
            Message::tr(
                "%1 % of the flight's rows have no load factor, so those hours keep the assumed loads.")
                .arg(std::round(100 * (1 - covered))));
    }
    return result;
}

} // namespace sparwatch
