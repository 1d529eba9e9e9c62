#pragma once

// A detector is a function from a whitened window to a statistic, and a table of its parameters.

#include <functional>
#include <optional>
#include <vector>

#include "engine/core/message.h"
#include "engine/detect/detect.h"
#include "engine/detect/whitened_window.h"

namespace undertone {

/// A value for every `step` samples of a window.
struct Statistic {
    static constexpr std::size_t step = 4;
    /// The most values that a Scan keeps of a whole record.
    static constexpr std::size_t mostShown = 1U << 20U;

    explicit Statistic(std::size_t samples) : values((samples + step - 1) / step) {}
    /// Keeps the larger of what it has and `series`, whose values are `seriesStep` samples apart.
    void raiseTo(std::span<const float> series, std::size_t seriesStep);

    std::vector<float> values;
    Notes notes;  ///< What kept the detector from working as usual.
};

/// A detector made ready for one record.
struct Scanner {
    std::function<Statistic(const WhitenedWindow&)> statistic;
    double reach = 0;  ///< How many seconds to either side a value depends on.
    Values automatic;
};

struct DetectorDefinition {
    Detector detector;  ///< With its own parameters only, "threshold" among them.
    std::function<Scanner(const Layout&, const Values&)> prepare;
};

DetectorDefinition staLtaDetector();
DetectorDefinition radonDetector();
DetectorDefinition hosvdDetector();

/// Whether, for a fair part of the window, some receivers have sound data but fewer than `needed`.
bool lacksReceivers(const WhitenedWindow& window, std::size_t needed);

Parameter thresholdParameter(Phrase help, double minimum, double maximum);
Parameter frequencyParameter();
/// Throws UsageError for a frequency that the record cannot hold, and DataError for too few receivers.
void requireSuitable(const Layout& layout, std::string_view detector, std::optional<double> frequency,
                     std::size_t fewestReceivers);

}  // namespace undertone
