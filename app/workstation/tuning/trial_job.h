#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/workstation/shell/workbench.h"

class QProgressBar;
class QTimer;

namespace undertone {

/// Runs one sweep or search at a time, and shows its progress and a Cancel button for as long as it lasts.
class TrialJob : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TrialJob)

public:
    explicit TrialJob(Workbench& bench);

    /// As Workbench::run. It takes the place of the job before.
    template <class Work, class Then>
    void run(const QString& title, Work work, Then then) {
        watch(bench_.run({.title = title, .slot = "trial"}, std::move(work),
                         [this, then = std::move(then)](auto&& result) {
                             hide();
                             then(std::forward<decltype(result)>(result));
                         }));
    }
    void cancel();

private:
    void watch(JobId id);
    void follow();

    Workbench& bench_;
    QProgressBar* bar_;
    QTimer* timer_;
    JobId id_ = 0;
};

}  // namespace undertone
