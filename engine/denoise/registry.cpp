#include "engine/denoise/registry.h"

#include <fmt/core.h>

#include "engine/core/text.h"

// One line for each method names the function, in the method's own file, that describes it. The first is the default.
// clang-format off
#define UNDERTONE_METHODS(METHOD) \
    METHOD(autoMethod) \
    METHOD(spectralWienerMethod) \
    METHOD(wienerMethod) \
    METHOD(winsorizeMethod) \
    METHOD(mcwfMethod) \
    METHOD(radonMethod) \
    METHOD(tensorMethod) \
    METHOD(morphologyMethod) \
    METHOD(bandpassMethod) \
    METHOD(detrendMethod) \
    METHOD(notchMethod) \
    METHOD(despikeMethod) \
    METHOD(medianMethod) \
    METHOD(ssaMethod) \
    METHOD(fkMethod) \
    METHOD(commonModeMethod)
// clang-format on

namespace undertone {

#define UNDERTONE_DECLARE(function) Method function();
UNDERTONE_METHODS(UNDERTONE_DECLARE)

const std::vector<Method>& allMethods() {
#define UNDERTONE_CALL(function) function(),
    static const std::vector<Method> methods{UNDERTONE_METHODS(UNDERTONE_CALL)};
    return methods;
}

const Method& findMethod(std::string_view name) {
    const std::vector<Method>& methods = allMethods();
    if (const auto found = std::ranges::find(methods, lowerCase(trim(name)), &Method::name); found != methods.end()) {
        return *found;
    }
    std::vector<std::string> names(methods.size());
    std::ranges::transform(methods, names.begin(), &Method::name);
    throw UsageError(fmt::format("There is no method '{}'. Choose from: {}.", name, join(names)));
}

const Method& defaultMethod() {
    return allMethods().front();
}

}  // namespace undertone
