#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/panelfleet.h"

#include <QJsonArray>

using namespace sparwatch;
using namespace sparwatch::testing;

class ReviewCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFleetIsReviewedApprovedAndRepaired()
    {
        const PanelFleet school(panelFleet());
        const QString fleet = school.fleet().path();
        const auto tail = [&](const QString& name) {
            return cliJson({"status", fleet, name}).value("aircraft")[0];
        };
        QCOMPARE(tail("P-5")["status"], "under-review");
        QCOMPARE(tail("P-1")["locations"]["strong"]["beats_prediction"], true);

        const QStringList review{"review", fleet, "--type", "panel", "--location", "strong"};
        Scratch scratch;
        const QJsonObject open = cliJson(review + QStringList{"--report", scratch.path("review.pdf")});
        CHECK_CLOSE(open["flaw_mm"]["median"].toDouble(), 0.469, 0.03);
        CHECK_CLOSE(open["rate_factor"]["high"].toDouble(), 2.18, 0.03);
        const QJsonValue first = open["parts"][0];
        QVERIFY(first["tail"] == "P-4" && first["proposed"] == true && open["open"] == true);
        CHECK_CLOSE(first["probability_found"].toDouble(), 0.228, 0.03);
        CHECK_CLOSE(first["open_within_hours"].toDouble(), 51, 0.05);
        CHECK_CONTAINS(pdfText(scratch.path("review.pdf")), "The approval stops these aircraft");
        CHECK_CONTAINS(open["assumptions"].toVariant().toStringList().join(u' '),
                       "One that states no method counts as by the location's own");
        CHECK_CONTAINS(
            cliJson(review + QStringList{"--sizing-sigma", "0.3"})["assumptions"].toArray().at(3).toString(),
            "σ = 0.3");

        QCOMPARE(cli(review + QStringList{"--approve"}).status, 2);
        QCOMPARE(cli(review + QStringList{"--by", "Engineer", "--reference", "FR-1"}).status, 2);
        CHECK_CONTAINS(
            cli(review + QStringList{"--approve", "--by", "Engineer", "--reference", "FR-1"}).errors, "P-4");
        QCOMPARE(cliJson(review)["open"], false);

        cliJson({"repair", fleet, "P-1", "--location", "strong", "--by", "Engineer", "--reference", "RS-1",
                 "--stress-factor", "0.9", "--initial-crack", "0.5mm", "--detectable-size", "penetrant=4mm"});
        const QJsonValue repaired = tail("P-1")["locations"]["strong"];
        CHECK_CLOSE(repaired["next"]["hours"].toDouble(), 2000 + 8056 / 1.22, quadrature);
        CHECK_CLOSE(repaired["design"]["sizes_mm"][1].toDouble(), 22.84, quadrature);
        QCOMPARE(repaired["configuration"]["stress_factor"], 0.9);
        cliJson({"check", fleet});
    }

    void aReleaseWarnsOfACrackThatMayHaveBeenAllGrowth()
    {
        const PanelFleet school({{"P-1", {hoursOf("TRA", 200), found("strong", 3)}}});
        CHECK_CONTAINS(cli({"release", school.fleet().path(), "P-1", "--location", "strong", "--by",
                            "Engineer", "--reference", "EO-1"})
                           .errors,
                       "If it has all been growth");
    }

    void aFindingTakesItsDepthAndHoleAndShowsItsPace()
    {
        const PanelFleet school({{"P-1", {found("strong", 3), release("strong"), hoursOf("TRA", 200)}}});
        const QString fleet = school.fleet().path();
        QCOMPARE(cli({"inspect", fleet, "P-1", "--depth", "1mm"}).status, 2);
        CHECK_CONTAINS(cli({"inspect", fleet, "P-1", "--location", "strong", "--found", "8mm", "--depth",
                            "1mm", "--hole", "7"})
                           .output,
                       "8 mm (1 mm deep, hole 7)");
        cliJson({"release", fleet, "P-1", "--location", "strong", "--by", "Engineer", "--reference", "EO-2"});
        const QJsonValue place = cliJson({"status", fleet}).value("aircraft")[0]["locations"]["strong"];
        CHECK_CLOSE(place["pace"].toDouble(), 10, quadrature);
        CHECK_CLOSE(place["next"]["hours"].toDouble() - 200, 56.6, quadrature);
    }
};

SUITE(ReviewCommandsTest)
#include "reviewcommandstest.moc"
