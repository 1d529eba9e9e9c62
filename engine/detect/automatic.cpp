// The default detector, which has the settings that all share and leaves the work to the one that suits the array.

#include "engine/detect/false_alarms.h"
#include "engine/detect/window_scan.h"

namespace undertone {

DetectorStage automaticDetector() {
    Stage stage{
        .name = "auto",
        .label = "Automatic",
        .help =
            "Migration where there are positions and a velocity model. Without them, the Radon stack on a well or line "
            "of six or more receivers, and otherwise STA/LTA.",
        .settings = {
            {thresholdParameter(
                Phrase("The score that an event must reach. Automatic: set by the false alarms that are allowed."), 2.5,
                1000)},
            {falseAlarmsParameter()},
            {frequencyParameter()}}};
    stage.settings.insert(stage.settings.end(), windowScanSettings().begin(), windowScanSettings().end());
    return {std::move(stage)};
}

}  // namespace undertone
