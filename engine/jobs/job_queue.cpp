#include "engine/jobs/job_queue.h"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <map>
#include <mutex>
#include <new>
#include <thread>

namespace undertone {
namespace {

using Clock = std::chrono::steady_clock;

struct JobEntry {
    enum class Stage { Waiting, Running, Ended };

    JobId id = 0;
    Job job;
    Stage stage = Stage::Waiting;
    Clock::time_point began;
    std::atomic<double> fraction{0};
    Progress progress{[this](double done) { fraction = done; }};
};

JobOutcome failedWith(const Message& message) {
    return {JobOutcome::State::Failed, message.text(), message};
}

JobOutcome attempt(JobEntry& entry) {
    // What the work captured is freed here, and not on the thread that gets the outcome.
    const auto work = std::move(entry.job.work);
    try {
        entry.progress.checkpoint();
        work(entry.progress);
        return {};
    } catch (const Cancelled&) {
        return {JobOutcome::State::Cancelled};
    } catch (const std::bad_alloc&) {
        return failedWith(Message("There is not enough memory. Try a shorter window or fewer channels."));
    } catch (const std::exception& error) {
        return failedWith(messageOf(error));
    } catch (...) {
        return failedWith(Message("The job failed and gave no reason."));
    }
}

}  // namespace

class JobQueue::State : public std::enable_shared_from_this<State> {
public:
    explicit State(Dispatcher dispatcher) : dispatch_(std::move(dispatcher)) {
        if (!dispatch_) {
            dispatch_ = [](const std::function<void()>& call) { call(); };
        }
    }

    void start() {
        for (const Priority lowest : {Priority::Interactive, Priority::Normal, Priority::Background}) {
            workers_.emplace_back([this, lowest] { serve(lowest); });
        }
    }

    void stop() {
        {
            const std::scoped_lock lock(mutex_);
            stopping_ = true;
        }
        cancelIf([](const JobEntry&) { return true; });
        workers_.clear();
    }

    JobId submit(Job job) {
        auto entry = std::make_shared<JobEntry>();
        entry->job = std::move(job);
        const std::scoped_lock lock(mutex_);
        for (const auto& [id, other] : entries_) {
            if (!entry->job.slot.empty() && other->job.slot == entry->job.slot) {
                other->progress.cancel();
            }
        }
        entry->id = ++lastId_;
        entries_[entry->id] = entry;
        ++unfinished_;
        changed_.notify_all();
        return entry->id;
    }

    void cancelIf(const std::function<bool(const JobEntry&)>& matches) {
        const std::scoped_lock lock(mutex_);
        for (const auto& [id, entry] : entries_) {
            if (matches(*entry)) {
                entry->progress.cancel();
            }
        }
        changed_.notify_all();
    }

    std::vector<JobStatus> status() {
        const std::scoped_lock lock(mutex_);
        std::vector<JobStatus> result;
        for (const auto& [id, entry] : entries_) {
            if (entry->stage != JobEntry::Stage::Ended) {
                const bool running = entry->stage == JobEntry::Stage::Running;
                const double seconds = running ? std::chrono::duration<double>(Clock::now() - entry->began).count() : 0;
                result.push_back({id, entry->job.title, entry->job.priority, running, entry->fraction, seconds});
            }
        }
        return result;
    }

    void waitUntilIdle() {
        std::unique_lock lock(mutex_);
        changed_.wait(lock, [this] { return unfinished_ == 0; });
    }

private:
    /// Any worker takes a cancelled job, and takes it first, so that its outcome is prompt.
    std::shared_ptr<JobEntry> next(Priority lowest) const {
        std::shared_ptr<JobEntry> best;
        for (const auto& [id, entry] : entries_) {
            if (entry->stage != JobEntry::Stage::Waiting) {
                continue;
            }
            if (entry->progress.isCancelled()) {
                return entry;
            }
            if (entry->job.priority <= lowest && (!best || entry->job.priority < best->job.priority)) {
                best = entry;
            }
        }
        return best;
    }

    void serve(Priority lowest) {
        std::unique_lock lock(mutex_);
        while (true) {
            std::shared_ptr<JobEntry> entry;
            changed_.wait(lock, [&] { return stopping_ || (entry = next(lowest)); });
            if (stopping_) {
                return;
            }
            entry->stage = JobEntry::Stage::Running;
            entry->began = Clock::now();
            lock.unlock();
            const JobOutcome outcome = attempt(*entry);
            lock.lock();
            entry->stage = JobEntry::Stage::Ended;
            lock.unlock();
            dispatch_([queue = weak_from_this(), id = entry->id, outcome] {
                if (const auto state = queue.lock()) {
                    state->deliver(id, outcome);
                }
            });
            entry.reset();
            lock.lock();
            --unfinished_;
            changed_.notify_all();
        }
    }

    /// An entry stays listed until now, so that it can still turn stale while its outcome is under way.
    void deliver(JobId id, const JobOutcome& outcome) {
        std::unique_lock lock(mutex_);
        if (stopping_) {
            return;
        }
        const auto entry = std::move(entries_.extract(id).mapped());
        lock.unlock();
        if (entry->job.done) {
            entry->job.done(entry->progress.isCancelled() ? JobOutcome{JobOutcome::State::Cancelled} : outcome);
        }
    }

    Dispatcher dispatch_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::map<JobId, std::shared_ptr<JobEntry>> entries_;
    JobId lastId_ = 0;
    std::size_t unfinished_ = 0;
    bool stopping_ = false;
    std::vector<std::jthread> workers_;
};

JobQueue::JobQueue(Dispatcher dispatcher) : state_(std::make_shared<State>(std::move(dispatcher))) {
    state_->start();
}

JobQueue::~JobQueue() {
    state_->stop();
}

JobId JobQueue::submit(Job job) {
    return state_->submit(std::move(job));
}

void JobQueue::cancel(JobId id) {
    state_->cancelIf([id](const JobEntry& entry) { return entry.id == id; });
}

void JobQueue::cancelAll() {
    state_->cancelIf([](const JobEntry&) { return true; });
}

std::vector<JobStatus> JobQueue::status() const {
    return state_->status();
}

void JobQueue::waitUntilIdle() const {
    state_->waitUntilIdle();
}

}  // namespace undertone
