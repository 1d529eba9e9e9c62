#include "engine/denoise/registry.h"

#include "engine/core/find_named.h"
#include "engine/core/message.h"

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
    return findNamed(allMethods(), name, Message::Pattern<2>("There is no method '{}'. Choose from: {}."));
}

const Method& defaultMethod() {
    return allMethods().front();
}

}  // namespace undertone
