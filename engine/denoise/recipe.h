#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/message.h"
#include "engine/core/parameters.h"

namespace undertone {

struct Step {
    std::string method;
    Values values;
    bool bypassed = false;

    bool operator==(const Step&) const = default;
};

/// An ordered list of methods with their settings.
struct Recipe {
    std::string name;
    std::vector<Step> steps;

    bool operator==(const Recipe&) const = default;
};

/// A recipe of methods at their defaults, from "name,name…". Throws UsageError.
Recipe recipeOf(std::string_view methods);

/// Applies "KEY=VALUE" or "METHOD.KEY=VALUE". A step's number, from 1, may stand for its method.
/// A bare key must belong to exactly one method of the recipe. Throws UsageError.
void applySetting(Recipe& recipe, std::string_view setting);

/// TOML with a format version. Parsing throws a DataError that names `source` and the line.
std::string formatRecipe(const Recipe& recipe);
Recipe parseRecipe(std::string_view text, std::string_view source = "The recipe");
Recipe parseRecipeFrom(std::string_view text, const Message& source);

Recipe loadRecipe(const std::filesystem::path& path);
/// Replaces the file whole, or leaves it as it was.
void saveRecipe(const std::filesystem::path& path, const Recipe& recipe);

/// The recipes that come with Undertone, for downhole, surface and fibre data.
const std::vector<Recipe>& shippedRecipes();

/// The version and the recipe, for the files that they made. It is itself a valid recipe file.
std::string provenanceOf(const Recipe& recipe);

}  // namespace undertone
