#include "engine/traveltime/travel_times.h"

#include <algorithm>

namespace undertone {
namespace {

/// Vertically or horizontally, whichever is longer.
double pathPerSecondOfLag(const Layer& at, const LayerDetail& detail) {
    const double across =
        1 / (at.vs * std::sqrt(1 + 2 * detail.gamma)) - 1 / (at.vp * std::sqrt(1 + 2 * detail.epsilon));
    return 1 / std::min(1 / at.vs - 1 / at.vp, across);
}

class LayeredTravelTimes final : public TravelTimes {
public:
    explicit LayeredTravelTimes(VelocityModel model) : model_(std::move(model)) {}

    Ray trace(Wave wave, const Position& source, const Position& receiver) const override {
        return model_.trace(wave, source, receiver);
    }

    double longestPath(double seconds) const override {
        double longest = 0;
        const std::vector<Layer>& layers = model_.layers();
        for (std::size_t index = 0; index < layers.size(); ++index) {
            const LayerDetail& detail = model_.details()[index];
            longest = std::max(longest, seconds * pathPerSecondOfLag(layers[index], detail));
            // The last layer has no bottom, but no path goes deeper into it than it is long.
            const double bottom = index + 1 < layers.size() ? layers[index + 1].top : layers[index].top + longest;
            longest = std::max(longest, seconds * pathPerSecondOfLag(model_.within(index, bottom), detail));
        }
        return longest;
    }

private:
    VelocityModel model_;
};

}  // namespace

std::unique_ptr<const TravelTimes> travelTimesThrough(VelocityModel model) {
    return std::make_unique<LayeredTravelTimes>(std::move(model));
}

}  // namespace undertone
