#pragma once

// Changes to a trace header that touch several words.

#include "engine/formats/segy/segy_file.h"

namespace undertone::segy {

/// Sets the stamp and the delay. A time near 1970 needs only the delay, unless the header has a stamp already.
/// Returns the seconds by which the header is off, since the delay has only five digits.
double setStart(const HeaderEditor& header, Time start, int revision);

/// Sets the receiver's coordinates and their scalars, and rescales the other words that share those.
void setPosition(const HeaderEditor& header, const Position& position, const std::optional<GeoPoint>& origin,
                 double metresPerUnit);

/// Copies a standard trace header, in the target's byte order. Only SU keeps SU's own words, and only SEG-Y its.
void copyHeader(const HeaderView& source, bool fromSu, const HeaderEditor& target, bool toSu);

}  // namespace undertone::segy
