#include "engine/catalog/wadati.h"
#include "engine/core/parallel.h"
#include "engine/pick/onsets/pickers.h"

namespace undertone {
namespace {

using StationOnsets = std::vector<PhaseOnset>;

/// A round value for rock, a little above the √3 of a Poisson solid.
constexpr double usualVpOverVs = 1.8;

SampleRange rangeBetween(double from, double to) {
    return {Onset{from}.index(), Onset{to}.index() + 1};
}

bool holds(SampleRange range, const PhaseOnset& found) {
    return found.onset.index() >= range.begin && found.onset.index() < range.end;
}

bool agrees(const StationOnsets& onsets, const ExpectedOnsets& expected) {
    if (onsets.size() == 2) {
        return holds(expected.compression(), onsets[0]) &&
               holds(expected.shearAfter(onsets[0].onset.sample), onsets[1]);
    }
    return onsets.size() == 1 &&
           holds(onsets[0].phase == Wave::P ? expected.compression() : expected.shear(), onsets[0]);
}

/// The first picks of a network, among which one station with both phases is chosen to guide the rest.
struct FirstPass {
    const std::vector<OnsetTraces>& traces;
    const Layout& layout;
    std::vector<StationOnsets> onsets;

    ExpectedOnsets expectation(std::size_t reference, std::size_t station) const {
        // Empirical: the apparent velocity of P between stations, in m/s, is seldom lower.
        constexpr double slowestCompression = 2500;
        // Without positions, in S − P times. P takes 1.25 of those from the source, and the rest is margin.
        constexpr double unknownCrossing = 1.5;
        const auto& from = layout.receivers()[reference].position;
        const auto& to = layout.receivers()[station].position;
        const double p = onsets[reference][0].onset.sample;
        const double s = onsets[reference][1].onset.sample;
        const double crossing =
            from && to ? distance(*from, *to) / slowestCompression * layout.rate() : unknownCrossing * (s - p);
        return {p, s, crossing + traces[station].period};
    }

    std::optional<std::size_t> bestSupported(const PickLimits& limits) const {
        // Empirical. Picks above this count alike, so that one loud station cannot outvote several.
        constexpr double clearSnr = 10;
        // Empirical. One phase agrees by chance far more often than two.
        constexpr double lonePhaseShare = 0.3;
        std::vector<double> weights(onsets.size());
        for (std::size_t station = 0; station < onsets.size(); ++station) {
            for (const PhaseOnset& found : onsets[station]) {
                weights[station] += std::log(std::clamp(onsetSnr(traces[station], found.onset.index()), 1.0, clearSnr));
            }
        }
        const auto isDetected = [&](const PhaseOnset& found) {
            return !limits.detected ||
                   std::abs(found.onset.sample - *limits.detected) <= static_cast<double>(limits.span) / 2;
        };
        std::optional<std::size_t> best;
        double most = 0;
        for (std::size_t reference = 0; reference < onsets.size(); ++reference) {
            if (onsets[reference].size() < 2 || std::ranges::none_of(onsets[reference], isDetected)) {
                continue;
            }
            // Its own picks count twice, so that the clearest of equals wins.
            double support = weights[reference];
            for (std::size_t station = 0; station < onsets.size(); ++station) {
                const double share = onsets[station].size() == 2 ? 1 : lonePhaseShare;
                support += agrees(onsets[station], expectation(reference, station)) ? share * weights[station] : 0;
            }
            if (support > most) {
                most = support;
                best = reference;
            }
        }
        return best;
    }
};

/// No wave can reach two stations further apart in time than it takes to run from one to the other.
bool contradict(const Pick& a, const Pick& b, const Geometry& geometry) {
    // In m/s. Round values for slow sediment, so that only what is plainly impossible is flagged.
    constexpr double slowestP = 2000;
    constexpr double slowestS = 1100;
    // The customary three deviations, for each pick.
    constexpr double allowedDeviations = 3;
    const auto first = geometry.stations.find(a.station);
    const auto second = geometry.stations.find(b.station);
    const double slowest = a.phase == Wave::P ? slowestP : slowestS;
    return first != geometry.stations.end() && second != geometry.stations.end() &&
           std::abs(a.time.secondsSince(b.time)) >
               distance(first->second, second->second) / slowest + allowedDeviations * (a.uncertainty + b.uncertainty);
}

/// Flags the pick with the most contradictions, and the weaker of equals. Returns whether there was one.
bool flagMostContradicted(std::vector<Pick>& picks, const Geometry& geometry) {
    Pick* worst = nullptr;
    std::pair<std::ptrdiff_t, double> most{0, 0};
    for (Pick& pick : picks) {
        const std::pair rank{std::ranges::count_if(picks,
                                                   [&](const Pick& other) {
                                                       return !pick.outlier && !other.outlier &&
                                                              other.phase == pick.phase &&
                                                              contradict(pick, other, geometry);
                                                   }),
                             -pick.snr.value_or(0)};
        if (rank > most) {
            most = rank;
            worst = &pick;
        }
    }
    if (worst != nullptr) {
        worst->outlier = true;
    }
    return worst != nullptr;
}

/// Of a pair that lies far off the Wadati line, flags the weaker pick.
void flagOffWadatiLine(std::vector<Pick>& picks) {
    // With fewer, the line cannot tell which point is the wrong one. Empirical.
    constexpr std::size_t fewestPoints = 5;
    // Of the S − P time. Empirical, and wider than vp/vs usually varies between paths.
    constexpr double tolerance = 0.25;
    const std::vector<WadatiPoint> points = wadatiPoints(picks);
    const auto fit = points.size() >= fewestPoints ? fitWadati(points) : std::nullopt;
    for (const WadatiPoint& point : fit ? points : std::vector<WadatiPoint>{}) {
        const double expected = (fit->vpOverVs - 1) * point.p.secondsSince(fit->originTime);
        if (std::abs(point.sMinusP - expected) > tolerance * std::abs(expected)) {
            std::ranges::min_element(picks, {}, [&](const Pick& pick) {
                return std::pair(pick.station != point.station, pick.snr);
            })->outlier = true;
        }
    }
}

}  // namespace

SampleRange ExpectedOnsets::compression() const {
    return rangeBetween(p - reach, p + reach);
}

SampleRange ExpectedOnsets::shear() const {
    return rangeBetween(s - usualVpOverVs * reach, s + usualVpOverVs * reach);
}

SampleRange ExpectedOnsets::shearAfter(double ownP) const {
    // Empirical shares: of the S − P time, for what lies beneath the station, and of the delay, for an unknown vp/vs.
    constexpr double siteShare = 0.2;
    constexpr double delayShare = 0.3;
    const double centre = s + usualVpOverVs * (ownP - p);
    const double tolerance = siteShare * (s - p) + delayShare * std::abs(ownP - p);
    return rangeBetween(centre - tolerance, centre + tolerance);
}

std::vector<StationOnsets> pickNetwork(const std::vector<OnsetTraces>& raw, const std::vector<OnsetTraces>& guide,
                                       const Layout& layout, const PickLimits& limits) {
    FirstPass first{raw, layout, std::vector<StationOnsets>(raw.size())};
    parallelFor(raw.size(), [&](std::size_t station) {
        first.onsets[station] = pickStation(raw[station], guide[station], limits);
    });
    std::vector<StationOnsets> onsets = first.onsets;
    if (const auto reference = limits.isNetwork ? first.bestSupported(limits) : std::nullopt) {
        parallelFor(raw.size(), [&](std::size_t station) {
            const ExpectedOnsets expected = first.expectation(*reference, station);
            if (onsets[station].size() < 2 || !agrees(onsets[station], expected)) {
                onsets[station] = pickExpected(raw[station], guide[station], limits, expected);
            }
        });
    }
    return onsets;
}

void flagInconsistentPicks(std::vector<Pick>& picks, const Geometry& geometry) {
    while (flagMostContradicted(picks, geometry)) {
    }
    flagOffWadatiLine(picks);
}

}  // namespace undertone
