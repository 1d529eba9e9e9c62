#include "engine/core/ranges.h"

namespace undertone {

std::size_t totalSize(const std::vector<SampleRange>& ranges) {
    std::size_t total = 0;
    for (const SampleRange& range : ranges) {
        total += range.size();
    }
    return total;
}

std::vector<SampleRange> without(const std::vector<SampleRange>& ranges, const std::vector<SampleRange>& holes) {
    std::vector<SampleRange> left;
    auto hole = holes.begin();
    for (SampleRange range : ranges) {
        for (; hole != holes.end() && hole->begin < range.end; ++hole) {
            if (hole->begin > range.begin) {
                left.push_back({range.begin, hole->begin});
            }
            range.begin = std::max(range.begin, hole->end);
            if (hole->end > range.end) {
                break;  // It may reach into the next range too.
            }
        }
        if (range.begin < range.end) {
            left.push_back(range);
        }
    }
    return left;
}

}  // namespace undertone
