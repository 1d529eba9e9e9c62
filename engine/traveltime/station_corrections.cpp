#include "engine/traveltime/station_corrections.h"

#include <algorithm>
#include <array>

namespace undertone {
namespace {

class CorrectedTravelTimes final : public TravelTimes {
public:
    CorrectedTravelTimes(std::unique_ptr<const TravelTimes> times, const std::vector<PlacedCorrection>& corrections)
        : times_(std::move(times)) {
        std::map<Place, int> counts;
        for (const auto& [position, correction] : corrections) {
            StationCorrection& mean = corrections_[placeOf(position)];
            const int count = ++counts[placeOf(position)];
            mean = {mean.p + (correction.p - mean.p) / count, mean.s + (correction.s - mean.s) / count};
            hiddenLag_ = std::max(hiddenLag_, correction.p - correction.s);
        }
    }

    Ray trace(Wave wave, const Position& source, const Position& receiver) const override {
        Ray ray = times_->trace(wave, source, receiver);
        if (const auto found = corrections_.find(placeOf(receiver)); found != corrections_.end()) {
            ray.seconds += found->second.of(wave);
        }
        return ray;
    }

    double longestPath(double seconds) const override { return times_->longestPath(seconds + hiddenLag_); }

private:
    using Place = std::array<double, 3>;

    static Place placeOf(const Position& position) { return {position.x, position.y, position.depth}; }

    std::unique_ptr<const TravelTimes> times_;
    std::map<Place, StationCorrection> corrections_;
    double hiddenLag_ = 0;  ///< The most that a correction takes off S − P.
};

}  // namespace

std::unique_ptr<const TravelTimes> withCorrections(std::unique_ptr<const TravelTimes> times,
                                                   const std::vector<PlacedCorrection>& corrections) {
    return std::make_unique<CorrectedTravelTimes>(std::move(times), corrections);
}

}  // namespace undertone
