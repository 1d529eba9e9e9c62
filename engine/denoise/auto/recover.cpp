#include "engine/denoise/auto/recover.h"

#include <cstdint>
#include <optional>

#include "engine/core/parallel.h"
#include "engine/denoise/auto/arrivals.h"
#include "engine/denoise/auto/gates.h"
#include "engine/denoise/auto/risk.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/fft.h"

namespace undertone::automatic {
namespace {

enum WindowLength : std::uint8_t { Short, Long };
/// Empirical: the short one suits a brief arrival, and the long one a coda or noise in a narrow band.
constexpr std::array windowPeriods{1.5, 4.0};

struct Candidate {
    Filter filter;
    WindowLength window;
};
using Round = std::vector<Candidate>;

Round eachAlone() {
    return {{Filter::Receiver, Short}, {Filter::Receiver, Long}};
}

/// Plane waves find an event whatever its moveout.
Round searchRound() {
    using enum Filter;
    return {{Neighbours, Short}, {LocalWaves, Short}, {LocalWaves, Long}, {ArrayWaves, Short}};
}

Round alignedRound() {
    using enum Filter;
    return {{Neighbours, Short}, {Trends, Short}, {Rotated, Short}, {Patterns, Short},
            {LocalWaves, Long},  {Trends, Long},  {Rotated, Long},  {Patterns, Long}};
}

Round guidedRound(bool aligned) {
    using enum Filter;
    if (aligned) {
        return {{Receiver, Short}, {Trends, Short}, {Patterns, Short}, {LocalWaves, Long},
                {Trends, Long},    {Rotated, Long}, {Patterns, Long}};
    }
    return {{Receiver, Short}, {LocalWaves, Short}, {ArrayWaves, Short},
            {Receiver, Long},  {LocalWaves, Long},  {ArrayWaves, Long}};
}

/// An estimate, and what each filter gave to it.
struct Estimate {
    ProbedPair traces;
    std::array<double, filterCount> shares{};
};

/// The tile's data under both windows.
class Analysis {
public:
    Analysis(const Tile& tile, const ProbedPair& data, const std::vector<ArrivalTimes>& arrivals, double band)
        : frames_{Frames(tile, windowPeriods[Short], arrivals, band),
                  Frames(tile, windowPeriods[Long], arrivals, band)} {
        analyse(data, data_);
    }

    const Frames& frames(WindowLength window) const { return frames_[window]; }

    /// The best mix of a round's candidates. A guided round may also keep some of the estimate that guides it.
    Estimate mix(const Round& round, const Estimate* earlier, bool guided, const Progress& progress) {
        if (earlier != nullptr) {
            analyse(earlier->traces, earlier_);
        }
        std::array<std::vector<Patterns>, 2> patterns;
        if (std::ranges::count(round, Filter::Patterns, &Candidate::filter) > 0) {
            parallelFor(2, [&](std::size_t side) { patterns[side] = patternsOf(frames_[Short], earlier_[side]); });
        }
        std::vector<ProbedPair> candidates(round.size());
        parallelFor(
            2 * round.size(),
            [&](std::size_t task) {
                const auto [filter, window] = round[task / 2];
                const std::size_t slot = 2 * window + task % 2;
                candidates[task / 2][task % 2] = applyFilter(
                    filter, {frames_[window], data_[slot], guided ? &earlier_[slot] : nullptr, patterns[task % 2]});
            },
            progress);
        if (guided) {
            candidates.push_back(earlier->traces);
        }
        const std::vector<double> weights = leastRiskWeights(frames_[Short].tile(), candidates);
        Estimate estimate{.traces = weightedSum(candidates, weights)};
        for (std::size_t filter = 0; guided && filter < filterCount; ++filter) {
            estimate.shares[filter] = weights.back() * earlier->shares[filter];
        }
        for (std::size_t index = 0; index < round.size(); ++index) {
            estimate.shares[static_cast<std::size_t>(round[index].filter)] += weights[index];
        }
        return estimate;
    }

    /// Removes specks, unless they prove to be a weak coda.
    void dropSpecks(ProbedPair& estimate) const {
        std::array<ProbedPair, 2> choices{ProbedPair(), std::move(estimate)};
        parallelFor(2, [&](std::size_t side) { choices[0][side] = withoutSpecks(frames_[Short], choices[1][side]); });
        const double kept = worthAdding(frames_[Short].tile(), choices[0], choices[1]);
        estimate = weightedSum(choices, std::array{1 - kept, kept});
    }

private:
    void analyse(const ProbedPair& traces, std::array<Cells, 4>& cells) const {
        parallelFor(cells.size(), [&](std::size_t slot) { frames_[slot / 2].analyse(traces[slot % 2], cells[slot]); });
    }

    std::array<Frames, 2> frames_;
    std::array<Cells, 4> data_;
    std::array<Cells, 4> earlier_;
};

/// The fraction of Nyquist above which the estimate holds next to nothing, against both itself and what it removed.
double bandOf(const Tile& tile, const Traces& estimate) {
    // Empirical. Leaving out the band above saves time, and may cost this share of the energy.
    constexpr float negligibleShare = 3e-3F;
    // The later rounds find weaker signal than the first, so they get a wider band. Empirical.
    constexpr float widening = 1.2F;
    constexpr double narrowest = 0.25;
    RealFft fft(fastLength(tile.length()));
    std::vector<float> power(fft.bins());
    float removed = 0;
    for (std::size_t row = 0; row < tile.rows(); ++row) {
        std::ranges::transform(power, fft.forward(estimate[row]), power.begin(), [&](float total, Complex value) {
            return total + 2 * std::norm(value) / static_cast<float>(fft.length());
        });
        removed += energy(tile.data()[row]) - dot(tile.data()[row], estimate[row]);
    }
    const float negligible = negligibleShare * std::min(sum(power), removed);
    std::size_t end = power.size();
    for (float above = 0; end > 1 && above + power[end - 1] < negligible; --end) {
        above += power[end - 1];
    }
    return std::min(std::max(widening * static_cast<double>(end) / static_cast<double>(power.size()), narrowest), 1.0);
}

/// Gives `estimate` the frequencies of `first` that lie above the frames' band.
void restoreHighBand(const Frames& frames, Traces first, Traces& estimate) {
    addScaled(estimate.flat(), -1, first.flat());
    Cells cells;
    frames.analyse(first, cells);
    addScaled(first.flat(), 1, estimate.flat());
    addScaled(frames.synthesise(cells).flat(), -1, estimate.flat());
}

/// Array filters lend a receiver its neighbours' signal, at their ratio to the noise. A channel that is much noisier
/// than they are gets too much that way, so each is scaled down as far as its own data asks.
void refitChannels(const Tile& tile, Traces& estimate) {
    // In units of the noise. A channel with much less energy than this keeps a gain near 1. Empirical.
    constexpr float priorEnergy = 10;
    for (std::size_t row = 0; row < tile.rows(); ++row) {
        const float gain = std::clamp(
            (dot(estimate[row], tile.data()[row]) + priorEnergy) / (energy(estimate[row]) + priorEnergy), 0.0F, 1.0F);
        scaleEach(estimate[row], gain);
    }
}

/// The gentle end gives back what was removed wherever there is some signal. The firm end keeps only what is
/// stronger than the noise.
std::array<Traces, 3> sliderEstimates(const Frames& frames, const Traces& best) {
    // In power. The first, 13 dB below the noise, is empirical.
    constexpr float gentleSnr = 0.05F;
    constexpr float firmSnr = 1;
    Traces removed = frames.tile().data();
    addScaled(best.flat(), -1, removed.flat());
    std::array<Traces, 3> estimates{Traces(), best, Traces()};
    parallelFor(2, [&](std::size_t end) {
        estimates[2 * end] =
            end == 0 ? whereStrong(frames, best, gentleSnr, removed) : whereStrong(frames, best, firmSnr, best);
    });
    addScaled(best.flat(), 1, estimates[0].flat());
    return estimates;
}

}  // namespace

TileResult recoverTile(const Tile& tile, const Progress& progress) {
    const bool isArray = tile.receivers() >= fewestInArray;
    // Shifting receivers that share their noise would spread it over the combinations unevenly.
    const bool aligns = isArray && tile.correlation().empty();
    const ProbedPair data = probedData(tile);
    TileResult result;

    std::optional<Analysis> analysis(std::in_place, tile, data, result.arrivals, 1);
    Estimate estimate = analysis->mix(isArray ? searchRound() : eachAlone(), nullptr, false, progress.part(0, 0.25));
    Traces first = withoutSpecks(analysis->frames(Short), estimate.traces[withoutProbe]);
    if (aligns) {
        result.arrivals = findArrivals(analysis->frames(Long), estimate.traces[withoutProbe]);
    }
    const double band = bandOf(tile, first);
    analysis.emplace(tile, data, result.arrivals, band);
    if (!result.arrivals.empty()) {
        estimate = analysis->mix(alignedRound(), &estimate, false, progress.part(0.3, 0.55));
    }
    analysis->dropSpecks(estimate.traces);
    const Round guided = isArray ? guidedRound(!result.arrivals.empty()) : eachAlone();
    // A second guided round sharpens brief arrivals. Fibre records have long codas, and are large.
    const std::size_t rounds = tile.correlation().empty() ? 2 : 1;
    for (std::size_t round = 0; round < rounds; ++round) {
        estimate = analysis->mix(guided, &estimate, true, progress.part(0.55, 1).step(round, rounds));
        analysis->dropSpecks(estimate.traces);
    }
    result.shares = estimate.shares;

    restoreHighBand(analysis->frames(Long), std::move(first), estimate.traces[withoutProbe]);
    refitChannels(tile, estimate.traces[withoutProbe]);
    result.estimates = sliderEstimates(analysis->frames(Short), estimate.traces[withoutProbe]);
    return result;
}

}  // namespace undertone::automatic
