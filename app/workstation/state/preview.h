#pragma once

#include <memory>
#include <optional>

#include <QObject>

#include "app/workstation/state/preview_result.h"
#include "engine/jobs/job_queue.h"

namespace undertone {

class DisplayState;
class LatestJobRunner;
class RecipeState;
class RecordState;

/// Keeps the result of the recipe on the visible part of the record up to date.
/// Where a run is slow and the view is zoomed in, a draft of what is visible comes first.
class Preview : public QObject {
    Q_OBJECT

public:
    Preview(JobQueue& jobs, const RecordState& record, const RecipeState& recipe, const DisplayState& display);

    /// The raw data in memory. Null until it has been read.
    const ExcerptPtr& excerpt() const { return excerpt_; }
    /// The latest result, which may be stale or a draft of the visible part; null if there is none.
    const PreviewResultPtr& result() const { return result_; }
    /// That, or the pinned one while it is flipped to.
    const PreviewResultPtr& shownResult() const { return showsPinned_ ? pinned_ : result_; }
    /// Whether newer work waits or runs.
    bool isStale() const;
    /// Whether the shown result is up to date, but covers only the visible part.
    bool isDraft() const;
    /// Why the recipe gave no result, if it gave none.
    const QString& error() const { return error_; }

    /// Whether runs make the current step's diagnostics, which cost time.
    void setWantsDiagnostics(bool wants);

    bool hasPin() const { return pinned_ != nullptr; }
    bool showsPinned() const { return showsPinned_; }
    /// Keeps the current result's recipe to compare with. It follows the view from then on.
    void pin();
    void setShowsPinned(bool shows);

signals:
    void excerptChanged();
    /// The shown result or the error changed.
    void resultChanged();
    void staleChanged();

private:
    void forgetRecord();
    void schedule();
    void update();
    void load();
    DraftPart visible() const;
    void run(const PreviewRequest& request);
    void runWhole(const PreviewRequest& request, bool afterDraft);
    void rerunPinned();
    void show(PreviewResultPtr result, const QString& error = {});

    const RecordState& record_;
    const RecipeState& recipe_;
    const DisplayState& display_;
    std::shared_ptr<StepCache> cache_;
    LatestJobRunner* loading_;
    LatestJobRunner* running_;
    LatestJobRunner* pinning_;

    std::optional<ExcerptRequest> lastLoad_;
    PreviewRequest lastRun_;
    PreviewRequest lastPin_;
    ExcerptPtr excerpt_;
    ExcerptPtr draft_;  ///< A part of `excerpt_`, kept so that its steps stay in the cache.
    PreviewResultPtr result_;
    PreviewResultPtr pinned_;
    QString error_;
    bool scheduled_ = false;
    bool wantsDiagnostics_ = false;
    bool showsPinned_ = false;
    std::vector<std::string> slowMethods_;  ///< Of a recipe that proved slow even when only a setting changed.
    double secondsPerValue_ = 1e-7;         ///< What the last run cost, which tells whether a draft is worth making.
};

}  // namespace undertone
