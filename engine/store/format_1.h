#pragma once

// What format 1 of projects and of batch plans meant. It is frozen: it must not follow the stages as they change.

#include <array>
#include <string>
#include <string_view>
#include <utility>

namespace undertone {

/// A stage's value in format 1, where every setting was a number and a choice was its index, as the text of today.
std::string stageTextFromFormat1(std::string_view slot, std::string_view key, double value);

/// Format 1 could choose only the detector. These filled the other slots.
constexpr std::array<std::pair<std::string_view, std::string_view>, 3> stagesOfFormat1{
    {{"pick", "onset"}, {"locate", "geiger"}, {"source", "relative"}}};

}  // namespace undertone
