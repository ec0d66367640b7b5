#include "core/risk/fleetreview.h"

#include "core/base/parallel.h"
#include "core/base/search.h"
#include "core/risk/detectioncurves.h"
#include "core/risk/fleetposterior.h"
#include "core/tracking/limits.h"

namespace sparwatch {
namespace {

using Patch = LifeLikelihood::Patch;

// A cell of the grid whose chance is under this share of the limit is left out of a part's outlook.
constexpr double shareOfLimitThatCounts = 1e-6;
// A finding that fewer parts than this would have reached is not of the fleet's kind.
constexpr double outlierChance = 1e-3;

MasterCurves curvesOf(const FleetReview& review, const DesignBasis& drawn, Progress* progress)
{
    MasterCurves curves{{&drawn, {}}};
    for (const PartLife& life : review.lives) {
        curves[life.basis];
        for (const PartEvent& event : life.events) {
            curves[event.basis != nullptr ? event.basis : life.basis];
        }
    }
    // A smaller flaw is taken as this large, which errs on the safe side and adds next to nothing.
    constexpr double sigmasToSmallest = 4;
    const FleetPrior& prior = review.prior;
    const double smallest =
        prior.medianFlaw * std::exp(-sigmasToSmallest * std::hypot(prior.flawSigma, prior.fleetFlawSigma));
    for (auto& [basis, curve] : curves) {
        curve = masterCurve(*basis, review.location, smallest, prior.medianFlaw, progress);
    }
    return curves;
}

// In these two, the weights add up to 1.
double medianLength(std::span<const Patch> patches)
{
    constexpr double tolerance = 0.01;
    const auto [least, most] = std::ranges::minmax(patches, {}, &Patch::logLength);
    return std::exp(narrow({least.logLength, most.logLength}, tolerance, [&](double logLength) {
                        double below = 0;
                        for (const Patch& patch : patches) {
                            below += patch.logLength < logLength ? patch.weight : 0;
                        }
                        return below < 0.5;
                    }).fails);
}

double hoursUntilChance(std::span<const Patch> patches, double limit)
{
    // Longer than any airframe lasts.
    constexpr double never = 1e6;
    const auto isUnderLimit = [&](double hours) {
        double chance = 0;
        for (const Patch& patch : patches) {
            if (hours >= patch.soonest) {
                chance += hours >= patch.latest
                              ? patch.weight
                              : patch.weight * (hours - patch.soonest) / (patch.latest - patch.soonest);
            }
        }
        return chance < limit;
    };
    return isUnderLimit(never) ? GrowthLimits::none : narrow({0, never}, loggedRounding, isUnderLimit).holds;
}

FleetReview::Part outlookOf(const FleetReview& review, const PartLife& life, const History& history,
                            std::vector<Patch> patches, const Eigen::MatrixXd& weights)
{
    const AircraftState state = history.flownState();
    const LocationState& own = state.locations[review.location];
    const Limits limits(*review.basis, review.location, own);
    FleetReview::Part part{
        .aircraft = life.aircraft,
        .age = life.hours,
        .partHours = limits.partHours(),
        .hasKnownCrack = own.known.has_value(),
        .pace = own.pace(),
        .oneOffReference = own.oneOffReference,
        .programmeHours =
            std::max(std::min(own.dueEquivalentHours, limits.end().hours) - limits.equivalentHours(), 0.0)};
    double total = 0;
    for (Patch& patch : patches) {
        patch.weight *= weights(patch.flaw, patch.rate);
        total += patch.weight;
    }
    if (total == 0) {
        return part;
    }
    const Detection detection = detectionAt(life.lastBasis().type.locations[review.location], {});
    for (Patch& patch : patches) {
        patch.weight /= total;
        part.chanceOfFinding += patch.weight * detection.chance(patch.logLength);
    }
    part.medianCrack = medianLength(patches);
    part.openWithin = hoursUntilChance(patches, review.prior.chanceLimit);
    return part;
}

// The crack of a part with these weights over flaw and rate, at any age.
class CrackQuantiles {
public:
    CrackQuantiles(const FleetPosterior& posterior, const MasterCurve& curve)
        : m_flaws(posterior.flaws()), m_rates(posterior.rates()), m_curve(&curve),
          m_below(Eigen::MatrixXd::Zero(m_flaws.count + 1, m_rates.count))
    {
        const Eigen::MatrixXd weights = posterior.partWeights();
        for (std::ptrdiff_t flaw = 0; flaw < m_flaws.count; ++flaw) {
            m_below.row(flaw + 1) = m_below.row(flaw) + weights.row(flaw);
        }
    }

    [[nodiscard]] Quantiles at(double hours) const
    {
        const auto quantile = [&](double share) {
            constexpr double tolerance = 2e-3;
            return std::exp(narrow({m_curve->samples.front().logLength, m_curve->samples.back().logLength},
                                   tolerance,
                                   [&](double logLength) { return shareBelow(logLength, hours) < share; })
                                .holds);
        };
        return {quantile(0.05), quantile(0.5), quantile(0.95)};
    }

    [[nodiscard]] double shareBelow(double logLength, double hours) const
    {
        const double time = m_curve->timeAt(logLength);
        double share = 0;
        for (std::ptrdiff_t row = 0; row < m_rates.count; ++row) {
            const double logFlaw =
                m_curve->logLengthAt(time - hours * std::exp(m_rates.at(static_cast<double>(row))));
            const double edge = std::clamp((logFlaw - m_flaws.at(-0.5)) / m_flaws.step, 0.0,
                                           static_cast<double>(m_flaws.count));
            const std::ptrdiff_t cell = std::min(static_cast<std::ptrdiff_t>(edge), m_flaws.count - 1);
            share += std::lerp(m_below(cell, row), m_below(cell + 1, row), edge - static_cast<double>(cell));
        }
        return share;
    }

private:
    GridAxis m_flaws;
    GridAxis m_rates;
    const MasterCurve* m_curve;
    Eigen::MatrixXd m_below;
};

void addPredictions(FleetReview& review, const CrackQuantiles& before, const CrackQuantiles& after)
{
    constexpr int steps = 40;
    constexpr double beyondOldest = 1.25;
    const double last = std::max(beyondOldest * std::ranges::max(review.lives, {}, &PartLife::hours).hours,
                                 review.basis->curves[review.location].interval());
    for (int step = 0; step <= steps; ++step) {
        const double hours = last * step / steps;
        review.predictions.push_back({hours, before.at(hours), after.at(hours)});
    }
}

void addFindings(FleetReview& review, std::span<const LifeLikelihood> likelihoods, const DesignBasis& drawn,
                 const CrackQuantiles& after, Day today)
{
    for (std::size_t i = 0; i < review.lives.size(); ++i) {
        for (const PartEvent& event : review.lives[i].events) {
            if (const Measurement& measured = event.measured; event.kind == PartEvent::Kind::Finding) {
                review.findings.push_back(
                    {event, likelihoods[i].equivalentFlaw(event),
                     &review.lives[i].lastBasis() == &drawn &&
                         1 - after.shareBelow(std::log(event.size), event.hours) < outlierChance});
                review.isOpen =
                    review.isOpen || (measured.predicted > 0 &&
                                      !review.place().hasReviewed(
                                          {measured.when.entry, measured.length, measured.depth}, today));
            }
        }
    }
}

void addAssumptions(FleetReview& review)
{
    const FleetPrior& prior = review.prior;
    const Location& place = review.place();
    std::vector<Message>& all = review.assumptions;
    all = {
        Message::tr(
            "Each part, since it was new or repaired, has one crack. It grows from its own flaw, at its "
            "own factor on the design rate, by the equivalent hours that the part has flown."),
        Message::tr("From part to part, both are lognormal: σ = %1 for the flaw and %2 for the rate.")
            .arg(prior.flawSigma)
            .arg(prior.rateSigma),
        Message::tr("Before the evidence, the fleet's median flaw is %1 with σ = %2, and its rate factor is "
                    "1 with σ = %3.")
            .arg(prior.medianFlaw, Dimension::Length)
            .arg(prior.fleetFlawSigma)
            .arg(prior.fleetRateSigma),
        Message::tr("A measured size is lognormal about the true one, with σ = %1.").arg(prior.sizingSigma)};
    for (const Choice& method : inspectionMethods()) {
        const Detection detection = detectionOfCleanResult(place, method.key);
        if (detection.findsCracks()) {
            all.push_back(Message::tr("%1: a₅₀ = %2, σ = %3 (%4).")
                              .arg(method.label)
                              .arg(detection.medianLength, Dimension::Length)
                              .arg(detection.sigma)
                              .arg(sourceOfDetection(place, method.key)));
        }
    }
    all.push_back(
        place.method.empty()
            ? Message::tr("A clean result by any other method, or by none that is stated, is no evidence.")
            : Message::tr("A clean result by any other method is no evidence. One that states no method "
                          "counts as by the location's own."));
    if (!detectionOfCleanResult(place, {}).findsCracks()) {
        all.push_back(
            detectionAt(place, {}).findsCracks()
                ? Message::tr("The chance of a finding is by a published curve (%1).")
                      .arg(sourceOfPublishedDetection())
                : Message::tr("The usual method has no detection curve, so its chance of a finding is 0."));
    }
    all.push_back(
        Message::tr("No part has passed its critical size, which is %1 as drawn. A part is to be opened "
                    "before its chance of reaching that passes %2.")
            .arg(review.basis->curves[review.location].finalSize(), Dimension::Length)
            .arg(prior.chanceLimit));
    all.push_back(Message::tr("Parts that were repaired, replaced or retired count too. One with another "
                              "configuration keeps its own curve. The curves have no approved factor."));
    all.push_back(
        Message::tr("Unless they were set, the median flaw and its scatter are from P-3C data (Godoy 2011), "
                    "and the other values are assumed."));
}

// To three decimals. A median that differs from 1 only by the grid is no proposal.
std::optional<double> factorToPropose(double median, double standing)
{
    constexpr double leastGain = 1.005;
    const double factor = std::round(1000 * median) / 1000;
    return factor > leastGain * standing ? std::optional(factor) : std::nullopt;
}

} // namespace

ClosedReview FleetReview::closed(std::string by, std::string reference, Day day) const
{
    ClosedReview result{std::move(by), std::move(reference), day, proposedFactor.value_or(1), flawOfPart,
                        rateOfPart};
    for (const Finding& finding : findings) {
        if (const Measurement& measured = finding.event.measured; measured.when.entry != 0) {
            result.findings.push_back({measured.when.entry, measured.length, measured.depth});
        }
    }
    return result;
}

FleetReview reviewFleet(std::span<const TailRecord> fleet, std::size_t location, const Values& settings,
                        Progress* progress)
{
    FleetReview review{fleet.front().history->basis, location};
    if (!review.place().hasCrack()) {
        fail(Message::tr("The location “%1” is not tracked by a crack, so there is nothing to review.")
                 .arg(review.place().id));
    }
    std::vector<const History*> records;
    for (const TailRecord& record : fleet) {
        review.tails.push_back(record.tail);
        records.push_back(record.history);
    }
    review.prior = fleetPriorOf(review.place(), settings);
    review.lives = partLives(records, location);
    const DesignBasis& drawn = review.basis->ofPart(location, {}, 1 / review.place().growthFactor());
    const MasterCurves curves = curvesOf(review, drawn, progress);
    double largestFlaw = review.prior.medianFlaw;
    for (const auto& [basis, curve] : curves) {
        largestFlaw = std::max(largestFlaw, std::exp(curve.samples.back().logLength));
    }
    std::vector<LifeLikelihood> likelihoods;
    for (const PartLife& life : review.lives) {
        likelihoods.emplace_back(life, curves, location, review.prior.sizingSigma);
    }

    FleetPosterior posterior(review.prior, largestFlaw);
    const CrackQuantiles before(posterior, curves.at(&drawn));
    const auto count = static_cast<double>(likelihoods.size());
    std::vector<Eigen::MatrixXd> cells(likelihoods.size());
    std::vector<Eigen::ArrayXXd> factors(likelihoods.size());
    inParallel(likelihoods.size(), [&](std::size_t i) {
        report(progress, static_cast<double>(i) / count / 2);
        const std::vector<Patch> patches = likelihoods[i].patches(posterior.flaws(), posterior.rates());
        if (patches.empty()) {
            fail(Message::tr(
                     "No flaw and rate can explain the inspections of %1. Check their sizes and hours.")
                     .arg(review.tails[review.lives[i].aircraft]));
        }
        cells[i] = posterior.likelihoodOf(patches);
        factors[i] = posterior.factorOf(cells[i]);
    });
    std::ranges::for_each(factors, [&](const Eigen::ArrayXXd& factor) { posterior.take(factor); });

    std::vector<std::optional<FleetReview::Part>> parts(likelihoods.size());
    inParallel(likelihoods.size(), [&](std::size_t i) {
        report(progress, 0.5 + static_cast<double>(i) / count / 2);
        if (const PartLife& life = review.lives[i]; life.inService) {
            const Eigen::MatrixXd weights = posterior.partWeights(&factors[i]);
            const Eigen::ArrayXXd chances = weights.array() * cells[i].array();
            const double least = shareOfLimitThatCounts * review.prior.chanceLimit * chances.sum();
            const auto counts = [&](std::ptrdiff_t flaw, std::ptrdiff_t rate) {
                return chances(flaw, rate) > least;
            };
            parts[i] =
                outlookOf(review, life, *records[life.aircraft],
                          likelihoods[i].patches(posterior.flaws(), posterior.rates(), counts), weights);
        }
    });
    for (const std::optional<FleetReview::Part>& part : parts) {
        if (part) {
            review.parts.push_back(*part);
        }
    }
    std::ranges::sort(review.parts, {}, [](const FleetReview::Part& part) {
        return std::pair(part.openWithin, part.aircraft);
    });
    review.medianFlaw = posterior.medianFlaw();
    review.rateFactor = posterior.rateFactor();
    review.flawOfPart = posterior.flawOfPart();
    review.rateOfPart = posterior.rateOfPart();
    review.proposedFactor = factorToPropose(review.rateFactor.median, review.place().growthFactor());
    const CrackQuantiles after(posterior, curves.at(&drawn));
    addFindings(review, likelihoods, drawn, after, records.front()->upkeep.today);
    addPredictions(review, before, after);
    addAssumptions(review);
    return review;
}

} // namespace sparwatch
