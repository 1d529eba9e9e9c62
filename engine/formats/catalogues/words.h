#pragma once

// The words that stand for enumerations in projects and in exchanged files. They are part of those formats.

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/text.h"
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
constexpr std::array<std::string_view, 5> wordsOf(Quality /*tag*/) {
    return {"", "A", "B", "C", "D"};
}
constexpr std::array<std::string_view, 8> wordsOf(Doubt /*tag*/) {
    return {"picks", "rms", "gap", "ellipsoid", "false-alarms", "bound", "reach", "ambiguity"};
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

/// Parted by spaces.
inline std::string wordsFor(const std::vector<Doubt>& doubts) {
    std::string text;
    for (const Doubt doubt : doubts) {
        text.append(text.empty() ? "" : " ").append(wordFor(doubt));
    }
    return text;
}

/// Leaves out the words that this version does not know.
inline std::vector<Doubt> doubtsIn(std::string_view text) {
    std::vector<Doubt> doubts;
    for (const std::string& word : split(text, ' ')) {
        if (const auto doubt = fromWord<Doubt>(word)) {
            doubts.push_back(*doubt);
        }
    }
    return doubts;
}

}  // namespace undertone
