#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "engine/core/error.h"
#include "engine/core/text.h"

namespace undertone {

/// The item whose lower-case `name` matches, whatever the case. Otherwise it throws a UsageError: `refusal` with
/// the name and the list of valid ones.
template <class Item>
const Item& findNamed(const std::vector<Item>& items, std::string_view name,
                      fmt::format_string<std::string_view&, std::string> refusal) {
    if (const auto found = std::ranges::find(items, lowerCase(trim(name)), &Item::name); found != items.end()) {
        return *found;
    }
    std::vector<std::string> names(items.size());
    std::ranges::transform(items, names.begin(), &Item::name);
    throw UsageError(fmt::format(refusal, name, join(names)));
}

}  // namespace undertone
