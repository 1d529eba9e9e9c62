#pragma once

#include <vector>

#include "engine/traveltime/slab.h"
#include "engine/traveltime/velocity_model.h"

namespace undertone {

/// A model as one wave sees it: slabs from endless height to endless depth.
struct DepthProfile {
    DepthProfile(const std::vector<Layer>& layers, const std::vector<LayerDetail>& details, Wave wave);

    /// The slab that holds `depth`. At an interface, the one below it, or else the one above.
    std::size_t indexAt(double depth, bool below) const;

    std::vector<Slab> slabs;
    bool isPlain = true;  ///< No slab has a gradient or anisotropy.
};

}  // namespace undertone
