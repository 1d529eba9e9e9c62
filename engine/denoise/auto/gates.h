#pragma once

// Gates that keep the cells where an estimate of the signal is strong.

#include "engine/denoise/auto/frames.h"

namespace undertone::automatic {

/// The estimate without the specks that noise leaves: whatever has little energy near it in time and frequency, on
/// its own and on neighbouring receivers.
Traces withoutSpecks(const Frames& frames, const Traces& estimate);

/// `traces` where the estimate's power is above `snr` times the noise's, fading out below that.
Traces whereStrong(const Frames& frames, const Traces& estimate, float snr, const Traces& traces);

}  // namespace undertone::automatic
