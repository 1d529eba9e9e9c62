#pragma once

// A spike is brief, and far larger than what flanks it, whereas an arrival rings on. The four tests here measure that
// differently, because each knows something else of the data, and a mistake costs each something else.
//
//   function          serves             measures                       a spike is
//   bridgeLoneSpikes  detection, picks   steps between samples          one sample
//   bridgeTallSpikes  auto               amplitude                      one or three samples, by the events' period
//   replaceSpikes     despike            distance from a moving median  as wide as the user says
//   countSpikes       channel health     second differences             sharp, or blurred by the recorder's filter

#include <cstddef>
#include <span>
#include <vector>

#include "engine/dsp/filters/median_network.h"

namespace undertone {

/// Copies a trace without its one-sample spikes and dropouts, which whitening would turn into arrivals. It runs unasked
/// on whole records before any period is known, so it is the fastest, and takes only what no band-limited wave can be.
void bridgeLoneSpikes(std::span<const float> trace, std::span<float> result);

/// Bridges what stands far above the noise and above everything within a period, in a trace without an offset. Knowing
/// the events' `period`, in samples, it can take wider spikes without taking a wave. Returns whether it found any.
bool bridgeTallSpikes(std::span<float> trace, double period);

/// Replaces by `median`, whose radius is `width`, the samples that lie `threshold` typical steps from it, and returns
/// them. The user sees the result, so this may take what the others must leave, such as a spike on a larger swell.
std::vector<std::size_t> replaceSpikes(std::span<float> trace, const MovingMedian& median, std::size_t width,
                                       float threshold);

/// Changes nothing, so it can afford to count blurred spikes too. They are less distinct from arrivals, and count only
/// if they recur.
std::size_t countSpikes(std::span<const float> trace);

}  // namespace undertone
