#include "engine/denoise/setting_target.h"

#include "engine/core/message.h"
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
        Message all = Message::verbatim(owners.front());
        for (std::size_t index = 1; index < owners.size(); ++index) {
            all = Message("{} and {}", all, owners[index]);
        }
        throw UsageError(Message("'{}' belongs to {}. Say which, as in {}.{}.", key, all, owners.front(), key));
    }
    std::vector<std::string> keys;
    for (const Step& step : recipe.steps) {
        for (const Parameter& parameter : findMethod(step.method).parameters) {
            keys.push_back(recipe.steps.size() == 1 ? parameter.key : step.method + "." + parameter.key);
        }
    }
    throw UsageError(Message("There is no parameter '{}'. Choose from: {}.", key, join(keys)));
}

}  // namespace

SettingTarget findSettingTarget(const Recipe& recipe, std::string_view name) {
    const std::string text = lowerCase(trim(name));
    const std::size_t dot = text.find('.');
    const std::string key = dot == std::string::npos ? text : text.substr(dot + 1);
    const std::string owner = dot == std::string::npos ? ownerOfBareKey(recipe, key) : text.substr(0, dot);
    std::vector<std::string> methods;
    std::vector<std::size_t> steps;
    for (std::size_t step = 0; step < recipe.steps.size(); ++step) {
        methods.push_back(recipe.steps[step].method);
        if (owner == methods.back() || owner == std::to_string(step + 1)) {
            steps.push_back(step);
        }
    }
    if (steps.empty()) {
        throw UsageError(Message("The recipe has no step '{}'. Its steps are: {}.", owner, join(methods)));
    }
    const Method& method = findMethod(methods[steps.front()]);
    return {std::move(steps), findParameter(method.parameters, key, method.name).key};
}

}  // namespace undertone
