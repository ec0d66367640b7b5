#include "core/io/files/jsonfile.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

class StudyCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void growGivesItsFieldsATraceAndAReport()
    {
        const Scratch scratch;
        const QJsonValue json =
            cliJson({"grow", sourcePath("tests/fixtures/studies/comet-window.json"), "--trace",
                     scratch.path("trace.csv"), "--report", scratch.path("study.pdf")});
        CHECK_CLOSE(json["cycles"].toDouble(), 1132, 0.01);
        CHECK_CLOSE(json["crack_mm"].toDouble(), 65.5, 0.002);
        CHECK_CLOSE(json["critical_crack_mm"].toDouble(), 65.5, 0.002);
        QCOMPARE(json["stopped_by"], "fracture");
        CHECK_CONTAINS(QString::fromUtf8(contentsOf(scratch.path("trace.csv"))),
                       "rate_mm_per_cycle\r\n0,0.1,,70,0,");
        for (const char* part :
             {"Crack-growth study: comet-window", "Fracture", "4.25e-08", "Failure line", "Polynomial"}) {
            CHECK_CONTAINS(pdfText(scratch.path("study.pdf")), part);
        }
    }

    void aFittedLawGoesStraightBackIntoAStudy()
    {
        Scratch scratch;
        const QString data = scratch.write(
            "rates.csv", "delta_K (MPa*sqrt(m)),dadN (m/cycle)\n5,2.5e-8\n10,2e-7\n20,1.6e-6\n");
        const QJsonValue law =
            cliJson({"fit", sourcePath("tests/fixtures/studies/paris-wide-plate.json"), data})["law"];
        const QString study = scratch.write(
            "study.json", readableJson(with(studyDefinition("paris-wide-plate"), "material.law", law)));
        CHECK_CLOSE(cliJson({"grow", study})["cycles"].toDouble(), 77666.0 / 2, 0.002);
    }

    void aBadStudyExitsWithTwo()
    {
        Scratch scratch;
        const CommandResult result =
            cli({"grow", scratch.write("study.json", readableJson(with(studyDefinition("walker-edge"),
                                                                       "geometry.width", 50)))});
        QCOMPARE(result.status, 2);
        CHECK_CONTAINS(result.errors, "study.json, line 4: geometry.width: “50” has no unit");
    }
};

SUITE(StudyCommandsTest)
#include "studycommandstest.moc"
