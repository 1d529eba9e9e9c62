#include "engine/jobs/recover_window.h"

#include <algorithm>

#include "engine/jobs/run_recipe.h"

namespace undertone {

Gather recoverWindow(const Archive& archive, SampleRange window, const Recipe& recipe, const NoiseChoice& noise,
                     const Progress& progress) {
    const std::size_t before = std::min(window.begin, window.size());
    const Gather wider = archive.read({window.begin - before, window.end + window.size() / 4});
    return runRecipe(wider, recipe, {.noise = noiseFor(archive, wider.range(), noise)}, progress)
        .recovered.slice({before, before + window.size()});
}

}  // namespace undertone
