#pragma once

#include <map>

#include <QCoreApplication>
#include <QWidget>

#include "engine/jobs/job_queue.h"

class QBoxLayout;
class QToolButton;

namespace undertone {

/// The oldest job with its progress and a button to cancel it, and the others in a list that pops up.
class JobList : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(JobList)

public:
    explicit JobList(JobQueue& jobs);

    void addButton(QAction* action);

private:
    class Row;

    void refresh();
    void showOthers();

    JobQueue& jobs_;
    QBoxLayout* strip_;
    Row* first_;
    QToolButton* more_;
    QWidget* others_;
    std::map<JobId, Row*> otherRows_;
};

}  // namespace undertone
