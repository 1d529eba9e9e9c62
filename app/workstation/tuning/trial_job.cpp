#include "app/workstation/tuning/trial_job.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

#include "widgets/controls.h"

namespace undertone {

TrialJob::TrialJob(Workbench& bench) : bench_(bench), bar_(new QProgressBar), timer_(new QTimer(this)) {
    setObjectName("trial-job");
    describe(bar_, tr("Progress"), {});
    auto* stop = new QPushButton(tr("Cancel"));
    stop->setObjectName("cancel-trial");
    describe(stop, stop->text(), tr("Stop, and leave the recipe as it is."));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(bar_, 1);
    row->addWidget(stop);
    hide();
    timer_->setInterval(100);
    connect(timer_, &QTimer::timeout, this, &TrialJob::follow);
    connect(stop, &QPushButton::clicked, this, &TrialJob::cancel);
}

void TrialJob::cancel() {
    bench_.jobs().cancel(id_);
    timer_->stop();
    hide();
}

void TrialJob::watch(JobId id) {
    id_ = id;
    bar_->setValue(0);
    timer_->start();
    show();
}

void TrialJob::follow() {
    // It may also fail, or be cancelled in the job list.
    const std::vector<JobStatus> jobs = bench_.jobs().status();
    if (const auto job = std::ranges::find(jobs, id_, &JobStatus::id); job != jobs.end()) {
        bar_->setValue(static_cast<int>(100 * job->fraction));
    } else {
        timer_->stop();
        hide();
    }
}

}  // namespace undertone
