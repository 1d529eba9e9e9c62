// A ray keeps its horizontal slowness p through flat layers, and takes p·offset + Σ thickness·√(1/v² − p²).

#include "engine/traveltime/velocity_model.h"

#include <algorithm>
#include <limits>

#include "engine/core/error.h"
#include "engine/dsp/linear_algebra/vector3.h"

namespace undertone {
namespace {

double verticalSlowness(double velocity, double slowness) {
    return std::sqrt(std::max(1 / (velocity * velocity) - slowness * slowness, 0.0));
}

/// The layers as one wave sees them between one source and one receiver.
struct RayPath {
    const std::vector<Layer>& layers;
    double Layer::* speed;
    double source;
    double receiver;
    double offset;

    /// Calls `visit(thickness, velocity)` for each layer between two depths.
    template <class Visit>
    void cross(double from, double to, const Visit& visit) const {
        const auto [upper, lower] = std::minmax(from, to);
        for (std::size_t index = 0; index < layers.size(); ++index) {
            const double top = index == 0 ? upper : std::max(upper, layers[index].top);
            const double bottom = index + 1 == layers.size() ? lower : std::min(lower, layers[index + 1].top);
            if (bottom > top) {
                visit(bottom - top, layers[index].*speed);
            }
        }
    }

    /// Just beside `depth`, on the side of `toward`.
    double velocityAt(double depth, double toward) const {
        std::size_t index = 0;
        while (index + 1 < layers.size() &&
               (layers[index + 1].top < depth || (layers[index + 1].top == depth && toward >= depth))) {
            ++index;
        }
        return layers[index].*speed;
    }

    /// The ray that leaves each end toward the given depth.
    Ray ray(double seconds, double slowness, double sourceToward, double receiverToward) const {
        const double atSource = verticalSlowness(velocityAt(source, sourceToward), slowness);
        const double atReceiver = verticalSlowness(velocityAt(receiver, receiverToward), slowness);
        return {seconds, slowness, sourceToward > source ? -atSource : atSource,
                std::atan2(receiverToward > receiver ? atReceiver : -atReceiver, slowness) / radiansPerDegree};
    }

    /// The offset is a concave function of the ray's tangent in the fastest layer, so Newton's method cannot overshoot.
    double directSlowness() const {
        double fastest = 0;
        cross(source, receiver, [&](double, double velocity) { fastest = std::max(fastest, velocity); });
        if (std::abs(source - receiver) < 1e-9) {
            return 1 / velocityAt(source, receiver);
        }
        double tangent = 0;
        for (int iteration = 0; iteration < 50; ++iteration) {
            double reached = 0;
            double slope = 0;
            cross(source, receiver, [&](double thickness, double velocity) {
                const double ratio = velocity / fastest;
                const double square = 1 + (1 - ratio * ratio) * tangent * tangent;
                const double step = thickness * ratio / std::sqrt(square);
                reached += step * tangent;
                slope += step / square;
            });
            if (offset - reached <= 1e-9 * offset) {
                break;
            }
            tangent += (offset - reached) / slope;
        }
        return tangent / (fastest * std::sqrt(1 + tangent * tangent));
    }

    Ray direct() const {
        const double slowness = directSlowness();
        double seconds = slowness * offset;
        cross(source, receiver,
              [&](double thickness, double velocity) { seconds += thickness * verticalSlowness(velocity, slowness); });
        return ray(seconds, slowness, receiver, source);
    }

    /// Along the interface at `depth`; never, if a layer on the way is as fast or the offset is below critical.
    double headWaveSeconds(double depth, double refractor) const {
        double seconds = offset / refractor;
        double critical = 0;
        const auto leg = [&](double thickness, double velocity) {
            const double vertical = verticalSlowness(velocity, 1 / refractor);
            seconds += thickness * vertical;
            critical += vertical > 0 ? thickness / (refractor * vertical) : 2 * offset + 1;
        };
        cross(source, depth, leg);
        cross(receiver, depth, leg);
        return critical <= offset ? seconds : std::numeric_limits<double>::infinity();
    }
};

}  // namespace

VelocityModel::VelocityModel(std::vector<Layer> layers) : layers_(std::move(layers)) {
    if (layers_.empty()) {
        throw DataError(Message("A velocity model needs at least one layer."));
    }
    for (std::size_t index = 0; index < layers_.size(); ++index) {
        const Layer& layer = layers_[index];
        if (!(layer.vs > 0 && layer.vp > layer.vs && std::isfinite(layer.vp))) {
            throw DataError(Message("The layer at {:g} m needs 0 < vs < vp, but has vp {:g} and vs {:g} m/s.",
                                    layer.top, layer.vp, layer.vs));
        }
        if (!std::isfinite(layer.top) || (index > 0 && layer.top <= layers_[index - 1].top)) {
            throw DataError(Message("The layer at {:g} m must start deeper than the one before it.", layer.top));
        }
    }
}

Ray VelocityModel::trace(Wave wave, const Position& source, const Position& receiver) const {
    const double east = source.x - receiver.x;
    const double north = source.y - receiver.y;
    const RayPath path{layers_, wave == Wave::P ? &Layer::vp : &Layer::vs, source.depth, receiver.depth,
                       std::sqrt(east * east + north * north)};
    Ray first = path.direct();
    for (std::size_t index = 1; index < layers_.size(); ++index) {
        const double depth = layers_[index].top;
        const bool below = depth >= std::max(source.depth, receiver.depth);
        if (!below && depth > std::min(source.depth, receiver.depth)) {
            continue;
        }
        const double refractor = layers_[below ? index : index - 1].*path.speed;
        if (const double seconds = path.headWaveSeconds(depth, refractor); seconds < first.seconds) {
            first = path.ray(seconds, 1 / refractor, depth, depth);
        }
    }
    return first;
}

}  // namespace undertone
