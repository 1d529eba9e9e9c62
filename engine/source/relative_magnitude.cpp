#include "engine/source/relative_magnitude.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "engine/dsp/series/statistics.h"
#include "engine/source/source_measure.h"

namespace undertone {
namespace {

struct NoSettings {};

void measureRelativeMagnitude(Event& event, const StageContext& context, const NoSettings& /*settings*/) {
    event.location->relativeMagnitude = relativeMagnitude(event.picks, *context.geometry, event.location->position);
}

}  // namespace

std::optional<double> relativeMagnitude(const std::vector<Pick>& picks, const Geometry& geometry,
                                        const Position& source) {
    std::map<std::string_view, double> largest;
    for (const Pick& pick : picks) {
        const auto station = geometry.stations.find(pick.station);
        if (station != geometry.stations.end() && !pick.outlier && pick.amplitude.value_or(0) > 0) {
            const double kilometres = std::max(distance(source, station->second), 1.0) / 1000;
            largest[pick.station] = std::max(largest[pick.station], *pick.amplitude * kilometres);
        }
    }
    std::vector<double> magnitudes;
    magnitudes.reserve(largest.size());
    for (const auto& [station, corrected] : largest) {
        magnitudes.push_back(std::log10(corrected));
    }
    return magnitudes.empty() ? std::nullopt : std::optional(median(magnitudes));
}

SourceMeasure relativeMagnitudeMeasure() {
    return makeSourceMeasure({.name = "relative",
                              .label = "Relative magnitude",
                              .help = "An uncalibrated magnitude from peak amplitudes and distances, to compare events "
                                      "recorded on the same instruments."},
                             measureRelativeMagnitude, SettingTable<NoSettings>{});
}

}  // namespace undertone
