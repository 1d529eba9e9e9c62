#include "engine/core/matrix.h"

#include <new>

#include <sys/mman.h>

namespace undertone {
namespace {

constexpr std::size_t cacheLineBytes = 64;
constexpr std::size_t pageBytes = std::size_t{2} << 20U;

}  // namespace

void preferLargePages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    if (std::align(pageBytes, pageBytes, block, bytes) != nullptr) {
        madvise(block, bytes / pageBytes * pageBytes, MADV_HUGEPAGE);
    }
#endif
}

// It aligns by hand, because glibc's aligned allocation cannot reuse a freed block of the same size.
void* allocateBlock(std::size_t bytes) {
    const std::size_t alignment = bytes >= 2 * pageBytes ? pageBytes : cacheLineBytes;
    std::size_t room = bytes + alignment;
    void** whole = room > bytes ? static_cast<void**>(::operator new(room + sizeof(void*))) : throw std::bad_alloc();
    void* block = static_cast<void*>(whole + 1);
    std::align(alignment, bytes, block, room);
    static_cast<void**>(block)[-1] = static_cast<void*>(whole);
    preferLargePages(block, bytes);
    return block;
}

void freeBlock(void* block) noexcept {
    if (block != nullptr) {
        ::operator delete(static_cast<void**>(block)[-1]);
    }
}

}  // namespace undertone
