// Apex-shifted parabolic Radon denoising, after Sabbione, Sacchi and Velis. Envelopes stacked along parabolas say
// where the arrivals are, and only those parabolas are fitted to the traces.

#include <atomic>
#include <cmath>

#include <fmt/core.h>

#include "engine/denoise/array/array_envelopes.h"
#include "engine/denoise/array/framing.h"
#include "engine/denoise/radon/radon_plots.h"
#include "engine/denoise/radon/radon_prior.h"
#include "engine/dsp/elementwise.h"
#include "engine/dsp/statistics.h"

namespace undertone {
namespace {

struct RadonSettings {
    enum class Statistic { Robust, Published };

    std::optional<double> frequency;
    double velocity = 2000;
    double leastMoveout = 0;
    std::optional<double> mostMoveout;
    double firstApex = -2;
    double lastApex = 2;
    double detection = 6;
    double support = 3;
    double damping = 0.4;
    int passes = 4;
    int iterations = 10;
    int parabolas = 80;
    bool rebuild = false;
    Statistic statistic = Statistic::Robust;
    double alpha1 = 0.5;
    double alpha2 = 0.25;
};

/// One parabola suits only so long a stretch of an array.
constexpr std::size_t receiversPerPatch = 48;
/// No receiver adds more than this to the detection statistic, so that a spike on one declares nothing.
constexpr float largestVote = 4;

Traces peakNormalisedEnvelopes(const MethodInput& input) {
    Traces envelopes = receiverEnvelopes(input.record, input.progress.silent());
    for (std::size_t receiver = 0; receiver < envelopes.rows(); ++receiver) {
        scaleEach(envelopes[receiver], 1 / (peak(envelopes[receiver]) + 1e-30F));
    }
    return envelopes;
}

/// Denoises one patch after another of a record.
class RadonFilter {
public:
    RadonFilter(const MethodInput& input, const RadonSettings& settings, double period)
        : input_(input),
          settings_(settings),
          period_(period),
          grid_(input.record),
          axis_(input.layout()),
          envelopes_(isPublished() ? peakNormalisedEnvelopes(input) : standardEnvelopes(input)),
          noise_(input.noise.power(nearestFastLength(3 * period, 4))),
          divisors_(grid_.tamingDivisors(*noise_)) {}

    const ArrayGrid& grid() const { return grid_; }
    const Traces& envelopes() const { return envelopes_; }

    /// In samples. A longer one than half the record would leave most receivers out of sight.
    double longestMoveout(SampleRange receivers) const {
        return std::min({settings_.mostMoveout
                             ? *settings_.mostMoveout * input_.rate()
                             : axis_.crossingTime(receivers, settings_.velocity, input_.rate(), period_),
                         static_cast<double>(input_.sampleCount()) / 2, 128 * period_});
    }

    /// Replaces the sections by their fit and returns whether there was an event. `plots` may be null.
    bool denoise(const Patch& patch, Sections& sections, const Progress& progress,
                 std::vector<Diagnostic>* plots) const {
        const std::vector<Parabola> parabolas = parabolasOf(patch.receivers);
        const Traces envelopes = cutEnvelopes(envelopes_, patch);
        const float live = liveReceiversIn(patch.receivers);
        const float gain = isPublished() ? 1 / live : 1 / std::sqrt(live);
        const Matrix<float> votes = stackEnvelopes(envelopes, parabolas, gain, largestVote);
        const bool isDetected =
            std::ranges::any_of(votes.flat(), [&](float value) { return value >= detectionLevel(); });
        const Matrix<float> stack =
            isDetected || plots != nullptr ? stackEnvelopes(envelopes, parabolas, gain) : Matrix<float>();
        RadonSolution solution;
        if (isDetected) {
            solution = fit(patch, sections,
                           {parabolas, stack, supportLevel(), detectionLevel(), static_cast<float>(settings_.damping)},
                           progress);
        }
        for (std::size_t component = 0; component < sections.size(); ++component) {
            sections[component] =
                isDetected ? std::move(solution.fitted[component]) : Traces(envelopes.rows(), envelopes.columns());
        }
        if (plots != nullptr) {
            const RadonView view{
                input_, grid_, patch, parabolas, stack, supportLevel(), isDetected ? &solution : nullptr};
            *plots = panelPlots(view);
            plots->insert(plots->begin(), statisticPlot(votes, view, thresholdMarkers()));
        }
        return isDetected;
    }

private:
    bool isPublished() const { return settings_.statistic == RadonSettings::Statistic::Published; }
    float detectionLevel() const { return static_cast<float>(isPublished() ? settings_.alpha1 : settings_.detection); }
    float supportLevel() const { return static_cast<float>(isPublished() ? settings_.alpha2 : settings_.support); }

    std::vector<Marker> thresholdMarkers() const {
        return {{.label = "Detection", .value = detectionLevel(), .parameter = isPublished() ? "alpha1" : "detection"},
                {.label = "Support", .value = supportLevel(), .parameter = isPublished() ? "alpha2" : "support"}};
    }

    float liveReceiversIn(SampleRange receivers) const {
        const auto count = std::ranges::count_if(grid_.liveReceivers(), [&](std::size_t receiver) {
            return receiver >= receivers.begin && receiver < receivers.end;
        });
        return std::max(static_cast<float>(count), 1.0F);
    }

    std::vector<Parabola> parabolasOf(SampleRange receivers) const {
        const double most = longestMoveout(receivers);
        return makeParabolas(std::span(axis_.distances).subspan(receivers.begin, receivers.size()),
                             {period_, std::min(settings_.leastMoveout * input_.rate(), most), most,
                              settings_.firstApex, settings_.lastApex});
    }

    /// Gaps and dead channels are left out of the fit, and noisy channels count for less.
    Traces trustIn(const Patch& patch, std::size_t component) const {
        Traces trust(patch.receivers.size(), patch.samples.size());
        for (std::size_t row = 0; row < trust.rows(); ++row) {
            if (const auto channel = grid_.liveChannel(component, patch.receivers.begin + row)) {
                for (const SampleRange& sound : without({patch.samples}, input_.record.channels[*channel].blanks)) {
                    std::fill_n(&trust[row][sound.begin - patch.samples.begin], sound.size(), 1 / divisors_[*channel]);
                }
            }
        }
        return trust;
    }

    /// Solves at unit peak, since the normal equations hold the fourth power of the amplitude.
    RadonSolution fit(const Patch& patch, const Sections& sections, const StackEvidence& evidence,
                      const Progress& progress) const {
        RadonProblem problem{.data = sections,
                             .smoothing = static_cast<float>(period_ / 4),
                             .mostParabolas = settings_.parabolas,
                             .passes = isPublished() ? 1 : settings_.passes,
                             .iterations = settings_.iterations};
        float top = 1e-15F;
        for (const Traces& section : sections) {
            top = std::max(top, peak(section.flat()));
        }
        Matrix<float> noise = grid_.summedNoise(*noise_, divisors_, patch.receivers);
        scaleEach(noise.flat(), 1 / (top * top * liveReceiversIn(patch.receivers)));
        for (std::size_t component = 0; component < sections.size(); ++component) {
            scaleEach(problem.data[component].flat(), 1 / top);
            problem.trust.push_back(trustIn(patch, component));
        }
        if (isPublished()) {
            setPublishedPrior(problem, evidence);
        } else {
            setCorrectedPrior(problem, evidence, noise);
        }
        RadonSolution solution = invertRadon(evidence.parabolas, problem, progress);
        for (Traces& section : solution.fitted) {
            scaleEach(section.flat(), top);
        }
        return solution;
    }

    const MethodInput& input_;
    RadonSettings settings_;
    double period_;
    ArrayGrid grid_;
    ArrayAxis axis_;
    Traces envelopes_;
    std::shared_ptr<const Matrix<float>> noise_;
    std::vector<float> divisors_;
};

void markRebuilt(const MethodInput& input, const ArrayGrid& grid, MethodResult& result) {
    for (std::size_t component = 0; component < grid.components(); ++component) {
        for (std::size_t receiver = 0; receiver < grid.receivers(); ++receiver) {
            // A gap stays a gap, so a channel that is all gap has nothing rebuilt.
            const auto channel = grid.channel(component, receiver);
            if (channel && !input.isLive(*channel) && !input.record.soundRanges(*channel).empty()) {
                result.rebuiltChannels.push_back(*channel);
                result.notes.push_back(fmt::format("{} is dead. What it shows was rebuilt from its neighbours.",
                                                   input.layout().channels()[*channel].id));
            }
        }
    }
}

void checkLimits(const RadonSettings& settings) {
    if (settings.firstApex > settings.lastApex) {
        throw UsageError("radon: 'first-apex' must not lie above 'last-apex'.");
    }
    if (settings.mostMoveout && settings.leastMoveout > *settings.mostMoveout) {
        throw UsageError("radon: 'min-moveout' must not lie above 'max-moveout'.");
    }
}

MethodResult radon(const MethodInput& input, const RadonSettings& settings) {
    checkLimits(settings);
    input.requireReceivers(3);
    input.requireSamples(64);
    MethodResult result{.notes = arrayNotes(input.layout())};
    const double period = choosePeriod(input, settings.frequency, result.automatic);
    const RadonFilter filter(input, settings, period);
    const std::vector<Tile> receivers =
        overlappingTiles(filter.grid().receivers(), receiversPerPatch, receiversPerPatch / 3);
    double moveout = 0;
    for (const Tile& tile : receivers) {
        moveout = std::max(moveout, filter.longestMoveout(tile.range));
    }
    if (!settings.mostMoveout) {
        result.automatic["max-moveout"] = moveout / input.rate();
    }
    // Every arrival then lies whole in some patch.
    const auto overlap = static_cast<std::size_t>(moveout + 8 * period);
    const Patchwork patches(filter.grid(), receivers,
                            overlappingTiles(input.sampleCount(), std::max<std::size_t>(4 * overlap, 2048), overlap));
    const Patch shown = input.diagnostics
                            ? patches.loudest(input.traces(), input.layout().receiverOf(input.diagnostics->channel))
                            : Patch{};
    std::atomic<bool> hasEvent = false;
    result.traces = patches.apply(
        input.traces(),
        [&](const Patch& patch, Sections& sections, const Progress& progress) {
            if (filter.denoise(patch, sections, progress, patch == shown ? &result.diagnostics : nullptr)) {
                hasEvent = true;
            }
        },
        input.progress);
    if (!hasEvent) {
        result.notes.emplace_back("Where no arrival reaches radon's detection threshold, the result is zero.");
    }
    if (settings.rebuild) {
        markRebuilt(input, filter.grid(), result);
    }
    if (input.diagnostics) {
        result.diagnostics.insert(result.diagnostics.begin(), envelopePlot(filter.envelopes(), input.rate()));
    }
    return result;
}

}  // namespace

Method radonMethod() {
    using S = RadonSettings;
    return makeMethod<S>(
        {.name = "radon",
         .label = "Parabolic Radon",
         .help = "Keeps arrivals that line up along parabolas across a string or line. It drops the coda."},
        radon,
        {{&S::frequency, dominantFrequencyParameter()},
         {&S::velocity,
          {.key = "velocity",
           .label = "Slowest velocity",
           .help = "The slowest apparent velocity along the array, which sets the largest moveout. It needs geometry.",
           .unit = "m/s",
           .minimum = 300,
           .maximum = 8000,
           .logarithmic = true}},
         {&S::leastMoveout,
          {.key = "min-moveout",
           .label = "Least moveout",
           .help = "Parabolas with less delay across the array are left out. Raise it to reject noise that reaches all "
                   "receivers at once.",
           .unit = "s",
           .minimum = 0,
           .maximum = 1}},
         {&S::mostMoveout,
          {.key = "max-moveout",
           .label = "Largest moveout",
           .help = "The most delay across the array. Automatic: its length over the slowest velocity, or without "
                   "geometry a period per receiver.",
           .unit = "s",
           .minimum = 0.001,
           .maximum = 10,
           .logarithmic = true}},
         {&S::firstApex,
          {.key = "first-apex",
           .label = "First apex",
           .help = "In array lengths from the array's centre. -0.5 is at the first receiver.",
           .minimum = -2,
           .maximum = 2}},
         {&S::lastApex,
          {.key = "last-apex",
           .label = "Last apex",
           .help = "In array lengths from the array's centre. 0.5 is at the last receiver.",
           .minimum = -2,
           .maximum = 2}},
         {&S::detection,
          {.key = "detection",
           .label = "Detection threshold",
           .help = "Stretches in which the stack never reaches this many deviations of the noise come out as zero.",
           .minimum = 0,
           .maximum = 20}},
         {&S::support,
          {.key = "support",
           .label = "Support threshold",
           .help = "Only parabolas whose stack exceeds this many deviations are fitted.",
           .minimum = 0,
           .maximum = 12}},
         {&S::damping,
          {.key = "damping",
           .label = "Damping",
           .help = "Higher values leave less noise, and shrink weak arrivals more.",
           .minimum = 0.005,
           .maximum = 5,
           .logarithmic = true}},
         {&S::passes,
          {.key = "passes",
           .label = "Passes",
           .help = "Each pass concentrates the model on fewer parabolas. The published form makes one.",
           .minimum = 1,
           .maximum = 6}},
         {&S::iterations,
          {.key = "iterations",
           .label = "Iterations",
           .help = "Conjugate-gradient steps in each pass.",
           .minimum = 1,
           .maximum = 50}},
         {&S::parabolas,
          {.key = "parabolas",
           .label = "Parabolas at a time",
           .help = "At each time only this many, the most promising, are fitted. More take longer.",
           .minimum = 8,
           .maximum = 1200,
           .logarithmic = true,
           .advanced = true}},
         {&S::rebuild,
          {.key = "rebuild",
           .label = "Rebuild dead channels",
           .help = "Fills dead and muted channels with what the fit predicts there, and marks them."}},
         {&S::statistic,
          {.key = "statistic",
           .label = "Statistic",
           .help = "Robust scales each envelope by its noise. Published scales it by its peak, and uses the paper's "
                   "weights with α1 and α2.",
           .advanced = true,
           .choices = {"robust", "published"}}},
         {&S::alpha1,
          {.key = "alpha1",
           .label = "α1",
           .help = "The published detection threshold, as a share of the number of receivers.",
           .advanced = true}},
         {&S::alpha2,
          {.key = "alpha2",
           .label = "α2",
           .help = "The published support threshold, as a share of the number of receivers.",
           .advanced = true}}});
}

}  // namespace undertone
