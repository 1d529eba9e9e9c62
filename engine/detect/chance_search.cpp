#include "engine/detect/chance_search.h"

#include <cmath>

#include "engine/archive/archive.h"
#include "engine/dsp/arrays/array_geometry.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

constexpr double cellsPerEvent = 12;
/// Cells to either side, since an arrival reaches the receivers at different times.
constexpr std::size_t arrivalWidening = 2;

/// A row for each receiver and a column for each cell. The logarithm keeps one loud receiver from outweighing many.
Matrix<float> excitementOf(const std::vector<Statistic>& activity, std::size_t pooled) {
    constexpr float noiseScore = 2;
    Matrix<float> table(activity.size(), activity.front().values.size() / pooled);
    for (std::size_t row = 0; row < table.rows(); ++row) {
        for (std::size_t cell = 0; cell < table.columns(); ++cell) {
            const float score = peak(std::span(activity[row].values).subspan(cell * pooled, pooled));
            table[row][cell] = score > 0 ? std::log(std::max(score, noiseScore)) : 0;
        }
    }
    return table;
}

std::vector<SampleRange> runsWhere(std::size_t cells, const std::function<bool(std::size_t)>& holds) {
    std::vector<SampleRange> runs;
    for (std::size_t cell = 0; cell < cells; ++cell) {
        if (!holds(cell)) {
            continue;
        }
        if (runs.empty() || runs.back().end != cell) {
            runs.push_back({cell, cell});
        }
        ++runs.back().end;
    }
    return runs;
}

/// Gives a receiver's gaps the value of noise, lest an outage that several share look like a lull between events.
void fillAndWiden(Matrix<float>& table) {
    for (std::size_t row = 0; row < table.rows(); ++row) {
        std::vector<float> wide = movingMaximum(table[row], arrivalWidening);
        std::vector<float> live = wide;
        std::erase(live, 0);
        std::ranges::replace(wide, 0.0F, quantile(live, 0.25));
        std::ranges::copy(wide, table[row].begin());
    }
}

std::vector<float> shiftedTotals(const Matrix<float>& table, const Shuffle& shuffle) {
    std::vector<float> totals(shuffle.sampleCount());
    std::vector<float> shifted(totals.size());
    for (std::size_t row = 0; row < table.rows(); ++row) {
        shuffle.apply<float>(row, table[row], 1, shifted);
        addScaled(shifted, 1, totals);
    }
    return totals;
}

/// The lowest total that the shifted form reaches at most `shareOfChance` as often as the record, or else infinity.
float plainLevel(std::vector<float> real, std::vector<float> shifted, std::size_t rows, double shareOfChance) {
    const double scale = static_cast<double>(real.size()) / static_cast<double>(shifted.size());
    // On many receivers, even a slight swell of the noise would be significant.
    const float usual = median(shifted) + 0.4F * std::sqrt(static_cast<float>(rows));
    std::erase_if(real, [usual](float total) { return total <= usual; });
    std::erase_if(shifted, [usual](float total) { return total <= usual; });
    std::ranges::sort(real);
    std::vector<std::size_t> passed(real.size() + 1);
    for (const float total : shifted) {
        ++passed[static_cast<std::size_t>(std::ranges::upper_bound(real, total) - real.begin())];
    }
    std::size_t above = shifted.size();
    for (std::size_t rank = 0; rank < real.size(); ++rank) {
        above -= passed[rank];
        if (scale * static_cast<double>(above) <= shareOfChance * static_cast<double>(real.size() - rank)) {
            return real[rank];
        }
    }
    return HUGE_VALF;
}

/// Those parts of `stretches` in which the receivers are active together, each from its rise to its fall.
std::vector<SampleRange> plainEvents(const Matrix<float>& table, std::span<const float> totals,
                                     const std::vector<SampleRange>& stretches, double shareOfChance) {
    constexpr std::size_t rounds = 8;
    std::vector<float> real;
    std::vector<float> left(totals.size());
    for (const SampleRange& stretch : stretches) {
        const std::span part = totals.subspan(stretch.begin, stretch.size());
        real.insert(real.end(), part.begin(), part.end());
        std::ranges::copy(part, &left[stretch.begin]);
    }
    const std::vector<float> shifted = shiftedTotals(table, Shuffle(stretches, table.rows(), rounds * real.size()));
    const float level = plainLevel(real, shifted, table.rows(), shareOfChance);
    const float foot = std::min(level, quantile(shifted, 0.75));
    std::vector<SampleRange> events = runsWhere(left.size(), [&](std::size_t cell) { return left[cell] >= foot; });
    std::erase_if(events, [&](const SampleRange& run) { return peak(totals.subspan(run.begin, run.size())) < level; });
    return events;
}

struct SortedCells {
    std::vector<SampleRange> between;  ///< With data on several receivers, and no plain event.
    std::vector<SampleRange> loudestEvents;
};

/// Loud events hide weak ones, so they are taken out in turns.
SortedCells sortCells(Matrix<float> table) {
    constexpr int mostTurns = 6;
    std::vector<float> live(table.columns());
    for (std::size_t row = 0; row < table.rows(); ++row) {
        std::ranges::transform(table[row], live, live.begin(), [](float own, float n) { return own > 0 ? n + 1 : n; });
    }
    std::vector<SampleRange> left = runsWhere(live.size(), [&](std::size_t cell) { return live[cell] > 1; });
    const std::size_t fewest = totalSize(left) / 8;
    fillAndWiden(table);
    std::vector<float> totals(table.columns());
    for (std::size_t row = 0; row < table.rows(); ++row) {
        addScaled(table[row], 1, totals);
    }
    std::vector<SampleRange> loudest;
    for (int turn = 0; turn < mostTurns && !left.empty(); ++turn) {
        // Once the window is known to hold events, less proof will do.
        const std::vector<SampleRange> events = plainEvents(table, totals, left, turn == 0 ? 0.2 : 0.4);
        if (turn == 0) {
            loudest = events;
        } else if (totalSize(left) - totalSize(events) < fewest) {
            break;
        }
        if (events.empty()) {
            break;
        }
        left = without(left, events);
    }
    return {std::move(left), std::move(loudest)};
}

}  // namespace

ChanceSearch::ChanceSearch(const Archive& archive, double effort, double window) {
    // So many values cost no time that anyone would notice, and so many samples hold 50 of the usual false alarms.
    constexpr double cheapValues = 1e6;
    constexpr double mostSamples = 18e6;
    const Layout& layout = *archive.layout();
    const auto samples = static_cast<double>(std::max<std::size_t>(totalSize(archive.coverage()), 1));
    const double values = samples * static_cast<double>(layout.channels().size());
    effort_ = std::min({effort * std::max(1.0, cheapValues / values), mostSamples / samples});
    // A record must have cells to tell its event from its noise, however long events may be.
    const double eventSamples = std::min(usualEventSeconds(layout) * layout.rate(), samples / 6);
    const double cell = std::max(eventSamples / cellsPerEvent, window * layout.rate() / (2 * arrivalWidening + 1));
    pooled_ = static_cast<std::size_t>(cell / Statistic::step) + 1;
}

ChancePlan ChanceSearch::plan(const std::vector<Statistic>& activity) const {
    constexpr std::size_t fewestCells = 8;
    constexpr double fewestSamples = 1024;
    // Further rounds only pair the same few peaks again, which would make the tail look short.
    constexpr std::size_t mostRounds = 8;
    if (activity.size() < 2 || activity.front().values.size() < fewestCells * pooled_) {
        return {};
    }
    SortedCells cells = sortCells(excitementOf(activity, pooled_));
    const std::size_t cell = pooled_ * Statistic::step;
    ChancePlan plan;
    for (const SampleRange& event : cells.loudestEvents) {
        plan.eventLengths.push_back(before(event.size(), 2 * arrivalWidening) * cell);
    }
    if (totalSize(cells.between) >= fewestCells) {
        for (SampleRange& stretch : cells.between) {
            stretch = {stretch.begin * cell, stretch.end * cell};
        }
        const double samples = effort_ * static_cast<double>(activity.front().values.size() * Statistic::step);
        plan.shuffle = {cells.between, activity.size(),
                        std::min(static_cast<std::size_t>(std::max(samples, fewestSamples)),
                                 mostRounds * totalSize(cells.between))};
    }
    return plan;
}

}  // namespace undertone
