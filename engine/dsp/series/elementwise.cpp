#include "engine/dsp/series/elementwise.h"

#include <bit>
#include <cstdint>

#include "engine/core/kernel.h"

namespace undertone {
namespace {

UNDERTONE_KERNEL void multiplyEachKernel(std::span<const float> a, const float* b, float* result) {
#pragma omp simd
    for (std::size_t index = 0; index < a.size(); ++index) {
        result[index] = a[index] * b[index];
    }
}

UNDERTONE_KERNEL void scaleEachKernel(std::span<float> values, float factor) {
    for (float& value : values) {
        value *= factor;
    }
}

UNDERTONE_KERNEL void largerOfEachKernel(std::span<const float> a, const float* b, float* result) {
#pragma omp simd
    for (std::size_t index = 0; index < a.size(); ++index) {
        result[index] = a[index] < b[index] ? b[index] : a[index];
    }
}

/// Newton's method on the reciprocal root needs no division. A third of the float's bits, negated, starts it.
UNDERTONE_KERNEL void takeCubeRootsKernel(std::span<float> values) {
    for (float& value : values) {
        const auto third =
            static_cast<std::int32_t>(static_cast<float>(std::bit_cast<std::int32_t>(value)) * (1.0F / 3));
        auto inverse = std::bit_cast<float>(0x54A21D2A - third);
        for (int step = 0; step < 3; ++step) {
            inverse *= (4 - value * inverse * inverse * inverse) * (1.0F / 3);
        }
        value = value * inverse * inverse;
    }
}

}  // namespace

void multiplyEach(std::span<const float> a, std::span<const float> b, std::span<float> result) {
    multiplyEachKernel(a, b.data(), result.data());
}

void scaleEach(std::span<float> values, float factor) {
    scaleEachKernel(values, factor);
}

void largerOfEach(std::span<const float> a, std::span<const float> b, std::span<float> result) {
    largerOfEachKernel(a, b.data(), result.data());
}

void takeCubeRoots(std::span<float> values) {
    takeCubeRootsKernel(values);
}

}  // namespace undertone
