// Matches the names that records and picks give to those of a geometry.

#include <algorithm>

#include "engine/core/text.h"
#include "engine/formats/stations/geometry_file.h"

namespace undertone {
namespace {

/// In upper case, with "R007" and "007" as "7".
std::string plainName(std::string_view name) {
    const std::string text = upperCase(trim(name));
    const std::size_t first = text.starts_with('R') ? 1 : 0;
    const bool isNumber = text.size() > first && text.find_first_not_of("0123456789", first) == std::string::npos;
    return isNumber ? text.substr(std::min(text.find_first_not_of('0', first), text.size() - 1)) : text;
}

/// The names that remain when codes are dropped from the ends of a dotted name, the longest first.
std::vector<std::string> shorterNames(std::string_view name) {
    const std::vector<std::string> parts = split(name, '.');
    std::vector<std::string> names;
    for (auto length = std::min<std::ptrdiff_t>(std::ssize(parts), 4); length > 0; --length) {
        for (std::ptrdiff_t first = 0; first <= 1 && first + length <= std::ssize(parts); ++first) {
            names.push_back(plainName(join({parts.begin() + first, parts.begin() + first + length}, ".")));
        }
    }
    return names;
}

void remember(std::map<std::string, std::optional<Position>>& places, const std::string& name,
              const Position& position) {
    std::optional<Position>& known = places.try_emplace(name, position).first->second;
    known = known == position ? known : std::nullopt;
}

}  // namespace

StationFinder::StationFinder(const Geometry& geometry) {
    for (const auto& [name, position] : geometry.stations) {
        remember(exact_, name, position);
        remember(plain_, plainName(name), position);
        for (const std::string& shorter : shorterNames(name)) {
            remember(shortened_, shorter, position);
        }
    }
}

std::optional<Position> StationFinder::find(std::string_view name) const {
    if (const auto match = exact_.find(std::string(name)); match != exact_.end()) {
        return match->second;
    }
    for (const std::string& shorter : shorterNames(name)) {
        if (const auto match = plain_.find(shorter); match != plain_.end()) {
            return match->second;
        }
    }
    const auto match = shortened_.find(plainName(name));
    return match == shortened_.end() ? std::nullopt : match->second;
}

}  // namespace undertone
