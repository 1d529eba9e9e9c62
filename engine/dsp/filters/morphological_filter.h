#pragma once

#include <cstddef>
#include <span>

#include "engine/core/progress.h"

namespace undertone {

struct StructuringElement {
    enum class Shape { Flat, Triangle, Semicircle };

    Shape shape = Shape::Flat;
    std::size_t radius = 1;  ///< In samples, and at least 1.
    float height = 0;        ///< Of its middle above its ends, in the trace's units. A flat element has none.
};

/// The mean of opening then closing and closing then opening: the trace without the peaks and troughs that the
/// element does not fit into. Ends are mirrored. A flat element costs a bounded number of steps at any radius.
void morphologicalSmooth(std::span<const float> trace, const StructuringElement& element, std::span<float> result,
                         const Progress& progress = {});

}  // namespace undertone
