#pragma once

#include "engine/jobs/stream_recipe.h"

namespace undertone {

/// Runs the recipe with some of the record on either side, for its noise model and its tapers.
Gather recoverWindow(const Archive& archive, SampleRange window, const Recipe& recipe, const NoiseChoice& noise,
                     const Progress& progress);

}  // namespace undertone
