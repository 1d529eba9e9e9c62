#include "engine/catalog/event.h"

#include <algorithm>

namespace undertone {

std::size_t Location::picksUsed() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(arrivals, [](const Arrival& arrival) { return arrival.weight > 0; }));
}

}  // namespace undertone
