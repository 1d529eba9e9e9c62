#pragma once

// The values that previews are made of, and the functions that make them in jobs.

#include <memory>
#include <optional>

#include "engine/archive/archive.h"
#include "engine/denoise/prepared_gather.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/metrics.h"
#include "widgets/section/display_traces.h"

namespace undertone {

/// What decides which part of a record is held in memory, and how.
struct ExcerptRequest {
    ArchivePtr archive;
    SampleRange range;
    NoiseChoice noise;
    Scaling scaling;

    bool isSameAs(const ExcerptRequest& other) const;
};

/// The samples of an excerpt, and the receivers, that a draft covers.
struct DraftPart {
    SampleRange samples;
    SampleRange receivers;

    bool covers(const DraftPart& other) const;
    bool operator==(const DraftPart&) const = default;
};

/// The part of the record about the visible window: all of a short record.
struct Excerpt {
    ExcerptRequest request;
    Gather raw;
    NoiseChoice noise;  ///< For runs on `raw`: a marked window outside it has been read as a noise record.
    DisplayTracesPtr traces;
    SnrWindows snrWindows;
    std::size_t highSnrChannel = 0;  ///< One on which the loudest part stands out well.
    DraftPart part;                  ///< Of the whole excerpt, if this is a draft of it.
};
using ExcerptPtr = std::shared_ptr<const Excerpt>;

struct PreviewRequest {
    ExcerptPtr excerpt;  ///< `excerpt->raw` is the recipe's input.
    Recipe recipe;
    bool sharesScale = true;
    std::optional<DiagnosticRequest> diagnostics;
    std::size_t diagnosticStep = 0;

    /// Whether the result of this request holds all that `other` asks for.
    bool serves(const PreviewRequest& other) const;
};

struct PreviewResult : PreviewRequest {
    RecipeResult run;
    Gather removed;
    DisplayTracesPtr recoveredTraces;
    DisplayTracesPtr removedTraces;

    /// What the steps took when they were computed.
    double seconds() const;
};
using PreviewResultPtr = std::shared_ptr<const PreviewResult>;

/// The samples to hold for `window`: `held` if that serves, and otherwise the window with room to scroll.
SampleRange rangeToHold(const Archive& archive, const TimeRange& window, std::optional<SampleRange> held = {});

/// Takes from `previous`, which may be null, whatever has not changed, so that cached steps stay valid.
ExcerptPtr loadExcerpt(const ExcerptRequest& request, const ExcerptPtr& previous);

/// What is in view of `whole`. Empty `receivers` stand for all.
DraftPart visiblePart(const Excerpt& whole, const TimeRange& window, SampleRange receivers);
/// That with the margins that methods need.
DraftPart withMargins(const Excerpt& whole, const DraftPart& visible);
/// A part of `whole`, for a quick first result on the same scale. The other receivers are muted.
ExcerptPtr draftExcerpt(const Excerpt& whole, const DraftPart& part);

/// `cache` may be null.
PreviewResultPtr computePreview(const PreviewRequest& request, StepCache* cache, const Progress& progress);
/// Likewise, but it gives up after `seconds`, and then returns null.
PreviewResultPtr computePreviewWithin(double seconds, const PreviewRequest& request, StepCache* cache,
                                      const Progress& progress);

}  // namespace undertone
