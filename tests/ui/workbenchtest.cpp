#include "core/io/json/studyfile.h"
#include "core/io/json/typefile.h"
#include "tests/support/checks.h"
#include "tests/support/windowdriver.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QMenu>
#include <QProgressDialog>
#include <QPushButton>
#include <QToolButton>

using namespace sparwatch;
using namespace sparwatch::testing;

class WorkbenchTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anEngineerModelsAPartWithoutJson()
    {
        WindowDriver user;
        user.click("openWorkbenchButton");
        user.trigger("newStudy");
        user.pick("geometryKind", "Surface crack");
        user.type("width", "100");
        user.type("thickness", "10");
        user.type("initial_crack", "2");
        user.type("initial_depth", "1");
        user.trigger("runStudies");
        CHECK_CONTAINS(user.banner("studyState"), "Cannot run Material › Growth law › Units");

        user.pick("units", "m/cycle");
        user.type("C", "1e-10");
        user.type("m", "3");
        user.type("toughness", "200");
        user.pickTab("modelTabs", "Loading");
        user.type("max", "150");
        user.type("min", "15");
        user.pickTab("modelTabs", "Run");
        user.type("depth", "8");
        user.trigger("runStudies");
        CHECK_CLOSE(seriesNamed(user.chart("studyChart0"), "Study: depth").points.back().x, 57172, 0.002);

        user.trigger("saveStudy", user.scratch.path("mine.json"));
        CHECK_CLOSE(runStudy(must(openStudy(user.scratch.path("mine.json"))).study).cycles, 57172, 0.002);
        user.type("depth", "7");
        QVERIFY(user.chart("studyChart0").series.empty());
        QCOMPARE(user.prompts.complaints, QStringList());
    }

    void anEngineerSweepsSolvesAndRanks()
    {
        WindowDriver user;
        user.click("openWorkbenchButton");
        user.pickTab("analyses", "Sweeps");
        user.pick("sweepSubject", "Light trainer, spar cap");
        user.type("firstInputFrom", "3");
        user.type("firstInputTo", "4.2");
        user.type("firstInputSteps", "7");
        user.pick("secondInput", "Geometry › Thickness");
        user.type("secondInputList", "0.2; 0.04; 8 mm");
        user.trigger("runSweep");
        QCOMPARE(user.rowCount("sweepTable"), 21);
        CHECK_CONTAINS(user.cell("sweepTable", 1, "Ended by"), "less than the thickness");
        const double life = sharedBasis(bundledTypes().at("light-trainer"))->curves[0].life();
        CHECK_CLOSE(user.chart("sweepChart0").series.at(0).points.at(3).y, life, 1e-9);
        user.takePicture("sweep");

        user.pick("sweepTask", "The value that gives a life");
        user.type("wantedLife", "8000");
        user.trigger("runSweep");
        const Point solved = user.chart("sweepChart0").series.at(0).points.at(0);
        CHECK_CLOSE(solved.y, 8000, 0.001);
        QVERIFY(solved.x > 3 && solved.x < 3.6);

        user.pick("sweepTask", "Which input matters most");
        user.trigger("runSweep");
        QVERIFY(user.chart("sweepChart0").rowNames.mid(9).contains("Stress at 1 g in flight"));
        user.takePicture("tornado");
        user.trigger("sweepReport");
        CHECK_CONTAINS(user.savePreview(), "Material › Coefficient C");
    }

    void aCompactSpecimenIsLoadedByForce()
    {
        WindowDriver user;
        user.click("openWorkbenchButton");
        user.trigger("exampleComet");
        user.pick("geometryKind", "Compact-tension");
        for (const auto& [box, size] :
             {std::pair{"width", "50"}, {"thickness", "10"}, {"initial_crack", "15"}}) {
            user.pick(QString(box) + "Unit", "mm");
            user.type(box, size);
        }
        user.pickTab("modelTabs", "Loading");
        QCOMPARE(user.find<QLineEdit>("max").text(), "");
        QCOMPARE(user.find<QComboBox>("maxUnit").currentText(), "kN");
        user.type("max", "5");
        user.type("min", "0.5");
        user.trigger("runStudies");
        CHECK_CONTAINS(user.banner("studyState"), "Fracture");
    }

    void theExamplesRunOverlayAndReport()
    {
        WindowDriver user;
        user.click("openWorkbenchButton");
        user.trigger("exampleComet");
        QCOMPARE(user.cell("studyResults", 0, "Comet window"), "Fracture");
        user.trigger("exampleBounds");
        QCOMPARE(seriesNamed(user.chart("studyChart0"), "Fuselage bounds: bounds").style,
                 Series::Style::Band);
        const auto end = [&](const QString& name) {
            return seriesNamed(user.chart("studyChart0"), name).points.back();
        };
        user.trigger("exampleOrder");
        QVERIFY(end("Ordered loads").y > end("Random loads").y);
        user.trigger("exampleOverload");
        QVERIFY(end("One overload").x > end("No overload").x);
        user.trigger("exportReport");
        CHECK_CONTAINS(user.savePreview(), "Inputs: No overload");
        QCOMPARE(user.prompts.complaints, QStringList());
    }

    void anOpenedStudySurvivesTheForm()
    {
        WindowDriver user;
        user.click("openWorkbenchButton");
        for (const char* name :
             {"splice-high-to-low", "willenborg-history", "nasgro-reversed", "risk-initial-flaw"}) {
            user.trigger("openStudy", sourcePath(QString("tests/fixtures/studies/%1.json").arg(name)));
            user.pickTab("modelTabs", "Run");
            user.type("notes", "edited");
            user.trigger("saveStudy", user.scratch.path("copy.json"));
            const Study copy = must(openStudy(user.scratch.path("copy.json"))).study;
            QVERIFY(runStudy(copy).crack == runStudy(studyFrom(studyDefinition(name))).crack);
            QCOMPARE(copy.uncertainty.initialCrack,
                     studyFrom(studyDefinition(name)).uncertainty.initialCrack);
            user.trigger("closeStudy");
        }
    }

    void aFitBecomesALibraryMaterial()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.pickTab("screens", "Workbench");
        user.trigger("exampleBounds");
        QApplication::clipboard()->setText("ΔK (MPa√m)\tda/dN (m/cycle)\n5\t2.5e-8\n10\t2e-7\n20\t1.6e-6\n");
        user.trigger("fitClipboard");
        QCOMPARE(user.cell("fitConstants", 1, "Value"), "3");
        user.prompts.answers.enqueue("Our <sheet>/1");
        user.click("saveFit");
        user.submit();
        QCOMPARE(user.find<QLineEdit>("C").text(), "2e-10");

        user.type("C", "5");
        QMenu& menu = *user.find<QToolButton>("materialLibrary").menu();
        Q_EMIT menu.aboutToShow();
        const QList<QAction*> lawsOnly = menu.actions().constLast()->menu()->actions();
        const auto ours = std::ranges::find(lawsOnly, QString("Our <sheet>/1"), &QAction::text);
        QVERIFY(ours != lawsOnly.end());
        (*ours)->trigger();
        QCOMPARE(user.find<QLineEdit>("C").text(), "2e-10");
    }

    void aLongRunShowsProgressAndCanBeCancelled()
    {
        WindowDriver user;
        user.click("openWorkbenchButton");
        must(saveStudy(user.scratch.path("slow.json"),
                       with(studyDefinition("long-willenborg"), "interaction",
                            parseJson(R"({"kind": "strip-yield", "step": 0})"))));
        user.trigger("openStudy", user.scratch.path("slow.json"));
        QTimer canceller;
        connect(&canceller, &QTimer::timeout, [&] {
            if (user.isShown("progressDialog")) {
                user.find<QProgressDialog>("progressDialog").findChild<QPushButton*>()->click();
            }
        });
        canceller.start(20);
        user.trigger("runStudies");
        QCOMPARE(user.banner("studyState"), "Cancelled");
    }
};

WINDOW_SUITE(WorkbenchTest)
#include "workbenchtest.moc"
