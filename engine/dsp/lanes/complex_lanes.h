#pragma once

// Complex arithmetic on `laneCount` independent problems at once.

#include <cstddef>
#include <span>

#include "engine/dsp/lanes/lanes.h"

namespace undertone {

/// Lanes with the compiler's own arithmetic. Pass it by reference: by value, the ABI depends on the instruction set.
using LaneVector [[gnu::vector_size(sizeof(Lanes))]] = float;

inline LaneVector& asVector(Lanes& lanes) {
    return reinterpret_cast<LaneVector&>(lanes);
}
inline const LaneVector& asVector(const Lanes& lanes) {
    return reinterpret_cast<const LaneVector&>(lanes);
}

struct alignas(Lanes) ComplexLanes {
    LaneVector real;
    LaneVector imaginary;
};

/// The floats of a run of values: for each, its real lanes and then its imaginary ones.
inline float* floatsOf(ComplexLanes* values) {
    return reinterpret_cast<float*>(values);
}
inline const float* floatsOf(const ComplexLanes* values) {
    return reinterpret_cast<const float*>(values);
}

inline ComplexLanes conjugate(const ComplexLanes& value) {
    return {value.real, -value.imaginary};
}
inline ComplexLanes operator+(const ComplexLanes& a, const ComplexLanes& b) {
    return {a.real + b.real, a.imaginary + b.imaginary};
}
inline ComplexLanes operator*(const ComplexLanes& a, const LaneVector& factor) {
    return {a.real * factor, a.imaginary * factor};
}
inline ComplexLanes operator-(const ComplexLanes& value) {
    return {-value.real, -value.imaginary};
}

/// `total += a·b`.
inline void addProduct(ComplexLanes& total, const ComplexLanes& a, const ComplexLanes& b) {
    total = {total.real + a.real * b.real - a.imaginary * b.imaginary,
             total.imaginary + a.real * b.imaginary + a.imaginary * b.real};
}

/// Σ a·b* over the values of `a`.
inline ComplexLanes innerProduct(std::span<const ComplexLanes> a, const ComplexLanes* b) {
    // Four sums rather than two, so that no addition waits for the one before it.
    ComplexLanes fromReal{};
    ComplexLanes fromImaginary{};
    for (std::size_t index = 0; index < a.size(); ++index) {
        fromReal = fromReal + a[index] * b[index].real;
        fromImaginary = fromImaginary + a[index] * b[index].imaginary;
    }
    return {fromReal.real + fromImaginary.imaginary, fromReal.imaginary - fromImaginary.real};
}

/// `total += weight·values`.
inline void addMultiple(std::span<const ComplexLanes> values, const ComplexLanes& weight, ComplexLanes* total) {
    const ComplexLanes factor = weight;
    for (std::size_t index = 0; index < values.size(); ++index) {
        addProduct(total[index], factor, values[index]);
    }
}

}  // namespace undertone
