#include "engine/denoise/array/framing.h"

#include <cmath>

#include "engine/core/parallel_scratch.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {

std::size_t chooseWindow(const MethodInput& input, std::optional<double> seconds, double automatic, Values& reported) {
    constexpr double shortest = 16;
    const double wanted = std::max(seconds ? *seconds * input.rate() : automatic, shortest);
    input.requireSamples(static_cast<std::size_t>(std::max(wanted, 2 * shortest)));
    const std::size_t window = nearestFastLength(wanted, 4);
    if (!seconds) {
        reported["window"] = static_cast<double>(window) / input.rate();
    }
    return window;
}

std::size_t chooseHop(const MethodInput& input, std::optional<double> seconds, std::size_t window, std::size_t mostHops,
                      Values& reported) {
    std::size_t hop = window / 4;
    if (!seconds) {
        reported["hop"] = static_cast<double>(hop) / input.rate();
        return hop;
    }
    const auto miss = [&](std::size_t samples) {
        return std::abs(static_cast<double>(samples) - *seconds * input.rate());
    };
    for (std::size_t parts = 2; parts <= mostHops; ++parts) {
        if (window % parts == 0 && miss(window / parts) < miss(hop)) {
            hop = window / parts;
        }
    }
    return hop;
}

Parameter dominantFrequencyParameter() {
    return {
        .key = "frequency",
        .label = "Dominant frequency",
        .help =
            "The events' dominant frequency, which sets the method's time scales. Automatic: measured on the record.",
        .unit = "Hz",
        .minimum = 0.1,
        .maximum = 1e5,
        .logarithmic = true};
}

double choosePeriod(const MethodInput& input, std::optional<double> hertz, Values& reported) {
    const double frequency = hertz ? *hertz : (reported["frequency"] = input.noise.dominantFrequency());
    return std::clamp(input.rate() / frequency, 4.0, std::max(static_cast<double>(input.sampleCount()) / 8, 4.0));
}

void forEachRowWithStft(const std::vector<std::size_t>& rows, const Stft& framing, const Progress& progress,
                        const std::function<void(std::size_t, Stft&)>& body) {
    parallelForWith(
        rows.size(), [&] { return framing; }, [&](Stft& stft, std::size_t place) { body(rows[place], stft); },
        progress);
}

Image::Extent frameTimes(const Stft& stft, std::size_t frames, double rate, double firstSample) {
    return {(firstSample + stft.frameCentre(0)) / rate, (firstSample + stft.frameCentre(frames - 1)) / rate};
}

Image timeFrequencyImage(Matrix<float> values, const Stft& stft, double rate, double firstSample) {
    const Image::Extent times = frameTimes(stft, values.columns(), rate, firstSample);
    return {.values = std::move(values), .x = times, .y = {0, rate / 2}};
}

}  // namespace undertone
