#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "engine/core/error.h"
#include "engine/core/text.h"

namespace undertone {

/// The item whose lower-case `name` matches, whatever the case. Throws a UsageError that lists the valid names, in
/// which `noun` says what an item is.
template <class Item>
const Item& findNamed(const std::vector<Item>& items, std::string_view name, std::string_view noun) {
    if (const auto found = std::ranges::find(items, lowerCase(trim(name)), &Item::name); found != items.end()) {
        return *found;
    }
    std::vector<std::string> names(items.size());
    std::ranges::transform(items, names.begin(), &Item::name);
    throw UsageError(fmt::format("There is no {} '{}'. Choose from: {}.", noun, name, join(names)));
}

}  // namespace undertone
