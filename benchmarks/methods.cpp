// Prints a table of every method's time from a cold start, and of how that changes with ten times the length, ten
// times the channels, and one thread. Name methods to measure only those.
//
// The loads take turns and each keeps its best time, so that a busy moment on the machine cannot skew a ratio.

#include <array>
#include <chrono>

#include <fmt/core.h>

#include "engine/core/memory.h"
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

void measure(const std::string& method) {
    constexpr std::array loads{Load{20, 1500, 2}, Load{20, 15'000, 2}, Load{200, 1500, 2}, Load{20, 15'000, 1}};
    static const std::array records{recordFor(loads[0]), recordFor(loads[1]), recordFor(loads[2]), recordFor(loads[3])};
    const Recipe recipe = recipeOf(method);
    std::array<double, loads.size()> best{};
    best.fill(1e9);
    double spent = 0;
    for (int round = 0; round < 8 || spent < 4; ++round) {
        for (std::size_t index = 0; index < loads.size(); ++index) {
            setThreadCount(loads[index].threads);
            const auto began = std::chrono::steady_clock::now();
            runRecipe(records[index], recipe);
            const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
            best[index] = std::min(best[index], seconds);
            spent += seconds;
        }
    }
    fmt::print("| `{}` | {:.3g} | {:.1f} | {:.1f} | {:.2f} |\n", method, 1e3 * best[0], best[1] / best[0],
               best[2] / best[0], best[3] / best[1]);
    std::fflush(stdout);
}

}  // namespace
}  // namespace undertone

int main(int argc, char** argv) try {
    using namespace undertone;
    keepFreedMemory();
    std::vector<std::string> methods(argv + 1, argv + argc);
    if (methods.empty()) {
        std::ranges::transform(allMethods(), std::back_inserter(methods), &Method::name);
    }
    fmt::print(
        "| method | 60 × 1,500, ms | × at ten times the length | × at ten times the channels | two threads over one "
        "|\n|---|---|---|---|---|\n");
    std::ranges::for_each(methods, measure);
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
