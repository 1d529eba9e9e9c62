#pragma once

#include <cstddef>
#include <functional>

#include "engine/core/progress.h"

namespace undertone {

/// Calls `body(index)` for every index below `count` on the engine's threads, reporting progress as it goes.
///
/// The first exception, or a cancellation, stops the loop and reaches the caller. Calls may nest, and may be made
/// under a lock. Denormal numbers count as zero inside `body`, since decaying filters would otherwise crawl.
/// For a result that is the same on any thread count, write per index and add up afterwards.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body, const Progress& progress = {});

/// Limits the threads that parallelFor uses; 0 means one per core.
void setThreadCount(std::size_t count);
std::size_t threadCount();

}  // namespace undertone
