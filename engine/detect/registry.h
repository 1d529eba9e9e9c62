#pragma once

#include <string_view>
#include <vector>

#include "engine/detect/detector.h"

namespace undertone {

/// In the order that menus and the manual show. The first is the default.
const std::vector<DetectorStage>& allDetectors();
/// Throws a UsageError that lists the valid names.
const DetectorStage& findDetectorStage(std::string_view name);
/// Likewise, but for one that only chooses, the detector that suits the context best.
const DetectorStage& detectorToRun(std::string_view name, const Layout& layout, const StageContext& context = {});

}  // namespace undertone
