#pragma once

// An independent way to a first arrival: cut the model into thin constant sheets, and take the least time over all
// depths that a path may go out to.

#include <algorithm>
#include <cmath>
#include <vector>

#include "engine/traveltime/velocity_model.h"

namespace undertone::test {

class ThinSheets {
public:
    /// The depths of the ends and of all interfaces must be multiples of `step` from `top`.
    ThinSheets(const VelocityModel& model, double top, double bottom, double step) : top_(top), step_(step) {
        std::size_t index = 0;
        for (int sheet = 0; top + sheet * step < bottom; ++sheet) {
            const double middle = top + (sheet + 0.5) * step;
            while (index + 1 < model.layers().size() && model.layers()[index + 1].top < middle) {
                ++index;
            }
            sheets_.push_back({model.within(index, middle).vp, model.details()[index]});
        }
    }

    double seconds(double upper, double lower, double offset) const {
        const auto first = static_cast<std::size_t>(std::lround((upper - top_) / step_));
        const auto last = static_cast<std::size_t>(std::lround((lower - top_) / step_));
        double least = through(first, last, first, last, offset);
        for (std::size_t to = last + 1; to <= sheets_.size(); ++to) {
            least = std::min(least, through(first, last, first, to, offset));
        }
        for (std::size_t from = 0; from < first; ++from) {
            least = std::min(least, through(first, last, from, last, offset));
        }
        return least;
    }

private:
    struct Sheet {
        double speed;
        LayerDetail detail;
    };

    /// The greatest p·offset + delay, which is concave in p. The path touches the outermost sheet, but need not cross
    /// it.
    double through(std::size_t first, std::size_t last, std::size_t from, std::size_t to, double offset) const {
        double fastest = 0;
        for (std::size_t index = from; index < to; ++index) {
            fastest = std::max(fastest, sheets_[index].speed * std::sqrt(1 + 2 * sheets_[index].detail.epsilon));
        }
        const auto timeAt = [&](double slowness) {
            double sum = slowness * offset;
            for (std::size_t index = from; index < to; ++index) {
                const auto& [speed, detail] = sheets_[index];
                const double square = slowness * slowness * speed * speed;
                const double steep =
                    (1 - (1 + 2 * detail.epsilon) * square) / (1 - 2 * (detail.epsilon - detail.delta) * square);
                const int outside = index == from || index + 1 == to ? 0 : 2;
                sum += (index >= first && index < last ? 1 : outside) * step_ * std::sqrt(std::max(steep, 0.0)) / speed;
            }
            return sum;
        };
        double low = 0;
        double high = 1 / fastest;
        for (int round = 0; round < 25; ++round) {
            const double third = (high - low) / 3;
            timeAt(low + third) < timeAt(high - third) ? low += third : high -= third;
        }
        return std::max(timeAt(low), timeAt(high));
    }

    double top_;
    double step_;
    std::vector<Sheet> sheets_;
};

}  // namespace undertone::test
