#pragma once

// The plots that every recipe has, as Diagnostics. They are made in jobs.

#include <cstddef>

#include "app/workstation/state/preview_result.h"

namespace undertone {

// These three show one channel within `window`. Their times count from the start of the result.
Diagnostic waveformPlot(const PreviewResult& result, std::size_t channel, const TimeRange& window);
Diagnostic spectrumPlot(const PreviewResult& result, std::size_t channel, const TimeRange& window);
Diagnostic spectrogramPlot(const PreviewResult& result, std::size_t channel, const TimeRange& window);

/// Each channel's SNR before the recipe and after each of its steps.
Diagnostic snrPlot(const PreviewResult& result);

}  // namespace undertone
