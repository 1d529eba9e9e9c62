// Apex-shifted parabolic Radon denoising, after Sabbione, Sacchi and Velis. Envelopes stacked along parabolas say
// where the arrivals are, and only those parabolas are fitted to the traces.

#include <atomic>

#include "engine/core/message.h"
#include "engine/denoise/array/framing.h"
#include "engine/denoise/radon/radon_filter.h"
#include "engine/denoise/radon/radon_plots.h"

namespace undertone {
namespace {

/// One parabola suits only so long a stretch of an array.
constexpr std::size_t receiversPerPatch = 48;

void markRebuilt(const MethodInput& input, const ArrayGrid& grid, MethodResult& result) {
    for (std::size_t component = 0; component < grid.components(); ++component) {
        for (std::size_t receiver = 0; receiver < grid.receivers(); ++receiver) {
            // A gap stays a gap, so a channel that is all gap has nothing rebuilt.
            const auto channel = grid.channel(component, receiver);
            if (channel && !input.isLive(*channel) && !input.record.soundRanges(*channel).empty()) {
                result.rebuiltChannels.push_back(*channel);
                result.notes.push_back(Message("{} is dead. Its trace was interpolated from its neighbours.",
                                               input.layout().channels()[*channel].id));
            }
        }
    }
}

void checkLimits(const RadonSettings& settings) {
    if (settings.firstApex > settings.lastApex) {
        throw UsageError(Message("radon: 'first-apex' must not lie above 'last-apex'."));
    }
    if (settings.mostMoveout && settings.leastMoveout > *settings.mostMoveout) {
        throw UsageError(Message("radon: 'min-moveout' must not lie above 'max-moveout'."));
    }
}

MethodResult radon(const MethodInput& input, const RadonSettings& settings) {
    checkLimits(settings);
    input.requireReceivers(3);
    input.requireSamples(64);
    MethodResult result{.notes = arrayNotes(input.layout())};
    const double period = choosePeriod(input, settings.frequency, result.automatic);
    const RadonFilter filter(input, settings, period);
    const std::vector<FadedRange> receivers =
        overlappingRanges(filter.grid().receivers(), receiversPerPatch, receiversPerPatch / 3);
    double moveout = 0;
    for (const FadedRange& part : receivers) {
        moveout = std::max(moveout, filter.longestMoveout(part.range));
    }
    if (!settings.mostMoveout) {
        result.automatic["max-moveout"] = moveout / input.rate();
    }
    // Every arrival then lies whole in some patch.
    const auto overlap = static_cast<std::size_t>(moveout + 8 * period);
    const Patchwork patches(filter.grid(), receivers,
                            overlappingRanges(input.sampleCount(), std::max<std::size_t>(4 * overlap, 2048), overlap));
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
        result.notes.push_back(Message("Where no arrival reaches radon's detection threshold, the result is zero."));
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
           .label = "Smallest moveout",
           .help = "Parabolas with less delay across the array are left out. Raise it to reject noise that reaches all "
                   "receivers at once.",
           .unit = "s",
           .minimum = 0,
           .maximum = 1}},
         {&S::mostMoveout,
          {.key = "max-moveout",
           .label = "Largest moveout",
           .help = "The largest delay across the array. Automatic: the array's length divided by the slowest velocity, "
                   "or one period per receiver without geometry.",
           .unit = "s",
           .minimum = 0.001,
           .maximum = 10,
           .logarithmic = true}},
         {&S::firstApex,
          {.key = "first-apex",
           .label = "First apex",
           .help = "The first apex position to try, in array lengths from the array's centre. -0.5 is at the first "
                   "receiver.",
           .minimum = -2,
           .maximum = 2}},
         {&S::lastApex,
          {.key = "last-apex",
           .label = "Last apex",
           .help =
               "The last apex position to try, in array lengths from the array's centre. 0.5 is at the last receiver.",
           .minimum = -2,
           .maximum = 2}},
         {&S::detection,
          {.key = "detection",
           .label = "Detection threshold",
           .help = "The output is zero in stretches where the envelope stack never reaches this many standard "
                   "deviations of the noise.",
           .minimum = 0,
           .maximum = 20}},
         {&S::support,
          {.key = "support",
           .label = "Support threshold",
           .help = "Only parabolas whose stack exceeds this many standard deviations of the noise are fitted.",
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
           .help = "How many parabolas are fitted at each time, strongest first. More take longer.",
           .minimum = 8,
           .maximum = 1200,
           .logarithmic = true,
           .advanced = true}},
         {&S::rebuild,
          {.key = "rebuild",
           .label = "Interpolate dead channels",
           .help = "Interpolates dead and muted channels from the fitted model, and marks them."}},
         {&S::statistic,
          {.key = "statistic",
           .label = "Statistic",
           .help = "'robust' normalises each envelope by its noise. 'published' normalises it by its peak, and uses "
                   "the paper's weights with α1 and α2.",
           .advanced = true,
           .choices = {"robust", "published"}}},
         {&S::alpha1,
          {.key = "alpha1",
           .label = "α1",
           .help = "The published detection threshold, as a fraction of the number of receivers.",
           .advanced = true}},
         {&S::alpha2,
          {.key = "alpha2",
           .label = "α2",
           .help = "The published support threshold, as a fraction of the number of receivers.",
           .advanced = true}}});
}

}  // namespace undertone
