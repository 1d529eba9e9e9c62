#pragma once

#include <vector>

#include "engine/archive/sample_grid.h"

namespace undertone {

/// Segments that give a channel's signal on `grid`, computed as they are read. Those on it already stay as they are.
///
/// The filter is a Kaiser-windowed sinc, flat to 0.8 of the lower Nyquist frequency and 90 dB down from there on.
/// A new sample is a gap exactly if the old one nearest to it is.
std::vector<Segment> resampled(const std::vector<Segment>& segments, const SampleGrid& grid);

}  // namespace undertone
