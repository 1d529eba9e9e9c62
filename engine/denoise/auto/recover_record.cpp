#include "engine/denoise/auto/recover_record.h"

#include <cmath>
#include <numeric>

#include "engine/core/parallel.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/faded_ranges.h"

namespace undertone::automatic {
namespace {

/// The fewest stretches of at most `longest`, each no longer than it has to be.
std::vector<FadedRange> divide(std::size_t size, std::size_t longest, std::size_t overlap) {
    const std::size_t count = size <= longest ? 1 : (size - overlap - 1) / (longest - overlap) + 1;
    return overlappingRanges(size, count == 1 ? size : (size - overlap - 1) / count + 1 + overlap, overlap);
}

/// One tile's work, until it has been added to the record.
struct TileWork {
    const FadedRange* receivers = nullptr;
    const FadedRange* samples = nullptr;
    std::optional<Tile> tile;
    TileResult result;
};

void addEstimates(const TileWork& work, RecordResult& total) {
    const Tile& tile = *work.tile;
    const SampleRange range = work.samples->range;
    parallelFor(tile.rows(), [&](std::size_t row) {
        const float weight = tile.levelOf(row) * work.receivers->weights[row / tile.components()];
        for (std::size_t setting = 0; setting < total.estimates.size() && tile.channelOf(row); ++setting) {
            const float* from = &work.result.estimates[setting][row][tile.margin()];
            float* to = &total.estimates[setting][*tile.channelOf(row)][range.begin];
            for (std::size_t sample = 0; sample < range.size(); ++sample) {
                to[sample] += weight * work.samples->weights[sample] * from[sample];
            }
        }
    });
}

void addFindings(const TileWork& work, const Layout& layout, RecordResult& total) {
    const Tile& tile = *work.tile;
    const double recovered = energy(work.result.estimates[1].flat());
    for (std::size_t filter = 0; filter < filterCount; ++filter) {
        total.shares[filter] += recovered * work.result.shares[filter];
    }
    const double start = static_cast<double>(work.samples->range.begin) - static_cast<double>(tile.margin());
    for (const ArrivalTimes& arrival : work.result.arrivals) {
        FollowedArrival& followed = total.arrivals.emplace_back();
        for (std::size_t row = 0; row < tile.rows(); ++row) {
            const auto& channel = tile.channelOf(row);
            if (channel && (followed.receivers.empty() || followed.receivers.back() != layout.receiverOf(*channel))) {
                followed.receivers.push_back(static_cast<double>(layout.receiverOf(*channel)));
                followed.seconds.push_back((start + arrival[row / tile.components()]) / layout.rate());
            }
        }
    }
}

}  // namespace

RecordResult recoverRecord(const Conditioned& record, const NoiseModel& noise, double frequency,
                           const Progress& progress) {
    const ChannelGrid grid(record);
    // Windows are sized in periods, so a period needs some samples, and the record some periods.
    constexpr double fewestSamplesPerPeriod = 4;
    constexpr double fewestPeriodsInRecord = 6;
    // Empirical. The work of combining receivers grows with their square. Tiles overlap by about a fifth.
    const std::size_t mostReceivers = grid.components == 3 ? 32 : 64;
    const std::size_t sharedReceivers = grid.components == 3 ? 6 : 12;
    // Empirical: long enough for the estimate of risk to be steady, and short enough to hold only a few events. Lone
    // receivers follow no arrivals, so their tiles may hold more.
    constexpr double samplesPerTile = 250'000;
    constexpr double fewestPeriods = 64;
    const double mostPeriods = grid.receivers() >= fewestInArray ? 300 : 1200;
    // Over twice the long window, so that a tile's ends have faded out. Empirical.
    constexpr double sharedPeriods = 10;
    // Enough to keep every thread busy when tiles take unequal times.
    constexpr std::size_t tilesPerThread = 4;
    const std::size_t length = record.traces.columns();
    const double period = std::clamp(record.layout->rate() / frequency, fewestSamplesPerPeriod,
                                     std::max(length / fewestPeriodsInRecord, fewestSamplesPerPeriod));
    std::vector<FadedRange> across = divide(grid.receivers(), mostReceivers, sharedReceivers);
    const auto rows = static_cast<double>(across.front().range.size() * grid.components);
    const double periods = std::clamp(samplesPerTile / rows / period, fewestPeriods, mostPeriods);
    const std::vector<FadedRange> along =
        divide(length, static_cast<std::size_t>(periods * period), static_cast<std::size_t>(sharedPeriods * period));
    std::erase_if(across, [&](const FadedRange& stretch) {
        const auto channels =
            std::span(grid.channels)
                .subspan(stretch.range.begin * grid.components, stretch.range.size() * grid.components);
        return std::ranges::count(channels, std::optional<std::size_t>()) == std::ssize(channels);
    });

    RecordResult total;
    parallelFor(total.estimates.size(),
                [&](std::size_t setting) { total.estimates[setting] = Traces(record.traces.rows(), length); });
    // Batches bound the memory, and adding in order gives the same sum on any number of threads.
    const std::size_t count = across.size() * along.size();
    const std::size_t batch = tilesPerThread * threadCount();
    for (std::size_t first = 0; first < count; first += batch) {
        std::vector<TileWork> works(std::min(batch, count - first));
        parallelFor(works.size(), [&](std::size_t index) {
            TileWork& work = works[index];
            work.receivers = &across[(first + index) % across.size()];
            work.samples = &along[(first + index) / across.size()];
            work.tile.emplace(record, noise, grid, work.receivers->range, work.samples->range, period);
            work.result = recoverTile(*work.tile, progress.step(first + index, count));
        });
        for (const TileWork& work : works) {
            addEstimates(work, total);
            addFindings(work, *record.layout, total);
        }
    }
    const double whole = std::accumulate(total.shares.begin(), total.shares.end(), 1e-30);
    std::ranges::for_each(total.shares, [&](double& share) { share /= whole; });
    return total;
}

}  // namespace undertone::automatic
