#pragma once

// Detection has two stages. Scanning reads the record once and keeps the peaks of a statistic. Declaring turns those
// into events for any threshold, at once, so that a threshold can be dragged.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "engine/archive/archive.h"
#include "engine/catalog/event.h"
#include "engine/catalog/scan.h"
#include "engine/core/parameters.h"
#include "engine/denoise/recipe.h"

namespace undertone {

struct Detector {
    std::string name;
    std::string label;
    std::string help;
    std::vector<Parameter> parameters;  ///< Every detector has "threshold" and "separation".
};

/// "auto", which chooses by geometry, then "stalta", "radon", "hosvd" and "migration", which needs a model and so runs
/// only in a pipeline.
const std::vector<Detector>& detectors();
/// Throws a UsageError that lists the names.
const Detector& findDetector(std::string_view name);
/// Likewise, but for "auto" the detector that suits the layout.
const Detector& detectorFor(std::string_view name, const Layout& layout);

struct DetectOptions {
    std::string detector = "auto";
    Values values;
    Recipe recipe;           ///< Runs first, if it has steps.
    std::size_t window = 0;  ///< Samples scanned at once; 0 chooses.
};

/// Scans a record of any length in overlapping windows. Throws UsageError, DataError or Cancelled.
Scan scanRecord(const Archive& archive, const DetectOptions& options = {}, const Progress& progress = {});

}  // namespace undertone
