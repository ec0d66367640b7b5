#include "core/risk/fleetprior.h"

namespace sparwatch {
namespace {

// The grid of a review must be finer than any scatter.
constexpr double leastRateSigma = 0.05;
constexpr double leastFlawSigma = 0.1;

} // namespace

const Fields& reviewFields()
{
    const auto sigma = [](const char* key, const Message& label, double least, double most, double usual) {
        return Field::number(key, label)
            .within(least, most)
            .orElse(Message::number(usual))
            .explained(Message::tr("The standard deviation of the logarithm."));
    };
    constexpr FleetPrior usual;
    static const Fields fields{
        Field::quantity("flaw", Message::tr("Median initial flaw"), Dimension::Length)
            .within(0.001 * millimetre, 1 * millimetre)
            .optional(),
        sigma("flaw_sigma", Message::tr("σ of the flaw, from part to part"), leastFlawSigma, 1.5,
              usual.flawSigma),
        sigma("rate_sigma", Message::tr("σ of the rate, from part to part"), leastRateSigma, 1,
              usual.rateSigma),
        sigma("fleet_flaw_sigma", Message::tr("σ of the fleet's median flaw"), leastFlawSigma, 2,
              usual.fleetFlawSigma),
        sigma("fleet_rate_sigma", Message::tr("σ of the fleet's rate"), leastRateSigma, 1,
              usual.fleetRateSigma),
        sigma("sizing_sigma", Message::tr("σ of a measured size"), 0.05, 1, usual.sizingSigma),
        Field::number("limit", Message::tr("Chance of a critical crack"))
            .within(1e-6, 0.1)
            .orElse(Message::number(usual.chanceLimit))
            .explained(Message::tr(
                "A part is to be opened before its chance of reaching the critical size passes this."))};
    return fields;
}

FleetPrior fleetPriorOf(const Location& location, const Values& settings)
{
    FleetPrior prior;
    prior.rateSigma =
        std::max(location.model.material().rateScatter.value_or(prior.rateSigma), leastRateSigma);
    for (const auto& [key, value] : {std::pair("flaw", &prior.medianFlaw),
                                     {"flaw_sigma", &prior.flawSigma},
                                     {"rate_sigma", &prior.rateSigma},
                                     {"fleet_flaw_sigma", &prior.fleetFlawSigma},
                                     {"fleet_rate_sigma", &prior.fleetRateSigma},
                                     {"sizing_sigma", &prior.sizingSigma},
                                     {"limit", &prior.chanceLimit}}) {
        *value = settings.optionalNumber(key).value_or(*value);
    }
    return prior;
}

} // namespace sparwatch
