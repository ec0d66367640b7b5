#include "ui/report/reviewreport.h"

#include "ui/plots/reviewchart.h"
#include "ui/report/fleetreports.h"
#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"
#include "ui/text/reviewwording.h"

namespace sparwatch {

void ReviewReport::addMethod(PdfDocument& document)
{
    document.heading(tr("Method"));
    document.paragraph(tr("With E(a) the design hours to the size a, a part with the flaw a₀ and the rate "
                          "factor r has the crack "
                          "E⁻¹(E(a₀) + r·t) after t equivalent hours. From part to part, ln a₀ is normal "
                          "about μ and ln r about ρ. "
                          "The review estimates the fleet's median flaw exp(μ) and its rate factor exp(ρ)."));
    document.paragraph(tr("A clean inspection before any finding has the likelihood 1 − POD(a), where POD(a) "
                          "= Φ(ln(a/a₅₀)/σ). A "
                          "measurement has the normal density of ln(measured/a), and the first also POD(a). "
                          "The likelihoods are "
                          "integrated on a grid, so nothing is random."));
    document.paragraph(
        tr("A one-off inspection is proposed where a part's hours come before its programme's, and the rate "
           "factor "
           "where its median is over 1. A review defers nothing: the highest factor and the earliest "
           "inspection stand. "
           "The factor holds for the whole life of each part, so it can make an inspection due at once."));
}

Printout ReviewReport::compose(const Approval& approval, const QString& approvedAs, const AuditRecord& asOf,
                               const ReportOptions& options)
{
    constexpr double chartHeight = 300;
    const FleetReview& review = approval.review;
    const ReviewWording wording(review, options.formats);
    PdfDocument document(tr("Fleet review: %1").arg(wording.subject()), options);
    FleetReports::tieToRecord(document, asOf);
    document.callout(
        approvedAs.isEmpty() ? wording.headline() : TonedText{tr("Approved: %1").arg(approvedAs), Tone::Good},
        sentences({wording.estimates(), wording.proposal(), ReviewWording::stopped(approval.changes)}));
    document.charts({ReviewChart::of(review, options.formats)}, chartHeight);
    if (!review.findings.empty()) {
        document.heading(tr("Findings"));
        document.table(wording.findings());
    }
    document.heading(tr("The order in which to open them"));
    document.table(wording.parts());
    document.heading(tr("What the approval changes"));
    document.table(ReviewWording::changes(approval.changes));
    document.heading(tr("Evidence"));
    document.table(wording.evidence());
    if (!review.place().reviews.empty()) {
        document.heading(tr("Earlier reviews"));
        document.table(wording.closedReviews());
    }
    addMethod(document);
    document.heading(tr("Assumptions"));
    for (const QString& assumption : wording.assumptions()) {
        document.paragraph(assumption);
    }
    document.signatures(sentences({FleetTables::notice(review.basis->type), FleetReports::disclaimer()}));
    return document.finish();
}

} // namespace sparwatch
