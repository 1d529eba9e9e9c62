#include "engine/dsp/lanes/transpose.h"

#include <cstring>

namespace undertone {
namespace {

using Quad = float __attribute__((vector_size(16)));

/// Inlined and unrolled, its rows stay in registers. As a call it takes twice as long.
template <class T>
[[gnu::always_inline]] inline void transposeFourByFour(const T* from, std::size_t fromStride, T* to,
                                                       std::size_t toStride) {
    Quad rows[4];
#pragma GCC unroll 4
    for (std::size_t row = 0; row < 4; ++row) {
        std::memcpy(&rows[row], from + row * fromStride, sizeof(Quad));
    }
    const Quad topLeft = __builtin_shufflevector(rows[0], rows[1], 0, 4, 1, 5);
    const Quad topRight = __builtin_shufflevector(rows[0], rows[1], 2, 6, 3, 7);
    const Quad bottomLeft = __builtin_shufflevector(rows[2], rows[3], 0, 4, 1, 5);
    const Quad bottomRight = __builtin_shufflevector(rows[2], rows[3], 2, 6, 3, 7);
    const Quad columns[4] = {__builtin_shufflevector(topLeft, bottomLeft, 0, 1, 4, 5),
                             __builtin_shufflevector(topLeft, bottomLeft, 2, 3, 6, 7),
                             __builtin_shufflevector(topRight, bottomRight, 0, 1, 4, 5),
                             __builtin_shufflevector(topRight, bottomRight, 2, 3, 6, 7)};
#pragma GCC unroll 4
    for (std::size_t column = 0; column < 4; ++column) {
        std::memcpy(to + column * toStride, &columns[column], sizeof(Quad));
    }
}

template <class T>
void transposeWords(const T* from, std::size_t fromStride, std::size_t rows, std::size_t columns, T* to,
                    std::size_t toStride) {
    if (rows < 4 || columns < 4) {
        for (std::size_t row = 0; row < rows; ++row) {
            for (std::size_t column = 0; column < columns; ++column) {
                to[column * toStride + row] = from[row * fromStride + column];
            }
        }
        return;
    }
    // Sixteen rows at a time fill whole cache lines. The last tile of each direction steps back to fit, and so
    // copies some cells twice.
    constexpr std::size_t band = 16;
    for (std::size_t first = 0; first < rows; first += band) {
        for (std::size_t left = 0; left < columns; left += 4) {
            const std::size_t column = std::min(left, columns - 4);
            for (std::size_t top = first; top < std::min(first + band, rows); top += 4) {
                const std::size_t row = std::min(top, rows - 4);
                transposeFourByFour(from + row * fromStride + column, fromStride, to + column * toStride + row,
                                    toStride);
            }
        }
    }
}

}  // namespace

void transpose(const float* from, std::size_t fromStride, std::size_t rows, std::size_t columns, float* to,
               std::size_t toStride) {
    transposeWords(from, fromStride, rows, columns, to, toStride);
}

void transpose(const std::uint32_t* from, std::size_t fromStride, std::size_t rows, std::size_t columns,
               std::uint32_t* to, std::size_t toStride) {
    transposeWords(from, fromStride, rows, columns, to, toStride);
}

}  // namespace undertone
