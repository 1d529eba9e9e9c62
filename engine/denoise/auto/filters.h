#pragma once

// The Wiener filters that `auto` mixes. They differ in how they combine channels before the gain: a filter does
// well where the event falls into few of its combinations.

#include <span>
#include <vector>

#include "engine/denoise/auto/frames.h"
#include "engine/denoise/auto/subspace.h"

namespace undertone::automatic {

enum class Filter {
    Receiver,    ///< Each receiver alone; given a pilot, along its particle motion.
    Neighbours,  ///< Each receiver alone, with the power that it and its neighbours show.
    LocalWaves,  ///< Plane waves over eight receivers, or 24 where neighbours share their noise.
    ArrayWaves,  ///< Plane waves over all receivers.
    Trends,      ///< Amplitudes that change slowly along an arrival.
    Rotated,     ///< Plane waves over sixteen receivers, each turned so that they share an arrival's particle motion.
    Patterns     ///< Each arrival's own strongest patterns across the channels.
};

struct FilterInput {
    const Frames& frames;
    const Cells& data;
    const Cells* pilot = nullptr;        ///< An earlier estimate to take the gain from, instead of the data.
    std::span<const Patterns> patterns;  ///< For each phase. Only Rotated and Patterns need them.
};

/// The strongest patterns across the channels in each phase of an estimate.
std::vector<Patterns> patternsOf(const Frames& frames, const Cells& estimate);

Traces applyFilter(Filter filter, const FilterInput& input);

}  // namespace undertone::automatic
