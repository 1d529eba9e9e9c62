#pragma once

#include "engine/core/gather.h"
#include "engine/core/parameters.h"

namespace undertone {

/// A parameter's slider, from 0 to 1, over the values that mean something for a record.
class KnobSlider {
public:
    KnobSlider(const Parameter& parameter, const Gather& record);

    /// Rounded to three digits, for a recipe that people can read.
    double valueAt(double place) const;
    double placeOf(double value) const;

private:
    double low_;
    double high_;
    bool whole_;
    bool logarithmic_ = false;
};

}  // namespace undertone
