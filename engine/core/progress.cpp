#include "engine/core/progress.h"

namespace undertone {

Progress::Progress(std::function<void(double)> observer) : state_(std::make_shared<State>()) {
    state_->observer = std::move(observer);
}

void Progress::cancel() const {
    if (state_) {
        state_->cancelled = true;
    }
}

void Progress::report(double fraction) const {
    checkpoint();
    if (!state_ || !state_->observer) {
        return;
    }
    // Whole thousandths bound the number of calls, however often the work reports.
    const int permille = static_cast<int>(1000 * (from_ + width_ * fraction) + 1e-6);
    for (int seen = state_->permille; permille > seen;) {
        if (state_->permille.compare_exchange_weak(seen, permille)) {
            state_->observer(permille / 1000.0);
            return;
        }
    }
}

Progress Progress::part(double from, double to) const {
    Progress result = *this;
    result.from_ = from_ + width_ * from;
    result.width_ = width_ * (to - from);
    return result;
}

Progress Progress::step(std::size_t index, std::size_t count) const {
    const double width = 1 / static_cast<double>(count);
    return part(static_cast<double>(index) * width, static_cast<double>(index + 1) * width);
}

}  // namespace undertone
