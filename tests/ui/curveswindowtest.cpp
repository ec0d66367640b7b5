#include "core/io/json/studyfile.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/windowdriver.h"
#include "ui/plots/chartview.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// Light trainers that have flown so many hours as designed, with the first of them on the Aircraft screen.
void openLightTrainers(WindowDriver& user, const QList<int>& hours)
{
    const QString fleet = user.scratch.path("school.sparwatch");
    cliJson({"init", fleet});
    for (int i = 0; i < hours.size(); ++i) {
        const QString tail = "L-" + QString::number(i + 1);
        cliJson({"add-aircraft", fleet, tail, "--type", "light-trainer"});
        for (int flown = 0; flown < hours[i]; flown += 400) {
            cliJson({"assign", fleet, tail, "TRA=400", "--flown", "--date", "2026-05-30"});
        }
    }
    user.trigger("openFleet", fleet);
    user.pickRow("fleetTable", 0);
    user.pickTab("screens", "Aircraft");
}

} // namespace

class CurvesWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void otherTailsGoOnTheSamePlot()
    {
        WindowDriver user;
        openLightTrainers(user, {1600, 2000, 800});
        QMenu& menu = *user.find<QToolButton>("compare").menu();
        Q_EMIT menu.aboutToShow();
        QCOMPARE(menu.actions().constFirst()->text(), "L-2");
        menu.actions().constFirst()->trigger();
        const Chart& chart = user.chart("crackChart");
        QCOMPARE(seriesNamed(chart, "L-2").points.back().x, 2000);
        QVERIFY(seriesNamed(chart, "L-2").points.back().y > seriesNamed(chart, "Flown").points.back().y);
        QCOMPARE(std::ranges::count(chart.series, QString("L-3"), &Series::name), 0);

        user.pick("location", "wing lug");
        user.pick("plotsShown", "Residual strength");
        user.takePicture("strength");
        const Curve byHours = seriesNamed(user.chart("strengthChart"), "Flown").points;
        const Curve bySize = seriesNamed(user.chart("strengthBySizeChart"), "Flown").points;
        QVERIFY(std::ranges::is_sorted(byHours, std::greater{}, &Point::y) &&
                byHours.back().y < byHours.front().y);
        QVERIFY(byHours.back().x == 1600 && bySize.front().x == 1.27 && bySize.back().y == byHours.back().y);
        QVERIFY(seriesNamed(user.chart("strengthChart"), "L-2").points.back().y < byHours.back().y);
    }

    void aRightClickOnThePlotItselfOpensItsMenu()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        auto& view = user.find<ChartView>("crackChart");
        QStringList offered;
        QTimer::singleShot(0, &view, [&] {
            if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
                std::ranges::transform(menu->actions(), std::back_inserter(offered), &QAction::text);
                menu->close();
            }
        });
        QContextMenuEvent click(QContextMenuEvent::Mouse, view.rect().center(),
                                view.mapToGlobal(view.rect().center()));
        QApplication::sendEvent(view.childAt(view.rect().center()), &click);
        QVERIFY(offered.contains("Reset view"));
    }

    void theReadOutKeepsToTheCurve()
    {
        ChartView view("chart");
        view.resize(600, 400);
        view.setChart({.xLabel = "Hours",
                       .yLabel = "Size",
                       .series = {{.name = "Crack", .points = {{0, 3}, {10, 3}}}},
                       .xRange = std::pair(0.0, 100.0)});
        view.show();
        QVERIFY(QTest::qWaitForWindowExposed(&view));
        view.grab();
        for (const int height : {80, 300}) {
            QCOMPARE(view.readOutAt({500, height}), "Hours: 10\nCrack: 3");
        }
    }

    void theWorkbenchPlotsAgainstHoursWhereTheLoadingHasThem()
    {
        WindowDriver user;
        user.click("openWorkbenchButton");
        must(saveStudy(user.scratch.path("hours.json"),
                       with(studyDefinition("paris-wide-plate"), "loading.cycles_per_hour", 100)));
        user.trigger("openStudy", user.scratch.path("hours.json"));
        user.trigger("runStudies");
        QCOMPARE(user.chart("studyChart0").xLabel, "Flight hours");
        CHECK_CLOSE(user.chart("studyChart0").series.back().points.back().x, 776.66, 0.002);
        user.pick("studyTime", "Cycles");
        CHECK_CLOSE(user.chart("studyChart0").series.back().points.back().x, 77666, 0.002);
    }

    void aNewFormStartsFromTheSaferSettingsAndAFileKeepsItsOwn()
    {
        WindowDriver user;
        user.click("openWorkbenchButton");
        user.trigger("openStudy", sourcePath("tests/fixtures/studies/willenborg-history.json"));
        user.pickTab("modelTabs", "Interaction");
        const QString own = user.find<QLineEdit>("alpha").text();
        user.pick("interactionKind", "Strip-yield");
        QCOMPARE(user.find<QLineEdit>("alpha").text(), "2");
        user.pick("interactionKind", "Willenborg");
        QCOMPARE(user.find<QLineEdit>("alpha").text(), own);

        user.trigger("newStudy");
        user.pickTab("modelTabs", "Interaction");
        user.pick("interactionKind", "Willenborg");
        QCOMPARE(user.find<QLineEdit>("shut_off").text(), "3");
        user.pickTab("modelTabs", "Geometry");
        user.pick("geometryKind", "Corner crack");
        QCOMPARE(user.find<QComboBox>("solution").currentText(), "3-D finite elements");
    }
};

WINDOW_SUITE(CurvesWindowTest)
#include "curveswindowtest.moc"
