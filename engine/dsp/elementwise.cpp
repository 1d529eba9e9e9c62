#include "engine/dsp/elementwise.h"

#include "engine/core/kernel.h"

namespace undertone {
namespace {

UNDERTONE_KERNEL void multiplyEachKernel(std::span<const float> a, const float* b, float* result) {
#pragma omp simd
    for (std::size_t index = 0; index < a.size(); ++index) {
        result[index] = a[index] * b[index];
    }
}

}  // namespace

void multiplyEach(std::span<const float> a, std::span<const float> b, std::span<float> result) {
    multiplyEachKernel(a, b.data(), result.data());
}

void scaleEach(std::span<float> values, float factor) {
    for (float& value : values) {
        value *= factor;
    }
}

}  // namespace undertone
