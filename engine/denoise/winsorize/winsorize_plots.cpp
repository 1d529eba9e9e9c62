#include "engine/denoise/winsorize/winsorize_plots.h"

#include <array>

#include "engine/denoise/array/framing.h"
#include "engine/denoise/array/snr_plot.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

void asPercentage(std::span<const float> parts, std::span<const float> wholes, std::span<float> result) {
    std::ranges::transform(parts, wholes, result.begin(),
                           [](float part, float whole) { return 100 * std::min(part / (whole + 1e-30F), 1.0F); });
}

/// The power of each frame, and that of each bin.
std::array<std::vector<float>, 2> marginsOf(const Matrix<float>& power) {
    std::array margins{std::vector<float>(power.columns()), std::vector<float>(power.rows())};
    for (std::size_t bin = 0; bin < power.rows(); ++bin) {
        addScaled(power[bin], 1, margins[0]);
        margins[1][bin] = sum(power[bin]);
    }
    return margins;
}

}  // namespace

std::vector<Diagnostic> resetPlots(const MethodInput& input, const Traces& output, const Stft& framing) {
    const std::size_t frames = framing.frameCount(input.sampleCount());
    Matrix<float> byTime(input.channelCount(), frames);
    Matrix<float> byFrequency(input.channelCount(), framing.bins());
    Matrix<float> byCell(framing.bins(), frames);
    forEachRowWithStft(input.record.liveChannels(), framing, input.progress.silent(),
                       [&](std::size_t channel, Stft& stft) {
                           std::vector<float> removed(input.traces()[channel].begin(), input.traces()[channel].end());
                           Spectra spectra;
                           Matrix<float> whole;
                           Matrix<float> part;
                           stft.analyse(removed, spectra);
                           powerOf(spectra, whole);
                           addScaled(output[channel], -1, removed);
                           stft.analyse(removed, spectra);
                           powerOf(spectra, part);
                           const auto parts = marginsOf(part);
                           const auto wholes = marginsOf(whole);
                           asPercentage(parts[0], wholes[0], byTime[channel]);
                           asPercentage(parts[1], wholes[1], byFrequency[channel]);
                           if (channel == input.diagnostics->channel) {
                               asPercentage(part.flat(), whole.flat(), byCell.flat());
                           }
                       });
    const Axis share{.label = "Energy removed", .unit = "%"};
    const Image cells = timeFrequencyImage(std::move(byCell), framing, input.rate());
    const Image::Extent channels{0, static_cast<double>(input.channelCount() - 1)};
    return {{.key = "reset-times",
             .title = "Resets by time",
             .help = "When each channel was reset. Spikes show as dots.",
             .x = Axis::time(),
             .y = Axis::channel(),
             .colour = share,
             .images = {{.values = std::move(byTime), .x = cells.x, .y = channels}}},
            {.key = "reset-frequencies",
             .title = "Resets by frequency",
             .help = "At which frequencies each channel was reset. Ringing shows as dots.",
             .x = Axis::frequency(),
             .y = Axis::channel(),
             .colour = share,
             .images = {{.values = std::move(byFrequency), .x = cells.y, .y = channels}}},
            {.key = "reset-cells",
             .title = "Resets of this trace",
             .help = "The times and frequencies that were reset on the selected trace.",
             .x = Axis::time(),
             .y = Axis::frequency(),
             .colour = share,
             .images = {cells}},
            snrPlot(input, output)};
}

}  // namespace undertone
