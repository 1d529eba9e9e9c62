#include "engine/locate/registry.h"

#include "engine/core/find_named.h"

// One line for each locator names the function, in its own file, that describes it.
// clang-format off
#define UNDERTONE_LOCATORS(STAGE) \
    STAGE(geigerLocator)
// clang-format on

namespace undertone {

#define UNDERTONE_DECLARE(function) Locator function();
UNDERTONE_LOCATORS(UNDERTONE_DECLARE)

const std::vector<Locator>& allLocators() {
#define UNDERTONE_CALL(function) function(),
    static const std::vector<Locator> stages{UNDERTONE_LOCATORS(UNDERTONE_CALL)};
    return stages;
}

#undef UNDERTONE_DECLARE
#undef UNDERTONE_CALL

const Locator& findLocator(std::string_view name) {
    return findNamed(allLocators(), name, Message::Pattern<2>("There is no locator '{}'. Choose from: {}."));
}

}  // namespace undertone
