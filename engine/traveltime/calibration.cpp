#include "engine/traveltime/calibration.h"

#include <numeric>

#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

MisfitSize misfitOfSizes(const std::vector<double>& sizes) {
    const double squares = std::inner_product(sizes.begin(), sizes.end(), sizes.begin(), 0.0);
    return {sizes.empty() ? 0 : std::sqrt(squares / static_cast<double>(sizes.size())), median(sizes)};
}

}  // namespace

MisfitChange misfitOf(const std::vector<ResidualChange>& residuals, Wave phase) {
    std::vector<double> before;
    std::vector<double> after;
    for (const ResidualChange& residual : residuals) {
        if (residual.phase == phase) {
            before.push_back(std::abs(residual.before));
            after.push_back(std::abs(residual.after));
        }
    }
    return {before.size(), misfitOfSizes(before), misfitOfSizes(after)};
}

}  // namespace undertone
