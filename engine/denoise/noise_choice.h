#pragma once

#include <optional>

#include "engine/core/gather.h"

namespace undertone {

/// Where the noise model learns. With neither, it finds the quiet time itself.
struct NoiseChoice {
    std::optional<TimeRange> window;
    std::optional<Gather> record;  ///< Noise alone, on the same channels. It wins over the window.

    bool isSameAs(const NoiseChoice& other) const {
        return window == other.window && record.has_value() == other.record.has_value() &&
               (!record || record->isSameAs(*other.record));
    }
};

}  // namespace undertone
