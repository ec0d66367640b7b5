#include "app/cli/command.h"
#include "app/cli/fleetjson.h"
#include "core/fleet/recordcheck.h"
#include "ui/report/reviewreport.h"
#include "ui/text/reasonwording.h"
#include "ui/text/reviewwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

QJsonObject quantilesJson(const Quantiles& quantiles, double unit)
{
    return {
        {"low", quantiles.low / unit}, {"median", quantiles.median / unit}, {"high", quantiles.high / unit}};
}

QJsonObject reviewJson(const FleetReview& review, const Formats& formats)
{
    const auto millimetresOrNull = [](double length) {
        return length > 0 ? QJsonValue(length / millimetre) : QJsonValue();
    };
    QJsonArray parts;
    for (const FleetReview::Part& part : review.parts) {
        parts.append(
            QJsonObject{{"tail", text(review.tails[part.aircraft])},
                        {"equivalent_hours", part.age},
                        {"known_crack", part.hasKnownCrack},
                        {"probability_found", part.chanceOfFinding},
                        {"open_within_hours",
                         std::isfinite(part.openWithin) ? QJsonValue(part.openWithin) : QJsonValue()},
                        {"programme_hours", part.programmeHours},
                        {"proposed", part.isProposed()}});
    }
    QJsonArray findings;
    for (const auto& [event, flaw, isOutlier] : review.findings) {
        findings.append(
            QJsonObject{{"tail", text(review.tails[event.aircraft])},
                        {"date", dateOrNull(event.measured.when.date)},
                        {"equivalent_hours", event.hours},
                        {"found_mm", event.measured.length / millimetre},
                        {"depth_mm", millimetresOrNull(event.measured.depth)},
                        {"hole", event.measured.hole.empty() ? QJsonValue() : text(event.measured.hole)},
                        {"beats_prediction", event.measured.predicted > 0},
                        {"outlier", isOutlier},
                        {"equivalent_flaw_mm", millimetresOrNull(flaw.value_or(0))}});
    }
    return {{"flaw_mm", quantilesJson(review.medianFlaw, millimetre)},
            {"rate_factor", quantilesJson(review.rateFactor, 1)},
            {"proposed_factor", orNull(review.proposedFactor)},
            {"parts", parts},
            {"findings", findings},
            {"assumptions", QJsonArray::fromStringList(ReviewWording(review, formats).assumptions())}};
}

Reply review(const Invocation& call)
{
    const bool approves = call.has("--approve");
    if (!approves && (call.has("--by") || call.has("--reference"))) {
        fail(Message::tr("A name and a reference are for closing the review, which takes this option too."),
             "--approve");
    }
    const std::unique_ptr<Fleet> fleet = call.fleet();
    const ReviewOrder order{call.text("--type"), call.text("--location").toStdString(),
                            call.values(reviewFields())};
    const QString by = call.text("--by").trimmed();
    const QString reference = call.text("--reference").trimmed();
    const auto look = [&](FleetReader& reader) {
        Approval looked{reviewOf(reader, order)};
        looked.changes = call.has("--report") ? previewApproval(reader, looked.review) : looked.changes;
        return looked;
    };
    const Approval approval =
        (approves ? approveReview(call.gate(*fleet), order, by.toStdString(), reference.toStdString())
                  : fleet->read(look))
            .orFail();
    const ReviewWording wording(approval.review, call.formats());
    Reply reply{
        paragraphs({sentences({wording.subject() + u'.',
                               approves ? Cli::tr("The review is closed.") : wording.headline().text + u'.',
                               wording.estimates(), wording.proposal()}),
                    approval.review.findings.empty() ? QString() : wording.findings().toPlainText(),
                    wording.parts().toPlainText(),
                    approves ? ReviewWording::changes(approval.changes).toPlainText() : QString(),
                    wording.assumptions().join(u'\n')}),
        reviewJson(approval.review, call.formats())};
    reply.json["open"] = approval.review.isOpen && !approves;
    reply.json["approved"] = approves;
    if (const QString stopped = ReviewWording::stopped(approval.changes); approves && !stopped.isEmpty()) {
        reply.warnings.append(stopped);
    }
    if (call.has("--report")) {
        const AuditRecord asOf =
            fleet->read([](FleetReader& reader) { return verifiedHead(reader, {}); }).orFail();
        const Result<> saved = ReviewReport::compose(approval, approves ? by + ", " + reference : QString(),
                                                     asOf, call.reportOptions())
                                   .save(call.text("--report"));
        // The approval stands, and the reply must say so.
        if (!saved && approves) {
            reply.warnings.append(call.formats().problem(saved.problem()));
            reply.status = OtherFailure;
        } else {
            Result(saved).orFail();
        }
    }
    return reply;
}

} // namespace

Command reviewCommand()
{
    using Kind = Argument::Kind;
    return {"review", Cli::tr("Weigh a whole fleet's findings and inspections at one location"),
            withFieldArguments(
                {fleetArgument(),
                 {"--type", Kind::Required, Cli::tr("The aircraft type's identifier")},
                 {"--location", Kind::Required, Cli::tr("The location's identifier")},
                 {"--approve", Kind::Flag, Cli::tr("Close the review, and make limits of its proposal")},
                 {"--by", Kind::Optional, Cli::tr("The engineer's name")},
                 {"--reference", Kind::Optional, Cli::tr("The document that approves it")},
                 reportArgument(),
                 paperArgument()},
                reviewFields()),
            review};
}

} // namespace sparwatch
