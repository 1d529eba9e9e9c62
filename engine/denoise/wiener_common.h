#pragma once

// What the two forms of the Wiener filter share.

#include <cstddef>
#include <vector>

#include "engine/denoise/method.h"

namespace undertone {

/// The live channels whose statistics are stacked with those of `channel`, itself included: the same component on
/// `reach` receivers to each side, or all their components.
std::vector<std::size_t> stackedChannels(const MethodInput& input, std::size_t channel, std::size_t reach,
                                         bool components);

/// Which of `count` columns lie wholly in the channel's quiet time. Column j covers `span` samples from
/// `j × step − lead`.
std::vector<bool> quietColumns(const MethodInput& input, std::size_t channel, std::size_t count, std::size_t step,
                               std::size_t span, std::size_t lead = 0);

/// The filter's gain, with a row per frequency from 0 to Nyquist and a column for each time in `seconds`.
Diagnostic gainPlot(const MethodInput& input, Matrix<float> gain, Image::Extent seconds);

}  // namespace undertone
