#pragma once

// The values that previews are made of, and the functions that make them in jobs.

#include <memory>
#include <optional>

#include "engine/formats/archive.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/metrics.h"
#include "widgets/section/display_traces.h"

namespace undertone {

/// What decides which part of a record is held in memory, and how.
struct StretchRequest {
    ArchivePtr archive;
    SampleRange range;
    NoiseChoice noise;
    Scaling scaling;
};

/// The part of the record about the visible window: all of a short record.
struct Stretch {
    StretchRequest request;
    Gather raw;
    NoiseChoice noise;  ///< For runs on `raw`: a marked window outside it has been read as a noise record.
    DisplayTracesPtr traces;
    SnrWindows snrWindows;
};
using StretchPtr = std::shared_ptr<const Stretch>;

struct PreviewResult {
    StretchPtr stretch;  ///< `stretch->raw` is the recipe's input.
    Recipe recipe;
    RunOptions options;
    bool sharesScale = true;
    RecipeResult run;
    Gather removed;
    DisplayTracesPtr recoveredTraces;
    DisplayTracesPtr removedTraces;
};
using PreviewResultPtr = std::shared_ptr<const PreviewResult>;

/// The samples to hold for `window`: `held` if that serves, and otherwise the window with room to scroll.
SampleRange rangeToHold(const Archive& archive, const TimeRange& window, std::optional<SampleRange> held = {});

/// Takes from `previous`, which may be null, whatever has not changed, so that cached steps stay valid.
StretchPtr loadStretch(const StretchRequest& request, const StretchPtr& previous);

/// A short stretch around `window`, for a quick first result on the scale of the whole.
StretchPtr draftStretch(const Stretch& whole, const TimeRange& window);

/// Runs the recipe with the stretch's noise in place of that in `options`.
PreviewResultPtr computePreview(const StretchPtr& stretch, const Recipe& recipe, RunOptions options, bool sharesScale,
                                const Progress& progress);

}  // namespace undertone
