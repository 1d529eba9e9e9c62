#include "engine/traveltime/travel_times.h"

#include <algorithm>

namespace undertone {
namespace {

class LayeredTravelTimes final : public TravelTimes {
public:
    explicit LayeredTravelTimes(VelocityModel model) : model_(std::move(model)) {}

    Ray trace(Wave wave, const Position& source, const Position& receiver) const override {
        return model_.trace(wave, source, receiver);
    }

    double longestPath(double seconds) const override {
        double longest = 0;
        for (const Layer& layer : model_.layers()) {
            longest = std::max(longest, seconds / (1 / layer.vs - 1 / layer.vp));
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
