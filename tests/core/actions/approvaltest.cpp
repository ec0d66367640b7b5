#include "core/actions/aircraftactions.h"
#include "core/actions/reviewactions.h"
#include "core/io/json/objectreader.h"
#include "core/risk/riskcase.h"
#include "tests/support/checks.h"
#include "tests/support/panelfleet.h"

using namespace sparwatch;
using namespace sparwatch::testing;

class ApprovalTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_school = std::make_unique<PanelFleet>(panelFleet()); }
    void cleanup() { QVERIFY(m_school->passesItsCheck()); }

    void aFindingThatBeatsThePredictionPutsTheOthersUnderReview()
    {
        QCOMPARE(status("P-5").readiness, Readiness::UnderReview);
        QVERIFY(status("P-5").canFly() && !has(status("P-1"), Reason::Kind::UnderReview));
        QCOMPARE(statusOf(m_school->history("P-5")).reasons, status("P-5").reasons);
        // Mending that one crack answers nothing for the others.
        add("P-1", {{.event = Inspection{{"strong"}, Inspection::Finding::Replaced}}});
        QCOMPARE(status("P-5").readiness, Readiness::UnderReview);

        must(saveType(m_school->gate(), with(panelDefinition(), "policy.programme", "stages")));
        QVERIFY(status("P-6").readiness == Readiness::Fit && has(status("P-6"), Reason::Kind::UnderReview));
    }

    void onlyAFindingThatNoReviewHasWeighedOpensAnother()
    {
        approve();
        QCOMPARE(status("P-6").readiness, Readiness::Fit);
        add("P-4", {found("strong", 1.5)});
        QCOMPARE(status("P-6").readiness, Readiness::Fit);
        Entry finding = m_school->history("P-1").entries.at(1);
        std::get<Inspection>(finding.event).foundLength = 7 * millimetre;
        must(correctEntry(m_school->gate(), "P-1", finding));
        QCOMPARE(status("P-6").readiness, Readiness::UnderReview);
        QVERIFY(review().isOpen);
    }

    void approvalMakesLimitsInOneUndoStep()
    {
        const std::vector<DueChange> previewed = must(m_school->fleet().read(
            [&](FleetReader& reader) { return previewApproval(reader, reviewOf(reader, order())); }));
        const std::vector<DueChange> made = approve().changes;
        QCOMPARE(made.size(), 7U);
        for (std::size_t i = 0; i < made.size(); ++i) {
            CHECK_CLOSE(previewed.at(i).after->hours, made[i].after->hours, 1e-6);
            QCOMPARE(previewed.at(i).readinessAfter, made[i].readinessAfter);
        }
        CHECK_CLOSE(hoursLeft(status("P-5"), strong), 386, 0.05);
        QVERIFY(has(status("P-5"), Reason::Kind::OneOffInspection));
        // The factor of 1.22 takes the threshold to 2,620 h, which P-4 has passed.
        QCOMPARE(status("P-4").readiness, Readiness::Overdue);
        CHECK_CLOSE(status("P-4").locations[strong].next.hours, 3199 / 1.22, 0.01);
        CHECK_CLOSE(hoursLeft(status("P-5"), soft), 3769 - 1500, quadrature);

        add("P-5", {hoursOf("TRA", 400)});
        QVERIFY(!status("P-5").canFly());
        add("P-5", {clean("visual")});
        QVERIFY(!status("P-5").canFly());
        add("P-5", {clean()});
        CHECK_CLOSE(hoursLeft(status("P-5"), strong), 1933 / 1.22, 0.01);
        QVERIFY(status("P-5").reasons.empty());

        for (int step = 0; step < 4; ++step) {
            must(m_school->gate().undo());
        }
        QCOMPARE(status("P-5").readiness, Readiness::UnderReview);
        CHECK_CLOSE(hoursLeft(status("P-5"), strong), 1699, quadrature);
    }

    void lateSortiesDoNotPutAOneOffInspectionOffAndItGoesWithThePart()
    {
        approve();
        const double due = status("P-5").locations[strong].next.hours;
        add("P-5", {flown({{{"TRA", 100}}}, "2026-01-05")});
        CHECK_CLOSE(status("P-5").locations[strong].next.hours, due, 1e-4);
        m_school->swap("P-5", "P-6");
        CHECK_CLOSE(hoursLeft(status("P-6"), strong), due - 1600, 1e-3);
    }

    void aCrackThatIsReleasedAfterTheReviewKeepsItsLimit()
    {
        add("P-4", {found("strong", 12)});
        const FleetReview decided = approve().review;
        add("P-4", {release("strong")});
        const auto part = std::ranges::find(
            decided.parts, "P-4", [&](const FleetReview::Part& one) { return decided.tails[one.aircraft]; });
        QVERIFY(part->programmeHours > 100);
        QVERIFY(hoursLeft(status("P-4"), strong) < 1.01 * part->openWithin);
    }

    void thePreviewOfATypeKnowsWhetherTheReviewStaysOpen()
    {
        // From so large a flaw, P-1's crack is as predicted.
        const QJsonObject type = with(panelDefinition(), "locations.0.initial_crack", "4 mm");
        const std::vector<DueChange> previewed = must(previewType(m_school->fleet(), type));
        must(saveType(m_school->gate(), type));
        QVERIFY(!has(status("P-6"), Reason::Kind::UnderReview));
        QCOMPARE(std::ranges::find(previewed, "P-6", &DueChange::tail)->readinessAfter,
                 status("P-6").readiness);
    }

    void aSwappedPartIsOneLife()
    {
        const FleetReview before = review();
        m_school->swap("P-3", "P-6");
        const FleetReview after = review();
        QCOMPARE(after.lives.size(), 7U);
        CHECK_CLOSE(after.medianFlaw.median, before.medianFlaw.median, 1e-6);
        QCOMPARE(after.tails[after.parts.at(1).aircraft], "P-6");
        CHECK_CLOSE(after.parts.at(1).openWithin, 121, 0.05);
    }

    void aLaterReviewDefersNothingAndWorksWithoutTheFactor()
    {
        const FleetReview first = approve().review;
        CHECK_CLOSE(review().rateFactor.median, first.rateFactor.median, 1e-3);
        QVERIFY(!review().proposedFactor &&
                std::ranges::none_of(review().parts, &FleetReview::Part::isProposed));
        for (int i = 0; i < 30; ++i) {
            must(
                addAircraft(m_school->gate(), {QString("Q-%1").arg(i), "panel", PriorService{6000, {6000}}}));
        }
        const Approval second = approve();
        QVERIFY(second.review.rateFactor.median < 1.15);
        for (const DueChange& change : second.changes) {
            QVERIFY(change.after->hours <= change.before->hours);
        }
        // Nor does saving the type again from its file.
        must(saveType(m_school->gate(), with(panelDefinition(), "name", "Renamed")));
        CHECK_CLOSE(status("P-4").locations[strong].next.hours, 3199 / 1.22, 0.01);
        QCOMPARE(review().place().reviews.size(), 2U);
    }

    void theRiskOfATailUsesTheApprovedReview()
    {
        const auto riskNow = [this] {
            const RiskCase risk = riskOfTail(m_school->history("P-5"), strong,
                                             ObjectReader::whole(QJsonObject(), [](ObjectReader& reader) {
                                                 return reader.values(riskFields());
                                             }));
            return std::pair(risk.model.medianFlaw,
                             riskCurve(risk.model, risk.plan, risk.sampling).points.back().cumulative.value);
        };
        const auto before = riskNow();
        approve();
        const auto after = riskNow();
        CHECK_CLOSE(after.first, 0.469 * millimetre, 0.05);
        QVERIFY(after.second > 100 * before.second);
    }

    void anApprovalNeedsANameAndTheEvidenceThatWasShown()
    {
        CHECK_CONTAINS(complaint(approveReview(m_school->gate(), order(), " ", "FR-1")),
                       "name and a reference");
        const Gate shown(m_school->fleet(), m_school->fleet().seen(), alwaysConsent);
        add("P-2", {found("strong", 9)});
        CHECK_CONTAINS(complaint(approveReview(shown, order(), "engineer", "FR-1")), "has changed since");
    }

private:
    static ReviewOrder order() { return {"panel", "strong"}; }
    FleetReview review()
    {
        return must(m_school->fleet().read([](FleetReader& reader) { return reviewOf(reader, order()); }));
    }
    Approval approve() { return must(approveReview(m_school->gate(), order(), "engineer", "FR-1")); }

    void add(const QString& tail, const std::vector<Entry>& entries) { m_school->add(tail, entries); }
    AircraftStatus status(const QString& tail) { return m_school->status(tail); }

    std::unique_ptr<PanelFleet> m_school;
};

SUITE(ApprovalTest)
#include "approvaltest.moc"
