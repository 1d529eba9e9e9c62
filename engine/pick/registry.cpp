#include "engine/pick/registry.h"

#include "engine/core/find_named.h"

// One line for each picker names the function, in its own file, that describes it.
// clang-format off
#define UNDERTONE_PICKERS(STAGE) \
    STAGE(guidedPicker) \
    STAGE(onsetPicker)
// clang-format on

namespace undertone {

#define UNDERTONE_DECLARE(function) Picker function();
UNDERTONE_PICKERS(UNDERTONE_DECLARE)

const std::vector<Picker>& allPickers() {
#define UNDERTONE_CALL(function) function(),
    static const std::vector<Picker> stages{UNDERTONE_PICKERS(UNDERTONE_CALL)};
    return stages;
}

#undef UNDERTONE_DECLARE
#undef UNDERTONE_CALL

const Picker& findPicker(std::string_view name) {
    return findNamed(allPickers(), name, Message::Pattern<2>("There is no picker '{}'. Choose from: {}."));
}

bool isLateInNoise(const Pick& pick) {
    return std::ranges::any_of(
        allPickers(), [&](const Picker& picker) { return std::ranges::count(picker.lateInNoise, pick.method) > 0; });
}

}  // namespace undertone
