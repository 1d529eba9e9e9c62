#include "engine/dsp/series/robust_line.h"

#include "engine/dsp/series/statistics.h"

namespace undertone {

std::optional<RobustLine> fitRobustLine(std::span<const double> x, std::span<const double> y) {
    std::vector<double> slopes;
    for (std::size_t from = 0; from < x.size(); ++from) {
        std::vector<double> own;
        for (std::size_t to = 0; to < x.size(); ++to) {
            if (x[to] != x[from]) {
                own.push_back((y[to] - y[from]) / (x[to] - x[from]));
            }
        }
        if (!own.empty()) {
            slopes.push_back(median(std::move(own)));
        }
    }
    if (slopes.empty()) {
        return std::nullopt;
    }
    const double slope = median(std::move(slopes));
    std::vector<double> intercepts(x.size());
    for (std::size_t index = 0; index < x.size(); ++index) {
        intercepts[index] = y[index] - slope * x[index];
    }
    return RobustLine{median(std::move(intercepts)), slope};
}

}  // namespace undertone
