#include "engine/dsp/arrays/parabola_stack.h"

#include <algorithm>
#include <array>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/core/ranges.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// So many sums fit the vector registers, and what they read stays in the cache from one parabola to the next.
constexpr std::size_t stackedAtOnce = 64;
constexpr std::size_t columnsPerStackTask = 4 * stackedAtOnce;

enum class StackKeeps { Every, Best };

void keepLarger(const std::array<float, stackedAtOnce>& total, std::array<float, stackedAtOnce>& kept) {
    for (std::size_t column = 0; column < stackedAtOnce; ++column) {
        kept[column] = total[column] > kept[column] ? total[column] : kept[column];
    }
}

/// `padded` has `margin` zeros before each row. `result` has a row for each parabola, or one for the best of them.
UNDERTONE_KERNEL void stackColumns(const Matrix<float>& padded, std::size_t margin,
                                   const std::vector<Parabola>& parabolas, float gain, SampleRange columns,
                                   StackKeeps keeps, Matrix<float>& result) {
    for (std::size_t first = columns.begin; first < columns.end; first += stackedAtOnce) {
        std::array<float, stackedAtOnce> kept{};
        for (std::size_t curve = 0; curve < parabolas.size(); ++curve) {
            std::array<float, stackedAtOnce> total{};
            for (std::size_t row = 0; row < padded.rows(); ++row) {
                const float* values = padded[row].data() + margin + first + parabolas[curve].delays[row];
                // Left as a loop, GCC 12 fuses it with the next row's, and then fails to vectorise it.
#pragma GCC unroll stackedAtOnce
                for (std::size_t column = 0; column < stackedAtOnce; ++column) {
                    total[column] += gain * values[column];
                }
            }
            if (keeps == StackKeeps::Every || curve == 0) {
                kept = total;
            } else {
                keepLarger(total, kept);
            }
            if (keeps == StackKeeps::Every || curve + 1 == parabolas.size()) {
                std::copy_n(kept.begin(), std::min(stackedAtOnce, columns.end - first),
                            &result[keeps == StackKeeps::Every ? curve : 0][first]);
            }
        }
    }
}

Matrix<float> stackRows(const Matrix<float>& rows, const std::vector<Parabola>& parabolas, float gain, float clip,
                        StackKeeps keeps) {
    std::size_t margin = 0;
    for (const Parabola& parabola : parabolas) {
        for (const int delay : parabola.delays) {
            margin = std::max<std::size_t>(margin, std::abs(delay));
        }
    }
    const std::size_t length = rows.columns();
    Matrix<float> padded(rows.rows(), length + 2 * margin + stackedAtOnce);
    for (std::size_t row = 0; row < rows.rows(); ++row) {
        std::ranges::transform(rows[row], &padded[row][margin], [clip](float value) { return std::min(value, clip); });
    }
    auto result = Matrix<float>::forOverwrite(keeps == StackKeeps::Every ? parabolas.size() : 1, length);
    parallelFor((length + columnsPerStackTask - 1) / columnsPerStackTask, [&](std::size_t task) {
        const std::size_t first = task * columnsPerStackTask;
        stackColumns(padded, margin, parabolas, gain, {first, std::min(first + columnsPerStackTask, length)}, keeps,
                     result);
    });
    return result;
}

}  // namespace

Matrix<float> stackAlong(const Matrix<float>& rows, const std::vector<Parabola>& parabolas, float gain, float clip) {
    return stackRows(rows, parabolas, gain, clip, StackKeeps::Every);
}

std::vector<float> bestStack(const Matrix<float>& rows, const std::vector<Parabola>& parabolas) {
    const Matrix<float> best = stackRows(rows, parabolas, 1, std::numeric_limits<float>::infinity(), StackKeeps::Best);
    return {best.flat().begin(), best.flat().end()};
}

const Parabola& bestParabola(const Matrix<float>& rows, const std::vector<Parabola>& parabolas, std::size_t column) {
    std::vector<float> totals(parabolas.size());
    for (std::size_t curve = 0; curve < totals.size(); ++curve) {
        for (std::size_t row = 0; row < rows.rows(); ++row) {
            totals[curve] += valueAt(rows[row], static_cast<double>(column) + parabolas[curve].exactDelays[row]);
        }
    }
    return parabolas[indexOfLargest(totals)];
}

GroupedRows::GroupedRows(const Matrix<float>& table, std::span<const double> positions, std::size_t most)
    : rows(std::min(most, table.rows()), table.columns()), along(rows.rows()) {
    for (std::size_t group = 0; group < rows.rows(); ++group) {
        const std::size_t first = group * table.rows() / rows.rows();
        const std::size_t last = (group + 1) * table.rows() / rows.rows();
        for (std::size_t row = first; row < last; ++row) {
            addScaled(table[row], 1, rows[group]);
            along[group] += positions[row] / static_cast<double>(last - first);
        }
    }
}

}  // namespace undertone
