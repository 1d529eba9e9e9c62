#include "engine/archive/resample.h"

#include <numbers>

#include <fmt/core.h>

#include "engine/archive/window_reader.h"
#include "engine/core/kernel.h"
#include "engine/core/message.h"

namespace undertone {
namespace {

/// The filter's half length, in samples of the lower rate.
constexpr double kernelReach = 30;
/// The most by which a rate may be lowered, which bounds the filter's length.
constexpr double largestDecimation = 1000;

double kernelAt(double lag) {
    constexpr std::size_t steps = 1024;
    static const std::vector<double> table = [] {
        constexpr double cutoff = 0.9;
        constexpr double kaiser = 9;
        std::vector<double> values(static_cast<std::size_t>(kernelReach) * steps + 2);
        for (std::size_t index = 0; index + 2 < values.size(); ++index) {
            const double time = static_cast<double>(index) / steps;
            const double angle = std::numbers::pi * cutoff * time;
            values[index] = (index == 0 ? 1 : std::sin(angle) / angle) *
                            std::cyl_bessel_i(0, kaiser * std::sqrt(1 - time * time / (kernelReach * kernelReach)));
        }
        return values;
    }();
    const double place = std::min(std::abs(lag), kernelReach) * steps;
    const auto index = static_cast<std::size_t>(place);
    return std::lerp(table[index], table[index + 1], place - static_cast<double>(index));
}

UNDERTONE_KERNEL double weightedSum(std::span<const double> weights, const double* samples) {
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (std::size_t index = 0; index < weights.size(); ++index) {
        sum += weights[index] * samples[index];
    }
    return sum;
}

/// Interpolates between samples. Rates in a simple ratio meet few fractions, so the weights of each are kept.
class Interpolator {
public:
    explicit Interpolator(double step) : stretch_(std::max(step, 1.0)) {}

    std::size_t reach() const { return static_cast<std::size_t>(std::ceil(kernelReach * stretch_)); }

    /// The signal at `fraction` past `samples[reach()]`.
    double at(const double* samples, double fraction) {
        constexpr double resolution = 1 << 20U;
        constexpr std::size_t mostWeights = std::size_t{1} << 19U;
        if (weights_.size() * 2 * reach() > mostWeights) {
            weights_.clear();
        }
        const double rounded = std::round(fraction * resolution) / resolution;
        std::vector<double>& weights = weights_[rounded];
        if (weights.empty()) {
            double sum = 0;
            for (std::size_t index = 0; index < 2 * reach() + 2; ++index) {
                sum += weights.emplace_back(
                    kernelAt((static_cast<double>(index) - static_cast<double>(reach()) - rounded) / stretch_));
            }
            // An offset, which can dwarf the signal, must pass unchanged at every fraction.
            std::ranges::for_each(weights, [sum](double& weight) { weight /= sum; });
        }
        return weightedSum(weights, samples);
    }

private:
    double stretch_;
    std::map<double, std::vector<double>> weights_;
};

/// Fills gaps with the nearer neighbour's value. Returns where they were.
std::vector<bool> holdAcrossGaps(std::vector<double>& samples) {
    const auto isGap = [](double sample) { return std::isnan(sample); };
    std::vector<bool> gaps(samples.size());
    for (auto from = std::ranges::find_if(samples, isGap); from != samples.end();) {
        const auto to = std::find_if_not(from, samples.end(), isGap);
        std::fill(gaps.begin() + (from - samples.begin()), gaps.begin() + (to - samples.begin()), true);
        const double after = to != samples.end() ? *to : from != samples.begin() ? from[-1] : 0;
        const double before = from != samples.begin() ? from[-1] : after;
        std::fill(std::fill_n(from, (to - from) / 2, before), to, after);
        from = std::find_if(to, samples.end(), isGap);
    }
    return gaps;
}

/// A run of segments without a break, seen at another rate.
class ResampledRun final : public TraceFile {
public:
    ResampledRun(std::vector<Segment> run, const SampleGrid& target)
        : TraceFile(run.front().file->sharedInput()),
          run_(std::move(run)),
          own_{run_.front().start, run_.front().rate},
          step_(own_.rate / target.rate),
          offset_(own_.placeOf(target.start)) {
        for (const Segment& segment : run_) {
            count_ += static_cast<double>(segment.count);
        }
    }

    std::string format() const override {
        return fmt::format("{}, resampled from {:g} Hz", run_.front().file->format(), own_.rate);
    }
    std::vector<HeaderField> describe(std::uint64_t /*key*/) const override {
        return run_.front().file->describe(run_.front().key);
    }
    Site site(std::uint64_t /*key*/) const override { return original().site(run_.front().key); }
    const TraceFile& original() const override { return *run_.front().file; }
    std::uint64_t originalKey(std::uint64_t /*key*/) const override { return run_.front().key; }

protected:
    void readSlice(const Slice& slice) const override {
        const auto piece = static_cast<std::size_t>(1e6 / std::max(step_, 1.0));
        Interpolator interpolator(step_);
        for (std::size_t done = 0; done < slice.samples.size(); done += piece) {
            interpolate(interpolator, slice.first + done,
                        slice.samples.subspan(done, std::min(piece, slice.samples.size() - done)));
        }
    }

private:
    void interpolate(Interpolator& interpolator, std::size_t first, std::span<double> samples) const {
        const auto placeOf = [&](std::size_t index) {
            return std::clamp(offset_ + static_cast<double>(first + index) * step_, -1.0, count_);
        };
        // Twice the reach, so that a gap is filled alike wherever the window ends.
        const auto reach = static_cast<double>(interpolator.reach());
        const double from = std::floor(placeOf(0)) - 2 * reach - 2;
        std::vector<double> source(static_cast<std::size_t>(placeOf(samples.size() - 1) - from + 2 * reach + 4));
        WindowReader reader;
        reader.add(run_, own_, static_cast<std::int64_t>(from), source);
        reader.read();
        const std::vector<bool> gaps = holdAcrossGaps(source);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            const double place = placeOf(index);
            const double whole = std::floor(place);
            samples[index] =
                gaps[static_cast<std::size_t>(std::clamp(std::round(place), 0.0, count_ - 1) - from)]
                    ? gapSample
                    : interpolator.at(&source[static_cast<std::size_t>(whole - reach - from)], place - whole);
        }
    }

    std::vector<Segment> run_;
    SampleGrid own_;
    double step_;    ///< Old samples for each new one.
    double offset_;  ///< Where the first new sample lies among the old.
    double count_ = 0;
};

void appendResampled(std::vector<Segment> run, const SampleGrid& grid, std::vector<Segment>& result) {
    const Segment first = run.front();
    const std::int64_t begin = grid.nearest(first.start);
    if (first.rate == grid.rate && std::abs(grid.placeOf(first.start) - static_cast<double>(begin)) < 1e-3) {
        std::ranges::move(run, std::back_inserter(result));
        return;
    }
    if (first.rate > largestDecimation * grid.rate) {
        throw UsageError(Message("{} lowers a rate at most {:g} times, and the data have {:g} Hz.",
                                 Message::Option{"resample"}, largestDecimation, first.rate));
    }
    const auto count = static_cast<std::size_t>(std::max<std::int64_t>(grid.nearest(run.back().end()) - begin, 1));
    const SampleGrid target{grid.timeOf(begin), grid.rate};
    result.push_back({.file = std::make_shared<ResampledRun>(std::move(run), target),
                      .start = target.start,
                      .rate = grid.rate,
                      .count = count,
                      .type = processedType(first.type)});
}

}  // namespace

std::vector<Segment> resampled(const std::vector<Segment>& segments, const SampleGrid& grid) {
    std::vector<Segment> result;
    std::vector<Segment> run;
    double samples = 0;
    for (const Segment& segment : segments) {
        if (!run.empty() && (segment.rate != run.front().rate ||
                             std::abs(segment.start.secondsSince(run.front().start) * segment.rate - samples) >= 0.5)) {
            appendResampled(std::exchange(run, {}), grid, result);
            samples = 0;
        }
        run.push_back(segment);
        samples += static_cast<double>(segment.count);
    }
    appendResampled(std::move(run), grid, result);
    return result;
}

}  // namespace undertone
