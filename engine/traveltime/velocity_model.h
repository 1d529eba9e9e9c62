#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "engine/catalog/event.h"

namespace undertone {

struct Layer {
    double top = 0;  ///< Its depth in metres.
    double vp = 0;   ///< In metres a second.
    double vs = 0;

    bool operator==(const Layer&) const = default;
};

/// How a layer departs from constant and isotropic. Its `vp` and `vs` are then the vertical velocities at its top.
struct LayerDetail {
    double vpGradient = 0;  ///< In metres a second for each metre down.
    double vsGradient = 0;
    double epsilon = 0;  ///< Thomsen's parameters about a vertical axis. These two shape P…
    double delta = 0;
    double gamma = 0;  ///< …and this one S, which is SH: the wave on the transverse component.

    bool hasGradient() const { return vpGradient != 0 || vsGradient != 0; }
    bool isAnisotropic() const { return epsilon != 0 || delta != 0 || gamma != 0; }
    bool operator==(const LayerDetail&) const = default;
};

/// The first arrival between two points.
struct Ray {
    double seconds = 0;
    double byOffset = 0;       ///< The change of `seconds` per metre that the source moves away horizontally…
    double byDepth = 0;        ///< …and down.
    double dipAtReceiver = 0;  ///< In degrees, looking back along the ray: positive if it comes from below.
};

/// Flat layers. Above the first top the velocities stay as they are there, and the last layer goes down without end.
class VelocityModel {
public:
    /// Throws DataError unless the tops go down in order and 0 < vs < vp in every layer.
    explicit VelocityModel(std::vector<Layer> layers);
    /// With one detail for each layer. The velocities must hold to that at every depth, and horizontally too.
    VelocityModel(std::vector<Layer> layers, std::vector<LayerDetail> details);

    const std::vector<Layer>& layers() const { return layers_; }
    const std::vector<LayerDetail>& details() const { return details_; }
    /// The vertical velocities that the layer of this index has at `depth`, which becomes `top`.
    Layer within(std::size_t index, double depth) const;
    /// The direct ray, a turning ray or a head wave, whichever comes first.
    Ray trace(Wave wave, const Position& source, const Position& receiver) const;

    bool operator==(const VelocityModel& other) const { return layers_ == other.layers_ && details_ == other.details_; }

private:
    struct Profiles;

    void prepare();

    std::vector<Layer> layers_;
    std::vector<LayerDetail> details_;
    std::shared_ptr<const Profiles> profiles_;
};

/// Takes each row as the velocities at a depth, and joins them linearly. A depth that comes twice is an interface.
/// Anisotropy holds from its node down to the next. Throws DataError.
VelocityModel modelThroughNodes(const std::vector<Layer>& nodes, const std::vector<LayerDetail>& details);

}  // namespace undertone
