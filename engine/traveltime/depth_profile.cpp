#include "engine/traveltime/depth_profile.h"

#include <limits>

namespace undertone {
namespace {

Slab slabOf(const Layer& layer, const LayerDetail& detail, Wave wave) {
    const bool isP = wave == Wave::P;
    const double a = 1 + 2 * (isP ? detail.epsilon : detail.gamma);
    return {.top = layer.top,
            .bottom = std::numeric_limits<double>::infinity(),
            .reference = layer.top,
            .speed = isP ? layer.vp : layer.vs,
            .gradient = isP ? detail.vpGradient : detail.vsGradient,
            .a = a,
            .b = isP ? 2 * (detail.epsilon - detail.delta) : 0,
            .widening = std::sqrt(a)};
}

}  // namespace

DepthProfile::DepthProfile(const std::vector<Layer>& layers, const std::vector<LayerDetail>& details, Wave wave) {
    for (std::size_t index = 0; index < layers.size(); ++index) {
        const Slab slab = slabOf(layers[index], details[index], wave);
        // A gradient that went on upward would reach zero.
        if (index == 0 && slab.gradient != 0) {
            slabs.emplace_back(slab).gradient = 0;
        }
        if (!slabs.empty()) {
            slabs.back().bottom = slab.top;
        }
        slabs.push_back(slab);
        isPlain = isPlain && slab.gradient == 0 && slab.a == 1 && slab.b == 0;
    }
    slabs.front().top = -std::numeric_limits<double>::infinity();

    const auto fastestIn = [](const Slab& slab) {
        return std::max(slab.acrossAt(slab.top), slab.acrossAt(slab.bottom));
    };
    double fastest = 0;
    for (Slab& slab : slabs) {
        fastest = slab.fastestAbove = std::max(fastest, fastestIn(slab));
    }
    fastest = 0;
    for (std::size_t index = slabs.size(); index-- > 0;) {
        fastest = slabs[index].fastestBelow = std::max(fastest, fastestIn(slabs[index]));
    }
}

std::size_t DepthProfile::indexAt(double depth, bool below) const {
    const auto found = std::partition_point(slabs.begin(), slabs.end() - 1, [&](const Slab& slab) {
        return below ? slab.bottom <= depth : slab.bottom < depth;
    });
    return static_cast<std::size_t>(found - slabs.begin());
}

}  // namespace undertone
