#include "engine/pick/event_measures.h"

#include <algorithm>
#include <cmath>

#include "engine/catalog/catalog.h"
#include "engine/catalog/ellipsoid.h"
#include "engine/pick/polarisation.h"

namespace undertone {
namespace {

/// By the trigonometric solution of the cubic, which is quick enough to sort a whole catalogue by.
double largestEigenvalue(const Covariance& c) {
    const double mean = (c[0][0] + c[1][1] + c[2][2]) / 3;
    const double xx = c[0][0] - mean;
    const double yy = c[1][1] - mean;
    const double zz = c[2][2] - mean;
    const double xy = c[0][1];
    const double xz = c[0][2];
    const double yz = c[1][2];
    const double spread = std::sqrt((xx * xx + yy * yy + zz * zz + 2 * (xy * xy + xz * xz + yz * yz)) / 6);
    if (spread == 0) {
        return mean;
    }
    const double determinant = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
    const double cosine = std::clamp(determinant / (2 * spread * spread * spread), -1.0, 1.0);
    return mean + 2 * spread * std::cos(std::acos(cosine) / 3);
}

}  // namespace

double locationError(const Covariance& covariance) {
    static const double radius = confidenceEllipsoid({{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}).axes[0].length;
    return radius * std::sqrt(std::max(largestEigenvalue(covariance), 0.0));
}

bool isUnused(const Pick& pick, const Arrival* arrival) {
    return pick.outlier || (arrival != nullptr && arrival->weight == 0);
}

std::optional<Orientation> towardSource(const Receiver& receiver, const Event& event) {
    if (receiver.channels.size() != 3) {
        return {};
    }
    if (event.location && receiver.position && event.location->ambiguity != Location::Ambiguity::Azimuth) {
        return directionTo(*receiver.position, event.location->position);
    }
    const Pick* pick = findPick(event, receiver.name, Wave::P);
    if (pick == nullptr || !pick->bearing) {
        return {};
    }
    return Orientation{pick->bearing->azimuth, pick->bearing->dip};
}

SampleRange firstCycles(const Gather& gather, const Receiver& receiver, std::size_t first) {
    constexpr std::size_t shortest = 10;
    constexpr std::size_t longest = 400;
    const std::size_t last = std::min(first + longest, gather.sampleCount());
    const auto swing = [&](std::size_t channel) {
        const auto [low, high] =
            std::ranges::minmax(gather[channel].subspan(first, std::min(last - first, 4 * shortest)));
        return high - low;
    };
    const std::size_t strongest = std::ranges::max(receiver.channels, {}, swing);
    const std::span<const double> trace = gather[strongest];
    // A turn counts once the trace has come back by a part of its swing, which noise seldom does.
    const double enough = 0.25 * swing(strongest);
    double extreme = trace[first];
    double direction = 0;
    int turns = -1;
    std::size_t end = last;
    for (std::size_t sample = first; sample < end && turns < 3; ++sample) {
        const double step = trace[sample] - extreme;
        if (step * direction > 0) {
            extreme = trace[sample];
        } else if (std::abs(step) > enough) {
            direction = step;
            extreme = trace[sample];
            if (++turns > 0) {
                end = std::min(first + std::max((sample - first) * (turns < 3 ? 2 : 1), shortest), last);
            }
        }
    }
    return {first, end};
}

}  // namespace undertone
