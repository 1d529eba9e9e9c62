#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "app/options/arguments.h"
#include "engine/archive/archive.h"
#include "engine/denoise/noise_choice.h"
#include "engine/denoise/recipe.h"

namespace undertone {

/// -m, --recipe and --set.
struct RecipeArguments {
    std::string methods;
    std::string recipe;
    std::vector<std::string> settings;

    /// `otherwise` tells --help what runs without them, if not the default method.
    void addTo(Arguments& arguments, const std::string& otherwise = {});
    bool given() const { return !methods.empty() || !recipe.empty() || !settings.empty(); }
    /// The default method unless another was asked for.
    Recipe resolve() const;
};

/// --noise and --noise-window.
struct NoiseArguments {
    std::filesystem::path file;
    std::string window;

    void addTo(Arguments& arguments);
    /// `options` are the data's. The noise file shares its rate and choice of channels, but not its start and end.
    NoiseChoice resolve(const Archive& archive, const InputOptions& options) const;
};

/// A recipe file, or else the shipped recipe of that name.
Recipe findRecipe(const std::string& fileOrName);

/// Reads "FROM:TO" in seconds from `start`, or two ISO 8601 times joined by a slash. `option` names it in errors.
TimeRange parseWindow(const std::string& text, Time start, const std::string& option);

}  // namespace undertone
