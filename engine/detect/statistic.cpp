#include "engine/detect/statistic.h"

#include <algorithm>
#include <utility>

#include "engine/dsp/series/elementwise.h"

namespace undertone {

void Statistic::raiseTo(std::span<const float> series, std::size_t seriesStep) {
    // The two finest bands hold most of the cells, and their loops vectorise.
    const std::size_t count = std::min(series.size() * seriesStep / step, values.size());
    if (seriesStep == step) {
        largerOfEach(series.first(count), values, values);
        return;
    }
    if (2 * seriesStep == step) {
        for (std::size_t index = 0; index < count; ++index) {
            values[index] = std::max({values[index], series[2 * index], series[2 * index + 1]});
        }
        return;
    }
    for (std::size_t cell = 0; cell < series.size(); ++cell) {
        const std::size_t centre = cell * seriesStep + step / 2;
        const std::size_t first = (centre - std::min(centre, seriesStep / 2)) / step;
        const std::size_t last = std::min(std::max((centre + seriesStep / 2) / step, first + 1), values.size());
        for (std::size_t index = first; index < last; ++index) {
            values[index] = std::max(values[index], series[cell]);
        }
    }
}

}  // namespace undertone
