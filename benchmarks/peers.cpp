// Undertone's side of benchmarks/peers.py: prints the best time in seconds for one task on the given files.
// The task `parabolas HZ SECONDS` prints how many curves radon uses, so that its peer can be given as many.

#include <chrono>
#include <functional>

#include <fmt/core.h>

#include "engine/core/memory.h"
#include "engine/detect/detect.h"
#include "engine/dsp/arrays/parabolas.h"
#include "engine/jobs/run_recipe.h"

namespace undertone {
namespace {

double bestOfThree(const std::function<void()>& run) {
    double best = 1e9;
    for (int trial = 0; trial < 3; ++trial) {
        const auto began = std::chrono::steady_clock::now();
        run();
        best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count());
    }
    return best;
}

/// Any task but `read` starts from samples in memory, as its peer does.
double runTask(const std::string& task, const std::filesystem::path& file, const std::vector<std::string>& settings) {
    if (task == "read") {
        return bestOfThree([&] { openArchive({file})->readAll(); });
    }
    const Gather gather = openArchive({file})->readAll();
    if (task == "parabolas") {
        const ParabolaLimits limits{.period = gather.rate() / std::stod(settings.at(0)),
                                    .mostMoveout = gather.rate() * std::stod(settings.at(1))};
        return static_cast<double>(makeParabolas(gather.layout().distancesAlongArray(), limits).size());
    }
    if (task == "stalta") {
        const DetectOptions options{.detector = task, .values = {{"frequency", 100}}};
        return bestOfThree([&] { declareEvents(scanRecord(*archiveOf(gather), options), 6); });
    }
    Recipe recipe = recipeOf(task);
    for (const std::string& setting : settings) {
        applySetting(recipe, setting);
    }
    return bestOfThree([&] { runRecipe(gather, recipe); });
}

}  // namespace
}  // namespace undertone

int main(int argc, char** argv) try {
    undertone::keepFreedMemory();
    if (argc < 3) {
        throw undertone::UsageError("Usage: bench-peers read|stalta|METHOD FILE [KEY=VALUE]...");
    }
    fmt::print("{}\n", undertone::runTask(argv[1], argv[2], {argv + 3, argv + argc}));
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
