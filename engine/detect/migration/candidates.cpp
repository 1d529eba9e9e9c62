#include "engine/detect/migration/candidates.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "engine/dsp/noise/random.h"

namespace undertone {
namespace {

void rotateRow(CandidateRow& row, const Interval& span, double shift) {
    for (Candidate& candidate : row.candidates) {
        candidate.seconds += candidate.seconds + shift < span.to ? shift : shift - span.length();
    }
    row.sort();
    std::vector<Interval> live;
    for (const double lap : {shift - span.length(), shift}) {
        for (const Interval& part : row.live) {
            if (const Interval moved{std::max(part.from + lap, span.from), std::min(part.to + lap, span.to)};
                moved.length() > 0) {
                live.push_back(moved);
            }
        }
    }
    row.live = std::move(live);
}

}  // namespace

bool CandidateRow::isLive(double seconds) const {
    const auto part = std::ranges::upper_bound(live, seconds, {}, &Interval::to);
    return part != live.end() && part->contains(seconds);
}

std::size_t CandidateRow::firstFrom(double seconds) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(candidates, seconds, {}, &Candidate::seconds) -
                                    candidates.begin());
}

void CandidateRow::sort() {
    std::ranges::stable_sort(candidates, {}, &Candidate::seconds);
    widest = candidates.empty() ? 0 : std::ranges::max(candidates, {}, &Candidate::deviation).deviation;
}

CandidateRows shiftedApart(CandidateRows rows, const Interval& span, std::uint64_t seed) {
    // Each station draws a slot of its own, and a place in the first half of that.
    Random random(seed);
    std::vector<std::size_t> slots(rows.size());
    std::iota(slots.begin(), slots.end(), 0);
    for (std::size_t station = 0; station < rows.size(); ++station) {
        std::swap(slots[station], slots[station + random.bits() % (rows.size() - station)]);
        const double share =
            (static_cast<double>(slots[station]) + random.uniform(0, 0.5)) / static_cast<double>(rows.size());
        for (CandidateRow& row : rows[station]) {
            rotateRow(row, span, share * span.length());
        }
    }
    return rows;
}

}  // namespace undertone
