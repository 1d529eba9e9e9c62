// The library's functions for detection, over the registry.

#include "engine/detect/detect.h"

#include "engine/detect/registry.h"

namespace undertone {
namespace {

const Detector& described(const DetectorStage& stage) {
    return detectors().at(static_cast<std::size_t>(&stage - allDetectors().data()));
}

}  // namespace

const std::vector<Detector>& detectors() {
    static const std::vector<Detector> all = [] {
        std::vector<Detector> list;
        for (const DetectorStage& stage : allDetectors()) {
            list.push_back({stage.name, stage.label, stage.help, numberParameters(stage.settings)});
        }
        return list;
    }();
    return all;
}

const Detector& findDetector(std::string_view name) {
    return described(findDetectorStage(name));
}

const Detector& detectorFor(std::string_view name, const Layout& layout) {
    return described(detectorToRun(name, layout));
}

Scan scanRecord(const Archive& archive, const DetectOptions& options, const Progress& progress) {
    const DetectorStage& detector = detectorToRun(options.detector, *archive.layout());
    const StageContext context{.archive = &archive,
                               .recipe = options.recipe.steps.empty() ? nullptr : &options.recipe,
                               .progress = progress,
                               .window = options.window};
    Scan scan = detector.scan(context, settingValuesOf(options.values, detector.settings, detector.name));
    scan.notes = textsOf(scan.messages);
    return scan;
}

}  // namespace undertone
