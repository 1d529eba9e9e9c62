#include "engine/denoise/auto/explain.h"

#include <cmath>

#include "engine/denoise/array/array_grid.h"
#include "engine/denoise/array/framing.h"
#include "engine/denoise/wiener_common.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone::automatic {
namespace {

Diagnostic followedPlot(const RecordResult& recovered) {
    Diagnostic plot{.key = "arrivals",
                    .title = "Arrivals followed",
                    .help = "The moveouts along which receivers were combined. They follow energy, and are not picks.",
                    .x = Axis::time(),
                    .y = Axis::receiver()};
    for (const FollowedArrival& arrival : recovered.arrivals) {
        plot.curves.push_back({.x = arrival.seconds, .y = arrival.receivers});
    }
    return plot;
}

Diagnostic mixPlot(const RecordResult& recovered) {
    // In the order of Filter.
    std::vector<Curve> curves{{.label = "Each receiver alone"}, {.label = "Power of neighbours"},
                              {.label = "Local plane waves"},   {.label = "Array plane waves"},
                              {.label = "Smooth amplitudes"},   {.label = "Common particle motion"},
                              {.label = "Strongest patterns"}};
    for (std::size_t filter = 0; filter < filterCount; ++filter) {
        curves[filter].x.assign(2, static_cast<double>(filter + 1));
        curves[filter].y = {0, 100 * recovered.shares[filter]};
    }
    return {.key = "mix",
            .title = "Mix of filters",
            .help = "Each filter's contribution to the result. The mix is the one with the least estimated error.",
            .x = {.label = "Filter"},
            .y = {.label = "Share", .unit = "%"},
            .curves = std::move(curves)};
}

Diagnostic interferencePlot(const Removals& removals) {
    // In the order of Interference.
    std::vector<Curve> curves{
        {.label = "Spikes"}, {.label = "Common mode"}, {.label = "Ringing"}, {.label = "Coherent noise"}};
    for (std::size_t kind = 0; kind < interferenceCount; ++kind) {
        curves[kind].style = Curve::Style::Points;
        for (std::size_t channel = 0; channel < removals[kind].size(); ++channel) {
            if (removals[kind][channel] > 0) {
                curves[kind].x.push_back(static_cast<double>(channel));
                curves[kind].y.push_back(100 * removals[kind][channel]);
            }
        }
    }
    std::erase_if(curves, [](const Curve& curve) { return curve.x.empty(); });
    return {.key = "interference",
            .title = "Removed first",
            .help = "Interference removed from each channel before filtering, relative to the channel's rms amplitude.",
            .x = Axis::channel(),
            .y = {.label = "Amplitude", .unit = "%"},
            .curves = std::move(curves)};
}

/// The mix has no one gain, so this is the ratio of the result's spectrogram to the input's.
Diagnostic effectiveGainPlot(const MethodInput& input, double frequency, const Traces& traces) {
    // For the picture only: between the filters' two windows, and short enough for several frames.
    constexpr double shownPeriods = 3;
    constexpr double fewestWindows = 4;
    const double length =
        std::min(shownPeriods * input.rate() / frequency, static_cast<double>(input.sampleCount()) / fewestWindows);
    const std::size_t window = nearestFastLength(std::max(length, fewestWindowSamples), 4);
    Stft stft(window, window / 4);
    const auto spectrogram = [&](const Traces& from) {
        Spectra spectra;
        Matrix<float> power;
        Matrix<float> smooth;
        stft.analyse(from[input.diagnostics->channel], spectra);
        powerOf(spectra, power);
        smoothWithinRows(power, 0.25F, smooth);
        return smooth;
    };
    Matrix<float> gain = spectrogram(traces);
    const Matrix<float> raw = spectrogram(input.traces());
    std::ranges::transform(gain.flat(), raw.flat(), gain.data(),
                           [](float kept, float all) { return std::sqrt(std::min(kept / (all + 1e-30F), 1.0F)); });
    const Image::Extent seconds = frameTimes(stft, gain.columns(), input.rate());
    return gainPlot(input, std::move(gain), seconds);
}

}  // namespace

Notes notesOn(const MethodInput& input, const Outcome& outcome) {
    const std::array found{Message("auto first removed spikes."),
                           Message("auto first removed noise common to all channels."),
                           Message("auto first removed ringing or hum."),
                           Message("auto first subtracted noise that neighbouring receivers predict.")};
    Notes notes;
    if (input.layout().receivers().size() >= fewestInArray) {
        notes = arrayNotes(input.layout());
    }
    for (std::size_t kind = 0; kind < interferenceCount; ++kind) {
        if (!outcome.removals[kind].empty()) {
            notes.push_back(found[kind]);
        }
    }
    return notes;
}

std::vector<Diagnostic> plotsOf(const MethodInput& input, const Outcome& outcome, const Traces& traces) {
    std::vector<Diagnostic> plots{effectiveGainPlot(input, outcome.frequency, traces), mixPlot(outcome.recovered),
                                  followedPlot(outcome.recovered), interferencePlot(outcome.removals)};
    std::erase_if(plots, [](const Diagnostic& plot) { return plot.curves.empty() && plot.images.empty(); });
    return plots;
}

}  // namespace undertone::automatic
