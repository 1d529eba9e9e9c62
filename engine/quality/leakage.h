#pragma once

#include "engine/core/gather.h"
#include "engine/core/progress.h"

namespace undertone {

/// Where signal was taken away: the correlation of Recovered with Removed over a few periods and five receivers,
/// from 0 to 1, as a gather like `raw`. Noise that is removed does not resemble the event; a part of the event does.
/// Throws DataError if the shapes differ.
Gather localSimilarity(const Gather& raw, const Gather& recovered, const Progress& progress = {});

/// The similarity averaged with the recovered energy as weight: one figure for how much of the event is in Removed.
double meanLeakage(const Gather& similarity, const Gather& recovered);

}  // namespace undertone
