#include "engine/archive/window_reader.h"

namespace undertone {

void WindowReader::add(std::span<const Segment> segments, const SampleGrid& grid, std::int64_t first,
                       std::span<double> samples) {
    const std::int64_t last = first + std::ssize(samples);
    const auto part = [&](std::int64_t from, std::int64_t to) {
        return samples.subspan(static_cast<std::size_t>(from - first), static_cast<std::size_t>(to - from));
    };
    std::int64_t reached = first;
    auto segment =
        std::ranges::partition_point(segments, [&](const Segment& each) { return endOn(grid, each) <= first; });
    for (; segment != segments.end() && grid.nearest(segment->start) < last; ++segment) {
        const std::int64_t begin = grid.nearest(segment->start);
        const std::int64_t from = std::max(begin, reached);
        const std::int64_t to = std::min(endOn(grid, *segment), last);
        if (from < to) {
            std::ranges::fill(part(reached, from), gapSample);
            slices_[segment->file.get()].push_back(
                {segment->key, segment->first + static_cast<std::size_t>(from - begin), part(from, to)});
            reached = to;
        }
    }
    std::ranges::fill(part(reached, last), gapSample);
}

void WindowReader::read() const {
    std::vector<const TraceFile*> files;
    std::ranges::transform(slices_, std::back_inserter(files), [](const auto& entry) { return entry.first; });
    parallelForExact(files.size(), [&](std::size_t index) {
        const std::vector<Slice>& slices = slices_.at(files[index]);
        files[index]->read(slices);
        for (const Slice& slice : slices) {
            if (const double gain = files[index]->gain(slice.key); gain != 1) {
                std::ranges::for_each(slice.samples, [gain](double& sample) { sample *= gain; });
            }
        }
    });
}

}  // namespace undertone
