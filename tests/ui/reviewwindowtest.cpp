#include "core/actions/aircraftactions.h"
#include "tests/support/checks.h"
#include "tests/support/windowdriver.h"

#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

void openAircraft(WindowDriver& user, const QString& tail)
{
    user.pickTab("screens", "Aircraft");
    user.pick("tails", tail);
}

// Light trainers L-1 to L-4, and no other aircraft with a crack.
void startWithFourTrainers(WindowDriver& user)
{
    user.startWithOneTrainer();
    const Gate gate = scripted(*user.window->session().fleet());
    for (const auto& [tail, hours] :
         {std::pair("L-1", 400.0), {"L-2", 1900.0}, {"L-3", 1200.0}, {"L-4", 300.0}}) {
        must(addAircraft(gate, {tail, "light-trainer", PriorService{hours}}));
    }
}

void recordCrack(WindowDriver& user, const QString& millimetres)
{
    user.trigger("recordInspection");
    QVERIFY(!user.isShown("hole_spar-cap"));
    user.type("found_spar-cap", millimetres);
    user.type("depth_spar-cap", "2");
    user.type("hole_spar-cap", "14");
    user.submit();
}

} // namespace

class ReviewWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // The walk-through of docs/findings.md.
    void anEngineerGoesFromAFindingToAnApprovedReviewAndARepair()
    {
        WindowDriver user;
        startWithFourTrainers(user);
        openAircraft(user, "L-1");
        recordCrack(user, "3");
        CHECK_CONTAINS(user.banner("aircraftStatus"), "A crack of 3 mm (2 mm deep, hole 14) was found");
        CHECK_CONTAINS(user.banner("aircraftStatus"), "It beats the prediction");
        user.pickTab("screens", "Fleet");
        QCOMPARE(user.cell("fleetTable", 1, "Status"), "Under review");

        user.pickTab("screens", "Review");
        CHECK_CONTAINS(user.banner("reviewSummary"), "The review is open");
        QCOMPARE(seriesNamed(user.chart("reviewChart"), "Finding").points.size(), 1U);
        QCOMPARE(user.cell("reviewParts", 0, "Tail"), "L-2");
        QCOMPARE(user.cell("reviewParts", 0, "Proposal"), "One-off inspection");
        user.pickTab("reviewViews", "Findings");
        CHECK_CONTAINS(user.cell("reviewFindings", 0, "Equivalent initial flaw"), "mm");
        user.trigger("reviewReport");
        const QString paper = user.savePreview();
        for (const char* part :
             {"Fleet review: Light trainer, spar cap", "hole 14", "σ = 0.595", "nine in ten", "Signature"}) {
            CHECK_CONTAINS(paper, part);
        }

        user.trigger("approveReview");
        QCOMPARE(user.rowCount("approvalChanges"), 4);
        user.type("approvedBy", "Chief engineer");
        user.type("approvalReference", "FR-1");
        user.submit();
        CHECK_CONTAINS(user.banner("reviewSummary"), "Closed by FR-1");
        openAircraft(user, "L-3");
        CHECK_CONTAINS(user.banner("aircraftStatus"),
                       "The review FR-1 calls for a one-off inspection of the spar cap");

        openAircraft(user, "L-1");
        user.trigger("describeRepair");
        user.type("repairBy", "Chief engineer");
        user.type("repairReference", "RS-1");
        user.type("diameter", "8");
        QTRY_VERIFY(user.banner("repairEffect").contains("It needs a diameter of at least 12.35"));
        user.type("diameter", "12.7");
        QTRY_VERIFY(user.banner("repairEffect").contains("The crack starts again"));
        QVERIFY(user.cell("repairProgramme", 0, "Life") != user.cell("repairProgramme", 1, "Life"));
        user.tickAnswers();
        user.takePicture("repair");
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Can fly");
        QVERIFY(user.prompts.complaints.isEmpty());
    }

    void theReleaseFormOffersTheHoursOfACrackThatWasAllGrowth()
    {
        WindowDriver user;
        startWithFourTrainers(user);
        openAircraft(user, "L-1");
        recordCrack(user, "3");
        user.trigger("recordRelease");
        CHECK_CONTAINS(user.find<QLabel>("ifAllGrowth").text(), "If it has all been growth");
        const double offered = user.find<QLineEdit>("releaseHours").text().toDouble();
        QVERIFY(offered > 100 && offered < 1000);
        user.type("releasedBy", "Chief engineer");
        user.type("releaseReference", "EO-1");
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "Known crack");
        CHECK_CONTAINS(user.banner("aircraftStatus"), "up to");
    }

    void aPlannersRepairIsDescribedLaterByASchemeOfTheType()
    {
        WindowDriver user;
        startWithFourTrainers(user);
        openAircraft(user, "L-1");
        recordCrack(user, "2");
        user.trigger("recordRepair");
        user.tickAnswers();
        user.submit();
        CHECK_CONTAINS(user.banner("aircraftStatus"), "is not described");

        user.pickTab("screens", "Library");
        user.pick("types", "Light trainer");
        user.trigger("addRepairScheme", "oversize");
        user.pick("location", "spar-cap");
        user.type("diameter", "11.1");
        QTRY_VERIFY(user.find<QPushButton>("applyType").isEnabled());
        user.click("applyType");
        user.submit();

        openAircraft(user, "L-1");
        const int entries = user.rowCount("timeline");
        user.trigger("describeRepair");
        user.type("repairBy", "Chief engineer");
        user.type("repairReference", "RS-2");
        user.pick("repairScheme", "oversize");
        user.submit();
        QCOMPARE(user.rowCount("timeline"), entries);
        CHECK_CONTAINS(user.cell("timeline", entries - 1, "Entry"),
                       "(RS-2, scheme oversize): spar cap. Hole diameter, D = 11.1 mm");
        QVERIFY(!user.banner("aircraftStatus").contains("not described"));
    }

    void aRepairThatMayBeASlipIsAskedAbout()
    {
        WindowDriver user;
        startWithFourTrainers(user);
        openAircraft(user, "L-1");
        const int entries = user.rowCount("timeline");
        user.trigger("describeRepair");
        user.type("repairBy", "Chief engineer");
        user.type("repairReference", "RS-1");
        user.type("stress_factor", "0.3");
        user.prompts.choice = -1;
        user.submit();
        CHECK_CONTAINS(user.prompts.questions.value(0), "times as long");
        user.cancel();
        QCOMPARE(user.rowCount("timeline"), entries);
    }

    void theDemoHasItsReviewOpen()
    {
        WindowDriver user;
        user.trigger("openDemo");
        user.pickTab("screens", "Review");
        CHECK_CONTAINS(user.banner("reviewSummary"), "One-off inspections proposed");
        CHECK_CONTAINS(user.banner("reviewSummary"), "the crack of LT-06 is far too large for its age");
        QCOMPARE(seriesNamed(user.chart("reviewChart"), "Finding").points.size(), 2U);
        user.takePicture("review");
    }
};

WINDOW_SUITE(ReviewWindowTest)
#include "reviewwindowtest.moc"
