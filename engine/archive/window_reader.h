#pragma once

#include <map>
#include <span>
#include <vector>

#include "engine/archive/sample_grid.h"

namespace undertone {

/// Fills `samples` with those from `first` on of a channel whose segments are in order and do not overlap. It leaves
/// NaN in the gaps at once, and the rest to `read`, which takes each file's share together.
class WindowReader {
public:
    void add(std::span<const Segment> segments, const SampleGrid& grid, std::int64_t first, std::span<double> samples);
    void read() const;

private:
    std::map<const TraceFile*, std::vector<Slice>> slices_;
};

}  // namespace undertone
