#pragma once

#include <cmath>
#include <filesystem>
#include <source_location>
#include <string>
#include <type_traits>
#include <vector>

namespace client {

using Path = std::filesystem::path;
using Strings = std::vector<std::string>;

/// Reports a false condition, and makes the program fail at its end.
void expect(bool condition, std::source_location where = std::source_location::current());

inline bool within(double value, double wanted, double tolerance = 1e-9) {
    return std::abs(value - wanted) <= tolerance;
}

template <class Fault, class Action>
bool throws(const Action& action) {
    try {
        action();
    } catch (const Fault&) {
        return true;
    }
    return false;
}

template <class Wanted, class Found>
constexpr bool pointsTo(Found* /*pointer*/) {
    return std::is_convertible_v<Found*, Wanted*>;
}

template <class Wanted, class Found, class Owner>
constexpr bool pointsTo(Found Owner::* /*pointer*/) {
    return std::is_convertible_v<Found Owner::*, Wanted Owner::*>;
}

/// Whether functions or members have this type; they may gain noexcept. Like `auto f = &name`, it fails on an overload.
template <class Wanted>
constexpr bool typed(auto... pointers) {
    return (pointsTo<Wanted>(pointers) && ...);
}

/// Whether enumerators count from 0 in this order, as a program that stores or indexes by them expects.
constexpr bool numbered(auto... enumerators) {
    int next = 0;
    return ((static_cast<int>(enumerators) == next++) && ...);
}

void checkCore();
void checkSettings();
void checkRecords(const Path& folder);
void checkRecipes(const Path& folder);
void checkEvents(const Path& folder);

}  // namespace client
