#include "engine/denoise/auto/subspace.h"

#include <array>
#include <cmath>
#include <cstring>

#include "engine/core/gather.h"
#include "engine/core/kernel.h"
#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/statistics.h"

namespace undertone::automatic {
namespace {

using Octet = float __attribute__((vector_size(32)));
constexpr std::size_t octet = sizeof(Octet) / sizeof(float);
/// Twelve sums, three inputs and a weight fill the sixteen registers of AVX2.
constexpr std::size_t blockOutputs = 4;
constexpr std::size_t blockOctets = 3;
/// The inputs are copied this many columns at a time, since reading dozens of rows at once defeats the prefetcher.
constexpr std::size_t panelWidth = 10 * blockOctets * octet;
struct alignas(64) PanelRow : std::array<float, panelWidth> {};

/// Keeps a block of sums in registers while it runs through the inputs.
inline void combineBlock(const std::array<const float*, blockOutputs>& weights, std::span<const PanelRow> panel,
                         std::size_t column, std::array<PanelRow, blockOutputs>& results) {
    Octet sums[blockOutputs * blockOctets] = {};
    for (std::size_t input = 0; input < panel.size(); ++input) {
#pragma GCC unroll 12
        for (std::size_t index = 0; index < blockOutputs * blockOctets; ++index) {
            Octet values;
            std::memcpy(&values, &panel[input][column + index % blockOctets * octet], sizeof(Octet));
            sums[index] += weights[index / blockOctets][input] * values;
        }
    }
#pragma GCC unroll 12
    for (std::size_t index = 0; index < blockOutputs * blockOctets; ++index) {
        std::memcpy(&results[index / blockOctets][column + index % blockOctets * octet], &sums[index], sizeof(Octet));
    }
}

UNDERTONE_KERNEL void combinePanel(const Matrix<float>& weights, std::span<const PanelRow> panel,
                                   std::span<float* const> to, SampleRange columns, Write write) {
    std::array<PanelRow, blockOutputs> results;
    for (std::size_t first = 0; first < to.size(); first += blockOutputs) {
        std::array<const float*, blockOutputs> rows{};
        for (std::size_t index = 0; index < blockOutputs; ++index) {
            rows[index] = weights[std::min(first + index, to.size() - 1)].data();
        }
        for (std::size_t column = 0; column < columns.size(); column += blockOctets * octet) {
            combineBlock(rows, panel, column, results);
        }
        for (std::size_t index = 0; index < std::min(blockOutputs, to.size() - first); ++index) {
            float* const result = to[first + index] + columns.begin;
            if (write == Write::Add) {
                std::transform(result, result + columns.size(), results[index].begin(), result, std::plus<>());
            } else {
                std::copy_n(results[index].begin(), columns.size(), result);
            }
        }
    }
}

void orthonormalise(Patterns& patterns) {
    // Of the trace. What is left below it is rounding.
    constexpr float leastStrength = 1e-9F;
    for (std::size_t row = 0; row < patterns.vectors.rows(); ++row) {
        const std::span<float> vector = patterns.vectors[row];
        // Twice, since a weak pattern is what remains after cancelling much stronger ones.
        for (std::size_t other = 0; other < 2 * row; ++other) {
            addScaled(patterns.vectors[other % row], -dot(patterns.vectors[other % row], vector), vector);
        }
        const float norm = std::sqrt(energy(vector));
        patterns.strengths[row] = norm;
        std::ranges::for_each(vector, [&](float& value) { value = norm > leastStrength ? value / norm : 0; });
    }
}

}  // namespace

void combineRows(const Matrix<float>& weights, std::span<const float* const> from, std::span<float* const> to,
                 std::size_t count, Write write) {
    std::vector<PanelRow> panel(from.size());
    for (std::size_t first = 0; first < count; first += panelWidth) {
        const SampleRange columns{first, std::min(first + panelWidth, count)};
        for (std::size_t input = 0; input < from.size(); ++input) {
            std::copy_n(from[input] + first, columns.size(), panel[input].begin());
        }
        combinePanel(weights, panel, to, columns, write);
    }
}

void addGram(std::span<const float* const> rows, std::size_t count, Matrix<float>& gram) {
    // Columns at a time, so that the rows stay in the cache from one product to the next.
    constexpr std::size_t cached = 2048;
    for (std::size_t first = 0; first < count; first += cached) {
        const std::size_t size = std::min(cached, count - first);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            for (std::size_t column = 0; column <= row; ++column) {
                gram[row][column] += dot({rows[row] + first, size}, {rows[column] + first, size});
                gram[column][row] = gram[row][column];
            }
        }
    }
}

Patterns leadingPatterns(const Matrix<float>& gram, std::size_t count) {
    // Fixed, since a test of convergence would not be smooth. It leaves 2⁻¹² of a pattern that is half as strong.
    constexpr int iterations = 12;
    float trace = 1e-20F;
    for (std::size_t row = 0; row < gram.rows(); ++row) {
        trace += gram[row][row];
    }
    Patterns patterns{.vectors = Matrix<float>(count, gram.rows()), .strengths = std::vector<float>(count)};
    Random(1).fillNormal(patterns.vectors.flat());
    Matrix<float> next = patterns.vectors;
    for (int iteration = 0; iteration < iterations; ++iteration) {
        for (std::size_t pattern = 0; pattern < count; ++pattern) {
            for (std::size_t row = 0; row < gram.rows(); ++row) {
                next[pattern][row] = dot(gram[row], patterns.vectors[pattern]) / trace;
            }
        }
        patterns.vectors.swap(next);
        orthonormalise(patterns);
    }
    return patterns;
}

Matrix<float> nearestRotation(const Matrix<float>& matrix) {
    // Of the largest element: too little to turn a direction that has signal.
    constexpr double nudgeShare = 1e-4;
    // Ample, since scaling by the determinant makes the iteration converge fast even from a poor condition.
    constexpr int iterations = 12;
    std::array<double, 9> now{};
    std::ranges::copy(matrix.flat(), now.begin());
    const auto at = [&](std::size_t row, std::size_t column) { return now[3 * (row % 3) + column % 3]; };
    // Any rotation will do in directions without signal, but Newton's iteration needs an inverse.
    const double nudge = nudgeShare * peak(matrix.flat()) + 1e-20;
    for (std::size_t index = 0; index < now.size(); index += 4) {
        now[index] += nudge;
    }
    for (int iteration = 0; iteration < iterations; ++iteration) {
        std::array<double, 9> cofactors{};
        for (std::size_t index = 0; index < now.size(); ++index) {
            const std::size_t row = index / 3;
            cofactors[index] =
                at(row + 1, index + 1) * at(row + 2, index + 2) - at(row + 1, index + 2) * at(row + 2, index + 1);
        }
        const double determinant = now[0] * cofactors[0] + now[1] * cofactors[1] + now[2] * cofactors[2];
        if (determinant == 0) {
            now = {1, 0, 0, 0, 1, 0, 0, 0, 1};
            break;
        }
        const double size = std::cbrt(std::abs(determinant));
        for (std::size_t index = 0; index < now.size(); ++index) {
            now[index] = (now[index] / size + cofactors[index] * size / determinant) / 2;
        }
    }
    Matrix<float> rotation(3, 3);
    std::ranges::copy(now, rotation.data());
    return rotation;
}

}  // namespace undertone::automatic
