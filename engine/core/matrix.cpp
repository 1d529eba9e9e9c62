#include "engine/core/matrix.h"

#include <sys/mman.h>

namespace undertone {

void preferLargePages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t pageBytes = std::size_t{2} << 20U;
    if (std::align(pageBytes, pageBytes, block, bytes) != nullptr) {
        madvise(block, bytes / pageBytes * pageBytes, MADV_HUGEPAGE);
    }
#endif
}

}  // namespace undertone
