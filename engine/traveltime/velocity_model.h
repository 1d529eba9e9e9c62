#pragma once

#include <vector>

#include "engine/catalog/event.h"

namespace undertone {

struct Layer {
    double top = 0;  ///< Its depth in metres.
    double vp = 0;   ///< In metres a second.
    double vs = 0;

    bool operator==(const Layer&) const = default;
};

/// The first arrival between two points.
struct Ray {
    double seconds = 0;
    double byOffset = 0;       ///< The change of `seconds` per metre that the source moves away horizontally…
    double byDepth = 0;        ///< …and down.
    double dipAtReceiver = 0;  ///< In degrees, looking back along the ray: positive if it comes from below.
};

/// Flat layers of constant velocity. The first reaches up, and the last down, without end.
class VelocityModel {
public:
    /// Throws DataError unless the tops go down in order and 0 < vs < vp in every layer.
    explicit VelocityModel(std::vector<Layer> layers);

    const std::vector<Layer>& layers() const { return layers_; }
    /// The direct ray or a head wave, whichever comes first.
    Ray trace(Wave wave, const Position& source, const Position& receiver) const;

    bool operator==(const VelocityModel&) const = default;

private:
    std::vector<Layer> layers_;
};

}  // namespace undertone
