#include "ui/plots/reviewchart.h"

#include "core/risk/detectioncurves.h"

namespace sparwatch {

Chart ReviewChart::of(const FleetReview& review, const Formats& formats)
{
    const double scale = formats.inDisplayUnit(1, Dimension::Length);
    const double critical = review.basis->curves[review.location].finalSize();
    const auto along = [&](Quantiles FleetReview::Prediction::* when, double Quantiles::* quantile) {
        Curve curve;
        for (const FleetReview::Prediction& prediction : review.predictions) {
            curve.push_back({prediction.hours, scale * std::min(prediction.*when.*quantile, critical)});
        }
        return curve;
    };
    const auto band = [&](const QString& name, Quantiles FleetReview::Prediction::* when, Ink ink) {
        return Series{name, along(when, &Quantiles::high), ink, Series::Style::Band, true,
                      true, along(when, &Quantiles::low)};
    };
    Series found{tr("Finding"), {}, Ink::Limit, Series::Style::Marker};
    Series clean{tr("Clean: under this size"), {}, Ink::Second, Series::Style::Under};
    Series now{tr("Each part now (median)"), {}, Ink::First, Series::Style::Ring, true};
    for (const PartLife& life : review.lives) {
        for (const PartEvent& event : life.events) {
            if (event.kind == PartEvent::Kind::Finding) {
                found.points.push_back({event.hours, scale * event.size});
            } else if (event.kind == PartEvent::Kind::Clean) {
                clean.points.push_back({event.hours, scale * foundNineTimesInTen(event.detection)});
            }
        }
    }
    for (const FleetReview::Part& part : review.parts) {
        now.points.push_back({part.age, scale * part.medianCrack});
    }
    return {
        .title = text(review.place().name),
        .xLabel = tr("Equivalent hours since the part was new or repaired"),
        .yLabel = formats.withUnit(tr("Crack size"), Dimension::Length),
        .logY = true,
        .series = {band(tr("Before the evidence, 5–95 %"), &FleetReview::Prediction::before, Ink::Reference),
                   band(tr("After the evidence, 5–95 %"), &FleetReview::Prediction::after, Ink::First),
                   {tr("Median after"), along(&FleetReview::Prediction::after, &Quantiles::median),
                    Ink::First, Series::Style::Dashed, true, false},
                   now,
                   clean,
                   found},
        .levels = {
            {tr("Critical size %1").arg(formats.length(critical)), scale * critical, Ink::Limit, true}}};
}

} // namespace sparwatch
