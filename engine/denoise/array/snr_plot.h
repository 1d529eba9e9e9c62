#pragma once

#include "engine/denoise/method.h"

namespace undertone {

/// Each channel's SNR before and after a step: its power about its receiver's strongest arrival in `output`, over
/// its power in the quiet time.
Diagnostic snrPlot(const MethodInput& input, const Traces& output);

}  // namespace undertone
