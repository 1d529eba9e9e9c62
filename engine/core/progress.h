#pragma once

#include <atomic>
#include <functional>
#include <memory>

#include "engine/core/error.h"

namespace undertone {

/// Lets long work report how far it is and learn that it was cancelled. Copies share one state, on any thread.
class Progress {
public:
    /// For work that nobody watches or cancels.
    Progress() = default;
    /// `observer` gets the fraction done, which only grows, and may be called from several threads at once.
    explicit Progress(std::function<void(double)> observer);

    void cancel() const;
    bool isCancelled() const { return state_ && state_->cancelled.load(std::memory_order_relaxed); }
    /// Throws Cancelled once the work has been cancelled.
    void checkpoint() const {
        if (isCancelled()) {
            throw Cancelled();
        }
    }
    /// A checkpoint that also says what fraction of this part is done.
    void report(double fraction) const;
    /// The stretch between two fractions of this part, for a stage that counts from 0 to 1 itself.
    Progress part(double from, double to) const;
    /// The stretch of stage `index` among `count` equal ones.
    Progress step(std::size_t index, std::size_t count) const;
    /// Shares the cancellation but reports nothing.
    Progress silent() const { return part(0, 0); }

private:
    struct State {
        std::function<void(double)> observer;
        std::atomic<bool> cancelled{false};
        std::atomic<int> permille{0};
    };
    std::shared_ptr<State> state_;
    double from_ = 0;
    double width_ = 1;
};

}  // namespace undertone
