#include "core/actions/aircraftactions.h"
#include "core/io/files/files.h"
#include "core/io/files/jsonfile.h"
#include "core/io/json/typefile.h"
#include "tests/benchmarks/largefleet.h"
#include "tests/support/flights.h"

#include <QDate>
#include <QFileInfo>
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

QString writtenLogbook(int tails, int sorties = 1000)
{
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

// A light trainer, T-1, with so many one-hour recordings at 50 Hz, one a day.
QString recordedFleet(int hours)
{
    QString path = scratchPath(QString("recorded-%1").arg(hours));
    if (QFile::exists(path)) {
        return path;
    }
    const std::vector<testing::KindOfFlying>& kinds = testing::kindsOfFlying();
    std::vector<Segment> flights;
    for (unsigned seed = 0; seed < 20; ++seed) {
        Segment& flight =
            flights.emplace_back(testing::recordedHour(testing::flightOf(kinds[seed % 2], seed)));
        flight.recordings.front() = flight.recordings.front().inBrief();
    }
    const auto enter = [&](FleetWriter& writer) {
        Aircraft aircraft = addAircraft(writer, {"T-1", "light-trainer"});
        Record record = writer.recordOf(aircraft);
        for (int i = 0; i < hours; ++i) {
            Segment flight = flights[i % flights.size()];
            flight.recordings.front().digest = std::to_string(i);
            record.add({.event = Mission{{flight}}, .when = {dayOf(startOfLargeFleet().addDays(i + 1))}});
        }
        writer.save(aircraft, record);
    };
    const std::unique_ptr<Fleet> fleet = Fleet::create(path, {}).orFail();
    Gate(*fleet, Revision::latest(), [](const Improvements&) { return true; })
        .edit({"import-recording", "T-1"}, enter)
        .orFail();
    return path;
}

// The run before the clock starts takes the day's backup, and leaves the verified point.
void onRecordings(benchmark::State& state, const QString& name, const QStringList& rest)
{
    const QString fleet = recordedFleet(static_cast<int>(state.range(0)));
    state.counters["kB an hour"] =
        static_cast<double>(QFileInfo(fleet).size()) / 1e3 / static_cast<double>(state.range(0));
    run(state, QStringList{name, fleet, "T-1"} + rest);
    while (state.KeepRunning()) {
        run(state, QStringList{name, fleet, "T-1"} + rest);
    }
}

void importRecording(benchmark::State& state)
{
    const QString fleet = recordedFleet(static_cast<int>(state.range(0)));
    run(state, {"assign", fleet, "T-1", "TRA=1", "--flown", "--date", "2024-01-01"});
    for (unsigned seed = 100; state.KeepRunning(); ++seed) {
        state.PauseTiming();
        QFile file(scratchPath("flight.csv"));
        if (file.open(QIODevice::WriteOnly)) {
            QTextStream stream(&file);
            stream << "time (s),load factor\n";
            int row = 0;
            for (const double sample : testing::flightOf(testing::kindsOfFlying()[1], seed)) {
                stream << row++ / 50.0 << ',' << sample << '\n';
            }
        }
        file.close();
        state.ResumeTiming();
        run(state, {"import-recording", fleet, "T-1", file.fileName(), "--date", "2024-01-02"});
    }
}

void repeated(benchmark::State& state, const QStringList& arguments)
{
    while (state.KeepRunning()) {
        run(state, arguments);
    }
}

QString written(const QString& name, const QByteArray& contents)
{
    writeWholeFile(scratchPath(name), contents);
    return scratchPath(name);
}

// Ten tails with 200 sorties each, of a light trainer whose locations are repeated at slightly lower
// stresses.
QString fleetWithLocations(benchmark::State& state)
{
    const auto count = static_cast<int>(state.range(0));
    QJsonObject type = bundledTypes().at("light-trainer");
    const QJsonArray given = type.value("locations").toArray();
    QJsonArray locations;
    for (int i = 0; i < count; ++i) {
        QJsonObject location = given[i % given.size()].toObject();
        location["id"] = location["name"] = QString("place-%1").arg(i);
        location["flight_stress_at_1g"] = QString("%1 ksi").arg(
            location["flight_stress_at_1g"].toString().section(u' ', 0, 0).toDouble() * (1 - 0.001 * i));
        locations.append(location);
    }
    type["id"] = "many";
    type["locations"] = locations;
    type.remove("repair_schemes");
    QString fleet = scratchPath(QString("locations-%1").arg(count));
    if (!QFile::exists(fleet)) {
        run(state, {"init", fleet});
        run(state, {"import-type", fleet, written("many.json", readableJson(type))});
        run(state, {"import-log", fleet, writtenLogbook(10, 200), "--add-aircraft", "--type", "many"});
    }
    return fleet;
}

void withLocations(benchmark::State& state, const QString& name, const QStringList& rest)
{
    repeated(state, QStringList{name, fleetWithLocations(state)} + rest);
}

// Nothing has verified the record before, so the report checks all of it.
void firstReport(benchmark::State& state)
{
    repeated(state,
             {"report", largeFleet(10, "light-trainer", 5000), "T-1", "-o", scratchPath("report.pdf")});
}

void importEqualRows(benchmark::State& state)
{
    const QString fleet = scratchPath(QString("equal-%1").arg(state.range(0)));
    const QString logbook =
        written("equal.csv", "date,tail,mission,hours\n" +
                                 QByteArray("2025-01-01,T-1,TRA,0.1\n").repeated(state.range(0)));
    run(state, {"init", fleet});
    repeated(state, {"import-log", fleet, logbook, "--add-aircraft", "--type", "light-trainer"});
}

void exportWithAttachments(benchmark::State& state)
{
    const QString fleet = scratchPath("attached");
    run(state, {"init", fleet});
    run(state, {"add-aircraft", fleet, "T-1"});
    for (char letter = 'a'; letter < 'a' + 25; ++letter) {
        run(state,
            {"inspect", fleet, "T-1", "--attach", written("scan.bin", QByteArray(10'000'000, letter))});
    }
    repeated(state, {"export-fleet", fleet, "-o", scratchPath("export.json")});
}

void once(benchmark::internal::Benchmark* registered)
{
    registered->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);
}

void inFewAndManyHours(benchmark::internal::Benchmark* registered)
{
    registered->ArgName("hours")->Arg(10)->Arg(1000)->Iterations(3)->UseRealTime()->Unit(
        benchmark::kMillisecond);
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
BENCHMARK_CAPTURE(onRecordings, backDatedInspection, "inspect", {"--date", "2020-01-02"})
    ->Apply(inFewAndManyHours);
BENCHMARK_CAPTURE(onRecordings, report, "report", {"-o", scratchPath("report.pdf")})
    ->Apply(inFewAndManyHours);
BENCHMARK_CAPTURE(repeated, programme, {"programme", "--type", "light-trainer"})
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(repeated, sweepOf200,
                  {"sweep", "--type", "light-trainer", "--location", "spar-cap", "--vary",
                   "flight_stress_at_1g=3ksi:4.5ksi:200"})
    ->Apply(once);
BENCHMARK_CAPTURE(withLocations, forecast, "forecast", {})
    ->ArgName("locations")
    ->Arg(10)
    ->Arg(100)
    ->Apply(once);
BENCHMARK_CAPTURE(withLocations, report, "report", {"T-1", "-o", scratchPath("report.pdf")})
    ->ArgName("locations")
    ->Arg(30)
    ->Apply(once);
BENCHMARK(firstReport)->Apply(once);
BENCHMARK(importEqualRows)->ArgName("rows")->Arg(2500)->Arg(10000)->Apply(once);
BENCHMARK(exportWithAttachments)->Apply(once);
BENCHMARK(importRecording)->Apply(inFewAndManyHours);
BENCHMARK(importLogbook)->Apply(inTwoFleets)->Iterations(1);

} // namespace
} // namespace sparwatch
