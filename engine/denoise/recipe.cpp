#include "engine/denoise/recipe.h"

#include <fmt/core.h>

#include "engine/core/text.h"
#include "engine/denoise/registry.h"

namespace undertone {
namespace {

bool takes(const Step& step, std::string_view key) {
    return std::ranges::count(findMethod(step.method).parameters, key, &Parameter::key) > 0;
}

/// Methods that take `key`, each once.
std::vector<std::string> methodsTaking(const Recipe& recipe, std::string_view key) {
    std::vector<std::string> names;
    for (const Step& step : recipe.steps) {
        if (takes(step, key) && std::ranges::count(names, step.method) == 0) {
            names.push_back(step.method);
        }
    }
    return names;
}

std::string ownerOfBareKey(const Recipe& recipe, std::string_view key) {
    const std::vector<std::string> owners = methodsTaking(recipe, key);
    if (owners.size() == 1) {
        return owners.front();
    }
    if (owners.size() > 1) {
        throw UsageError(fmt::format("'{}' belongs to {}. Say which, as in {}.{}.", key, join(owners, " and "),
                                     owners.front(), key));
    }
    std::vector<std::string> keys;
    for (const Step& step : recipe.steps) {
        for (const Parameter& parameter : findMethod(step.method).parameters) {
            keys.push_back(recipe.steps.size() == 1 ? parameter.key : step.method + "." + parameter.key);
        }
    }
    throw UsageError(fmt::format("There is no parameter '{}'. Choose from: {}.", key, join(keys)));
}

}  // namespace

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
        throw UsageError(fmt::format("'{}' is no setting. Write KEY=VALUE or METHOD.KEY=VALUE.", setting));
    }
    const std::string name = lowerCase(trim(setting.substr(0, equals)));
    const std::size_t dot = name.find('.');
    const std::string key = dot == std::string::npos ? name : name.substr(dot + 1);
    const std::string owner = dot == std::string::npos ? ownerOfBareKey(recipe, key) : name.substr(0, dot);
    std::vector<std::string> names;
    bool applied = false;
    for (Step& step : recipe.steps) {
        names.push_back(step.method);
        if (owner == step.method || owner == std::to_string(names.size())) {
            setValue(step.values, findMethod(step.method).parameters, key, setting.substr(equals + 1), step.method);
            applied = true;
        }
    }
    if (!applied) {
        throw UsageError(fmt::format("The recipe has no step '{}'. Its steps are: {}.", owner, join(names)));
    }
}

}  // namespace undertone
