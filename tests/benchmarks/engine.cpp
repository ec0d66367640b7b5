#include "core/fleet/fleetreader.h"
#include "core/io/files/files.h"
#include "core/io/json/objectreader.h"
#include "core/io/json/studyfile.h"
#include "core/io/json/typefile.h"
#include "core/loads/rainflow.h"
#include "core/risk/riskcase.h"
#include "core/study/plainrun.h"

#include <QElapsedTimer>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>
#include <random>

namespace sparwatch {
namespace {

QString studyPath(const char* name)
{
    return QString(SPARWATCH_SOURCE_DIR "/tests/fixtures/studies/") + name + ".json";
}

template <typename Work>
double secondsFor(const Work& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

// The time shown is that of `tuned`. The plain loop runs once, in the same run, for the ratio.
void againstPlainLoop(benchmark::State& state, const Study& plainStudy, const std::function<double()>& tuned)
{
    StudyRun plain;
    const double plainSeconds = secondsFor([&] { plain = runPlainly(plainStudy); });
    double cycles = 0;
    const double seconds = secondsFor([&] {
        while (state.KeepRunning()) {
            cycles = tuned();
        }
    });
    state.counters["cycles"] = cycles;
    state.counters["plain_cycles_a_second"] = plain.cycles / plainSeconds;
    state.counters["times_plain"] =
        cycles * static_cast<double>(state.iterations()) / seconds / (plain.cycles / plainSeconds);
}

double cyclesOfProcess(const QStringList& arguments)
{
    QProcess process;
    process.start(SPARWATCH_CLI, QStringList{"grow", "--json"} + arguments);
    process.waitForFinished(-1);
    return QJsonDocument::fromJson(process.readAllStandardOutput())["cycles"].toDouble();
}

void longStudy(benchmark::State& state, const char* name)
{
    againstPlainLoop(state, openStudy(studyPath(name)).orFail().study,
                     [&] { return cyclesOfProcess({studyPath(name)}); });
}

constexpr const char* cornerCrack =
    R"("initial_depth": "2 mm", "geometry": {"kind": "corner-crack", "diameter": "10 mm", "thickness": "10 mm"})";
constexpr const char* willenborg = R"("interaction": {"kind": "willenborg", "shut_off": 3})";

QByteArray walkerLaw(const QByteArray& coefficient)
{
    return R"("law": {"kind": "walker", "units": "m,MPa", "m": 3.1, "gamma": 0.6, "C": )" + coefficient + '}';
}

// With these members in place of its own.
QJsonObject walkerPanelDefinition(const QByteArrayList& members)
{
    QJsonObject definition = openStudy(studyPath("long-walker")).orFail().definition;
    QJsonObject material = definition["material"].toObject();
    const QJsonObject given = QJsonDocument::fromJson('{' + members.join(',') + '}').object();
    for (const QString& key : given.keys()) {
        (key == "law" ? material : definition)[key] = given[key];
    }
    material["yield"] = "400 MPa";
    definition["material"] = material;
    return definition;
}

Study walkerPanel(const QByteArrayList& members)
{
    return readStudy(walkerPanelDefinition(members), QFileInfo(studyPath("")).dir());
}

// 3 million cycles of history, about ten times over. Both paths are whole processes.
void retardedCornerCrack(benchmark::State& state)
{
    const QTemporaryDir folder;
    std::mt19937 random(1);
    QByteArray history;
    for (int cycle = 0; cycle < 3000000; ++cycle) {
        const double max = std::uniform_real_distribution(0.2, 0.8)(random);
        history += QByteArray::number(max * std::uniform_real_distribution(-0.3, 0.7)(random), 'f', 3) +
                   '\n' + QByteArray::number(max, 'f', 3) + '\n';
    }
    const QJsonObject definition = walkerPanelDefinition(
        {cornerCrack, willenborg, walkerLaw("4e-14"), R"("stop": {"crack": "7 mm"})",
         R"("loading": {"kind": "history", "file": "history.txt", "scale": "200 MPa"})"});
    const QString study = folder.filePath("study.json");
    writeWholeFile(folder.filePath("history.txt"), history);
    writeWholeFile(study, QJsonDocument(definition).toJson());
    double plainCycles = 0;
    const double plainSeconds = secondsFor([&] { plainCycles = cyclesOfProcess({study, "--plain"}); });
    double cycles = 0;
    const double seconds = secondsFor([&] {
        while (state.KeepRunning()) {
            cycles = cyclesOfProcess({study});
        }
    });
    state.counters["cycles"] = cycles;
    state.counters["life_error_percent"] = 100 * (cycles / plainCycles - 1);
    state.counters["times_plain"] = plainSeconds * static_cast<double>(state.iterations()) / seconds;
}

// The constants make the crack several times as long.
void neverRepeating(benchmark::State& state, const QByteArrayList& members)
{
    Study study = walkerPanel(members);
    std::mt19937 random(1);
    std::uniform_real_distribution peak(40.0, 160.0);
    std::uniform_real_distribution ratio(-0.3, 0.7);
    study.loading = {.missions = {Blocks(10000000)}, .spliced = false};
    std::ranges::generate(study.loading.missions[0], [&] {
        const double max = peak(random);
        return LoadBlock{max, max * ratio(random), 1};
    });
    againstPlainLoop(state, study, [&] {
        CrackGrower grower(study.model, {study.model.initialCrack}, Pass::Refined, study.stop);
        grower.applyBlocks(study.loading.missions[0]);
        state.counters["crack_mm"] = grower.crack().length / millimetre;
        return grower.cycles();
    });
}

// The life at the default step is held against that with the strip solved after every cycle.
void stripYield(benchmark::State& state)
{
    const double coefficient = 1e-12 * static_cast<double>(state.range(0));
    const auto withInteraction = [&](const QByteArray& json) {
        return walkerPanel(
            {R"("interaction": )" + json, R"("law": {"kind": "paris", "units": "m,MPa", "m": 3, "C": )" +
                                              QByteArray::number(coefficient) + '}'});
    };
    const Study study = withInteraction(R"({"kind": "strip-yield", "alpha": 1.73})");
    Study baseline = openStudy(studyPath("long-walker")).orFail().study;
    baseline.stop.cycles = 1e7;
    againstPlainLoop(state, baseline, [&] { return runStudy(study).cycles; });
    const StudyRun everyCycle =
        runPlainly(withInteraction(R"({"kind": "strip-yield", "alpha": 1.73, "step": 0})"));
    state.counters["life_error_percent"] = 100 * (state.counters["cycles"] / everyCycle.cycles - 1);
}

void stripYieldUnderOverloads(benchmark::State& state)
{
    Study study = walkerPanel({R"("interaction": {"kind": "strip-yield", "alpha": 2})"});
    const auto period = static_cast<double>(state.range(0));
    study.model.part.material.law = walkerPanel({walkerLaw("1e-10")}).model.part.material.law;
    study.loading = {.missions = {{{100, 10, period - 1}, {156, 10, 1}}}, .repeats = true};
    study.stop.length = 3 * millimetre;
    double cycles = 0;
    while (state.KeepRunning()) {
        cycles = runStudy(study).cycles;
    }
    state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(cycles));
    study.model.interaction =
        walkerPanel({R"("interaction": {"kind": "strip-yield", "alpha": 2, "step": 0})"}).model.interaction;
    StudyRun everyCycle;
    const double seconds = secondsFor([&] { everyCycle = runPlainly(study); });
    state.counters["each_solved_a_second"] = everyCycle.cycles / seconds;
    state.counters["life_error_percent"] = 100 * (cycles / everyCycle.cycles - 1);
}

void rainflowOnNoise(benchmark::State& state)
{
    std::mt19937 random(1);
    std::vector<double> samples(10000000);
    std::ranges::generate(samples, [&] { return static_cast<double>(random()); });
    while (state.KeepRunning()) {
        double sum = 0;
        for (std::span<const double> left = samples; !left.empty(); left = left.subspan(state.range(0))) {
            countRainflow(turningPoints(left.first(state.range(0))), false,
                          [&](const CountedCycle& cycle, std::size_t /*peak*/) { sum += cycle.range(); });
        }
        benchmark::DoNotOptimize(sum);
    }
    state.SetItemsProcessed(state.iterations() * std::ssize(samples));
}

void riskOfOneLocation(benchmark::State& state)
{
    const History history{sharedBasis(bundledTypes().at("trainer"))};
    const Values settings =
        ObjectReader::whole(QJsonObject(), [](ObjectReader& reader) { return reader.values(riskFields()); });
    while (state.KeepRunning()) {
        const RiskCase risk = riskOfTail(history, 0, settings);
        benchmark::DoNotOptimize(riskCurve(risk.model, risk.plan, risk.sampling));
    }
}

void tenTimes(benchmark::internal::Benchmark* registered)
{
    registered->Iterations(10)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(longStudy, walker, "long-walker")
    ->Iterations(20)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(longStudy, willenborg, "long-willenborg")
    ->Iterations(10)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);
BENCHMARK(retardedCornerCrack)->Iterations(3)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(neverRepeating, walker, {walkerLaw("4.4e-13")})->Apply(tenTimes);
BENCHMARK_CAPTURE(neverRepeating, nasgro,
                  {R"("law": {"kind": "nasgro", "units": "m,MPa", "C": 1.3e-12, "m": 3.1, "p": 0.5, "q": 0.5,
    "Kc": 80, "dK0": 2, "Cth": 1.5, "alpha": 2, "smax_over_flow": 0.3})"})
    ->Apply(tenTimes);
BENCHMARK_CAPTURE(neverRepeating, corner, {walkerLaw("8e-14"), cornerCrack})->Apply(tenTimes);
BENCHMARK_CAPTURE(neverRepeating, surface,
                  {walkerLaw("8e-13"),
                   R"("initial_depth": "2 mm", "geometry": {"kind": "surface-crack", "thickness": "10 mm"})"})
    ->Apply(tenTimes);
BENCHMARK_CAPTURE(neverRepeating, wheeler,
                  {walkerLaw("4.4e-13"), R"("interaction": {"kind": "wheeler", "exponent": 1})"})
    ->Apply(tenTimes);
BENCHMARK_CAPTURE(neverRepeating, willenborg, {walkerLaw("4.4e-13"), willenborg})->Apply(tenTimes);
BENCHMARK(stripYield)->ArgName("picoC")->Arg(200)->Arg(40)->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK(stripYieldUnderOverloads)
    ->ArgName("period")
    ->Arg(20)
    ->Arg(150)
    ->Arg(750)
    ->Iterations(3)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(rainflowOnNoise)
    ->ArgName("samplesInRecord")
    ->Arg(1000000)
    ->Arg(10000000)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(riskOfOneLocation)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace sparwatch
