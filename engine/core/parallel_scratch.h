#pragma once

#include <cstddef>
#include <memory>
#include <mutex>
#include <vector>

#include "engine/core/parallel.h"

namespace undertone {

/// A parallelFor whose `body(scratch, index)` gets scratch space from `make()`. Each thread reuses one, so its
/// memory stays in the cache, and all are freed at the end.
template <class Make, class Body>
void parallelForWith(std::size_t count, const Make& make, const Body& body, const Progress& progress = {}) {
    using Scratch = decltype(make());
    std::mutex mutex;
    std::vector<std::unique_ptr<Scratch>> idle;
    const auto take = [&]() -> std::unique_ptr<Scratch> {
        const std::scoped_lock lock(mutex);
        if (idle.empty()) {
            return nullptr;
        }
        auto scratch = std::move(idle.back());
        idle.pop_back();
        return scratch;
    };
    const auto run = [&](std::size_t index) {
        auto scratch = take();
        if (!scratch) {
            scratch = std::make_unique<Scratch>(make());
        }
        body(*scratch, index);
        const std::scoped_lock lock(mutex);
        idle.push_back(std::move(scratch));
    };
    parallelFor(count, run, progress);
}

}  // namespace undertone
