#include "engine/formats/catalogues/precision.h"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

namespace undertone {

int extraDecimals(const Location& location) {
    constexpr double mostExtra = 6;
    const auto& [x, y, depth] = location.position;
    const Covariance& covariance = location.covariance;
    double detail = 1;
    for (const double length : {std::sqrt(std::max({covariance[0][0], covariance[1][1], covariance[2][2]})),
                                std::max({std::abs(x), std::abs(y), std::abs(depth)}) / 1000}) {
        detail = length > 0 ? std::min(detail, length) : detail;
    }
    return static_cast<int>(std::min(std::round(-std::log10(detail)), mostExtra));
}

std::string withDecimals(double value, int usual, int extra) {
    std::string text = fmt::format("{:.{}f}", value, usual + extra);
    for (; extra > 0 && text.ends_with('0'); --extra) {
        text.pop_back();
    }
    if (text.ends_with('.')) {
        text.pop_back();
    }
    return text;
}

}  // namespace undertone
