#include "engine/detect/whitened_window.h"

#include <bit>

#include "engine/core/kernel.h"
#include "engine/core/parallel_scratch.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

constexpr std::size_t taperLength = Whitener::taperLength;
constexpr std::size_t coarsestStep = 256;
constexpr std::size_t taperBlock = 16;

/// The largest size in each block of `samples`, and the sum of its second differences. Two more samples must follow.
UNDERTONE_KERNEL void measureBlocks(const double* samples, std::span<float> sizes, float* roughness, double scale) {
    for (std::size_t block = 0; block < sizes.size(); ++block) {
        const double* part = samples + block * taperBlock;
        double size = 0;
        double bends = 0;
        // Both comparisons drop the NaN of a bridged dropout.
#pragma omp simd reduction(max : size) reduction(+ : bends)
        for (std::size_t step = 0; step < taperBlock; ++step) {
            const double bend = std::abs(part[step] - 2 * part[step + 1] + part[step + 2]);
            size = std::abs(part[step]) > size ? std::abs(part[step]) : size;
            bends += bend > 0 ? bend : 0;
        }
        sizes[block] = static_cast<float>(size / scale);
        roughness[block] = static_cast<float>(bends / scale);
    }
}

/// How many of the samples at one end of `samples` someone has tapered, generously. A taper bends any offset into a
/// transient on every channel at once. It starts at zero, and the samples grow rougher along it.
std::size_t taperedSamples(std::span<const double> samples, bool atEnd, double scale) {
    const std::size_t blocks = std::min<std::size_t>((samples.size() - 1) / taperBlock, 1024);
    if (blocks < 2) {
        return 0;
    }
    std::vector<float> sizes(blocks - 1);
    std::vector<float> roughness(sizes.size());
    const std::size_t length = sizes.size() * taperBlock + 2;
    measureBlocks((atEnd ? samples.last(length) : samples).data(), sizes, roughness.data(), scale);
    if (std::abs(atEnd ? samples.back() : samples.front()) / scale > roughQuantile(sizes, 0.5) / 10) {
        return 0;
    }
    if (atEnd) {
        std::ranges::reverse(roughness);
    }
    // Where an event fills half of the samples, the taper ends at the noise before it.
    const float middle = roughQuantile(roughness, 0.5);
    const float low = roughQuantile(roughness, 0.2);
    const float usual = middle > 4 * low ? low : middle;
    const auto ramp = static_cast<std::size_t>(
        std::ranges::find_if(roughness, [&](float own) { return own >= 0.8F * usual; }) - roughness.begin());
    // Quiet time before an event is no taper, being level.
    const bool grows = ramp >= 2 && roughness[0] < roughness[ramp / 2] / 2;
    return grows ? std::min(5 * ramp * taperBlock / 2, blocks * taperBlock / 3) : 0;
}

/// The channel's sound ranges, less their tapers and those too short to use.
std::vector<SampleRange> usableRanges(const Gather& gather, const Conditioned& record, std::size_t channel) {
    std::vector<SampleRange> ranges = record.soundRanges(channel);
    for (SampleRange& range : ranges) {
        const std::span samples = gather[channel].subspan(range.begin, range.size());
        range = {range.begin + taperedSamples(samples, false, record.scale),
                 range.end - taperedSamples(samples, true, record.scale)};
    }
    std::erase_if(ranges, [](const SampleRange& range) { return range.size() < 3 * taperLength; });
    return ranges;
}

UNDERTONE_KERNEL void addSquares(std::span<const Complex> values, float* total, float* count) {
#pragma omp simd
    for (std::size_t cell = 0; cell < values.size(); ++cell) {
        total[cell] += values[cell].real() * values[cell].real() + values[cell].imag() * values[cell].imag();
        count[cell] += 1;
    }
}

}  // namespace

std::vector<Band> searchBands(std::optional<double> frequency, double rate, std::size_t samples) {
    constexpr double fewestPeriods = 20;
    std::vector<Band> bands;
    for (const double period : frequency ? std::vector{rate / *frequency} : std::vector{5.0, 10.0, 20.0, 40.0, 80.0}) {
        if (bands.empty() || period * fewestPeriods <= static_cast<double>(samples)) {
            const double step = std::clamp(period / 2.5, 1.0, static_cast<double>(coarsestStep));
            bands.push_back({period, std::bit_floor(static_cast<std::size_t>(step))});
        }
    }
    return bands;
}

WhitenedWindow::WhitenedWindow(const Gather& gather)
    : layout_(gather.sharedLayout()),
      sampleCount_(gather.sampleCount()),
      length_(fastLength(sampleCount_ + 256, 2 * coarsestStep)),
      spectra_(Matrix<Complex>::forOverwrite(gather.channelCount(), length_ / 2 + 1)),
      sound_(gather.channelCount()),
      contents_(gather.channelCount()) {
    const Conditioned record = condition(gather);
    parallelForWith(
        gather.channelCount(), [&] { return Whitener(sampleCount_, length_); },
        [&](Whitener& whitener, std::size_t channel) {
            const std::vector<SampleRange> ranges = usableRanges(gather, record, channel);
            contents_[channel] = whitener.whiten(record.traces[channel], ranges, spectra_[channel]);
            if (contents_[channel] != Whitener::Content::Nothing) {
                for (const SampleRange& range : ranges) {
                    sound_[channel].push_back({range.begin + taperLength, range.end - taperLength});
                }
            }
        });
}

bool WhitenedWindow::hasLiveChannel() const {
    return std::ranges::any_of(sound_, [](const std::vector<SampleRange>& ranges) { return !ranges.empty(); });
}

std::vector<float> WhitenedWindow::trace(std::size_t channel) const {
    std::vector<float> result(sampleCount_);
    if (isLive(channel)) {
        RealFft fft(length_);
        std::ranges::copy(spectra_[channel], fft.spectrum().begin());
        const std::span<const float> samples = fft.inverse();
        for (const SampleRange& range : sound_[channel]) {
            std::ranges::copy(samples.subspan(range.begin, range.size()), result.data() + range.begin);
        }
    }
    return result;
}

std::shared_ptr<const std::vector<float>> WhitenedWindow::shapeOf(const Band& band) const {
    return shapes_.get(std::to_string(band.period), [&] {
        std::vector<float> shape(std::min(length_ / band.step, spectra_.columns()));
        for (std::size_t bin = 0; bin < shape.size(); ++bin) {
            const auto ratio =
                static_cast<float>(band.period * static_cast<double>(bin) / static_cast<double>(length_));
            // A sharp end would make a loud event ring for thousands of samples.
            const float fade =
                std::min(1.0F, 8 * static_cast<float>(shape.size() - bin) / static_cast<float>(shape.size()));
            shape[bin] = ratio * ratio * std::exp(1 - ratio * ratio) * fade * fade * (3 - 2 * fade);
        }
        return shape;
    });
}

std::vector<float> WhitenedWindow::energy(std::span<const std::size_t> channels, const Band& band) const {
    const auto shape = shapeOf(band);
    const auto guard = static_cast<std::size_t>(1.5 * band.period);
    std::vector<float> total(sampleCount_ / band.step);
    std::vector<float> count(total.size());
    // The positive frequencies alone transform back to the analytic signal, and few of them to a coarse one.
    auto analytic = Matrix<Complex>::forOverwrite(2, length_ / band.step);
    std::ranges::fill(analytic[0].subspan(shape->size()), 0);
    for (const std::size_t channel : channels) {
        if (!isLive(channel)) {
            continue;
        }
        std::ranges::transform(*shape, spectra_[channel], analytic[0].begin(), std::multiplies{});
        inverseTransform(analytic[0], analytic[1]);
        for (const SampleRange& range : sound_[channel]) {
            const std::size_t first = (range.begin + guard) / band.step;
            if (const std::size_t end = before(range.end, guard) / band.step; first < end) {
                addSquares(analytic[1].subspan(first, end - first), &total[first], &count[first]);
            }
        }
    }
    std::ranges::transform(total, count, total.begin(), [](float sum, float n) { return sum / (n > 1 ? n : 1); });
    if (std::ranges::none_of(channels, [&](std::size_t channel) { return hasNoise(channel); })) {
        const float floor = 1e-6F * peak(total);
        std::ranges::transform(total, count, total.begin(),
                               [floor](float own, float n) { return n > 0 ? own + floor : 0; });
    }
    return total;
}

bool lacksReceivers(const WhitenedWindow& window, std::size_t needed) {
    constexpr std::size_t probes = 32;
    // Receivers start and end a little apart, which is no fault.
    constexpr std::size_t excused = 4;
    std::size_t lacking = 0;
    for (std::size_t probe = 0; probe < probes; ++probe) {
        const std::size_t sample = window.sampleCount() * (2 * probe + 1) / (2 * probes);
        const auto isSound = [&](std::size_t channel) {
            return std::ranges::any_of(window.soundRanges(channel), [&](const SampleRange& range) {
                return range.begin <= sample && sample < range.end;
            });
        };
        const auto live = std::ranges::count_if(window.layout().receivers(), [&](const Receiver& receiver) {
            return std::ranges::any_of(receiver.channels, isSound);
        });
        lacking += live > 0 && std::cmp_less(live, needed) ? 1 : 0;
    }
    return lacking > excused;
}

std::function<Statistic(const Gather&)> afterWhitening(std::function<Statistic(const WhitenedWindow&)> statistic) {
    return [statistic = std::move(statistic)](const Gather& gather) {
        const WhitenedWindow window(gather);
        Statistic result = statistic(window);
        result.hadLiveChannel = window.hasLiveChannel();
        return result;
    };
}

}  // namespace undertone
