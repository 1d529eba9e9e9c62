#include "engine/batch/batch_scan.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "engine/detect/statistic.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// What the part answers for and has data in, at its place in the record.
TimeRange placeOf(const BatchPart& part) {
    return {std::max(part.range.from, part.padded.from).plusSeconds(part.shift),
            std::min(part.range.to, part.padded.to).plusSeconds(part.shift)};
}

/// How many of the scan's steps must become one for the whole record to stay within bounds.
double coarsening(const Scan& scan, const TimeRange& record) {
    return record.seconds() / scan.step / Statistic::mostShown;
}

/// The scan's settings, without peaks and with a statistic of zeros over `range`.
Scan blankLike(Scan scan, const TimeRange& range, double step) {
    scan.peaks.clear();
    scan.clues.clear();
    scan.statistic = std::vector<float>(static_cast<std::size_t>(std::max(std::ceil(range.seconds() / step), 1.0)));
    scan.start = range.from;
    scan.step = step;
    return scan;
}

/// Raises the statistic of `target` to that of `source` within `range`.
void raiseStatistic(Scan& target, const Scan& source, const TimeRange& range) {
    const double offset = source.start.secondsSince(target.start);
    const double earliest = range.from.secondsSince(target.start);
    const double latest = range.to.secondsSince(target.start);
    // The grids need not line up, and a value that only grazes a cell stays out of it.
    const double inset = std::min(source.step, target.step) / 2;
    const auto cellAt = [&](double seconds) {
        return static_cast<std::size_t>(
            std::clamp(seconds / target.step, 0.0, static_cast<double>(target.statistic.size() - 1)));
    };
    for (std::size_t index = 0; index < source.statistic.size(); ++index) {
        const double from = offset + static_cast<double>(index) * source.step;
        const double to = from + source.step;
        if (to <= earliest || from >= latest) {
            continue;
        }
        const std::size_t first = cellAt(from + inset);
        for (std::size_t cell = first; cell <= std::max(first, cellAt(to - inset)); ++cell) {
            target.statistic[cell] = std::max(target.statistic[cell], source.statistic[index]);
        }
    }
}

std::span<const Detection> peaksIn(std::span<const Detection> peaks, const TimeRange& range) {
    return {std::ranges::lower_bound(peaks, range.from, {}, &Detection::time),
            std::ranges::lower_bound(peaks, range.to, {}, &Detection::time)};
}

void append(std::vector<Detection>& all, std::span<const Detection> more) {
    all.insert(all.end(), more.begin(), more.end());
}

/// The middle of the longest stretch of `range` in which neither list has a peak.
Time quietestIn(const TimeRange& range, std::span<const Detection> first, std::span<const Detection> second) {
    std::vector<Time> times{range.from, range.to};
    for (const std::span<const Detection> peaks : {first, second}) {
        std::ranges::transform(peaksIn(peaks, range), std::back_inserter(times), &Detection::time);
    }
    std::ranges::sort(times);
    TimeRange longest{range.from, range.from};
    for (std::size_t index = 1; index < times.size(); ++index) {
        if (const TimeRange gap{times[index - 1], times[index]}; gap.seconds() > longest.seconds()) {
            longest = gap;
        }
    }
    return longest.from.plusSeconds(longest.seconds() / 2);
}

/// How far from a border two parts may meet, if they have read `margin` seconds beyond it. A peak with a position has a
/// short separation, but moves by more than that when another part places it elsewhere.
double seamReach(const Scan& scan, double margin) {
    const bool hasPositions =
        std::ranges::any_of(scan.clues, [](const auto& clue) { return clue.second.position.has_value(); });
    return std::max(hasPositions ? margin / 2 : std::min(margin / 2, scan.separation), 0.0);
}

}  // namespace

TimeRange keptRangeOf(const BatchPart& part, const Scan& scan) {
    const auto reach = [&](double margin) { return std::max(seamReach(scan, margin), scan.separation); };
    return {part.range.from.plusSeconds(-reach(part.range.from.secondsSince(part.padded.from))),
            part.range.to.plusSeconds(reach(part.padded.to.secondsSince(part.range.to)))};
}

TimeRange recordRangeOf(const BatchPlan& plan) {
    TimeRange record = plan.parts.empty() ? TimeRange() : placeOf(plan.parts.front());
    for (const BatchPart& part : plan.parts) {
        record = {std::min(record.from, placeOf(part).from), std::max(record.to, placeOf(part).to)};
    }
    return record;
}

ScanPtr scanToKeep(const Scan& scan, const BatchPart& part, const BatchPlan& plan) {
    Scan placed = scan;
    placed.start = scan.start.plusSeconds(part.shift);
    const double factor = std::max(std::floor(coarsening(scan, recordRangeOf(plan))), 1.0);
    Scan kept = blankLike(scan, placeOf(part), factor * scan.step);
    raiseStatistic(kept, placed, placeOf(part));
    for (const Detection& peak : scan.peaks) {
        kept.peaks.push_back({peak.time.plusSeconds(part.shift), peak.score});
    }
    for (const auto& [time, clue] : scan.clues) {
        kept.clues[time.plusSeconds(part.shift)] = clue;
    }
    return std::make_shared<const Scan>(std::move(kept));
}

void ScanJoiner::add(const BatchPart& part, const ScanPtr& scan) {
    joinable_ = joinable_ && scan && (!joined_ || scan->detector == joined_->detector);
    if (!joinable_) {
        return;
    }
    if (!joined_) {
        joined_ = blankLike(*scan, record_, std::max(std::ceil(coarsening(*scan, record_)), 1.0) * scan->step);
    }
    // The automatic separation grows with the array, so the largest is nearest to that of the whole record.
    if (scan->separation > joined_->separation) {
        joined_->separation = scan->separation;
        joined_->automatic = scan->automatic;
    }
    addThreshold(*scan);
    raiseStatistic(*joined_, *scan, placeOf(part));
    joined_->clues.insert(scan->clues.begin(), scan->clues.end());
    if (eachFile_) {
        append(joined_->peaks, scan->peaks);
    } else {
        addPeaks(part, *scan);
    }
}

void ScanJoiner::addThreshold(const Scan& scan) {
    if (scan.falseAlarmLimit) {
        joined_->falseAlarmLimit = scan.falseAlarmLimit;
        ratedThresholds_.push_back(scan.threshold);
    } else if (!scan.peaks.empty()) {
        fixedThreshold_ = scan.threshold;
    }
}

void ScanJoiner::addPeaks(const BatchPart& part, const Scan& scan) {
    std::vector<Detection>& peaks = joined_->peaks;
    Time seam = part.range.from;
    if (last_ != nullptr && last_->range.to == seam) {
        // Neighbours may time one peak on either side of their border. So they meet where neither has a peak, in the
        // inner half of what both have read.
        const double before = seamReach(scan, seam.secondsSince(part.padded.from));
        const double after = seamReach(scan, last_->padded.to.secondsSince(seam));
        append(peaks, beyond_);
        seam = quietestIn(
            {std::max(seam.plusSeconds(-before), last_->range.from), std::min(seam.plusSeconds(after), part.range.to)},
            peaks, scan.peaks);
        peaks.erase(std::ranges::lower_bound(peaks, seam, {}, &Detection::time), peaks.end());
    }
    append(peaks, peaksIn(scan.peaks, {seam, part.range.to}));
    beyond_.assign(std::ranges::lower_bound(scan.peaks, part.range.to, {}, &Detection::time), scan.peaks.end());
    last_ = &part;
}

ScanPtr ScanJoiner::finish() {
    if (!joinable_ || !joined_) {
        return nullptr;
    }
    // Rated peaks are judged by their rates, so the score must first of all serve those that have none.
    if (!ratedThresholds_.empty()) {
        joined_->threshold = fixedThreshold_.value_or(median(ratedThresholds_));
    }
    std::ranges::stable_sort(joined_->peaks, {}, &Detection::time);
    return std::make_shared<const Scan>(std::move(*joined_));
}

std::vector<Event> eventsAt(std::vector<Event> declared, std::vector<Event> found, double separation) {
    auto unused = found.begin();
    for (Event& event : declared) {
        const Detection detection = *event.detection;
        const auto first =
            std::ranges::lower_bound(unused, found.end(), detection.time.plusSeconds(-separation), {}, arrivalTime);
        const auto last =
            std::ranges::lower_bound(first, found.end(), detection.time.plusSeconds(separation), {}, arrivalTime);
        const auto nearest = std::ranges::min_element(first, last, {}, [&](const Event& other) {
            return std::abs(arrivalTime(other).secondsSince(detection.time));
        });
        if (nearest != last) {
            nearest->detection = detection;
            nearest->detector = std::move(event.detector);
            nearest->clue = std::move(event.clue);
            event = std::move(*nearest);
            unused = std::next(nearest);
        }
    }
    return declared;
}

}  // namespace undertone
