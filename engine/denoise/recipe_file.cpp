#include "engine/denoise/recipe.h"
#include "engine/io/text_file.h"

namespace undertone {

Recipe loadRecipe(const std::filesystem::path& path) {
    return parseRecipe(readTextFile(path), path.string());
}

void saveRecipe(const std::filesystem::path& path, const Recipe& recipe) {
    writeTextFile(path, formatRecipe(recipe), true);
}

const std::vector<Recipe>& shippedRecipes() {
    static const std::vector<Recipe> recipes = [] {
        std::vector<Recipe> parsed;
        // The build turns resources/recipes into string literals, so the library needs no files beside it.
        for (const std::string_view text : std::initializer_list<std::string_view>{
#include "shipped_recipes.inc"
             }) {
            parsed.push_back(parseRecipe(text));
        }
        return parsed;
    }();
    return recipes;
}

}  // namespace undertone
