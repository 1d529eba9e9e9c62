// The speed of detection, picking and location.

#include <benchmark/benchmark.h>

#include "engine/core/memory.h"
#include "engine/detect/detect.h"
#include "engine/locate/locate.h"
#include "engine/pick/pick.h"
#include "engine/quality/synthetic.h"

namespace undertone {
namespace {

/// A minute of a 12-level well at 2 kHz. `realtime` is the seconds of record scanned in one second.
void scanWell(benchmark::State& state, const char* detector) {
    const ArchivePtr archive = archiveOf(synthesise({.receivers = 12, .samples = 120'000}).noisy);
    for ([[maybe_unused]] const auto round : state) {
        benchmark::DoNotOptimize(scanRecord(*archive, {detector}));
    }
    state.counters["realtime"] = {archive->range().seconds(), benchmark::Counter::kIsIterationInvariantRate};
}

void pickWell(benchmark::State& state) {
    const Gather gather = synthesise({.snr = 10}).noisy;
    for ([[maybe_unused]] const auto round : state) {
        benchmark::DoNotOptimize(pickGather(gather));
    }
}

void locateInLayers(benchmark::State& state) {
    const Gather gather = synthesise({.snr = 10}).noisy;
    const std::vector<Pick> picks = pickGather(gather);
    const VelocityModel model({{0, 3000, 1700}, {1400, 4200, 2450}, {1900, 4600, 2700}});
    for ([[maybe_unused]] const auto round : state) {
        benchmark::DoNotOptimize(locate(picks, gather.layout().geometry(), model));
    }
}

BENCHMARK_CAPTURE(scanWell, stalta, "stalta")->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(scanWell, radon, "radon")->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(scanWell, hosvd, "hosvd")->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(pickWell)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(locateInLayers)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace
}  // namespace undertone

int main(int argc, char** argv) {
    undertone::keepFreedMemory();
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
