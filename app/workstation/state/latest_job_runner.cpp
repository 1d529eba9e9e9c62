#include "app/workstation/state/latest_job_runner.h"

#include <QCoreApplication>
#include <QPointer>
#include <QTimer>

#include "widgets/text.h"

namespace undertone {
namespace {

constexpr int firstPatience = 200;
constexpr int mostPatience = 1600;

}  // namespace

JobLane::JobLane(JobQueue& jobs, QString title, std::function<void(const QString&)> failed, QObject* parent)
    : QObject(parent), jobs_(jobs), title_(std::move(title)), failed_(std::move(failed)), patience_(new QTimer(this)) {
    patience_->setSingleShot(true);
    patience_->setInterval(firstPatience);
    connect(patience_, &QTimer::timeout, this, [this] {
        // It grows until a job gets through, so that a halting drag cannot starve the lane either.
        patience_->setInterval(std::min(2 * patience_->interval(), mostPatience));
        abandonRunning();
    });
}

JobLane::~JobLane() {
    abandonRunning();
}

void JobLane::cancel() {
    waiting_.reset();
    patience_->stop();
    abandonRunning();
}

void JobLane::submit(Request request) {
    waiting_ = std::move(request);
    if (!running_) {
        sendWaiting();
    } else if (yields_) {
        abandonRunning();
    } else {
        patience_->start();
    }
}

void JobLane::sendWaiting() {
    Request request = *std::exchange(waiting_, std::nullopt);
    yields_ = request.manner == Manner::Yields;
    abandoned_ = false;
    running_ =
        jobs_.submit({.title = title_.toStdString(),
                      .priority = Priority::Interactive,
                      .work = std::move(request.work),
                      .done = [lane = QPointer(this), then = std::move(request.then)](const JobOutcome& outcome) {
                          if (lane) {
                              lane->finish(outcome, then);
                          }
                      }});
}

void JobLane::abandonRunning() {
    if (running_) {
        abandoned_ = true;
        jobs_.cancel(*running_);
    }
}

void JobLane::finish(const JobOutcome& outcome, const std::function<void()>& then) {
    const bool abandoned = abandoned_;
    running_.reset();
    patience_->stop();
    // The next job works while this result is drawn.
    if (waiting_) {
        sendWaiting();
    }
    if (abandoned) {
        return;
    }
    patience_->setInterval(firstPatience);
    if (outcome.state == JobOutcome::State::Finished) {
        then();
    } else if (outcome.state == JobOutcome::State::Failed) {
        failed_(engineText(outcome.message));
    } else {
        failed_(QCoreApplication::translate("JobLane", "Cancelled. Change a setting to run again."));
    }
}

}  // namespace undertone
