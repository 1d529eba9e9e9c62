// Removes hum by subtracting each line's local sine: the trace is shifted to zero frequency, smoothed and shifted
// back. A recursive notch as narrow would ring through the whole of a short window.

#include <cmath>

#include "engine/core/message.h"
#include "engine/core/parallel_scratch.h"
#include "engine/denoise/method.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/carriers.h"

namespace undertone {
namespace {

struct NotchSettings {
    std::optional<double> frequency;
    int harmonics = 5;
    double width = 1;
};

/// Writes the trace's local sine into `work[0]`, and uses the other row as scratch.
void findLine(std::span<const float> trace, const Matrix<float>& carriers, std::size_t radius, Matrix<float>& work) {
    work.reshape(2, trace.size());
    std::ranges::fill(work[0], 0);
    for (std::size_t part = 0; part < 2; ++part) {
        multiplyEach(trace, carriers[part], work[1]);
        triangleMean(work[1], radius, work[1]);
        multiplyEach(work[1], carriers[part], work[1]);
        addScaled(work[1], 2, work[0]);
    }
}

/// Calls `use(channel, line)` for every channel.
template <class Use>
void forEachLine(const Traces& traces, double cyclesPerSample, std::size_t radius, const Progress& progress,
                 const Use& use) {
    const Matrix<float> carriers = carriersOf(cyclesPerSample, traces.columns());
    parallelForWith(
        traces.rows(), [] { return Matrix<float>(); },
        [&](Matrix<float>& work, std::size_t channel) {
            findLine(traces[channel], carriers, radius, work);
            use(channel, work[0]);
        },
        progress);
}

/// 50 or 60 Hz, whichever holds the larger share of the channels' energy.
double mainsFrequency(const MethodInput& input, std::size_t radius) {
    const auto shareAt = [&](double hertz) {
        std::vector<float> shares(input.channelCount());
        forEachLine(input.traces(), hertz / input.rate(), radius, input.progress.silent(),
                    [&](std::size_t channel, std::span<const float> line) {
                        shares[channel] = energy(line) / (energy(input.traces()[channel]) + 1e-30F);
                    });
        return sum(shares);
    };
    return input.rate() > 120 && shareAt(60) > shareAt(50) ? 60 : 50;
}

MethodResult notch(const MethodInput& input, const NotchSettings& settings) {
    input.requireSamples(16);
    // Two means over T seconds pass half the amplitude at 0.443 / T hertz to either side.
    const auto radius = static_cast<std::size_t>(
        std::clamp(0.443 * input.rate() / settings.width, 1.0, static_cast<double>(input.sampleCount() - 1)));
    MethodResult result{.traces = input.copyOfTraces()};
    const double frequency =
        settings.frequency ? *settings.frequency : (result.automatic["frequency"] = mainsFrequency(input, radius));
    const double highest = input.rate() / 2 - settings.width;
    if (frequency > highest) {
        throw DataError(
            Message("A notch at {:g} Hz must lie its width below the Nyquist frequency, {:g} Hz. Set a lower one.",
                    frequency, input.rate() / 2));
    }
    for (int harmonic = 1; harmonic <= settings.harmonics && harmonic * frequency <= highest; ++harmonic) {
        forEachLine(
            result.traces, harmonic * frequency / input.rate(), radius,
            input.progress.step(harmonic - 1, settings.harmonics),
            [&](std::size_t channel, std::span<const float> line) { addScaled(line, -1, result.traces[channel]); });
    }
    return result;
}

}  // namespace

Method notchMethod() {
    using S = NotchSettings;
    return makeMethod<S>(
        {.name = "notch",
         .label = "Notch",
         .help = "Removes mains hum or another steady line, with its harmonics.",
         .kind = Method::Kind::Everyday},
        notch,
        {{&S::frequency,
          {.key = "frequency",
           .label = "Frequency",
           .help = "The fundamental frequency of the hum. Automatic: 50 or 60 Hz, whichever is stronger.",
           .unit = "Hz",
           .minimum = 1,
           .maximum = 1e4,
           .logarithmic = true}},
         {&S::harmonics,
          {.key = "harmonics",
           .label = "Harmonics",
           .help = "How many multiples of the frequency to remove, itself included.",
           .minimum = 1,
           .maximum = 40}},
         {&S::width,
          {.key = "width",
           .label = "Width",
           .help = "The width of each notch at half amplitude. A wider notch copes with a drifting frequency, but "
                   "removes more signal.",
           .unit = "Hz",
           .minimum = 0.05,
           .maximum = 20,
           .logarithmic = true}}});
}

}  // namespace undertone
