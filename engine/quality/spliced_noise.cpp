#include "engine/quality/spliced_noise.h"

#include <cmath>
#include <numbers>

#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

using Ranges = std::vector<SampleRange>;

bool holdsPiece(const Ranges& ranges, std::size_t start, std::size_t length) {
    return std::ranges::any_of(ranges, [&](SampleRange r) { return r.begin <= start && start + length <= r.end; });
}

std::size_t longestOf(const Ranges& ranges) {
    return ranges.empty() ? 0 : std::ranges::max(ranges, {}, &SampleRange::size).size();
}

/// Any start at which a piece fits, with equal chance. At least one range must be long enough.
std::size_t randomStart(const Ranges& ranges, std::size_t length, Random& random) {
    const auto startsIn = [&](SampleRange range) { return range.size() + 1 - std::min(range.size() + 1, length); };
    std::size_t count = 0;
    for (const SampleRange& range : ranges) {
        count += startsIn(range);
    }
    std::size_t index = random.bits() % count;
    auto range = ranges.begin();
    for (; index >= startsIn(*range); ++range) {
        index -= startsIn(*range);
    }
    return range->begin + index;
}

/// Of a few random starts, the one at which most channels are quiet.
std::size_t commonStart(const std::vector<Ranges>& quiet, std::size_t length, Random& random) {
    constexpr int attempts = 8;
    std::pair<std::ptrdiff_t, std::size_t> best;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        const Ranges& ranges = quiet[random.bits() % quiet.size()];
        if (longestOf(ranges) >= length) {
            const std::size_t start = randomStart(ranges, length, random);
            const auto count = std::ranges::count_if(quiet, [&](auto& r) { return holdsPiece(r, start, length); });
            best = count > best.first ? std::pair(count, start) : best;
        }
    }
    return best.second;
}

/// Reads a piece from `range`, back and forth if that is too short, and adds it under a sine window, whose
/// overlapping squares sum to one. The piece ends at sample `end` of the result.
void addPiece(std::span<const float> source, SampleRange range, std::span<const float> window, float sign,
              std::size_t end, std::span<float> result) {
    for (std::size_t index = window.size() - std::min(window.size(), end); index < window.size(); ++index) {
        const std::size_t turn = index % (2 * range.size());
        if (const std::size_t sample = end + index - window.size(); sample < result.size()) {
            result[sample] += sign * window[index] * source[range.begin + std::min(turn, 2 * range.size() - 1 - turn)];
        }
    }
}

}  // namespace

Traces spliceNoise(const Conditioned& record, const NoiseModel& noise, std::uint64_t seed) {
    const Conditioned& source = noise.noiseRecord() != nullptr ? *noise.noiseRecord() : record;
    Traces result(record.traces.rows(), record.traces.columns());
    std::vector<std::size_t> channels;
    std::vector<Ranges> quiet;
    std::vector<double> longest;
    for (const std::size_t channel : record.liveChannels()) {
        Ranges ranges = &source == &record ? noise.quietRanges(channel) : source.soundRanges(channel);
        if (source.channels[channel].live && longestOf(ranges) > 0) {
            channels.push_back(channel);
            longest.push_back(static_cast<double>(longestOf(ranges)));
            quiet.push_back(std::move(ranges));
        }
    }
    if (channels.empty()) {
        return result;
    }
    // Pieces are shorter than the quiet stretches, so that they differ from one another.
    const auto hop =
        std::clamp<std::size_t>(static_cast<std::size_t>(quantile(longest, 0.2) / 3), 4, result.columns() + 4);
    std::vector<float> window(2 * hop);
    for (std::size_t index = 0; index < window.size(); ++index) {
        window[index] = static_cast<float>(std::sin(std::numbers::pi * (index + 0.5) / window.size()));
    }
    Random random(seed);
    for (std::size_t end = hop; end < result.columns() + window.size(); end += hop) {
        const std::size_t common = commonStart(quiet, window.size(), random);
        const float sign = random.uniform() < 0.5 ? -1.0F : 1.0F;
        for (std::size_t row = 0; row < channels.size(); ++row) {
            const std::size_t length = std::min(window.size(), longestOf(quiet[row]));
            const std::size_t start =
                holdsPiece(quiet[row], common, length) ? common : randomStart(quiet[row], length, random);
            addPiece(source.traces[channels[row]], {start, start + length}, window, sign, end, result[channels[row]]);
        }
    }
    return result;
}

}  // namespace undertone
