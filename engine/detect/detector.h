#pragma once

#include <functional>
#include <string>

#include "engine/catalog/scan.h"
#include "engine/catalog/stage.h"
#include "engine/core/layout.h"

namespace undertone {

/// The automatic choice takes the first of the detectors that suit an array best.
enum class Suitability { OnRequest, Fair, Good, Best };

struct DetectorStage : Stage {
    /// Keeps the peaks of a statistic, from which events are declared for any "threshold".
    std::function<Scan(const StageContext&, const SettingValues&)> scan;
    std::function<Suitability(const Layout&, const StageContext&)> suitability;  ///< If unset, OnRequest.

    /// Whether it stands for whichever of the others suits the array.
    bool onlyChooses() const { return !scan; }
};

/// The setting that every detector has, and that can be dragged after a scan.
constexpr const char* thresholdKey = "threshold";
Parameter thresholdParameter(Phrase help, double minimum, double maximum);
Parameter frequencyParameter();

/// Throws UsageError for a frequency that the record cannot hold, and DataError for too few receivers.
void requireSuitable(const Layout& layout, std::string_view detector, std::optional<double> frequency,
                     std::size_t fewestReceivers);

/// The note, if the array has several receivers and some lack a position.
Notes withoutGeometry(const Layout& layout, Message note);

}  // namespace undertone
