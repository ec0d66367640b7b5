#include "core/actions/aircraftactions.h"
#include "core/actions/entryactions.h"
#include "core/io/json/typefile.h"
#include "tests/support/samples.h"
#include "ui/shell/mainwindow.h"

#include <QAction>
#include <QLineEdit>
#include <QTabWidget>

#include <benchmark/benchmark.h>

namespace sparwatch {
namespace {

Mission syllabusMission()
{
    return {{{"TRA", 39}, {"FOR", 19.5}, {"NAV", 4.5}}};
}

std::vector<Entry> flownSyllabuses(const benchmark::State& state)
{
    return std::vector(static_cast<std::size_t>(state.range(0)), Entry{.event = syllabusMission()});
}

// Both passes at both locations, and the verdict. After seven syllabuses it also searches for the due hour.
void previewVerdict(benchmark::State& state)
{
    const History history = testing::replayed(testing::trainer(), flownSyllabuses(state));
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(propose(history, {.event = syllabusMission(), .planned = true}));
    }
}

// From a keystroke in the assign panel to the painted verdict and three plots.
void previewInWindow(benchmark::State& state)
{
    const QTemporaryDir folder;
    std::unique_ptr<Fleet> fleet = Fleet::create(folder.filePath("fleet")).orFail();
    testing::scripted(*fleet)
        .edit({"add-aircraft", "T-1"},
              [&](FleetWriter& writer) {
                  Aircraft aircraft = addAircraft(writer, {"T-1"});
                  testing::addAll(writer, aircraft, flownSyllabuses(state));
              })
        .orFail();
    Prompts prompts;
    MainWindow window(prompts);
    window.resize(1366, 768);
    window.show();
    window.session().setFleet(std::move(fleet));
    window.findChild<QAction*>("screen3")->trigger();
    window.findChild<QLineEdit*>("hours_FOR")->insert("19.5");
    window.findChild<QLineEdit*>("hours_NAV")->insert("4.5");
    auto* hours = window.findChild<QLineEdit*>("hours_TRA");
    while (state.KeepRunning()) {
        hours->selectAll();
        hours->insert(hours->text() == "39" ? "39.1" : "39");
        // One round draws the plots, and the next puts them on the screen.
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
    }
}

BENCHMARK(previewVerdict)->ArgName("syllabusesFlown")->Arg(0)->Arg(7)->Unit(benchmark::kMillisecond);
BENCHMARK(previewInWindow)->ArgName("syllabusesFlown")->Arg(0)->Arg(7)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace sparwatch
