#include "app/workstation/state/latest_job_runner.h"

#include <QCoreApplication>
#include <QPointer>
#include <QTimer>

#include "widgets/text.h"

namespace undertone {
namespace {

constexpr int firstGraceMilliseconds = 200;
constexpr int longestGraceMilliseconds = 1600;

}  // namespace

LatestJobRunner::LatestJobRunner(JobQueue& jobs, QString title, std::function<void(const QString&)> failed,
                                 QObject* parent)
    : QObject(parent),
      jobs_(jobs),
      title_(std::move(title)),
      failed_(std::move(failed)),
      graceTimer_(new QTimer(this)) {
    graceTimer_->setSingleShot(true);
    graceTimer_->setInterval(firstGraceMilliseconds);
    connect(graceTimer_, &QTimer::timeout, this, [this] {
        // It grows until a job gets through, so that a halting drag cannot starve the runner either.
        graceTimer_->setInterval(std::min(2 * graceTimer_->interval(), longestGraceMilliseconds));
        abandonRunning();
    });
}

LatestJobRunner::~LatestJobRunner() {
    abandonRunning();
}

void LatestJobRunner::cancel() {
    waiting_.reset();
    graceTimer_->stop();
    abandonRunning();
}

void LatestJobRunner::submit(Request request) {
    waiting_ = std::move(request);
    if (!running_) {
        sendWaiting();
    } else if (cancelsOnNewRequest_) {
        abandonRunning();
    } else {
        graceTimer_->start();
    }
}

void LatestJobRunner::sendWaiting() {
    Request request = *std::exchange(waiting_, std::nullopt);
    cancelsOnNewRequest_ = request.onNewRequest == OnNewRequest::Cancel;
    abandoned_ = false;
    running_ =
        jobs_.submit({.title = title_.toStdString(),
                      .priority = Priority::Interactive,
                      .work = std::move(request.work),
                      .done = [runner = QPointer(this), then = std::move(request.then)](const JobOutcome& outcome) {
                          if (runner) {
                              runner->finish(outcome, then);
                          }
                      }});
}

void LatestJobRunner::abandonRunning() {
    if (running_) {
        abandoned_ = true;
        jobs_.cancel(*running_);
    }
}

void LatestJobRunner::finish(const JobOutcome& outcome, const std::function<void()>& then) {
    const bool abandoned = abandoned_;
    running_.reset();
    graceTimer_->stop();
    // The next job works while this result is drawn.
    if (waiting_) {
        sendWaiting();
    }
    if (abandoned) {
        return;
    }
    graceTimer_->setInterval(firstGraceMilliseconds);
    if (outcome.state == JobOutcome::State::Finished) {
        then();
    } else if (outcome.state == JobOutcome::State::Failed) {
        failed_(engineText(outcome.message));
    } else {
        failed_(QCoreApplication::translate("LatestJobRunner", "Cancelled. Change a setting to run again."));
    }
}

}  // namespace undertone
