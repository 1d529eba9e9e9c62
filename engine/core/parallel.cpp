#include "engine/core/parallel.h"

#include <algorithm>
#include <optional>

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task.h>
#include <oneapi/tbb/task_arena.h>
#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace undertone {
namespace {

#ifdef __SSE__
class FlushDenormals {
public:
    FlushDenormals() { _mm_setcsr(saved_ | flushToZero | denormalsAreZero); }
    ~FlushDenormals() { _mm_setcsr(saved_); }
    FlushDenormals(const FlushDenormals&) = delete;
    FlushDenormals& operator=(const FlushDenormals&) = delete;

private:
    static constexpr unsigned flushToZero = 0x8000;
    static constexpr unsigned denormalsAreZero = 0x0040;
    unsigned saved_ = _mm_getcsr();
};
#else
struct FlushDenormals {};
#endif

}  // namespace

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body, const Progress& progress) {
    std::atomic<std::size_t> done{0};
    const auto run = [&](std::size_t index) {
        [[maybe_unused]] const FlushDenormals guard;
        progress.checkpoint();
        body(index);
        progress.report(static_cast<double>(++done) / static_cast<double>(count));
    };
    if (count == 1) {
        run(0);
        return;
    }
    // An isolated context keeps an outer failure from ending this loop early as if it were complete.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    const auto loop = [&] { tbb::parallel_for(std::size_t{0}, count, run, context); };
    // Isolation keeps a waiting thread from taking up an outer task that needs a lock which it holds. An outermost
    // loop does without, so that its thread can help with the inner loops of the last tasks.
    if (tbb::task::current_context() == nullptr) {
        loop();
    } else {
        tbb::this_task_arena::isolate(loop);
    }
}

void setThreadCount(std::size_t count) {
    static std::optional<tbb::global_control> limit;
    limit.reset();
    if (count > 0) {
        limit.emplace(tbb::global_control::max_allowed_parallelism, count);
    }
}

std::size_t threadCount() {
    return std::min(tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism),
                    static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()));
}

}  // namespace undertone
