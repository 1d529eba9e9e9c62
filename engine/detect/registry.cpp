#include "engine/detect/registry.h"

#include "engine/core/find_named.h"

// One line for each detector names the function, in its own file, that describes it.
// clang-format off
#define UNDERTONE_DETECTORS(STAGE) \
    STAGE(automaticDetector) \
    STAGE(staLtaDetector) \
    STAGE(radonDetector) \
    STAGE(hosvdDetector) \
    STAGE(migrationDetector)
// clang-format on

namespace undertone {

#define UNDERTONE_DECLARE(function) DetectorStage function();
UNDERTONE_DETECTORS(UNDERTONE_DECLARE)

const std::vector<DetectorStage>& allDetectors() {
#define UNDERTONE_CALL(function) function(),
    static const std::vector<DetectorStage> stages{UNDERTONE_DETECTORS(UNDERTONE_CALL)};
    return stages;
}

#undef UNDERTONE_DECLARE
#undef UNDERTONE_CALL

const DetectorStage& findDetectorStage(std::string_view name) {
    return findNamed(allDetectors(), name, Message::Pattern<2>("There is no detector '{}'. Choose from: {}."));
}

const DetectorStage& detectorToRun(std::string_view name, const Layout& layout, const StageContext& context) {
    const DetectorStage& named = findDetectorStage(name);
    if (!named.onlyChooses()) {
        return named;
    }
    return *std::ranges::max_element(allDetectors(), {}, [&](const DetectorStage& detector) {
        return detector.suitability ? detector.suitability(layout, context) : Suitability::OnRequest;
    });
}

}  // namespace undertone
