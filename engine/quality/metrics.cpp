#include "engine/quality/metrics.h"

#include <cmath>
#include <limits>

#include "engine/core/error.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/noise/conditioning.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

template <class Function>
double finiteMean(std::span<const double> samples, SampleRange range, Function function) {
    double total = 0;
    std::size_t count = 0;
    for (std::size_t index = range.begin; index < std::min(range.end, samples.size()); ++index) {
        if (std::isfinite(samples[index])) {
            total += function(samples[index]);
            ++count;
        }
    }
    return count > 0 ? total / static_cast<double>(count) : notANumber;
}

}  // namespace

Score score(const Gather& truth, const Gather& estimate) {
    if (truth.channelCount() != estimate.channelCount() || truth.sampleCount() != estimate.sampleCount()) {
        throw DataError(
            Message("The truth has {} channels of {} samples, but the estimate has {} of {}. They must agree.",
                    truth.channelCount(), truth.sampleCount(), estimate.channelCount(), estimate.sampleCount()));
    }
    double count = 0;
    double squared = 0;
    double absolute = 0;
    double top = 0;
    double truthEnergy = 0;
    double estimateEnergy = 0;
    double product = 0;
    for (std::size_t index = 0; index < truth.samples().size(); ++index) {
        const double wanted = truth.samples().flat()[index];
        const double found = estimate.samples().flat()[index];
        if (std::isfinite(wanted) && std::isfinite(found)) {
            ++count;
            squared += (found - wanted) * (found - wanted);
            absolute += std::abs(found - wanted);
            top = std::max(top, std::abs(wanted));
            truthEnergy += wanted * wanted;
            estimateEnergy += found * found;
            product += wanted * found;
        }
    }
    return {.mse = squared / count,
            .mae = absolute / count,
            .snr = 10 * std::log10(truthEnergy / squared),
            .psnr = 10 * std::log10(top * top * count / squared),
            .correlation = product != 0 ? product / (std::sqrt(truthEnergy) * std::sqrt(estimateEnergy)) : 0};
}

std::vector<double> windowSnr(const Gather& gather, SampleRange signal, SampleRange noise) {
    std::vector<double> result(gather.channelCount());
    for (std::size_t channel = 0; channel < result.size(); ++channel) {
        const double offset = finiteMean(gather[channel], noise, std::identity());
        const auto square = [offset](double value) { return (value - offset) * (value - offset); };
        const double loud = finiteMean(gather[channel], signal, square);
        // A gate leaves exact silence, so the ratio stops at 120 dB.
        const double quiet = std::max(finiteMean(gather[channel], noise, square), 1e-12 * loud);
        result[channel] = loud > 1e-24 * offset * offset ? 10 * std::log10(loud / quiet) : notANumber;
    }
    return result;
}

SnrWindows findSnrWindows(const Gather& gather) {
    const std::size_t samples = gather.sampleCount();
    const std::size_t radius = samples / 20;
    if (samples == 0) {
        return {};
    }
    const Conditioned record = condition(gather);
    std::vector<float> power(samples);
    std::vector<float> counts(samples, 1e-6F);
    for (const std::size_t channel : record.liveChannels()) {
        const std::span<const float> trace = record.traces[channel];
        const float weight = 1 / (energy(trace) + 1e-30F);
        for (const SampleRange& range : record.soundRanges(channel)) {
            for (std::size_t index = range.begin; index < range.end; ++index) {
                power[index] += weight * trace[index] * trace[index];
                ++counts[index];
            }
        }
    }
    // Where every channel has a gap, the record's mean stands in, which is neither loudest nor quietest.
    std::ranges::transform(power, counts, power.begin(), [&](float total, float count) {
        return count >= 1 ? total / count : 1 / static_cast<float>(samples);
    });
    std::vector<float> smooth(samples);
    movingMean(power, radius, smooth);
    const auto whole = std::span(smooth).subspan(radius, samples - 2 * radius);
    const auto [quietest, loudest] = std::ranges::minmax_element(whole);
    const auto windowAt = [&](auto place) {
        const auto first = static_cast<std::size_t>(place - whole.begin());
        return SampleRange{first, first + 2 * radius + 1};
    };
    return {windowAt(loudest), windowAt(quietest)};
}

double medianSnr(std::vector<double> values) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    return values.empty() ? notANumber : median(std::move(values));
}

}  // namespace undertone
