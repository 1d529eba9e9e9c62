#include "engine/traveltime/model_changes.h"

#include <algorithm>

namespace undertone {
namespace {

/// The thousand layers of a sonic log are far more than shots can tell apart.
constexpr std::size_t mostLayerGroups = 40;
/// Wide enough that the picks decide wherever they can.
constexpr double commonFactorSpread = 0.3;
constexpr double thomsenSpread = 0.2;

}  // namespace

ModelChanges::ModelChanges(VelocityModel start, const Freedom& freedom)
    : start_(std::move(start)),
      freedom_(freedom),
      groups_(start_.layers().size() > 1 && freedom.layerSpread > 0 ? std::min(start_.layers().size(), mostLayerGroups)
                                                                    : 0) {
    for (int wave = 0; wave < (freedom.p && freedom.s ? 2 : 1); ++wave) {
        spreads_.push_back(commonFactorSpread);
        spreads_.insert(spreads_.end(), groups_, freedom.layerSpread);
    }
    firstThomsen_ = spreads_.size();
    spreads_.insert(spreads_.end(), freedom.anisotropy ? 3 : 0, thomsenSpread);
}

std::vector<std::size_t> ModelChanges::factorsOf(Wave wave, std::size_t layer) const {
    const std::size_t common = wave == Wave::S && freedom_.p && freedom_.s ? groups_ + 1 : 0;
    if (groups_ == 0) {
        return {common};
    }
    return {common, common + 1 + layer * groups_ / start_.layers().size()};
}

double ModelChanges::factor(std::span<const double> numbers, Wave wave, std::size_t layer) const {
    double logarithm = 0;
    for (const std::size_t index : factorsOf(wave, layer)) {
        logarithm += numbers[index];
    }
    return std::exp(logarithm);
}

/// A gradient that led into the next layer without a jump still does.
double ModelChanges::gradient(std::span<const double> numbers, Wave wave, std::size_t layer) const {
    constexpr double rounding = 1e-4;
    const std::vector<Layer>& layers = start_.layers();
    const auto speed = wave == Wave::P ? &Layer::vp : &Layer::vs;
    const double old = wave == Wave::P ? start_.details()[layer].vpGradient : start_.details()[layer].vsGradient;
    const double own = factor(numbers, wave, layer);
    if (old == 0 || layer + 1 == layers.size()) {
        return old * own;
    }
    const Layer& next = layers[layer + 1];
    const double bottom = start_.within(layer, next.top).*speed;
    const bool isJoined = std::abs(bottom / next.*speed - 1) < rounding;
    return old * own +
           (isJoined ? bottom * (factor(numbers, wave, layer + 1) - own) / (next.top - layers[layer].top) : 0);
}

VelocityModel ModelChanges::apply(std::span<const double> numbers) const {
    std::vector<Layer> layers = start_.layers();
    std::vector<LayerDetail> details = start_.details();
    for (std::size_t index = 0; index < layers.size(); ++index) {
        layers[index].vp *= factor(numbers, Wave::P, index);
        layers[index].vs *= factor(numbers, Wave::S, index);
        details[index].vpGradient = gradient(numbers, Wave::P, index);
        details[index].vsGradient = gradient(numbers, Wave::S, index);
        if (freedom_.anisotropy) {
            details[index].epsilon += numbers[firstThomsen_];
            details[index].delta += numbers[firstThomsen_ + 1];
            details[index].gamma += numbers[firstThomsen_ + 2];
        }
    }
    return {std::move(layers), std::move(details)};
}

}  // namespace undertone
