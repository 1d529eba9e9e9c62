#include "engine/detect/shuffle.h"

#include <utility>

#include "engine/dsp/noise/random.h"

namespace undertone {
namespace {

/// Appends `count` samples of the ring, from `offset` on.
void appendFromRing(const std::vector<SampleRange>& ring, std::size_t offset, std::size_t count,
                    std::vector<SampleRange>& pieces) {
    for (std::size_t index = 0; count > 0; index = (index + 1) % ring.size()) {
        const std::size_t skipped = std::min(offset, ring[index].size());
        const std::size_t taken = std::min(count, ring[index].size() - skipped);
        if (taken > 0) {
            pieces.push_back({ring[index].begin + skipped, ring[index].begin + skipped + taken});
        }
        offset -= skipped;
        count -= taken;
    }
}

/// A fraction of the ring for each row. They are spread out, so that no two rows stay together by luck.
std::vector<double> ringEntries(std::size_t rows, Random& random) {
    std::vector<double> entries(rows);
    const double turn = random.uniform();
    for (std::size_t row = 0; row < rows; ++row) {
        entries[row] = turn + (static_cast<double>(row) + 0.7 * random.uniform()) / static_cast<double>(rows);
        std::swap(entries[row], entries[static_cast<std::size_t>(random.uniform() * static_cast<double>(row + 1))]);
    }
    return entries;
}

}  // namespace

Shuffle::Shuffle(const std::vector<SampleRange>& stretches, std::size_t rows, std::size_t samples) : pieces_(rows) {
    const std::size_t ring = totalSize(stretches);
    Random random(1);
    while (ring > 0 && samples_ < samples) {
        const std::size_t count = std::min(ring, samples - samples_);
        const std::vector<double> entries = ringEntries(rows, random);
        for (std::size_t row = 0; row < rows; ++row) {
            const auto offset = static_cast<std::size_t>(entries[row] * static_cast<double>(ring));
            appendFromRing(stretches, offset, count, pieces_[row]);
        }
        samples_ += count;
    }
}

}  // namespace undertone
