// The iterative block Wiener filter of Iqbal and Liu, repaired. Each pass estimates the correlations of the
// observation and of the noise from the pass before, and filters that pass's output again.

#include <cmath>
#include <numeric>

#include "engine/core/parallel_scratch.h"
#include "engine/denoise/wiener_blocks.h"
#include "engine/denoise/wiener_common.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/noise/noise_tracker.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/fft.h"

namespace undertone {
namespace {

struct WienerSettings : TrackerConstants {
    std::optional<double> designWindow;
    std::optional<double> correlationWindow;
    std::optional<double> overlap;
    int iterations = 4;
    double tolerance = 0;
    double regularisation = 0.2;
    int stack = 0;
    bool components = false;
    double lowThreshold = 2;
    double highThreshold = 5;
    std::optional<double> split;
};

/// The settings in samples and blocks.
struct BlockPlan {
    std::size_t length = 0;
    std::size_t reach = 0;   ///< Blocks to each side in the correlation window.
    std::size_t stride = 1;  ///< Blocks that share one correlation window.
    std::vector<float> thresholds;
};

BlockPlan planWienerBlocks(const MethodInput& input, const WienerSettings& settings, Values& automatic) {
    const double rate = input.rate();
    const double period = rate / input.noise.dominantFrequency();
    const double wanted = settings.designWindow ? *settings.designWindow * rate : std::clamp(2 * period, 24.0, 64.0);
    // The cost per sample grows with the block, and single precision gives out beyond this length.
    const double longest = std::min(512.0, static_cast<double>(input.sampleCount()) / 4);
    BlockPlan plan{.length = nearestFastLength(std::clamp(wanted, 8.0, longest))};
    const auto length = static_cast<double>(plan.length);

    const double window =
        settings.correlationWindow ? *settings.correlationWindow * rate : std::max(5 * length, 2.5 * period);
    plan.reach = static_cast<std::size_t>(std::min(window, static_cast<double>(input.sampleCount())) / length / 2);
    const auto blocks = static_cast<double>(2 * plan.reach + 1);
    plan.stride =
        static_cast<std::size_t>(std::max(1.0, std::round(blocks * (1 - settings.overlap.value_or(100) / 100))));

    const double split = settings.split.value_or(rate / 10);
    for (std::size_t bin = 0; bin <= plan.length; ++bin) {
        const bool low = static_cast<double>(bin) * rate / (2 * length) <= split;
        plan.thresholds.push_back(static_cast<float>(low ? settings.lowThreshold : settings.highThreshold));
    }
    automatic = {{"design-window", length / rate},
                 {"correlation-window", blocks * length / rate},
                 {"overlap", 100 * (1 - 1 / blocks)},
                 {"split", split}};
    return plan;
}

/// One channel's correlations, as spectra with a column per block.
struct Correlations {
    Matrix<float> observed;
    Matrix<float> noise;
};

/// What a channel keeps from pass to pass.
struct ChannelNoise {
    std::vector<bool> quiet;
    std::vector<float> modelled;    ///< The noise model's spectrum, which holds for the first pass.
    std::vector<float> firstQuiet;  ///< The mean periodogram of the quiet blocks in that pass.
};

/// Runs passes on one channel after another in the same scratch space.
class BlockFilter {
public:
    BlockFilter(const MethodInput& input, const WienerSettings& settings, const BlockPlan& plan)
        : input_(input), settings_(settings), plan_(plan), blocks_(plan.length), tracker_(settings, plan.thresholds) {}

    Correlations& estimate(std::size_t channel, std::span<const float> trace, ChannelNoise& noise) {
        blocks_.measure(trace, periodogram_, lagSpectrum_);
        const bool learns = input_.noise.source() != NoiseModel::Source::NoiseRecord;
        const std::vector<float> start = remainingNoise(channel, noise);
        tracker_.track(periodogram_, start, learns ? noise.quiet : std::vector<bool>(noise.quiet.size()),
                       current_.noise);
        current_.observed.reshape(lagSpectrum_.rows(), lagSpectrum_.columns());
        for (std::size_t bin = 0; bin < lagSpectrum_.rows(); ++bin) {
            const std::span<float> row = current_.observed[bin];
            movingMean(lagSpectrum_[bin], plan_.reach, row);
            for (std::size_t first = 0; plan_.stride > 1 && first < row.size(); first += plan_.stride) {
                const std::span<float> group = row.subspan(first, std::min(plan_.stride, row.size() - first));
                std::ranges::fill(group, float{group[group.size() / 2]});
            }
        }
        return current_;
    }

    /// Each channel counts in units of its own noise, so that a loud one cannot drown its neighbours.
    void stack(std::size_t channel, const std::vector<Correlations>& all) {
        const std::vector<float>& levels = input_.noise.levels();
        current_ = all[channel];
        for (const std::size_t other :
             stackedChannels(input_, channel, static_cast<std::size_t>(settings_.stack), settings_.components)) {
            if (other != channel) {
                const float ratio = std::clamp(levels[channel] / levels[other], 1e-6F, 1e6F);
                addScaled(all[other].observed.flat(), ratio * ratio, current_.observed.flat());
                addScaled(all[other].noise.flat(), ratio * ratio, current_.noise.flat());
            }
        }
    }

    /// Filters with the correlations last estimated or stacked, and returns the energy of the change.
    double filter(std::span<float> trace) {
        before_.assign(trace.begin(), trace.end());
        blocks_.filter(trace, current_.observed, current_.noise, static_cast<float>(settings_.regularisation));
        addScaled(trace, -1, before_);
        return energy(before_);
    }

    /// Multiplies `gain` by that of this pass.
    void accumulateGain(Matrix<float>& gain) const {
        if (gain.empty()) {
            gain = Matrix<float>(current_.noise.rows(), current_.noise.columns(), 1);
        }
        for (std::size_t cell = 0; cell < gain.size(); ++cell) {
            const float noise = current_.noise.flat()[cell];
            const float observed = current_.observed.flat()[cell];
            gain.flat()[cell] *= observed > noise ? 1 - noise / observed : 0;
        }
    }

private:
    /// The modelled noise, lowered by as much as the passes so far have lowered the quiet blocks.
    std::vector<float> remainingNoise(std::size_t channel, ChannelNoise& noise) {
        if (noise.modelled.empty()) {
            noise.quiet = quietColumns(input_, channel, periodogram_.columns(), plan_.length, plan_.length);
            noise.modelled = blocks_.expectedPeriodogram((*input_.noise.power(2 * plan_.length))[channel]);
        }
        const std::vector<float> weights(noise.quiet.begin(), noise.quiet.end());
        std::vector<float> quiet(periodogram_.rows());
        for (std::size_t bin = 0; bin < quiet.size(); ++bin) {
            quiet[bin] = dot(periodogram_[bin], weights) + 1e-30F;
        }
        if (noise.firstQuiet.empty()) {
            noise.firstQuiet = quiet;
        }
        for (std::size_t bin = 0; bin < quiet.size(); ++bin) {
            quiet[bin] = noise.modelled[bin] * std::min(quiet[bin] / noise.firstQuiet[bin], 1.0F);
        }
        return quiet;
    }

    const MethodInput& input_;
    const WienerSettings& settings_;
    const BlockPlan& plan_;
    WienerBlocks blocks_;
    NoiseTracker tracker_;
    Matrix<float> periodogram_;
    Matrix<float> lagSpectrum_;
    Correlations current_;
    std::vector<float> before_;
};

Diagnostic convergencePlot(const std::vector<double>& changes, double tolerance) {
    std::vector<double> passes(changes.size());
    std::iota(passes.begin(), passes.end(), 1);
    return {.key = "convergence",
            .title = "Convergence",
            .help = "How much each pass changed the record. Drag the line to stop once the change is below it.",
            .x = {.label = "Iteration"},
            .y = {.label = "Change", .unit = "%"},
            .curves = {{.x = passes, .y = changes}, {.x = passes, .y = changes, .style = Curve::Style::Points}},
            .markers = {{.label = "Stop below", .value = tolerance, .parameter = "tolerance"}}};
}

MethodResult wiener(const MethodInput& input, const WienerSettings& settings) {
    input.requireSamples(64);
    MethodResult result{.traces = input.copyOfTraces()};
    const BlockPlan plan = planWienerBlocks(input, settings, result.automatic);
    input.noise.power(2 * plan.length);  // Made here, where it can use every thread.
    const auto makeFilter = [&] { return BlockFilter(input, settings, plan); };
    const std::vector<std::size_t> live = input.record.liveChannels();
    const bool stacks = settings.stack > 0 || settings.components;

    std::vector<ChannelNoise> noise(input.channelCount());
    std::vector<Correlations> all(input.channelCount());
    std::vector<double> energies(live.size());
    std::vector<double> moved(live.size());
    Matrix<float> gain;
    const auto estimate = [&](BlockFilter& filter, std::size_t channel) -> Correlations& {
        return filter.estimate(channel, result.traces[channel], noise[channel]);
    };
    const auto filterChannel = [&](BlockFilter& filter, std::size_t index) {
        const std::size_t channel = live[index];
        if (stacks) {
            filter.stack(channel, all);
        } else {
            estimate(filter, channel);
        }
        energies[index] = energy(result.traces[channel]);
        moved[index] = filter.filter(result.traces[channel]);
        if (input.diagnostics && input.diagnostics->channel == channel) {
            filter.accumulateGain(gain);
        }
    };

    std::vector<double> changes;
    const auto passes = static_cast<std::size_t>(settings.iterations);
    while (changes.size() < passes && (changes.empty() || changes.back() >= settings.tolerance)) {
        const Progress progress = input.progress.step(changes.size(), passes);
        parallelForWith(
            stacks ? live.size() : 0, makeFilter,
            [&](BlockFilter& filter, std::size_t index) { all[live[index]] = estimate(filter, live[index]); },
            progress.silent());
        parallelForWith(live.size(), makeFilter, filterChannel, progress);
        changes.push_back(100 * std::sqrt(std::accumulate(moved.begin(), moved.end(), 0.0) /
                                          std::accumulate(energies.begin(), energies.end(), 1e-300)));
    }
    if (!gain.empty()) {
        const double block = static_cast<double>(plan.length) / input.rate();
        const Image::Extent seconds{block / 2, block * (static_cast<double>(gain.columns()) - 0.5)};
        result.diagnostics.push_back(gainPlot(input, std::move(gain), seconds));
    }
    if (input.diagnostics) {
        result.diagnostics.push_back(convergencePlot(changes, settings.tolerance));
    }
    return result;
}

}  // namespace

Method wienerMethod() {
    using S = WienerSettings;
    const auto tracker = [](double TrackerConstants::* member) -> double S::* { return member; };
    return makeMethod<S>(
        {.name = "wiener",
         .label = "Block Wiener",
         .help = "Iterative Wiener filter on blocks of samples, after Iqbal and Liu."},
        wiener,
        {{&S::designWindow,
          {.key = "design-window",
           .label = "Filter design window",
           .help = "Length of the blocks that are filtered, kept between 8 and 512 samples. Automatic: about two "
                   "dominant periods.",
           .unit = "s",
           .minimum = 1e-4,
           .maximum = 10,
           .logarithmic = true}},
         {&S::correlationWindow,
          {.key = "correlation-window",
           .label = "Correlation window",
           .help = "The time about each block from which its correlations are estimated. Longer is steadier, but lets "
                   "noise through beside an arrival.",
           .unit = "s",
           .minimum = 1e-3,
           .maximum = 100,
           .logarithmic = true}},
         {&S::overlap,
          {.key = "overlap",
           .label = "Overlap",
           .help = "How much one correlation window shares with the next. Automatic: it slides with every block.",
           .unit = "%",
           .minimum = 0,
           .maximum = 100}},
         {&S::iterations,
          {.key = "iterations",
           .label = "Iterations",
           .help = "How many times the output is fed back, at most.",
           .minimum = 1,
           .maximum = 12}},
         {&S::tolerance,
          {.key = "tolerance",
           .label = "Stop below",
           .help = "Stop once a pass changes the record by less than this. At 0, every iteration runs.",
           .unit = "%",
           .minimum = 0,
           .maximum = 100}},
         {&S::regularisation,
          {.key = "regularisation",
           .label = "Regularisation",
           .help = "White noise added to the inverted matrix, as a multiple of the noise power. It damps weak signal "
                   "and noise alike.",
           .minimum = 0,
           .maximum = 2}},
         {&S::stack,
          {.key = "stack",
           .label = "Adjacent traces",
           .help = "Receivers on each side whose correlations are stacked in. At 0, each trace has its own.",
           .minimum = 0,
           .maximum = 50}},
         {&S::components,
          {.key = "components",
           .label = "Stack components",
           .help = "Stack the correlations of a receiver's components."}},
         {tracker(&S::powerSmoothing),
          {.key = "power-smoothing",
           .label = "Power smoothing",
           .help = "The noise tracker's smoothing factor for the power of successive blocks. Higher values adapt more "
                   "slowly.",
           .minimum = 0.5,
           .maximum = 0.99,
           .advanced = true}},
         {tracker(&S::minimumSmoothing),
          {.key = "minimum-smoothing",
           .label = "Minimum smoothing",
           .help = "How slowly the tracker's running minimum rises.",
           .minimum = 0.9,
           .maximum = 1,
           .advanced = true}},
         {tracker(&S::presenceSmoothing),
          {.key = "presence-smoothing",
           .label = "Presence smoothing",
           .help = "The tracker's smoothing factor for the probability that a signal is present.",
           .minimum = 0,
           .maximum = 0.95,
           .advanced = true}},
         {tracker(&S::noiseSmoothing),
          {.key = "noise-smoothing",
           .label = "Noise smoothing",
           .help = "The tracker's smoothing factor for the noise spectrum. At 1 the noise model stays fixed.",
           .minimum = 0.5,
           .maximum = 1,
           .advanced = true}},
         {&S::lowThreshold,
          {.key = "low-threshold",
           .label = "Low-band threshold",
           .help = "Below the band split, power this many times the running minimum counts as signal.",
           .minimum = 1,
           .maximum = 10,
           .advanced = true}},
         {&S::highThreshold,
          {.key = "high-threshold",
           .label = "High-band threshold",
           .help = "Above the band split, power this many times the running minimum counts as signal.",
           .minimum = 1,
           .maximum = 10,
           .advanced = true}},
         {&S::split,
          {.key = "split",
           .label = "Band split",
           .help = "Where the tracker's low band ends. Automatic: a tenth of the sampling rate.",
           .unit = "Hz",
           .minimum = 0.1,
           .maximum = 1e5,
           .logarithmic = true,
           .advanced = true}}});
}

}  // namespace undertone
