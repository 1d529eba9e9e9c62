#pragma once

#include <optional>
#include <span>

namespace undertone {

struct RobustLine {
    double intercept = 0;
    double slope = 0;

    double at(double x) const { return intercept + slope * x; }
};

/// Siegel's repeated-median line, which nearly half the points cannot spoil. Empty unless two x differ.
std::optional<RobustLine> fitRobustLine(std::span<const double> x, std::span<const double> y);

}  // namespace undertone
