#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace undertone {

/// Gives the mean of any stretch of a series in constant time.
class RunningSum {
public:
    explicit RunningSum(std::span<const float> values) : totals_(values.size() + 1) {
        for (std::size_t index = 0; index < values.size(); ++index) {
            totals_[index + 1] = totals_[index] + values[index];
        }
    }

    /// Of [from, to), as far as the series reaches; 0 if that is nothing.
    double mean(std::size_t from, std::size_t to) const {
        to = std::min(to, totals_.size() - 1);
        return from < to ? (totals_[to] - totals_[from]) / static_cast<double>(to - from) : 0;
    }

private:
    std::vector<double> totals_;
};

/// `index - count`, or 0.
inline std::size_t before(std::size_t index, std::size_t count) {
    return index - std::min(index, count);
}

inline std::size_t indexOfLargest(std::span<const float> values) {
    return static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
}

/// The largest value within `radius` of each one.
std::vector<float> movingMaximum(std::span<const float> values, std::size_t radius);

}  // namespace undertone
