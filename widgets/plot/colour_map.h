#pragma once

#include <array>
#include <cstdint>

namespace undertone {

enum class ThemeKind;

/// Opaque 0xAARRGGBB colours from the lowest value to the highest. The count is odd, so that zero has its own.
using ColourMap = std::array<std::uint32_t, 255>;

/// For magnitudes. Lightness changes evenly from end to end.
const ColourMap& sequentialMap(ThemeKind theme);
/// For signed values: blue to red through the canvas's colour, with lightness even on either side.
const ColourMap& divergingMap(ThemeKind theme);

}  // namespace undertone
