#include "core/fleet/fleetreader.h"
#include "core/io/objectreader.h"
#include "core/io/studyfile.h"
#include "core/io/typefile.h"
#include "core/loads/rainflow.h"
#include "core/planning/riskcase.h"

#include <benchmark/benchmark.h>
#include <random>

namespace sparwatch {
namespace {

// The baseline for a long study: the same model, with one step for every cycle.
double cyclesByPlainSteps(const Study& study)
{
    CrackGrower grower(study.model, {study.model.initialCrack}, Pass::Refined, study.stop);
    for (Stop stop = Stop::EndOfLoading; stop == Stop::EndOfLoading;) {
        stop = grower.applyBlocks(study.loading.missions.front());
    }
    return grower.cycles();
}

void longStudy(benchmark::State& state, const char* name)
{
    const QString path = QString(SPARWATCH_SOURCE_DIR "/tests/fixtures/studies/") + name + ".json";
    while (state.KeepRunning()) {
        const Study study = openStudy(path).orFail().study;
        state.counters["million_cycles"] =
            (state.range(0) == 1 ? runStudy(study).cycles : cyclesByPlainSteps(study)) / 1e6;
    }
}

void rainflowOnNoise(benchmark::State& state)
{
    std::mt19937 random(1);
    std::vector<double> samples(10000000);
    std::ranges::generate(samples, [&] { return static_cast<double>(random()); });
    while (state.KeepRunning()) {
        double sum = 0;
        countRainflow(turningPoints(samples), false,
                      [&](const CountedCycle& cycle, std::size_t /*peak*/) { sum += cycle.range(); });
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

BENCHMARK_CAPTURE(longStudy, walker, "long-walker")
    ->ArgName("leaps")
    ->DenseRange(0, 1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(longStudy, willenborg, "long-willenborg")
    ->ArgName("leaps")
    ->DenseRange(0, 1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(rainflowOnNoise)->Unit(benchmark::kMillisecond);
BENCHMARK(riskOfOneLocation)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace sparwatch
