#include "engine/quality/overview.h"

#include <cmath>

#include "engine/core/ranges.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

constexpr std::size_t mostBins = 2048;
constexpr std::size_t shortestBin = 16;
constexpr std::size_t mostWatchedChannels = 96;
constexpr std::size_t valuesAtOnce = 1'000'000;

/// A run of samples within one bin.
struct BinPiece {
    std::size_t bin = 0;
    SampleRange range;
};

/// What has been seen of each bin so far.
class BinTally {
public:
    explicit BinTally(const Archive& archive)
        : samples_(archive.sampleCount()),
          bins_(std::clamp<std::size_t>(samples_ / shortestBin, 1, mostBins)),
          stride_(1 + archive.layout()->channels().size() / (mostWatchedChannels + 1)),
          steps_(1 + archive.layout()->channels().size() / stride_, bins_),
          covered_(bins_),
          seen_(bins_),
          absent_(bins_) {}

    std::size_t bins() const { return bins_; }

    /// What to read: up to `quota` samples of each bin where the record has data, in runs up to `longest`.
    std::vector<BinPiece> plan(const std::vector<SampleRange>& coverage, std::size_t quota, std::size_t longest) {
        std::vector<BinPiece> pieces;
        std::size_t bin = 0;
        for (const SampleRange& stretch : coverage) {
            for (std::size_t begin = stretch.begin; begin < stretch.end;) {
                while (edge(bin + 1) <= begin) {
                    ++bin;
                }
                const std::size_t left = quota - std::min(quota, covered_[bin]);
                const std::size_t end = std::min(edge(bin + 1), stretch.end);
                const std::size_t size = left > 0 ? std::min({end - begin, left, longest}) : end - begin;
                if (left > 0) {
                    pieces.push_back({bin, {begin, begin + size}});
                }
                covered_[bin] += size;
                begin += size;
            }
        }
        return pieces;
    }

    /// `gather` starts at the record's sample `first`.
    void add(const BinPiece& piece, const Gather& gather, std::size_t first) {
        for (std::size_t channel = 0; channel < gather.channelCount(); ++channel) {
            const auto samples = gather[channel].subspan(piece.range.begin - first, piece.range.size());
            seen_[piece.bin] += samples.size();
            absent_[piece.bin] += std::ranges::count_if(samples, [](double value) { return std::isnan(value); });
            if (channel % stride_ == 0 && !gather.layout().channels()[channel].muted) {
                // Steps, unlike the samples themselves, are blind to offsets and drift. A NaN is never the larger.
                double largest = steps_[channel / stride_][piece.bin];
                for (std::size_t sample = 1; sample < samples.size(); ++sample) {
                    largest = std::max(largest, std::abs(samples[sample] - samples[sample - 1]));
                }
                steps_[channel / stride_][piece.bin] = largest;
            }
        }
    }

    Overview overview(std::size_t binsRead, bool thorough) const {
        Overview result{
            .activity = activity(), .missing = std::vector<float>(bins_), .binsRead = binsRead, .thorough = thorough};
        for (std::size_t bin = 0; bin < bins_; ++bin) {
            const double covered = share(covered_[bin], edge(bin + 1) - edge(bin));
            result.missing[bin] = static_cast<float>(1 - covered * (1 - share(absent_[bin], seen_[bin])));
        }
        return result;
    }

private:
    static double share(std::size_t part, std::size_t whole) {
        return whole > 0 ? static_cast<double>(part) / static_cast<double>(whole) : 0;
    }

    std::size_t edge(std::size_t bin) const { return samples_ * bin / bins_; }

    std::vector<float> activity() const {
        const auto isKnown = [](double step) { return step > 0 && std::isfinite(step); };
        std::vector<double> logs(bins_);
        std::vector<double> counts(bins_);
        for (std::size_t row = 0; row < steps_.rows(); ++row) {
            std::vector<double> known;
            std::ranges::copy_if(steps_[row], std::back_inserter(known), isKnown);
            const double usual = median(std::move(known));
            for (std::size_t bin = 0; bin < bins_; ++bin) {
                if (isKnown(steps_[row][bin])) {
                    logs[bin] += std::log(steps_[row][bin] / usual);
                    ++counts[bin];
                }
            }
        }
        std::vector<float> result(bins_);
        std::ranges::transform(logs, counts, result.begin(), [](double total, double count) {
            constexpr double mostLog = 50;
            return count > 0 ? static_cast<float>(std::exp(std::min(total / count, mostLog))) : 0;
        });
        return result;
    }

    std::size_t samples_;
    std::size_t bins_;
    std::size_t stride_;  ///< Of a large array, only every so many channels count toward the activity.
    Matrix<double> steps_;
    std::vector<std::size_t> covered_;
    std::vector<std::size_t> seen_;
    std::vector<std::size_t> absent_;
};

}  // namespace

Overview scanOverview(const Archive& archive, std::size_t mostValues, const OverviewSink& sink,
                      const Progress& progress) {
    constexpr std::size_t updates = 32;
    const std::size_t channels = std::max<std::size_t>(archive.layout()->channels().size(), 1);
    const std::size_t longest = std::max(valuesAtOnce / channels, shortestBin);
    const std::vector<SampleRange> coverage = archive.coverage();
    const std::size_t recorded = totalSize(coverage);
    BinTally tally(archive);
    const bool thorough = recorded <= mostValues / channels;
    const std::size_t quota = thorough ? recorded : std::max(mostValues / channels / tally.bins(), shortestBin);
    const std::vector<BinPiece> pieces = tally.plan(coverage, quota, longest);

    std::size_t shown = 0;
    for (auto piece = pieces.begin(); piece != pieces.end();) {
        // Pieces that touch are read together.
        SampleRange range = piece->range;
        auto end = piece + 1;
        for (; end != pieces.end() && end->range.begin == range.end && end->range.end - range.begin <= longest; ++end) {
            range.end = end->range.end;
        }
        const Gather gather = archive.read(range);
        for (; piece != end; ++piece) {
            tally.add(*piece, gather, range.begin);
        }
        progress.report(static_cast<double>(piece - pieces.begin()) / static_cast<double>(pieces.size()));
        if (sink && piece != pieces.end() && piece->bin >= shown + tally.bins() / updates) {
            shown = piece->bin;
            sink(tally.overview(shown, thorough));
        }
    }
    return tally.overview(tally.bins(), thorough);
}

}  // namespace undertone
