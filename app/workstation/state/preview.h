#pragma once

#include <functional>
#include <memory>
#include <optional>

#include <QObject>

#include "app/workstation/state/preview_result.h"
#include "engine/jobs/job_queue.h"

class QTimer;

namespace undertone {

class DisplayState;
class RecipeState;
class RecordState;

/// Keeps the result of the recipe on the visible part of the record up to date, one job at a time.
///
/// A change does not cancel the running job at once, or a dragged slider would never show anything. The newest
/// state is sent when that job ends, or when the changes pause while it still runs.
class Preview : public QObject {
    Q_OBJECT

public:
    Preview(JobQueue& jobs, const RecordState& record, const RecipeState& recipe, const DisplayState& display);
    ~Preview() override;

    /// The raw data in memory. Null until it has been read.
    const StretchPtr& stretch() const { return stretch_; }
    /// The latest result, which may be stale or a draft of the visible part; null if there is none.
    const PreviewResultPtr& result() const { return result_; }
    /// That, or the pinned one while it is flipped to.
    const PreviewResultPtr& shownResult() const { return showsPinned_ ? pinned_ : result_; }
    /// Whether newer work waits or runs.
    bool isStale() const { return pending_ || job_.has_value(); }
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
    void stretchChanged();
    /// The shown result or the error changed.
    void resultChanged();
    void staleChanged();

private:
    void forgetRecord();
    void request();
    void advance();
    void abandonJob();
    bool startLoading();
    bool startRunning();
    bool startPinned();
    StretchRequest wantedStretch() const;
    RunOptions wantedOptions() const;
    bool isCurrent(const PreviewResultPtr& result, const StretchPtr& stretch) const;
    bool wantsDraft() const;
    void start(std::function<void(const Progress&)> work, std::function<void()> then);
    void finish(const JobOutcome& outcome, const std::function<void()>& then);

    JobQueue& jobs_;
    const RecordState& record_;
    const RecipeState& recipe_;
    const DisplayState& display_;
    std::shared_ptr<StepCache> cache_;
    QTimer* patience_;

    StretchPtr stretch_;
    StretchPtr draft_;
    PreviewResultPtr result_;
    PreviewResultPtr pinned_;
    QString error_;
    std::optional<JobId> job_;
    bool pending_ = false;  ///< Something changed since the last job was sent.
    bool wantsDiagnostics_ = false;
    bool showsPinned_ = false;
    double secondsPerValue_ = 0;  ///< What the last run cost, which tells whether a draft is worth making.
};

}  // namespace undertone
