#pragma once

// Recipes on records of any length, in bounded memory.

#include <cstddef>
#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "engine/archive/archive.h"
#include "engine/core/message.h"
#include "engine/jobs/run_recipe.h"

namespace undertone {

/// The samples per channel that are processed at once. A record up to this long is one block, and gives exactly
/// what runRecipe gives.
std::size_t blockLength(const Layout& layout);

/// `noise` for a run on `window` of the archive: a marked window that lies outside it becomes a noise record.
NoiseChoice noiseFor(const Archive& archive, const TimeRange& window, const NoiseChoice& noise);

/// A noise record from files, or from a window of them. `options` are the data's, whose start and end do not apply.
NoiseChoice readNoiseRecord(const std::vector<std::filesystem::path>& files, InputOptions options,
                            std::optional<TimeRange> window = {});

/// Gets windows in order, which tile the record but for its long gaps.
using RecoveredSink = std::function<void(const Gather& raw, const Gather& recovered)>;

/// Runs a recipe in overlapping, cross-faded blocks, and returns the methods' notes. `block` overrides blockLength.
std::vector<std::string> streamRecipe(const Archive& archive, const Recipe& recipe, const NoiseChoice& noise,
                                      const RecoveredSink& sink, const Progress& progress = {}, std::size_t block = 0);
Notes streamRecipeWithNotes(const Archive& archive, const Recipe& recipe, const NoiseChoice& noise,
                            const RecoveredSink& sink, const Progress& progress = {}, std::size_t block = 0);

struct RecipeOutputs {
    std::filesystem::path recovered;  ///< Either may be empty.
    std::filesystem::path removed;
    bool overwrite = false;
    std::optional<TimeRange> range;  ///< Write only this; the rest serves as context.
};

/// Streams a recipe into files that record it, and returns notes and warnings. The window and the command line
/// both save through this, so they write the same samples.
std::vector<std::string> saveDenoised(const Archive& archive, const Recipe& recipe, const NoiseChoice& noise,
                                      const RecipeOutputs& outputs, const Progress& progress = {});
Notes saveDenoisedWithNotes(const Archive& archive, const Recipe& recipe, const NoiseChoice& noise,
                            const RecipeOutputs& outputs, const Progress& progress = {});

}  // namespace undertone
