#pragma once

#include <span>
#include <vector>

#include "engine/traveltime/velocity_model.h"

namespace undertone {

/// The ways in which a fit may change a model, as a list of numbers that are all 0 for no change.
///
/// Each wave has one logarithm of a factor for the whole model, and one more for each group of layers. A wave without
/// picks follows the other, which keeps vp/vs. Changes of epsilon, delta and gamma hold for all layers.
class ModelChanges {
public:
    struct Freedom {
        bool p = true;
        bool s = true;
        bool anisotropy = false;
        double layerSpread = 0;  ///< How far a layer is expected to depart from the common factor, as a fraction.
    };

    ModelChanges(VelocityModel start, const Freedom& freedom);

    /// One standard deviation for each number, before any pick is seen.
    const std::vector<double>& spreads() const { return spreads_; }
    /// The numbers whose sum is the logarithm of this layer's factor.
    std::vector<std::size_t> factorsOf(Wave wave, std::size_t layer) const;
    /// Throws DataError if they make no model.
    VelocityModel apply(std::span<const double> numbers) const;

private:
    double factor(std::span<const double> numbers, Wave wave, std::size_t layer) const;
    double gradient(std::span<const double> numbers, Wave wave, std::size_t layer) const;

    VelocityModel start_;
    Freedom freedom_;
    std::size_t groups_;
    std::size_t firstThomsen_ = 0;
    std::vector<double> spreads_;
};

}  // namespace undertone
