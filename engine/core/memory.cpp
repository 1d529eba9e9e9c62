#include "engine/core/memory.h"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

namespace undertone {

void keepFreedMemory() {
#ifdef M_MMAP_THRESHOLD
    constexpr int megabyte = 1 << 20;
    // 32 MB is the most that glibc allows. A thread's heap is unmapped once empty, unless the padding is as large.
    // NOLINTBEGIN(concurrency-mt-unsafe): called before any thread starts
    mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 128 * megabyte);
    mallopt(M_TOP_PAD, 64 * megabyte);
    // NOLINTEND(concurrency-mt-unsafe)
#endif
}

}  // namespace undertone
