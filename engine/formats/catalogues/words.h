#pragma once

// The words that stand for enumerations in projects and in exchanged files. They are part of those formats.

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "engine/formats/catalogues/tables.h"

namespace undertone {

/// In the order of the enumeration.
constexpr std::array<std::string_view, 2> wordsOf(Wave /*tag*/) {
    return {"P", "S"};
}
constexpr std::array<std::string_view, 3> wordsOf(Polarity /*tag*/) {
    return {"undecidable", "positive", "negative"};
}
constexpr std::array<std::string_view, 3> wordsOf(ReviewStatus /*tag*/) {
    return statusNames;
}
constexpr std::array<std::string_view, 3> wordsOf(Location::Ambiguity /*tag*/) {
    return {"none", "side", "azimuth"};
}

template <class Enum>
std::string_view wordFor(Enum value) {
    return wordsOf(value).at(static_cast<std::size_t>(value));
}

template <class Enum>
std::optional<Enum> fromWord(std::string_view word) {
    const auto words = wordsOf(Enum{});
    const auto found = std::find(words.begin(), words.end(), word);
    return found == words.end() ? std::nullopt : std::optional(static_cast<Enum>(found - words.begin()));
}

}  // namespace undertone
