#include "app/options/recipe_arguments.h"

#include <fmt/core.h>

#include "engine/core/record_time.h"
#include "engine/core/text.h"
#include "engine/denoise/registry.h"
#include "engine/jobs/stream_recipe.h"

namespace undertone {

void RecipeArguments::addTo(Arguments& arguments, const std::string& otherwise) {
    arguments.add(
        {"-m,--method", "METHOD[,METHOD]...",
         fmt::format("Methods to run, in order (default: {})", otherwise.empty() ? defaultMethod().name : otherwise)},
        methods);
    arguments.add({"--recipe", "R.toml", "A recipe file, or the name of a shipped recipe"}, recipe);
    arguments.add({"--set", "[METHOD.]KEY=VALUE", "Set a parameter; `undertone-cli methods` lists them"}, settings);
}

Recipe RecipeArguments::resolve() const {
    if (!methods.empty() && !recipe.empty()) {
        throw UsageError("Give either -m or --recipe, not both.");
    }
    Recipe result = recipe.empty() ? recipeOf(methods.empty() ? defaultMethod().name : methods) : findRecipe(recipe);
    for (const std::string& setting : settings) {
        applySetting(result, setting);
    }
    return result;
}

void NoiseArguments::addTo(Arguments& arguments) {
    arguments.add({"--noise", "FILE", "A record of noise alone (default: quiet time is found in the data)"}, file);
    arguments.add({"--noise-window", "FROM:TO", "Seconds into the record that hold noise alone"}, window);
}

NoiseChoice NoiseArguments::resolve(const Archive& archive, const InputOptions& options) const {
    if (!file.empty() && !window.empty()) {
        throw UsageError("Give either --noise or --noise-window, not both.");
    }
    if (!window.empty()) {
        return {.window = parseWindow(window, archive.start(), "--noise-window")};
    }
    return file.empty() ? NoiseChoice{} : readNoiseRecord({file}, options);
}

Recipe findRecipe(const std::string& fileOrName) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(fileOrName, ignored)) {
        for (const Recipe& recipe : shippedRecipes()) {
            if (lowerCase(recipe.name) == lowerCase(fileOrName)) {
                return recipe;
            }
        }
    }
    return loadRecipe(fileOrName);
}

TimeRange parseWindow(const std::string& text, Time start, const std::string& option) {
    const bool absolute = text.find('/') != std::string::npos;
    std::vector<std::optional<Time>> ends;
    for (const std::string& part : split(text, absolute ? '/' : ':')) {
        ends.push_back(parseRecordTime(part, start));
    }
    if (ends.size() != 2 || !ends[0] || !ends[1] || *ends[0] >= *ends[1]) {
        throw UsageError(
            fmt::format("{} takes FROM:TO in seconds, such as 0:0.1, or two ISO 8601 times joined by a slash, the "
                        "earlier first; not '{}'.",
                        option, text));
    }
    return {*ends[0], *ends[1]};
}

}  // namespace undertone
