#include "engine/denoise/recipe.h"

#include "engine/core/text.h"
#include "engine/denoise/registry.h"
#include "engine/denoise/setting_target.h"

namespace undertone {

Recipe recipeOf(std::string_view methods) {
    Recipe recipe;
    for (const std::string& name : split(methods, ',')) {
        recipe.steps.push_back({.method = findMethod(name).name});
    }
    return recipe;
}

void applySetting(Recipe& recipe, std::string_view setting) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string_view::npos) {
        throw UsageError(Message("'{}' is no setting. Write KEY=VALUE or METHOD.KEY=VALUE.", setting));
    }
    const SettingTarget target = findSettingTarget(recipe, setting.substr(0, equals));
    for (const std::size_t index : target.steps) {
        Step& step = recipe.steps[index];
        setValue(step.values, findMethod(step.method).parameters, target.key, setting.substr(equals + 1), step.method);
    }
}

}  // namespace undertone
