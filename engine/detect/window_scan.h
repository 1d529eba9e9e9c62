#pragma once

// Most detectors turn a window of the record into a statistic. This runs such a function over a record of any length,
// after the recipe if there is one, and keeps the peaks.

#include <functional>

#include "engine/core/gather.h"
#include "engine/detect/detector.h"
#include "engine/detect/statistic.h"

namespace undertone {

/// What a detector that measures chance knows of its scores beforehand.
struct UsualScores {
    double threshold = 0;  ///< Safe on most records. It serves where chance cannot be measured.
    double fall = 0;       ///< The rise in score that makes chance e times as rare in plain noise.
};

/// A detector made ready for one record.
struct Scanner {
    std::function<Statistic(const Gather&)> statistic;  ///< Called for several windows at once.
    double reach = 0;                                   ///< How many seconds to either side a value depends on.
    Values automatic;
    Notes notes;
    /// Set by a detector whose statistics have a `chance`. Its threshold may then be automatic.
    std::optional<UsualScores> usual{};
};

/// What such detectors take besides their own settings.
const SettingList& windowScanSettings();

/// `prepare` gets the detector's own values, among which is the threshold.
DetectorStage windowDetector(Stage stage, std::function<Scanner(const StageContext&, const SettingValues&)> prepare);

template <class Settings>
DetectorStage makeDetector(Stage stage, Scanner (*prepare)(const StageContext&, const Settings&),
                           const SettingTable<Settings>& table) {
    stage.settings = table.settings();
    const auto bound = [prepare, table, name = stage.name](const StageContext& context, const SettingValues& values) {
        return prepare(context, table.read(values, name));
    };
    return windowDetector(std::move(stage), bound);
}

}  // namespace undertone
