#pragma once

#include <optional>

#include "app/workstation/state/preview_result.h"

namespace undertone {

/// The numbers by which a result is judged.
struct ResultMetrics {
    /// Signal window over noise window, in dB: the median of the channels.
    double snrBefore = 0;
    double snrAfter = 0;
    double removedShare = 0;  ///< The energy removed over that of the input, without offsets.
    /// The correlation of Recovered with Removed. It rises where signal was taken away.
    double leakage = 0;
    double seconds = 0;
    /// Against the known signal, where there is one.
    std::optional<Score> rawScore;
    std::optional<Score> score;
};

/// The windows that SNR is measured in: the loudest tenth, and the marked noise or else the quietest tenth.
SnrWindows snrWindowsOf(const Excerpt& excerpt);

ResultMetrics measure(const PreviewResult& result, const std::optional<Gather>& truth);

}  // namespace undertone
