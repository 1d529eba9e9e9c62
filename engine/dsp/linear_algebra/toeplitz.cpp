#include "engine/dsp/linear_algebra/toeplitz.h"

#include "engine/core/kernel.h"

namespace undertone {
namespace {

// A vector type keeps the sums in registers on every instruction set, which loops over lanes do not.
using Vector = float __attribute__((vector_size(sizeof(Lanes)), may_alias));

const Vector* vectors(std::span<const Lanes> lanes) {
    return reinterpret_cast<const Vector*>(lanes.data());
}
Vector* vectors(std::span<Lanes> lanes) {
    return reinterpret_cast<Vector*>(lanes.data());
}

/// `filter` is the prediction-error filter, which grows with the solution by one order per step.
UNDERTONE_KERNEL void levinson(const Vector* column, const Vector* b, Vector* x, Vector* filter, std::size_t size) {
    Vector error = column[0];
    filter[0] = Vector{} + 1;
    x[0] = b[0] / error;
    for (std::size_t order = 1; order < size; ++order) {
        Vector filterMiss{};
        Vector solutionMiss = b[order];
        for (std::size_t index = 0; index < order; ++index) {
            filterMiss += filter[index] * column[order - index];
            solutionMiss -= x[index] * column[order - index];
        }
        const Vector reflection = -filterMiss / error;
        error += reflection * filterMiss;
        const Vector step = solutionMiss / error;
        filter[order] = x[order] = Vector{};
        for (std::size_t low = 0, high = order; low < high; ++low, --high) {
            const Vector lowValue = filter[low] + reflection * filter[high];
            const Vector highValue = filter[high] + reflection * filter[low];
            filter[low] = lowValue;
            filter[high] = highValue;
            x[low] += step * highValue;
            x[high] += step * lowValue;
        }
        if (order % 2 == 0) {
            filter[order / 2] += reflection * filter[order / 2];
            x[order / 2] += step * filter[order / 2];
        }
    }
}

/// Four sums at once hide the latency of each addition.
UNDERTONE_KERNEL void slidingSums(const Vector* weights, std::size_t count, const Vector* series, Vector* result,
                                  std::size_t size) {
    std::size_t first = 0;
    for (; first + 4 <= size; first += 4) {
        Vector a{};
        Vector b{};
        Vector c{};
        Vector d{};
        for (std::size_t index = 0; index < count; ++index) {
            a += weights[index] * series[first + index];
            b += weights[index] * series[first + index + 1];
            c += weights[index] * series[first + index + 2];
            d += weights[index] * series[first + index + 3];
        }
        result[first] = a;
        result[first + 1] = b;
        result[first + 2] = c;
        result[first + 3] = d;
    }
    for (; first < size; ++first) {
        Vector total{};
        for (std::size_t index = 0; index < count; ++index) {
            total += weights[index] * series[first + index];
        }
        result[first] = total;
    }
}

}  // namespace

void solveToeplitz(std::span<const Lanes> column, std::span<const Lanes> b, std::span<Lanes> x,
                   std::span<Lanes> scratch) {
    levinson(vectors(column), vectors(b), vectors(x), vectors(scratch), column.size());
}

void correlate(std::span<const Lanes> weights, std::span<const Lanes> series, std::span<Lanes> result) {
    slidingSums(vectors(weights), weights.size(), vectors(series), vectors(result), result.size());
}

}  // namespace undertone
