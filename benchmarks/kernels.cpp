// The inner loops of the array methods and of morphology, each against its size.

#include <benchmark/benchmark.h>

#include "engine/dsp/filters/median_network.h"
#include "engine/dsp/filters/morphological_filter.h"
#include "engine/dsp/linear_algebra/lane_eigensolver.h"
#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

constexpr std::size_t traceLength = 65536;

std::vector<float> noiseTrace() {
    std::vector<float> trace(traceLength);
    Random(1).fillNormal(trace);
    return trace;
}

/// Items are samples. From a radius of 64 the steps per sample are constant, and only the cache slows it.
void flatElement(benchmark::State& state) {
    const std::vector<float> trace = noiseTrace();
    std::vector<float> result(trace.size());
    while (state.KeepRunning()) {
        morphologicalSmooth(trace, {.radius = static_cast<std::size_t>(state.range(0))}, result);
    }
    state.SetItemsProcessed(state.iterations() * std::ssize(trace));
}

void medianByNetwork(benchmark::State& state) {
    const std::vector<float> trace = noiseTrace();
    std::vector<float> result(trace.size());
    const MovingMedian moving(state.range(0));
    while (state.KeepRunning()) {
        moving.apply(trace, result);
    }
    state.SetItemsProcessed(state.iterations() * std::ssize(trace));
}

void medianBySelection(benchmark::State& state) {
    const std::vector<float> trace = noiseTrace();
    const std::size_t width = 2 * state.range(0) + 1;
    for (std::size_t first = 0; state.KeepRunning(); first = (first + width) % (trace.size() - width)) {
        benchmark::DoNotOptimize(median(std::span(trace).subspan(first, width)));
    }
    state.SetItemsProcessed(state.iterations());
}

/// Items are matrices with twice as many columns as rows.
void laneSvd(benchmark::State& state) {
    auto matrices = Matrix<ComplexLanes>::forOverwrite(state.range(0), 2 * state.range(0));
    Random(1).fillNormal({floatsOf(matrices.data()), 2 * laneCount * matrices.size()});
    LaneSvd svd(matrices.rows());
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(svd.decompose(matrices, LaneEigensolver::Want::Vectors));
    }
    state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(laneCount));
}

BENCHMARK(flatElement)->Arg(2)->Arg(16)->Arg(128)->Arg(1024);
BENCHMARK(medianByNetwork)->Arg(20);
BENCHMARK(medianBySelection)->Arg(20);
BENCHMARK(laneSvd)->Arg(12)->Arg(18)->Arg(36);

}  // namespace
}  // namespace undertone

BENCHMARK_MAIN();
