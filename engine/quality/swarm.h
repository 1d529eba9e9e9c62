#pragma once

// Swarms whose events overlap, and the truth of a generated record.

#include <cstddef>

#include "engine/catalog/catalog.h"
#include "engine/quality/synthetic.h"

namespace undertone {

struct SwarmSpec {
    std::size_t events = 30;
    Position centre{240, 320, 1720};
    double spread = 60;  ///< One standard deviation along each axis, in metres.
    /// Of Gutenberg and Richter's law: each unit of magnitude has 10^b times fewer events.
    double bValue = 1;
    double magnitudeRange = 1.5;  ///< From the smallest size, which is 1, to the largest. A unit is a factor of 10.
};

/// Replaces the events with double couples of any orientation, at independent random times, drawn from the record's
/// seed. They come in order of time, and all their direct waves lie in the record. Throws UsageError if it is too
/// short.
void fillWithSwarm(SyntheticSpec& spec, const SwarmSpec& swarm);

/// The events, numbered from 1, with their hypocentres and the onsets that lie in the record. The relative magnitude is
/// the logarithm of the size.
Catalog trueCatalog(const SyntheticSpec& spec);

}  // namespace undertone
