#pragma once

// How many decimals a location needs, from a volcano down to a rock sample.

#include <string>

#include "engine/catalog/event.h"

namespace undertone {

/// The decimals beyond those that serve in the field: 0 there, and about 3 in a rock sample. It is about one for each
/// factor of ten by which the location's error, or a thousandth of its coordinates, lies below a metre.
int extraDecimals(const Location& location);

/// With `usual` decimals, and up to `extra` more where those are not zeros.
std::string withDecimals(double value, int usual, int extra);

}  // namespace undertone
