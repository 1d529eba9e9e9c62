#pragma once

// The views of a receiver that picking works on. Every filter is causal, so nothing comes before an onset.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "engine/dsp/noise/conditioning.h"
#include "engine/pick/sensor_axes.h"

namespace undertone {

/// Each table has a row for each live channel.
struct OnsetTraces {
    std::size_t receiver = 0;
    std::vector<std::size_t> channels;
    std::vector<std::size_t> verticalRows;  ///< With any channel of unknown direction.
    std::vector<std::size_t> horizontalRows;
    std::optional<SensorAxes> axes;  ///< If all three components are live.

    Traces plain;        ///< Without the long periods.
    Traces shaped;       ///< Limited to the event's band, alike on all components, so that their ratios hold.
    Traces matched;      ///< Also whitened, with noise of unit variance: the best view of whether something arrives.
    SampleRange usable;  ///< The stretch without gaps that was filtered. Empty for a dead receiver.
    double period = 0;   ///< The event's, in samples.
    double rate = 0;
    double scale = 1;  ///< Of `plain`, in the record's units.

    std::size_t samplesIn(double periods) const { return static_cast<std::size_t>(std::lround(periods * period)); }

    SampleRange usablePart(SampleRange range) const {
        const std::size_t end = std::clamp(range.end, usable.begin, usable.end);
        return {std::clamp(range.begin, usable.begin, end), end};
    }
};

/// The mean square of some rows, sample by sample; of all rows if none are named.
std::vector<float> meanSquare(const Traces& traces, std::span<const std::size_t> rows = {});

/// In samples, from the correlation of neighbouring ones within `range`; on all rows if none are named.
double periodOf(const Traces& traces, SampleRange range, std::span<const std::size_t> rows = {});

/// A causal low-pass filter of one pole, which does not ring. Its corner is at `period` samples.
Traces withoutShortPeriods(Traces traces, double period);

/// Designs filters for the strongest event within `search` and applies them. Several receivers share one design, so
/// that their waveforms stay comparable. `period`, in samples, overrides the one that is measured.
std::vector<OnsetTraces> filterForOnsets(const Conditioned& record, std::span<const std::size_t> receivers,
                                         SampleRange search, std::optional<double> period = {});

}  // namespace undertone
