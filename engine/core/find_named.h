#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/error.h"
#include "engine/core/text.h"

namespace undertone {

/// The item whose lower-case `name` matches, whatever the case. Otherwise it throws a UsageError: `refusal` with
/// the name and the list of valid ones.
template <class Item>
const Item& findNamed(const std::vector<Item>& items, std::string_view name, Message::Pattern<2> refusal) {
    if (const auto found = std::ranges::find(items, lowerCase(trim(name)), &Item::name); found != items.end()) {
        return *found;
    }
    std::vector<std::string> names(items.size());
    std::ranges::transform(items, names.begin(), &Item::name);
    throw UsageError(Message(refusal, name, join(names)));
}

/// For a key that is none of those that `owner` declares.
template <class Declared>
UsageError unknownKey(const std::vector<Declared>& declared, std::string_view key, std::string_view owner) {
    std::vector<std::string> keys(declared.size());
    std::ranges::transform(declared, keys.begin(), &Declared::key);
    return UsageError{Message("{} has no parameter '{}'. {}", owner, key,
                              keys.empty() ? Message("It takes none.") : Message("Choose from: {}.", join(keys)))};
}

}  // namespace undertone
