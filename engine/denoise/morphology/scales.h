#pragma once

// A trace's morphological scales, and the ways of weighing them. Scales count from 1, the finest.

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "engine/dsp/filters/morphological_filter.h"

namespace undertone {

constexpr std::size_t scaleCount = 7;

struct ScaleLadder {
    enum class Growth {
        Doubling,  ///< Each element is twice the last, and smooths the last level.
        Linear     ///< Element k is k times the first, and smooths the trace itself.
    };

    StructuringElement::Shape shape = StructuringElement::Shape::Flat;
    Growth growth = Growth::Doubling;
    double radius = 1;  ///< Of the first element, in samples.
    float height = 0;   ///< Of the first element.
};

/// The sum of the scales from `first` to `last`. All seven add up to the trace. Only the levels needed cost time.
void sumOfScales(std::span<const float> trace, const ScaleLadder& ladder, std::size_t first, std::size_t last,
                 std::span<float> result, const Progress& progress = {});

std::array<std::vector<float>, scaleCount> decomposeIntoScales(std::span<const float> trace, const ScaleLadder& ladder,
                                                               const Progress& progress = {});

/// The smooth weight w that brings w·scale near the trace, by shaping regularisation with a triangle smoother.
std::vector<float> shapingWeight(std::span<const float> scale, std::span<const float> trace, std::size_t radius,
                                 int iterations, const Progress& progress = {});

/// n·Σc⁴ / (Σc²)²: 3 for Gaussian noise, and more the spikier the scale is. It is at least 1.
float varimaxNorm(std::span<const float> scale);

}  // namespace undertone
