// With noise power N and signal-to-noise ratio r at each frequency, the filter whose output energy best tells signal
// from noise has the power response r / (1 + r) / N. Its minimum-phase form delays an onset least.

#include "engine/pick/onsets/onset_traces.h"

#include <numbers>
#include <numeric>

#include "engine/core/parallel.h"
#include "engine/dsp/filters/iir.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {
namespace {

/// In samples. Frames start here and double until they hold the event's period. Empirical.
constexpr std::size_t shortestFrame = 64;
/// In samples. Windows are sized in periods, and would hold too few samples with a shorter one. Empirical.
constexpr double shortestPeriod = 8;
/// For `smoothThree`: a plain mean of three.
constexpr float evenSide = 1.0F / 3;

/// One receiver's spectra, from frames that overlap by three quarters.
struct ReceiverSpectra {
    Matrix<float> noise;     ///< By channel and bin.
    std::vector<float> snr;  ///< By bin, about the loudest moment.
    std::vector<SampleRange> quiet;
    std::size_t loudest = 0;  ///< A sample.
};

OnsetTraces describeReceiver(const Conditioned& record, std::size_t receiver, SampleRange search) {
    // Fewer frames could not show both an event and the noise beside it.
    constexpr std::size_t fewestFrames = 3;
    const Layout& layout = *record.layout;
    OnsetTraces traces{.receiver = receiver, .rate = layout.rate(), .scale = record.scale};
    const SampleRange whole{0, record.traces.columns()};
    const auto overlap = [&](const SampleRange& range) {
        return before(std::min(range.end, search.end), std::max(range.begin, search.begin));
    };
    std::vector<SampleRange> sound{whole};
    for (const std::size_t channel : layout.receivers()[receiver].channels) {
        const std::vector<SampleRange> own = record.soundRanges(channel);
        if (record.channels[channel].live && std::ranges::any_of(own, overlap)) {
            const bool horizontal = layout.channels()[channel].component <= Component::North;
            (horizontal ? traces.horizontalRows : traces.verticalRows).push_back(traces.channels.size());
            traces.channels.push_back(channel);
            sound = without(sound, without({whole}, own));
        }
    }
    if (!traces.channels.empty() && !sound.empty()) {
        const SampleRange best = std::ranges::max(sound, {}, overlap);
        traces.usable = best.size() >= fewestFrames * shortestFrame ? best : SampleRange{};
    }
    traces.axes = traces.channels.size() == 3 ? sensorAxesOf(layout, receiver) : std::nullopt;
    return traces;
}

void highPass(const Conditioned& record, OnsetTraces& traces, std::size_t frame) {
    // A low order rings least after an onset.
    constexpr int order = 2;
    Traces part(traces.channels.size(), traces.usable.size());
    for (std::size_t row = 0; row < part.rows(); ++row) {
        std::ranges::copy(record.traces[traces.channels[row]].subspan(traces.usable.begin, part.columns()),
                          part[row].begin());
    }
    filterRows(part, butterworthBand(1 / static_cast<double>(frame), 1, order, 1), Phase::Causal);
    traces.plain = Traces(part.rows(), record.traces.columns());
    for (std::size_t row = 0; row < part.rows(); ++row) {
        std::ranges::copy(part[row], traces.plain[row].data() + traces.usable.begin);
    }
}

/// The bins below 0.9 of the Nyquist frequency. Above lies the ringing of the recorder's own acausal filter.
std::size_t trustedBins(std::size_t bins) {
    return (bins - 1) * 9 / 10 + 1;
}

/// Whitening must not lift a band that holds nothing.
void floorNoise(std::span<float> noise, float least) {
    // Of the median power. Empirical.
    constexpr float lowestShare = 0.3F;
    const float floor = std::max(lowestShare * median(noise), least);
    std::ranges::transform(noise, noise.begin(), [floor](float power) { return std::max(power, floor); });
}

/// Each frame's power over the noise, smoothed a little.
std::vector<float> frameLoudness(const std::vector<Matrix<float>>& powers, const Matrix<float>& noise,
                                 std::size_t frames) {
    std::vector<float> total(frames);
    for (std::size_t row = 0; row < powers.size(); ++row) {
        for (std::size_t bin = 1; bin < trustedBins(noise.columns()); ++bin) {
            addScaled(powers[row][bin].first(frames), 1 / noise[row][bin], total);
        }
    }
    std::vector<float> smooth(frames);
    smoothThree(total, evenSide, smooth);
    return smooth;
}

/// Noise is the mean of the quietest quarter of the frames, which are found again as the estimate improves.
ReceiverSpectra measureSpectra(const OnsetTraces& traces, SampleRange search, std::size_t length) {
    // Empirical, and low because an event may fill most of the record: the rank of the first estimate in each bin, and
    // the share of frames in the later ones.
    constexpr double firstRank = 0.2;
    constexpr double quietShare = 0.25;
    constexpr int passes = 2;
    // The power of Gaussian noise in a bin is exponential, which puts that rank at this share of the mean.
    const float rankOverMean = -std::log(static_cast<float>(1 - firstRank));
    // Of the peak power. Single precision resolves little below it.
    constexpr float leastPower = 1e-10F;
    // On each side of the loudest frame: all that overlap it.
    constexpr std::size_t eventFrames = 3;
    Stft stft(length, length / 4);
    const SampleRange frames = stft.framesInside(traces.usable);
    const auto centreOf = [&](std::size_t frame) {
        return static_cast<std::size_t>(stft.frameCentre(frames.begin + frame));
    };
    ReceiverSpectra result{.noise = {traces.channels.size(), stft.bins()}, .snr = std::vector<float>(stft.bins())};
    std::vector<Matrix<float>> powers(traces.channels.size());
    std::vector<float> floors(powers.size());
    for (std::size_t row = 0; row < powers.size(); ++row) {
        Spectra spectra;
        stft.analyse(traces.plain[row], spectra);
        powerOf(spectra, powers[row]);
        floors[row] = std::max(leastPower * peak(powers[row].flat()), 1e-30F);
        packColumns(powers[row], {frames});
        for (std::size_t bin = 0; bin < stft.bins(); ++bin) {
            result.noise[row][bin] = quantile(powers[row][bin].first(frames.size()), firstRank) / rankOverMean;
        }
        floorNoise(result.noise[row], floors[row]);
    }
    std::vector<float> loudness;
    std::vector<float> weights(frames.size());
    for (int pass = 0; pass < passes; ++pass) {
        loudness = frameLoudness(powers, result.noise, frames.size());
        const float limit = quantile(loudness, quietShare);
        std::ranges::transform(loudness, weights.begin(), [limit](float own) { return own <= limit ? 1.0F : 0.0F; });
        for (std::size_t row = 0; row < powers.size(); ++row) {
            for (std::size_t bin = 0; bin < stft.bins(); ++bin) {
                result.noise[row][bin] = dot(powers[row][bin].first(frames.size()), weights) / sum(weights);
            }
            floorNoise(result.noise[row], floors[row]);
        }
    }
    for (std::size_t frame = 0; frame < frames.size(); ++frame) {
        const std::size_t centre = centreOf(frame);
        if (weights[frame] > 0) {
            result.quiet.push_back({centre - length / 4, centre + length / 4});
        }
        loudness[frame] *= centre + length / 2 >= search.begin && centre <= search.end + length / 4 ? 1 : 0;
    }
    const std::size_t loudest = indexOfLargest(loudness);
    const SampleRange event{before(loudest, eventFrames), std::min(loudest + eventFrames + 1, frames.size())};
    for (std::size_t row = 0; row < powers.size(); ++row) {
        for (std::size_t bin = 0; bin < stft.bins(); ++bin) {
            result.snr[bin] += sum(powers[row][bin].subspan(event.begin, event.size())) / result.noise[row][bin] /
                               static_cast<float>(event.size() * powers.size());
        }
    }
    result.loudest = centreOf(loudest);
    return result;
}

/// The signal-to-noise ratio by bin, over all live receivers. The geometric mean keeps one from ruling the rest.
std::vector<float> pooledSnr(const std::vector<ReceiverSpectra>& spectra) {
    // Keeps the logarithm of an empty bin from ruling the mean.
    constexpr float leastSnr = 1e-3F;
    // Empirical: the SNR granted to P, against that of S at two thirds of the frequency.
    constexpr float compressionShare = 0.5F;
    // Empirical: the SNR falls by this factor above the trusted bins.
    constexpr float untrustedFall = 10;
    std::vector<float> excess(spectra.front().snr.size());
    for (std::size_t bin = 0; bin < excess.size(); ++bin) {
        float logs = 0;
        for (const ReceiverSpectra& receiver : spectra) {
            logs += std::log(std::max(receiver.snr[bin], leastSnr));
        }
        excess[bin] = std::max(std::exp(logs / static_cast<float>(spectra.size())) - 1, leastSnr);
    }
    std::vector<float> snr(excess.size());
    smoothThree(excess, evenSide, snr);
    // The loudest arrival is usually S, and P is up to half as high again in frequency.
    for (std::size_t bin = snr.size() - 1; bin > 0; --bin) {
        snr[bin] = std::max(snr[bin], compressionShare * snr[(2 * bin + 1) / 3]);
    }
    const std::size_t trusted = trustedBins(snr.size());
    for (std::size_t bin = trusted; bin < snr.size(); ++bin) {
        snr[bin] = std::min(snr[bin], snr[trusted - 1] / untrustedFall);
    }
    snr[0] = 0;
    return snr;
}

/// The median channel's noise, by bin.
std::vector<float> pooledNoise(const std::vector<ReceiverSpectra>& spectra) {
    std::vector<float> noise(spectra.front().snr.size());
    for (std::size_t bin = 0; bin < noise.size(); ++bin) {
        std::vector<float> powers;
        for (const ReceiverSpectra& receiver : spectra) {
            for (std::size_t row = 0; row < receiver.noise.rows(); ++row) {
                powers.push_back(receiver.noise[row][bin]);
            }
        }
        noise[bin] = median(powers);
    }
    return noise;
}

/// The causal filter with this amplitude response, by folding its cepstrum.
std::vector<float> minimumPhaseTaps(std::span<const float> gain) {
    RealFft fft(2 * (gain.size() - 1));
    const auto length = static_cast<float>(fft.length());
    const float top = peak(gain);
    std::ranges::transform(gain, fft.spectrum().begin(), [&](float value) { return std::log(value / top) / length; });
    const std::span<const float> whole = fft.inverse();
    std::vector<float> cepstrum(whole.begin(), whole.begin() + std::ssize(gain));
    std::for_each(cepstrum.begin() + 1, cepstrum.end() - 1, [](float& value) { value *= 2; });
    for (Complex& value : fft.forward(cepstrum)) {
        value = std::exp(value) / length;
    }
    const std::span<const float> taps = fft.inverse();
    return {taps.begin(), taps.end()};
}

/// The start is faded in, since the filter has no past to work from there.
void convolve(std::span<const float> taps, std::span<const float> trace, SampleRange range, std::span<float> result) {
    std::vector<float> input(trace.data() + range.begin, trace.data() + range.end);
    const std::vector<float> fade = hannWindow(taps.size());
    std::transform(fade.begin(), fade.begin() + std::ssize(fade) / 2, input.begin(), input.begin(), std::multiplies{});
    for (std::size_t tap = 0; tap < taps.size(); ++tap) {
        addScaled(std::span(input).first(input.size() - tap), taps[tap],
                  result.subspan(range.begin + tap, input.size() - tap));
    }
}

void scaleToUnitNoise(std::span<float> trace, const std::vector<SampleRange>& quiet) {
    // Of the peak. It gives a noise-free trace a finite SNR.
    constexpr float leastNoise = 1e-4F;
    float power = 0;
    for (const SampleRange& range : quiet) {
        power += energy(trace.subspan(range.begin, range.size())) / static_cast<float>(range.size() * quiet.size());
    }
    const float level = std::max({std::sqrt(power), leastNoise * peak(trace), 1e-20F});
    std::ranges::transform(trace, trace.begin(), [level](float value) { return value / level; });
}

/// `noise` is the spectrum to whiten with; if empty, each channel's own.
void applyFilters(OnsetTraces& traces, const ReceiverSpectra& spectra, std::span<const float> snr,
                  std::span<const float> noise) {
    // A strong event is treated as a modest one, or its band would take in everything. Empirical.
    constexpr float modestSnr = 4;
    // A deeper stop band would make the minimum-phase filter longer than its frame. Empirical.
    constexpr float leastGain = 0.01F;
    const float toModest = std::min(1.0F, modestSnr / peak(snr));
    std::vector<float> gain(snr.size());
    std::ranges::transform(snr, gain.begin(), [&](float r) { return std::max(r / (r + modestSnr), leastGain); });
    const std::vector<float> shaping = minimumPhaseTaps(gain);
    traces.shaped = traces.matched = Traces(traces.plain.rows(), traces.plain.columns());
    for (std::size_t row = 0; row < traces.plain.rows(); ++row) {
        std::ranges::transform(snr, noise.empty() ? spectra.noise[row] : noise, gain.begin(),
                               [&](float r, float power) {
                                   return std::sqrt(std::max(r * toModest / (1 + r * toModest), leastGain) / power);
                               });
        convolve(shaping, traces.plain[row], traces.usable, traces.shaped[row]);
        convolve(minimumPhaseTaps(gain), traces.plain[row], traces.usable, traces.matched[row]);
        scaleToUnitNoise(traces.matched[row], spectra.quiet);
    }
}

double measurePeriod(const OnsetTraces& traces, std::size_t loudest, std::size_t frame) {
    // As far as the centres of the frames that the event's spectrum came from.
    const std::size_t reach = frame * 3 / 4;
    return periodOf(traces.matched, traces.usablePart({before(loudest, reach), loudest + reach + 1}));
}

/// Filters with frames of one length, and returns the period that the result shows.
double filterAll(const Conditioned& record, const std::vector<OnsetTraces*>& live, SampleRange search,
                 std::size_t frame) {
    std::vector<ReceiverSpectra> spectra(live.size());
    parallelFor(live.size(), [&](std::size_t index) {
        highPass(record, *live[index], frame);
        spectra[index] = measureSpectra(*live[index], search, frame);
    });
    const std::vector<float> snr = pooledSnr(spectra);
    const std::vector<float> noise = live.size() > 1 ? pooledNoise(spectra) : std::vector<float>{};
    std::vector<double> periods(live.size());
    parallelFor(live.size(), [&](std::size_t index) {
        applyFilters(*live[index], spectra[index], snr, noise);
        periods[index] = measurePeriod(*live[index], spectra[index].loudest, frame);
    });
    return median(periods);
}

}  // namespace

std::vector<float> meanSquare(const Traces& traces, std::span<const std::size_t> rows) {
    const std::size_t count = rows.empty() ? traces.rows() : rows.size();
    std::vector<float> result(traces.columns());
    for (std::size_t index = 0; index < count; ++index) {
        std::ranges::transform(result, traces[rows.empty() ? index : rows[index]], result.begin(),
                               [share = 1 / static_cast<float>(count)](float total, float value) {
                                   return total + share * value * value;
                               });
    }
    return result;
}

double periodOf(const Traces& traces, SampleRange range, std::span<const std::size_t> rows) {
    // Keeps the period finite, at 444 samples.
    constexpr double mostCorrelation = 0.9999;
    double lagged = 0;
    double squares = 1e-30;
    for (std::size_t index = 0; index < (rows.empty() ? traces.rows() : rows.size()); ++index) {
        const std::span<const float> own =
            traces[rows.empty() ? index : rows[index]].subspan(range.begin, range.size());
        const std::span<const float> early = own.first(before(own.size(), 1));
        const std::span<const float> late = own.last(early.size());
        lagged += dot(early, late);
        squares += (energy(early) + energy(late)) / 2;
    }
    return 2 * std::numbers::pi / std::acos(std::clamp(lagged / squares, -1.0, mostCorrelation));
}

Traces withoutShortPeriods(Traces traces, double period) {
    const auto share = static_cast<float>(1 - std::exp(-2 * std::numbers::pi / period));
    for (std::size_t row = 0; row < traces.rows(); ++row) {
        const std::span<float> own = traces[row];
        std::partial_sum(own.begin(), own.end(), own.begin(),
                         [share](float smooth, float value) { return smooth + share * (value - smooth); });
    }
    return traces;
}

std::vector<OnsetTraces> filterForOnsets(const Conditioned& record, std::span<const std::size_t> receivers,
                                         SampleRange search, std::optional<double> period) {
    // A Hann window spreads a frequency over two bins on each side, so this keeps the event clear of zero frequency.
    constexpr double fewestPeriodsInFrame = 3;
    // Empirical: the trace must hold so many periods, and so many frames, to have noise beside the event.
    constexpr double fewestPeriods = 8;
    constexpr std::size_t fewestFrames = 8;
    std::vector<OnsetTraces> all(receivers.size());
    std::vector<OnsetTraces*> live;
    std::size_t shortest = record.traces.columns();
    for (std::size_t index = 0; index < all.size(); ++index) {
        all[index] = describeReceiver(record, receivers[index], search);
        if (all[index].usable.size() > 0) {
            live.push_back(&all[index]);
            shortest = std::min(shortest, all[index].usable.size());
        }
    }
    double found = shortestPeriod;
    for (std::size_t frame = shortestFrame; !live.empty(); frame *= 2) {
        const double measured = filterAll(record, live, search, frame);
        found = std::min(period.value_or(std::max(measured, shortestPeriod)),
                         static_cast<double>(shortest) / fewestPeriods);
        if (found * fewestPeriodsInFrame <= static_cast<double>(frame) || fewestFrames * 2 * frame > shortest) {
            break;
        }
    }
    for (OnsetTraces& traces : all) {
        traces.period = found;
    }
    return all;
}

}  // namespace undertone
