// Every method from a cold start, and how its time grows with ten times the length or channels, and on one thread.

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include "engine/core/parallel.h"
#include "engine/denoise/registry.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/synthetic.h"

namespace undertone {
namespace {

struct Load {
    std::size_t receivers;
    std::size_t samples;
    std::size_t threads;
};

/// An event every 0.75 s on a 300 m string, so that a longer or denser record holds more of the same.
Gather recordFor(const Load& load) {
    SyntheticSpec spec{.receivers = load.receivers,
                       .spacing = 300 / static_cast<double>(load.receivers),
                       .samples = load.samples,
                       .events = {}};
    for (std::size_t start = 0; start + 1500 <= load.samples; start += 1500) {
        spec.events.push_back({.originSeconds = 0.1 + static_cast<double>(start) / spec.rate});
    }
    return synthesise(spec).noisy;
}

void measure(benchmark::State& state, const std::string& method, const Load& load) {
    const Gather record = recordFor(load);
    const Recipe recipe = recipeOf(method);
    setThreadCount(load.threads);
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(runRecipe(record, recipe));
    }
    state.counters["times_real_time"] = {record.seconds(), benchmark::Counter::kIsIterationInvariantRate};
}

}  // namespace
}  // namespace undertone

int main(int argc, char** argv) {
    using namespace undertone;
    for (const Method& method : allMethods()) {
        for (const Load load : {Load{20, 1500, 2}, {20, 15'000, 2}, {20, 15'000, 1}, {200, 1500, 2}}) {
            const std::string name =
                fmt::format("{}/{}x{}/threads:{}", method.name, 3 * load.receivers, load.samples, load.threads);
            benchmark::RegisterBenchmark(name.c_str(), measure, method.name, load)
                ->Unit(benchmark::kMillisecond)
                ->UseRealTime();
        }
    }
    benchmark::RegisterBenchmark("spectral-wiener/36x80000/threads:2", measure, "spectral-wiener", Load{12, 80'000, 2})
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime();
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
