#pragma once

// Version 2's sampling rate. libmseed rounds it twice on reading, and on writing gives up on a fraction above 32,767
// Hz.

#include <optional>

namespace undertone::miniseed {

/// From version 2's rate factor and multiplier, of which a negative one divides.
double nominalRate(int factor, int multiplier);

/// With the rate from blockette 100, or 0 if there is none.
double refinedRate(double nominal, float actual);

/// A rate as version 2 states it: a ratio of 16-bit numbers, and where that falls short a float in blockette 100.
struct RateFields {
    int factor = 1;
    int multiplier = 1;
    std::optional<float> actual;

    explicit RateFields(double rate);
    /// What a reader gets back.
    double rate() const;
};

}  // namespace undertone::miniseed
