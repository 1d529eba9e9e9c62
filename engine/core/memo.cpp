#include "engine/core/memo.h"

#include <algorithm>

namespace undertone {

std::shared_ptr<Memo::Slot> Memo::slotFor(const std::string& name, const std::string& variant) const {
    const std::scoped_lock lock(mutex_);
    slots_.remove_if([&](const auto& slot) { return slot->name == name && slot->variant != variant; });
    if (const auto found = std::ranges::find(slots_, name, &Slot::name); found != slots_.end()) {
        slots_.splice(slots_.begin(), slots_, found);
    } else {
        slots_.push_front(std::make_shared<Slot>());
        slots_.front()->name = name;
        slots_.front()->variant = variant;
        slots_.resize(std::min(slots_.size(), std::max<std::size_t>(capacity_, 1)));
    }
    return slots_.front();
}

}  // namespace undertone
