#pragma once

// Makes one scan of the parts' scans, so that the threshold of a batch's project can be dragged.

#include <optional>
#include <vector>

#include "engine/batch/batch.h"
#include "engine/store/project.h"

namespace undertone {

/// From the start of the first part to the end of the last, as the project's record has them.
TimeRange recordRangeOf(const BatchPlan& plan);

/// Where the part keeps its events: its own range, and as far beyond as the merge may take its peaks.
TimeRange keptRangeOf(const BatchPart& part, const Scan& scan);

/// A part's scan at its place in the record, with a statistic little finer than the joined one will be.
ScanPtr scanToKeep(const Scan& scan, const BatchPart& part, const BatchPlan& plan);

class ScanJoiner {
public:
    explicit ScanJoiner(const BatchPlan& plan) : record_(recordRangeOf(plan)), eachFile_(plan.eachFile) {}

    /// Takes the parts in the plan's order. They must outlive this. `scan` is null for a part of the first release.
    void add(const BatchPart& part, const ScanPtr& scan);
    /// Null if no part was added, if one had no scan, or if they chose different detectors.
    ScanPtr finish();

private:
    void addThreshold(const Scan& scan);
    void addPeaks(const BatchPart& part, const Scan& scan);

    TimeRange record_;
    bool eachFile_;
    bool joinable_ = true;
    std::optional<Scan> joined_;
    std::vector<double> ratedThresholds_;   ///< The score that the false-alarm limit stood for in each part.
    std::optional<double> fixedThreshold_;  ///< That of the parts whose peaks have no rates.
    const BatchPart* last_ = nullptr;
    std::vector<Detection> beyond_;  ///< The last part's peaks after its end.
};

/// The declared events, each with the picks and location of the nearest of `found` within `separation` seconds.
/// Both lists are in order of time.
std::vector<Event> eventsAt(std::vector<Event> declared, std::vector<Event> found, double separation);

}  // namespace undertone
