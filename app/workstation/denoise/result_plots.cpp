#include "app/workstation/denoise/result_plots.h"

#include <bit>
#include <cmath>
#include <numeric>

#include <QCoreApplication>

#include "app/workstation/state/result_metrics.h"
#include "engine/denoise/registry.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"
#include "widgets/text.h"

namespace undertone {
namespace {

/// Its text is translated here, and passes through the views' own translation unchanged.
struct ResultPlots {
    Q_DECLARE_TR_FUNCTIONS(ResultPlots)
};

std::string rawLabel() {
    return ResultPlots::tr("Raw").toStdString();
}

std::string recoveredLabel() {
    return ResultPlots::tr("Recovered").toStdString();
}

/// Part of one channel, without its offset and with gaps as zero, in units of `scale`.
std::vector<float> centredSamples(const Gather& gather, std::size_t channel, SampleRange range, double scale) {
    const std::span<const double> samples = gather[channel].subspan(range.begin, range.size());
    const auto count =
        static_cast<double>(std::ranges::count_if(samples, [](double value) { return std::isfinite(value); }));
    const double mean = std::accumulate(samples.begin(), samples.end(), 0.0, [count](double total, double value) {
        return std::isfinite(value) ? total + value / count : total;
    });
    std::vector<float> values(samples.size());
    std::ranges::transform(samples, values.begin(), [&](double value) {
        return std::isfinite(value) ? static_cast<float>((value - mean) / scale) : 0;
    });
    return values;
}

/// All of a short range. Of a long one, the lowest and highest of each few, which is still more than a plot can show.
std::vector<std::size_t> samplesToDraw(std::span<const float> values, SampleRange range) {
    constexpr std::size_t mostPairs = 5000;
    const std::size_t few = range.size() / mostPairs + 1;
    std::vector<std::size_t> indices;
    for (std::size_t first = range.begin; first < range.end; first += few) {
        const auto part = values.subspan(first, std::min(few, range.end - first));
        const auto [lowest, highest] = std::ranges::minmax_element(part);
        indices.push_back(first + (std::min(lowest, highest) - part.begin()));
        if (lowest != highest) {
            indices.push_back(first + (std::max(lowest, highest) - part.begin()));
        }
    }
    return indices;
}

Matrix<float> shortTimePower(Stft& stft, std::span<const float> trace) {
    Spectra spectra;
    Matrix<float> power;
    stft.analyse(trace, spectra);
    powerOf(spectra, power);
    return power;
}

/// Too few samples for a spectrum.
bool isTooShort(SampleRange range) {
    return range.size() < 32;
}

double decibels(double power) {
    return 10 * std::log10(power);
}

}  // namespace

Diagnostic waveformPlot(const PreviewResult& result, std::size_t channel, const TimeRange& window) {
    const Gather& raw = result.excerpt->raw;
    const SampleRange range = raw.samplesIn(window);
    const double scale = result.excerpt->traces->unit();
    const auto curveOf = [&](const Gather& gather, Curve curve) {
        const std::vector<float> values = centredSamples(gather, channel, {0, gather.sampleCount()}, scale);
        for (const std::size_t index : samplesToDraw(values, range)) {
            curve.x.push_back(static_cast<double>(index) / raw.rate());
            curve.y.push_back(std::isfinite(gather[channel][index]) ? scale * values[index] : std::nan(""));
        }
        return curve;
    };
    return {.key = "waveform",
            .title = ResultPlots::tr("Waveform").toStdString(),
            .x = Axis::time(),
            .y = {.label = ResultPlots::tr("Amplitude").toStdString()},
            .curves = {curveOf(raw, {.label = rawLabel(), .style = Curve::Style::Faint}),
                       curveOf(result.run.recovered, {.label = recoveredLabel()})}};
}

Diagnostic spectrumPlot(const PreviewResult& result, std::size_t channel, const TimeRange& window) {
    const Gather& raw = result.excerpt->raw;
    const SampleRange range = raw.samplesIn(window);
    Diagnostic plot{.key = "spectrum",
                    .title = ResultPlots::tr("Spectra").toStdString(),
                    .x = Axis::frequency(),
                    .y = {.label = ResultPlots::tr("Power").toStdString(), .unit = "dB/Hz"}};
    plot.x.logarithmic = true;
    if (isTooShort(range)) {
        return plot;
    }
    // Powers of two, so that zooming asks the noise model for few lengths.
    const std::size_t length = std::clamp<std::size_t>(std::bit_floor(range.size() / 4), 16, 512);
    Stft stft(length, length / 4);
    const auto addCurve = [&](Curve curve, double scale, const auto& meanPower) {
        for (std::size_t bin = 1; bin < stft.bins(); ++bin) {
            curve.x.push_back(static_cast<double>(bin) * raw.rate() / static_cast<double>(length));
            curve.y.push_back(decibels(2 * meanPower(bin) / (stft.windowEnergy() * raw.rate())) + 2 * decibels(scale));
        }
        plot.curves.push_back(std::move(curve));
    };
    const auto addSpectrum = [&](const Gather& gather, Curve curve) {
        const double scale = result.excerpt->traces->unit();
        const Matrix<float> power = shortTimePower(stft, centredSamples(gather, channel, range, scale));
        // The frames that overhang the ends would add the spectrum of their seams.
        const SampleRange frames = stft.framesInside(SampleRange{0, range.size()});
        addCurve(std::move(curve), scale, [&](std::size_t bin) {
            return sum(power[bin].subspan(frames.begin, frames.size())) / static_cast<double>(frames.size());
        });
    };
    addSpectrum(raw, {.label = rawLabel(), .style = Curve::Style::Faint});
    addSpectrum(result.run.recovered, {.label = recoveredLabel()});

    const auto first = std::ranges::find_if(result.run.steps, [](const auto& step) { return step->input != nullptr; });
    if (first != result.run.steps.end() && (*first)->input->record().channels[channel].live) {
        const PreparedGather& input = *(*first)->input;
        const auto noise = input.noise().power(length);
        addCurve({.label = ResultPlots::tr("Noise").toStdString(), .style = Curve::Style::Dashed}, input.record().scale,
                 [&](std::size_t bin) { return (*noise)[channel][bin]; });
    }
    // What lies far below the data would take the room and say nothing.
    constexpr double deepest = 30;
    const double floor = std::ranges::min(plot.curves.front().y) - deepest;
    for (Curve& curve : plot.curves) {
        std::ranges::replace_if(curve.y, [floor](double level) { return level < floor; }, floor);
    }
    return plot;
}

Diagnostic spectrogramPlot(const PreviewResult& result, std::size_t channel, const TimeRange& window) {
    constexpr double depth = 50;
    const Gather& raw = result.excerpt->raw;
    const SampleRange range = raw.samplesIn(window);
    Diagnostic plot{.key = "spectrogram",
                    .title = ResultPlots::tr("Spectrograms").toStdString(),
                    .x = Axis::time(),
                    .y = Axis::frequency(),
                    .colour = {.label = ResultPlots::tr("Power").toStdString(), .unit = "dB"}};
    if (isTooShort(range)) {
        return plot;
    }
    // About as many frames as frequencies.
    const std::size_t length = nearestFastLength(std::clamp(2.5 * std::sqrt(range.size()), 16.0, 512.0), 8);
    Stft stft(length, length / (range.size() < 20'000 ? 8 : 2));
    const auto secondsOf = [&](std::size_t frame) {
        return (static_cast<double>(range.begin) + stft.frameCentre(frame)) / raw.rate();
    };
    float top = 0;
    for (const auto& [gather, label] : {std::pair(&raw, rawLabel()), std::pair(&result.run.recovered, recoveredLabel()),
                                        std::pair(&result.removed, ResultPlots::tr("Removed").toStdString())}) {
        Matrix<float> power =
            shortTimePower(stft, centredSamples(*gather, channel, range, result.excerpt->traces->unit()));
        top = plot.images.empty() ? std::max(peak(power.flat()), 1e-30F) : top;
        for (float& value : power.flat()) {
            value = static_cast<float>(std::clamp(decibels(value / top), -depth, 0.0));
        }
        const Image::Extent times{secondsOf(0), secondsOf(power.columns() - 1)};
        plot.images.push_back({.label = label, .values = std::move(power), .x = times, .y = {0, raw.rate() / 2}});
    }
    return plot;
}

Diagnostic snrPlot(const PreviewResult& result) {
    const SnrWindows windows = snrWindowsOf(*result.excerpt);
    std::vector<double> channels(result.excerpt->raw.channelCount());
    std::iota(channels.begin(), channels.end(), 0);
    Diagnostic plot{.key = "snr",
                    .title = ResultPlots::tr("SNR").toStdString(),
                    .x = Axis::channel(),
                    .y = {.label = ResultPlots::tr("SNR").toStdString(), .unit = "dB"}};
    const auto add = [&](const Gather& gather, const std::string& label) {
        plot.curves.push_back(
            {label, channels, windowSnr(gather, windows.signal, windows.noise), Curve::Style::Points});
    };
    add(result.excerpt->raw, rawLabel());
    for (std::size_t index = 0; index < result.run.steps.size(); ++index) {
        if (const Step& step = result.recipe.steps[index]; !step.bypassed) {
            const QString method = engineText(findMethod(step.method).label);
            add(result.run.steps[index]->output, ResultPlots::tr("After %1").arg(method).toStdString());
        }
    }
    return plot;
}

}  // namespace undertone
