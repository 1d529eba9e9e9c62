#include "engine/traveltime/velocity_model.h"

#include "engine/core/error.h"
#include "engine/traveltime/first_arrival.h"

namespace undertone {
namespace {

/// Wider than what is measured in rocks. The last condition keeps the wavefront of P from folding.
void requireThomsenRange(double top, const LayerDetail& detail) {
    constexpr double least = -0.3;
    constexpr double most = 1;
    for (const double value : {detail.epsilon, detail.delta, detail.gamma}) {
        if (!(value >= least && value <= most)) {
            throw DataError(
                Message("The layer at {:g} m has a Thomsen parameter of {:g}. They are fractions from {:g} to {:g}, so "
                        "20% is 0.2.",
                        top, value, least, most));
        }
    }
    if (1 + 2 * detail.delta >= 4 * (1 + 2 * detail.epsilon)) {
        throw DataError(Message("The layer at {:g} m has a delta too far above its epsilon for any rock.", top));
    }
}

bool sTrailsP(double vp, double vs, const LayerDetail& detail) {
    return vs > 0 && vp > vs && std::isfinite(vp) &&
           vp * vp * (1 + 2 * detail.epsilon) > vs * vs * (1 + 2 * detail.gamma);
}

void requireSoundTop(const Layer& layer, const LayerDetail& detail) {
    if (!sTrailsP(layer.vp, layer.vs, {})) {
        throw DataError(Message("The layer at {:g} m needs 0 < vs < vp, but has vp {:g} and vs {:g} m/s.", layer.top,
                                layer.vp, layer.vs));
    }
    requireThomsenRange(layer.top, detail);
    if (!sTrailsP(layer.vp, layer.vs, detail)) {
        throw DataError(Message("The layer at {:g} m has a gamma that makes S outrun P horizontally.", layer.top));
    }
}

void requireSoundBottom(double top, const Layer& bottom, const LayerDetail& detail) {
    if (!sTrailsP(bottom.vp, bottom.vs, detail)) {
        throw DataError(Message(
            "The layer at {:g} m needs 0 < vs < vp, but its gradients give vp {:g} and vs {:g} m/s at its bottom.", top,
            bottom.vp, bottom.vs));
    }
}

void requireSoundHalfSpace(double top, const LayerDetail& detail) {
    const bool onlyPRises = detail.vsGradient == 0 && detail.vpGradient >= 0 && std::isfinite(detail.vpGradient);
    if (!onlyPRises && !sTrailsP(detail.vpGradient, detail.vsGradient, detail)) {
        throw DataError(
            Message("The last layer, at {:g} m, has no bottom, so its gradients cannot be negative and that of S must "
                    "be the smaller. Add a layer below it.",
                    top));
    }
}

DataError layerOutOfOrder(double top) {
    return DataError(Message("The layer at {:g} m must start deeper than the one before it.", top));
}

}  // namespace

struct VelocityModel::Profiles {
    DepthProfile p;
    DepthProfile s;
};

VelocityModel::VelocityModel(std::vector<Layer> layers) : layers_(std::move(layers)), details_(layers_.size()) {
    prepare();
}

VelocityModel::VelocityModel(std::vector<Layer> layers, std::vector<LayerDetail> details)
    : layers_(std::move(layers)), details_(std::move(details)) {
    prepare();
}

void VelocityModel::prepare() {
    if (layers_.empty()) {
        throw DataError(Message("A velocity model needs at least one layer."));
    }
    if (details_.size() != layers_.size()) {
        throw DataError(Message("A velocity model needs gradients and anisotropy for each of its layers."));
    }
    for (std::size_t index = 0; index < layers_.size(); ++index) {
        const Layer& layer = layers_[index];
        requireSoundTop(layer, details_[index]);
        if (!std::isfinite(layer.top) || (index > 0 && layer.top <= layers_[index - 1].top)) {
            throw layerOutOfOrder(layer.top);
        }
        if (index > 0) {
            requireSoundBottom(layers_[index - 1].top, within(index - 1, layer.top), details_[index - 1]);
        }
    }
    requireSoundHalfSpace(layers_.back().top, details_.back());
    profiles_ = std::make_shared<const Profiles>(Profiles{{layers_, details_, Wave::P}, {layers_, details_, Wave::S}});
}

Layer VelocityModel::within(std::size_t index, double depth) const {
    const Layer& layer = layers_.at(index);
    const double down = std::max(depth - layer.top, 0.0);
    return {depth, layer.vp + details_[index].vpGradient * down, layer.vs + details_[index].vsGradient * down};
}

Ray VelocityModel::trace(Wave wave, const Position& source, const Position& receiver) const {
    const double east = source.x - receiver.x;
    const double north = source.y - receiver.y;
    return firstArrival(wave == Wave::P ? profiles_->p : profiles_->s, source.depth, receiver.depth,
                        std::sqrt(east * east + north * north));
}

VelocityModel modelThroughNodes(const std::vector<Layer>& nodes, const std::vector<LayerDetail>& details) {
    std::vector<Layer> layers;
    std::vector<LayerDetail> joined;
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        const Layer& node = nodes[index];
        LayerDetail detail = details.at(index);
        detail.vpGradient = detail.vsGradient = 0;
        if (index + 1 < nodes.size()) {
            const Layer& next = nodes[index + 1];
            const double thickness = next.top - node.top;
            // The upper side of an interface only ends the layer above it.
            if (thickness == 0 && index > 0 && nodes[index - 1].top < node.top) {
                continue;
            }
            if (!(thickness > 0)) {
                throw layerOutOfOrder(next.top);
            }
            requireSoundTop(next, {});
            detail.vpGradient = (next.vp - node.vp) / thickness;
            detail.vsGradient = (next.vs - node.vs) / thickness;
        }
        layers.push_back(node);
        joined.push_back(detail);
    }
    return {std::move(layers), std::move(joined)};
}

}  // namespace undertone
