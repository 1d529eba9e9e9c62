#include "engine/source/registry.h"

#include "engine/core/find_named.h"

// One line for each source measure names the function, in its own file, that describes it.
// clang-format off
#define UNDERTONE_SOURCE_MEASURES(STAGE) \
    STAGE(relativeMagnitudeMeasure)
// clang-format on

namespace undertone {

#define UNDERTONE_DECLARE(function) SourceMeasure function();
UNDERTONE_SOURCE_MEASURES(UNDERTONE_DECLARE)

const std::vector<SourceMeasure>& allSourceMeasures() {
#define UNDERTONE_CALL(function) function(),
    static const std::vector<SourceMeasure> stages{UNDERTONE_SOURCE_MEASURES(UNDERTONE_CALL)};
    return stages;
}

#undef UNDERTONE_DECLARE
#undef UNDERTONE_CALL

const SourceMeasure& findSourceMeasure(std::string_view name) {
    return findNamed(allSourceMeasures(), name,
                     Message::Pattern<2>("There is no source measure '{}'. Choose from: {}."));
}

}  // namespace undertone
