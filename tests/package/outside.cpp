// Denoises a generated event, saves it, reads it back, and fails unless it has gained 5 dB.

#include <cstdio>

#include "engine/formats/archive.h"
#include "engine/formats/writer.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/metrics.h"
#include "engine/quality/synthetic.h"

int main() try {
    using namespace undertone;
    const SyntheticRecord record = synthesise({});
    Recipe recipe = recipeOf("spectral-wiener");
    applySetting(recipe, "threshold=2.5");
    writeGather("recovered.mseed", runRecipe(record.noisy, recipe).recovered, {.overwrite = true});

    const Gather recovered = openArchive({"recovered.mseed"})->readAll();
    const double gain = score(record.clean, recovered).snr - score(record.clean, record.noisy).snr;
    std::printf("gained %.1f dB\n", gain);
    return gain > 5 ? 0 : 1;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
