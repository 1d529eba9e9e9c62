#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "engine/catalog/event.h"
#include "engine/core/message.h"

namespace undertone {

/// A value for every `step` samples of a window.
struct Statistic {
    static constexpr std::size_t step = 4;
    /// The most values that a Scan keeps of a whole record.
    static constexpr std::size_t mostShown = 1U << 20U;

    explicit Statistic(std::size_t samples) : values((samples + step - 1) / step) {}
    /// Keeps the larger of what it has and `series`, whose values are `seriesStep` samples apart.
    void raiseTo(std::span<const float> series, std::size_t seriesStep);

    std::vector<float> values;
    /// The like with the receivers shifted apart in time, of any length. Empty if chance was not measured.
    std::vector<float> chance;
    /// For how many samples each of the plainest events kept the receivers active.
    std::vector<std::size_t> eventLengths;
    Notes notes;  ///< What kept the detector from working as usual.
    bool hadLiveChannel = true;
    /// If set, what the detector knows of a peak at this index of the values.
    std::function<DetectionClue(std::size_t)> clueAt;
};

}  // namespace undertone
