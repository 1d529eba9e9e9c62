#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "engine/archive/archive.h"

namespace undertone {

/// A whole record in a couple of thousand equal bins of time.
struct Overview {
    /// The largest step between samples, over what is usual for the channel: a geometric mean of the channels.
    /// It is about 1 in noise, and 0 where nothing is known.
    std::vector<float> activity;
    /// The share of each bin's samples that are gaps.
    std::vector<float> missing;
    /// How many bins have been read, counting from the first.
    std::size_t binsRead = 0;
    /// Whether every sample is read, as opposed to the first few of each bin.
    bool thorough = true;
};

using OverviewSink = std::function<void(const Overview&)>;

/// Reads about `mostValues` samples at most, in bounded memory. `sink` sees the overview as it fills in.
Overview scanOverview(const Archive& archive, std::size_t mostValues, const OverviewSink& sink = {},
                      const Progress& progress = {});

}  // namespace undertone
