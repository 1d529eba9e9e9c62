#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/core/diagnostics.h"
#include "engine/core/progress.h"
#include "engine/denoise/noise_choice.h"
#include "engine/denoise/recipe.h"

namespace undertone {

class PreparedGather;
class StepCache;

struct StepResult {
    std::shared_ptr<const PreparedGather> input;  ///< With its noise model. Null for a bypassed step.
    Gather output;
    Values automatic;
    std::vector<Diagnostic> diagnostics;
    std::vector<std::string> notes;  ///< The texts of `messages`.
    std::vector<std::size_t> rebuiltChannels;
    double seconds = 0;  ///< What it took when it was computed.
    Notes messages{};
};

struct RecipeResult {
    Gather recovered;
    std::vector<std::shared_ptr<const StepResult>> steps;  ///< One for each step of the recipe.

    /// Every step's notes, each once.
    std::vector<std::string> notes() const;
    Notes messages() const;
};

struct RunOptions {
    NoiseChoice noise;
    std::optional<DiagnosticRequest> diagnostics;
    std::optional<std::size_t> diagnosticStep;  ///< The one step to make them for; every step if empty.
    StepCache* cache = nullptr;
};

/// Runs a recipe on a gather in memory. A noise record passes through the earlier steps as the data does.
/// Throws UsageError for a wrong setting, DataError if a method cannot apply, and Cancelled.
RecipeResult runRecipe(const Gather& gather, const Recipe& recipe, const RunOptions& options = {},
                       const Progress& progress = {});

}  // namespace undertone
