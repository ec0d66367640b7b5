#include "tests/benchmarks/largefleet.h"

#include <QDate>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>
#include <QTextStream>

#include <benchmark/benchmark.h>
#include <random>

// Everyday commands on a large fleet, each as a whole process.

namespace sparwatch {
namespace {

QString scratchPath(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

// 0 once the process has ended.
double peakMegabytesOf(const QProcess& process)
{
    QFile status(QString("/proc/%1/status").arg(process.processId()));
    const QString text = status.open(QIODevice::ReadOnly) ? QString::fromUtf8(status.readAll()) : QString();
    return text.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
}

void run(benchmark::State& state, const QStringList& arguments, int expectedStatus = 0)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_CACHE_HOME", scratchPath("cache"));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(SPARWATCH_CLI, arguments);
    double peak = 0;
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(5)) {
        peak = std::max(peak, peakMegabytesOf(process));
    }
    state.counters["megabytes"] = peak;
    if (process.exitCode() != expectedStatus) {
        state.SkipWithError(process.readAllStandardError().constData());
    }
}

// The run before the clock starts leaves the verified point that a report goes on from.
void command(benchmark::State& state, const QString& name, const QStringList& rest, int expectedStatus)
{
    const QStringList arguments = QStringList{name, largeFleet(static_cast<int>(state.range(0)))} + rest;
    run(state, arguments, expectedStatus);
    while (state.KeepRunning()) {
        run(state, arguments, expectedStatus);
    }
}

QString writtenLogbook(int tails)
{
    constexpr int sorties = 1000;
    QFile file(scratchPath("logbook.csv"));
    if (file.open(QIODevice::WriteOnly)) {
        std::mt19937 random(1);
        QTextStream stream(&file);
        stream << "date,tail,mission,hours,landings\n";
        for (int row = 0; row < tails * sorties; ++row) {
            stream << QDate(2020, 1, 1).addDays(row / tails).toString(Qt::ISODate) << ",T-" << row % tails
                   << ',' << std::array{"TRA", "TRA", "FOR", "NAV"}.at(random() % 4) << ','
                   << std::uniform_real_distribution(0.7, 1.7)(random) << ',' << 1 + random() % 4 << '\n';
        }
    }
    return file.fileName();
}

void importLogbook(benchmark::State& state)
{
    const QString logbook = writtenLogbook(static_cast<int>(state.range(0)));
    const QString fleet = scratchPath(QString("imported-%1").arg(state.range(0)));
    run(state, {"init", fleet});
    while (state.KeepRunning()) {
        run(state, {"import-log", fleet, logbook, "--add-aircraft"});
    }
}

void inTwoFleets(benchmark::internal::Benchmark* registered)
{
    registered->ArgName("tails")->Arg(20)->Arg(200)->UseRealTime()->Unit(benchmark::kMillisecond);
}

constexpr int refused = 3;

BENCHMARK_CAPTURE(command, report, "report", {"T-7", "-o", scratchPath("report.pdf")}, 0)->Apply(inTwoFleets);
BENCHMARK_CAPTURE(command, refusedAssign, "assign", {"T-7", "FOR=900"}, refused)->Apply(inTwoFleets);
BENCHMARK_CAPTURE(command, assignToGrounded, "assign", {"T-13", "FOR=3"}, refused)->Apply(inTwoFleets);
BENCHMARK_CAPTURE(command, forecast, "forecast", {}, 0)->Apply(inTwoFleets);
BENCHMARK(importLogbook)->Apply(inTwoFleets)->Iterations(1);

} // namespace
} // namespace sparwatch
