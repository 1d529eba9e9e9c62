#include "app/workstation/project/project_writer.h"

#include <mutex>

#include <QScopedValueRollback>

#include "app/workstation/shell/workbench.h"

namespace undertone {

struct ProjectWriter::Running {
    QString title;
    SlowPart part;
    std::once_flag once;
    std::exception_ptr fault;

    /// Whoever comes first does the work, and anyone else waits for it.
    void complete(const Progress& progress) {
        std::call_once(once, [&] {
            try {
                const Progress heeded = part.mustFinish ? Progress() : progress;
                heeded.checkpoint();
                std::exchange(part.work, {})(heeded);
            } catch (...) {
                fault = std::current_exception();
            }
        });
    }
};

ProjectWriter::ProjectWriter(Workbench& bench, std::unique_ptr<Project> project)
    : bench_(bench), project_(std::move(project)) {
    connect(&bench, &Workbench::closing, this, &ProjectWriter::finishAll);
}

void ProjectWriter::finishAll() {
    while (running_) {
        finishRunning({});
    }
}

std::unique_ptr<Project> ProjectWriter::replaceProject(std::unique_ptr<Project> project) {
    return std::exchange(project_, std::move(project));
}

QString ProjectWriter::busyWith() const {
    return running_ ? running_->title : QString();
}

void ProjectWriter::take(std::function<void()> turn) {
    waiting_.push_back(std::move(turn));
    advance();
}

void ProjectWriter::takeSlow(const QString& title, std::function<SlowPart()> begin) {
    take([this, title, begin = std::move(begin)] {
        SlowPart part = begin();
        if (!part.work) {
            return;
        }
        running_ = std::make_shared<Running>();
        running_->title = title;
        running_->part = std::move(part);
        // A job ends as cancelled even if its work was done, so `running` says what came of it.
        const auto done = [self = shared_from_this(), running = running_](const JobOutcome&) mutable {
            if (const auto writer = std::exchange(self, nullptr); writer->running_ == running) {
                const Progress cancelled([](double) {});
                cancelled.cancel();
                writer->finishRunning(cancelled);
            }
        };
        bench_.jobs().submit({.title = title.toStdString(),
                              .priority = Priority::Interactive,
                              .work = [running = running_](const Progress& progress) { running->complete(progress); },
                              .done = done});
        emit busyChanged();
    });
}

void ProjectWriter::advance() {
    if (advancing_) {
        return;
    }
    const auto alive = shared_from_this();
    const QScopedValueRollback busy(advancing_, true);
    while (!running_ && !waiting_.empty()) {
        const std::function<void()> turn = std::move(waiting_.front());
        waiting_.pop_front();
        bench_.attempt(turn);
    }
}

void ProjectWriter::finishRunning(const Progress& progress) {
    const std::shared_ptr<Running> ended = std::exchange(running_, nullptr);
    ended->complete(progress);
    {
        // Turns that `finish` takes go to the back of the line.
        const QScopedValueRollback busy(advancing_, true);
        bench_.attempt([&] { ended->fault ? std::rethrow_exception(ended->fault) : ended->part.finish(); });
    }
    ended->part = {};
    advance();
    emit busyChanged();
}

}  // namespace undertone
