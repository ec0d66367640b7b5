#include "core/actions/entryactions.h"
#include "core/actions/reviewactions.h"
#include "core/io/files/jsonfile.h"
#include "core/safekeeping/fleetcopies.h"
#include "tests/benchmarks/largefleet.h"
#include "tests/support/samples.h"
#include "ui/shell/mainwindow.h"

#include <QAction>
#include <QApplication>
#include <QJsonDocument>
#include <QMouseEvent>
#include <QScrollBar>
#include <QTableView>

#include <benchmark/benchmark.h>

namespace sparwatch {
namespace {

constexpr int manyTails = 200;

// From the new definition to the commit: design curves, reading, replay and writing.
void replayFleet(benchmark::State& state, const char* type)
{
    const std::unique_ptr<Fleet> fleet = Fleet::open(largeFleet(manyTails, type)).orFail();
    qputenv("SPARWATCH_THREADS", QByteArray::number(state.range(0)));
    while (state.KeepRunning()) {

        QString definition = compactJson(fleet->types().orFail().at(type));
        static const QRegularExpression constant(R"("C":([^,]+))");
        for (const QRegularExpressionMatch& match : constant.globalMatch(QString(definition))) {
            definition.replace(match.captured() + ',',
                               QString(R"("C":%1,)").arg(0.999 * match.captured(1).toDouble()));
        }
        saveType(testing::scripted(*fleet), QJsonDocument::fromJson(definition.toUtf8()).object()).orFail();
    }
    qunsetenv("SPARWATCH_THREADS");
}

// Each opens the file afresh, as the command line does.
void assignInFleet(benchmark::State& state)
{
    const QString path = largeFleet(static_cast<int>(state.range(0)));
    const bool stores = state.range(1) == 1;
    while (state.KeepRunning()) {
        const std::unique_ptr<Fleet> fleet = Fleet::open(path).orFail();
        addEntry(testing::scripted(*fleet), "T-7", {.event = Mission{{{"TRA", 1.5}}}, .planned = true},
                 {.dryRun = !stores})
            .orFail();
        if (stores) {
            state.PauseTiming();
            testing::scripted(*fleet).undo().orFail();
            state.ResumeTiming();
        }
    }
}

// A tenth of the tails have a crack, so the review is open. With 0 it times the statuses beside that.
void reviewOfFleet(benchmark::State& state)
{
    const QTemporaryDir folder;
    QFile::copy(largeFleet(manyTails, "light-trainer"), folder.filePath("fleet"));
    std::unique_ptr<Fleet> fleet = Fleet::open(folder.filePath("fleet")).orFail();
    for (int number = 10; number <= manyTails; number += 10) {
        const Inspection finding{{"spar-cap"}, Inspection::Finding::Crack, (2 + 0.01 * number) * millimetre};
        addEntry(testing::scripted(*fleet), QString("T-%1").arg(number), {.event = finding}).orFail();
    }
    while (state.KeepRunning()) {
        fleet = Fleet::open(folder.filePath("fleet")).orFail();
        if (state.range(0) == 1) {
            fleet->read([](FleetReader& reader) { return reviewOf(reader, {"light-trainer", "spar-cap"}); })
                .orFail();
        } else {
            fleet->summaries().orFail();
        }
    }
}

void checkAndBackUp(benchmark::State& state)
{
    const std::unique_ptr<Fleet> fleet = Fleet::open(largeFleet(manyTails)).orFail();
    while (state.KeepRunning()) {
        backUpTo(*fleet, QTemporaryDir().filePath("copy")).orFail();
    }
}

void paint()
{
    // One round draws the plots, and the next puts them on the screen.
    QCoreApplication::processEvents();
    QCoreApplication::processEvents();
}

struct OpenWindow {
    explicit OpenWindow(const char* screen) : window(prompts)
    {
        window.resize(1366, 768);
        window.show();
        window.session().setFleet(Fleet::open(largeFleet(manyTails)).orFail());
        window.findChild<QAction*>(screen)->trigger();
        paint();
    }

    Prompts prompts;
    MainWindow window;
};

// To the painted Fleet screen, and to the painted Aircraft screen.
void openFleet(benchmark::State& state, const char* screen)
{
    largeFleet(manyTails);
    while (state.KeepRunning()) {
        const OpenWindow open(screen);
    }
}

// A drag on the crack plot, which the other two follow.
void panPlots(benchmark::State& state)
{
    const OpenWindow open("screen3");
    QWidget* plot = open.window.findChild<QWidget*>("crackChart")->findChild<QWidget*>();
    const auto send = [&](QEvent::Type type, int x) {
        const QPointF at(x, 150);
        QMouseEvent event(type, at, plot->mapToGlobal(at), Qt::LeftButton, Qt::LeftButton, {});
        QApplication::sendEvent(plot, &event);
    };
    send(QEvent::MouseButtonPress, 300);
    for (int frame = 0; state.KeepRunning(); ++frame) {
        send(QEvent::MouseMove, 280 + frame % 40);
        paint();
    }
    send(QEvent::MouseButtonRelease, 300);
}

void scrollHistory(benchmark::State& state)
{
    const OpenWindow open("screen3");
    QScrollBar* bar = open.window.findChild<QTableView*>("timeline")->verticalScrollBar();
    while (state.KeepRunning()) {
        bar->setValue((bar->value() + bar->pageStep()) % bar->maximum());
        paint();
    }
}

BENCHMARK_CAPTURE(replayFleet, lightTrainer, "light-trainer")
    ->ArgName("threads")
    ->Arg(2)
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(replayFleet, trainer, "trainer")
    ->ArgName("threads")
    ->Arg(1)
    ->Arg(2)
    ->Iterations(3)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK(assignInFleet)
    ->ArgNames({"tails", "stores"})
    ->ArgsProduct({{manyTails / 10, manyTails}, {0, 1}})
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(openFleet, fleet, "screen1")->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(openFleet, aircraft, "screen3")->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(reviewOfFleet)->ArgName("reviews")->Arg(1)->Arg(0)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(checkAndBackUp)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(panPlots)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK(scrollHistory)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace sparwatch
