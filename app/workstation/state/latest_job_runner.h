#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <type_traits>

#include <QObject>

#include "engine/jobs/job_queue.h"

class QTimer;

namespace undertone {

/// Runs the newest of a stream of requests, such as a dragged slider makes, one Interactive job at a time.
///
/// A request does not cancel the running job at once, or a drag would never show anything. It is sent when that job
/// ends, or when the requests pause while it still runs.
class LatestJobRunner : public QObject {
public:
    /// What becomes of a running job when the next request comes.
    enum class OnNewRequest { KeepRunning, Cancel };

    /// `failed` hears why a job gave no result: it failed, or the user cancelled it.
    LatestJobRunner(JobQueue& jobs, QString title, std::function<void(const QString&)> failed, QObject* parent);
    ~LatestJobRunner() override;

    /// Calls `work(progress)` in a job, and then `then(result)` on this thread, even if a newer request waits.
    template <class Work, class Then>
    void run(Work work, Then then, OnNewRequest onNewRequest = OnNewRequest::KeepRunning) {
        auto result = std::make_shared<std::optional<std::invoke_result_t<Work, const Progress&>>>();
        submit({[result, work = std::move(work)](const Progress& progress) { result->emplace(work(progress)); },
                [result, then = std::move(then)] { then(std::move(**result)); }, onNewRequest});
    }
    /// Drops what runs and what waits.
    void cancel();
    /// Inside `then`, this tells whether a newer request is under way.
    bool isBusy() const { return running_.has_value(); }

private:
    struct Request {
        std::function<void(const Progress&)> work;
        std::function<void()> then;
        OnNewRequest onNewRequest = OnNewRequest::KeepRunning;
    };

    void submit(Request request);
    void sendWaiting();
    void abandonRunning();
    void finish(const JobOutcome& outcome, const std::function<void()>& then);

    JobQueue& jobs_;
    QString title_;
    std::function<void(const QString&)> failed_;
    QTimer* graceTimer_;
    std::optional<Request> waiting_;
    std::optional<JobId> running_;
    bool cancelsOnNewRequest_ = false;
    bool abandoned_ = false;
};

}  // namespace undertone
