// The speed of detection, picking and location.

#include <benchmark/benchmark.h>

#include "engine/core/memory.h"
#include "engine/detect/detect.h"
#include "engine/dsp/noise/random.h"
#include "engine/locate/locate.h"
#include "engine/pick/pick.h"
#include "engine/pipeline/pipeline.h"
#include "engine/quality/swarm.h"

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

/// Two minutes of a swarm below 69 three-component stations at 500 Hz.
void migrateNetwork(benchmark::State& state) {
    SyntheticSpec spec{.array = SyntheticSpec::Array::Surface,
                       .receivers = 69,
                       .spacing = 300,
                       .rate = 500,
                       .samples = 60'000,
                       .frequency = 35,
                       .snr = 0};
    fillWithSwarm(spec, {.events = 20});
    const ArchivePtr archive = archiveOf(synthesise(spec).noisy);
    PipelineSettings settings = settingsFor(*archive->layout(), {.model = VelocityModel({{0, spec.vp, spec.vs}})});
    settings.stages.choose(StageKind::Detect, "migration");
    for ([[maybe_unused]] const auto round : state) {
        benchmark::DoNotOptimize(Pipeline(settings, archive).scan());
    }
    state.counters["realtime"] = {archive->range().seconds(), benchmark::Counter::kIsIterationInvariantRate};
}

/// 2,000 events with P and S at 16 stations, through three layers. `events` is the number located in one second.
void locateCatalogue(benchmark::State& state) {
    constexpr double pickError = 0.003;
    const VelocityModel model({{0, 3000, 1700}, {400, 4200, 2450}, {1900, 4600, 2700}});
    const Geometry geometry =
        trueCatalog({.array = SyntheticSpec::Array::Surface, .receivers = 16, .spacing = 600}).geometry;
    Random random(1);
    std::vector<Event> picked(2000);
    for (Event& event : picked) {
        const Position source{random.uniform(-1000, 1000), random.uniform(-1000, 1000), random.uniform(500, 2500)};
        for (const auto& [name, position] : geometry.stations) {
            for (const Wave wave : {Wave::P, Wave::S}) {
                const double seconds = model.trace(wave, source, position).seconds + pickError * random.normal();
                event.picks.push_back(
                    {.station = name, .phase = wave, .time = Time().plusSeconds(seconds), .uncertainty = pickError});
            }
        }
    }
    for ([[maybe_unused]] const auto round : state) {
        std::vector<Event> events = picked;
        benchmark::DoNotOptimize(Pipeline({.geometry = geometry, .model = model}).locate(events));
    }
    state.counters["events"] = {static_cast<double>(picked.size()), benchmark::Counter::kIsIterationInvariantRate};
}

BENCHMARK_CAPTURE(scanWell, stalta, "stalta")->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(scanWell, radon, "radon")->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(scanWell, hosvd, "hosvd")->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(migrateNetwork)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(pickWell)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(locateInLayers)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(locateCatalogue)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace
}  // namespace undertone

int main(int argc, char** argv) {
    undertone::keepFreedMemory();
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
