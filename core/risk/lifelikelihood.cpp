#include "core/risk/lifelikelihood.h"

#include "core/base/search.h"
#include "core/tracking/knowncrack.h"

namespace sparwatch {

LifeLikelihood::LifeLikelihood(const PartLife& life, const MasterCurves& curves, std::size_t location,
                               double sizingSigma)
    : m_stretches{{&curves.at(life.basis)}}, m_hours(life.hours),
      m_logFlawRatio(std::log(flawRatio(*life.basis, location))),
      m_logCritical(std::log(life.lastBasis().curves[location].finalSize())), m_sizingSigma(sizingSigma)
{
    constexpr double sigmasToBlind = 4;
    const std::string* lastHole = nullptr;
    for (const PartEvent& event : life.events) {
        if (event.kind == PartEvent::Kind::Modification) {
            m_stretches.push_back({&curves.at(event.basis), event.hours});
        } else if (event.kind == PartEvent::Kind::Finding) {
            addMeasurement(event, lastHole);
        } else {
            const double unseen =
                std::log(event.detection.medianLength) - sigmasToBlind * event.detection.sigma;
            const MasterCurve& curve = *m_stretches.back().curve;
            m_clean.push_back({event.hours, m_stretches.size() - 1, event.detection,
                               unseen > curve.samples.front().logLength
                                   ? curve.timeAt(unseen)
                                   : std::numeric_limits<double>::lowest()});
        }
    }
}

// The model has one crack a part, the largest. Measurements with no flying between are one.
void LifeLikelihood::addMeasurement(const PartEvent& finding, const std::string*& lastHole)
{
    const double logSize =
        std::min(std::log(finding.size), m_stretches.back().curve->samples.back().logLength);
    if (m_measurements.empty()) {
        // An inspection in the same visit has not missed it: it was of other holes, or came before the
        // sizing.
        std::erase_if(m_clean,
                      [&](const Observation& clean) { return clean.hours > finding.hours - hourTolerance; });
    } else if (Observation& last = m_measurements.back(); finding.hours < last.hours + hourTolerance) {
        lastHole = logSize > last.logSize ? &finding.measured.hole : lastHole;
        last.logSize = std::max(last.logSize, logSize);
        return;
    } else if (logSize < last.logSize && !mayBeSameHole(*lastHole, finding.measured.hole)) {
        return;
    }
    lastHole = &finding.measured.hole;
    m_measurements.push_back({finding.hours, m_stretches.size() - 1, finding.detection, 0, logSize});
}

double LifeLikelihood::timeAt(double start, double rate, std::size_t stretch, double hours) const
{
    double time = start;
    for (std::size_t i = 0; i < stretch; ++i) {
        time += rate * (m_stretches[i + 1].from - m_stretches[i].from);
        time = m_stretches[i + 1].curve->timeAt(m_stretches[i].curve->logLengthAt(time));
    }
    return time + rate * (hours - m_stretches[stretch].from);
}

double LifeLikelihood::logLengthAt(double start, double rate, const Observation& observation) const
{
    return m_stretches[observation.stretch].curve->logLengthAt(
        timeAt(start, rate, observation.stretch, observation.hours));
}

// 1 − POD(a) for a clean inspection; the normal density of ln(measured/a) for a measurement, times POD(a) for
// the first.
double LifeLikelihood::likelihood(double start, double rate) const
{
    double product = 1;
    for (const Observation& clean : m_clean) {
        if (const double time = timeAt(start, rate, clean.stretch, clean.hours); time > clean.blindUntil) {
            product *= 1 - clean.detection.chance(m_stretches[clean.stretch].curve->logLengthAt(time));
        }
    }
    for (const Observation& measured : m_measurements) {
        const double logLength = logLengthAt(start, rate, measured);
        const double error = (measured.logSize - logLength) / m_sizingSigma;
        const bool isFirst = &measured == m_measurements.data() && measured.detection.findsCracks();
        product *= std::exp(-error * error / 2) * (isFirst ? measured.detection.chance(logLength) : 1);
    }
    return product;
}

// A small step in the flaw is a large one in the crack that was measured.
int LifeLikelihood::slicesBetween(double start, double end, double rate) const
{
    constexpr double sigmasInReach = 8;
    constexpr double mostSlices = 64;
    double widest = 0;
    for (const Observation& measured : m_measurements) {
        const double least = logLengthAt(start, rate, measured);
        const double most = logLengthAt(end, rate, measured);
        if (&measured == m_measurements.data() &&
            std::max(least - measured.logSize, measured.logSize - most) > sigmasInReach * m_sizingSigma) {
            return 0;
        }
        widest = std::max(widest, most - least);
    }
    // The rare part that was missed, and is now near its critical size, lies where 1 − POD falls steeply.
    constexpr double slicesOfDetection = 4;
    const bool mayHaveBeenSeen = std::ranges::any_of(m_clean, [&](const Observation& clean) {
        return timeAt(end, rate, clean.stretch, clean.hours) > clean.blindUntil;
    });
    return static_cast<int>(
        std::clamp(std::ceil(widest / m_sizingSigma), mayHaveBeenSeen ? slicesOfDetection : 1, mostSlices));
}

// With only clean results, a larger flaw is less likely still.
bool LifeLikelihood::rulesOutLarger(std::span<const Patch> soFar, std::ptrdiff_t rate) const
{
    constexpr double ruledOut = 1e-15;
    return m_measurements.empty() && !soFar.empty() && soFar.back().rate == rate &&
           soFar.back().weight < ruledOut;
}

std::vector<LifeLikelihood::Patch> LifeLikelihood::patches(const GridAxis& flaws, const GridAxis& rates,
                                                           const CellFilter& isWanted, bool isUnbroken) const
{
    const MasterCurve& first = *m_stretches.front().curve;
    const MasterCurve& last = *m_stretches.back().curve;
    const double critical = last.timeAt(m_logCritical);
    const auto startAt = [&](double edge) { return first.timeAt(flaws.at(edge - 0.5) + m_logFlawRatio); };
    std::vector<double> edges;
    for (std::ptrdiff_t flaw = 0; flaw <= flaws.count; ++flaw) {
        edges.push_back(startAt(static_cast<double>(flaw)));
    }
    const auto endOfSlice = [&](std::ptrdiff_t flaw, int slice, int slices) {
        return slice == slices ? edges[flaw + 1]
                               : startAt(static_cast<double>(flaw) + static_cast<double>(slice) / slices);
    };
    std::vector<Patch> all;
    for (std::ptrdiff_t row = 0; row < rates.count; ++row) {
        const double rate = std::exp(rates.at(static_cast<double>(row)));
        const auto now = [&](double start) { return timeAt(start, rate, m_stretches.size() - 1, m_hours); };
        for (std::ptrdiff_t flaw = 0;
             flaw < flaws.count && (!isUnbroken || now(edges[flaw]) < critical) && !rulesOutLarger(all, row);
             ++flaw) {
            const int slices =
                !isWanted || isWanted(flaw, row) ? slicesBetween(edges[flaw], edges[flaw + 1], rate) : 0;
            double from = edges[flaw];
            for (int slice = 1; slice <= slices; ++slice) {
                const double to = endOfSlice(flaw, slice, slices);
                const double youngest = now(from);
                const double oldest = now(to);
                const double share = isUnbroken && oldest > critical
                                         ? std::max(critical - youngest, 0.0) / (oldest - youngest)
                                         : 1;
                const double middle = from + share * (to - from) / 2;
                if (const double weight = share * likelihood(middle, rate) / slices; weight > 0) {
                    all.push_back({flaw, row, weight, last.logLengthAt(now(middle)),
                                   std::max(critical - oldest, 0.0) / rate,
                                   std::max(critical - youngest, 0.0) / rate});
                }
                from = to;
            }
        }
    }
    return all;
}

// A crack that was measured past the critical size, or has flown on as if it were not there, shows that the
// part can hold more.
std::vector<LifeLikelihood::Patch> LifeLikelihood::patches(const GridAxis& flaws, const GridAxis& rates,
                                                           const CellFilter& isWanted) const
{
    const bool wasSeenCritical = std::ranges::any_of(m_measurements, [this](const Observation& measured) {
        const MasterCurve& curve = *m_stretches[measured.stretch].curve;
        return measured.logSize >= std::min(m_logCritical, curve.samples.back().logLength);
    });
    std::vector<Patch> all = patches(flaws, rates, isWanted, !wasSeenCritical);
    return all.empty() ? patches(flaws, rates, isWanted, false) : all;
}

std::optional<double> LifeLikelihood::equivalentFlaw(const PartEvent& finding) const
{
    const auto after = std::ranges::upper_bound(m_stretches, finding.hours, {}, &Stretch::from);
    const Observation at{finding.hours, static_cast<std::size_t>(
                                            std::max<std::ptrdiff_t>(after - m_stretches.begin() - 1, 0))};
    const MasterCurve& first = *m_stretches.front().curve;
    const double logSize =
        std::min(std::log(finding.size), m_stretches[at.stretch].curve->samples.back().logLength);
    const auto staysSmaller = [&](double logFlaw) {
        return logLengthAt(first.timeAt(logFlaw), 1, at) < logSize;
    };
    if (!staysSmaller(first.samples.front().logLength)) {
        return {};
    }
    constexpr double tolerance = 1e-4;
    return std::exp(
        narrow({first.samples.front().logLength, first.samples.back().logLength}, tolerance, staysSmaller)
            .holds);
}

} // namespace sparwatch
