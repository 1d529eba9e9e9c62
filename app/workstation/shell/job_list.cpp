#include "app/workstation/shell/job_list.h"

#include <cmath>

#include <QBoxLayout>
#include <QFrame>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

#include "widgets/controls.h"

namespace undertone {

class JobList::Row : public QWidget {
public:
    explicit Row(JobQueue& jobs) : title_(plainLabel({})), bar_(new QProgressBar) {
        bar_->setFixedSize(130, fontMetrics().height() + 2);
        describe(bar_, JobList::tr("Progress"), {});
        QToolButton* cancel = glyphButton("×", JobList::tr("Cancel this job"));
        cancel->setObjectName("cancel-job");
        connect(cancel, &QToolButton::clicked, this, [this, &jobs] { jobs.cancel(id_); });
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(8, 0, 0, 0);
        row->addWidget(title_, 1);
        row->addWidget(bar_);
        row->addWidget(cancel);
    }

    void showJob(const JobStatus& job) {
        id_ = job.id;
        title_->setText(fontMetrics().elidedText(QString::fromStdString(job.title), Qt::ElideMiddle, 240));
        bar_->setValue(static_cast<int>(100 * job.fraction));
        bar_->setFormat(job.running ? remaining(job) : JobList::tr("waiting"));
    }

private:
    static QString remaining(const JobStatus& job) {
        if (job.seconds < 2 || job.fraction < 0.02) {
            return "%p%";
        }
        const double seconds = job.seconds * (1 - job.fraction) / job.fraction;
        return seconds < 90 ? JobList::tr("%1 s left").arg(std::ceil(seconds))
                            : JobList::tr("%1 min left").arg(std::round(seconds / 60));
    }

    JobId id_ = 0;
    QLabel* title_;
    QProgressBar* bar_;
};

JobList::JobList(JobQueue& jobs)
    : jobs_(jobs),
      strip_(new QHBoxLayout(this)),
      first_(new Row(jobs)),
      more_(glyphButton({}, tr("Show the other jobs"))) {
    auto* popup = new QFrame(this, Qt::Popup);
    popup->setFrameShape(QFrame::StyledPanel);
    others_ = popup;
    (new QVBoxLayout(others_))->setSizeConstraint(QLayout::SetFixedSize);
    strip_->setContentsMargins(0, 0, 0, 0);
    strip_->addWidget(first_);
    strip_->addWidget(more_);
    // The status bar keeps its height as jobs come and go.
    strip_->addStrut(first_->sizeHint().height());
    strip_->addSpacing(2);
    connect(more_, &QToolButton::clicked, this, &JobList::showOthers);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &JobList::refresh);
    timer->start(150);
    refresh();
}

void JobList::addButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    strip_->addWidget(button);
}

void JobList::refresh() {
    // Previews come and go too fast to list, unless one is slow.
    constexpr double slowSeconds = 0.5;
    std::vector<JobStatus> jobs = jobs_.status();
    std::erase_if(
        jobs, [](const JobStatus& job) { return job.priority == Priority::Interactive && job.seconds < slowSeconds; });
    first_->setVisible(!jobs.empty());
    if (!jobs.empty()) {
        first_->showJob(jobs.front());
        jobs.erase(jobs.begin());
    }
    more_->setVisible(!jobs.empty());
    more_->setText(QString("+%1").arg(jobs.size()));

    constexpr std::size_t mostRows = 12;
    jobs.resize(std::min(jobs.size(), mostRows));
    std::map<JobId, Row*> rows;
    for (const JobStatus& job : jobs) {
        const auto known = otherRows_.extract(job.id);
        Row* row = rows[job.id] = known ? known.mapped() : new Row(jobs_);
        if (!known) {
            others_->layout()->addWidget(row);
        }
        row->showJob(job);
    }
    for (const auto& [id, ended] : std::exchange(otherRows_, rows)) {
        delete ended;
    }
    if (jobs.empty()) {
        others_->hide();
    }
}

void JobList::showOthers() {
    others_->adjustSize();
    others_->move(more_->mapToGlobal(QPoint(more_->width() - others_->width(), -others_->height())));
    others_->show();
}

}  // namespace undertone
