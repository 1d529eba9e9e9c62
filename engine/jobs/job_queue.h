#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "engine/core/progress.h"

namespace undertone {

using JobId = std::uint64_t;

/// One worker takes only Interactive jobs, so a long export never holds up a slider.
enum class Priority { Interactive, Normal, Background };

struct JobOutcome {
    enum class State { Finished, Failed, Cancelled };

    State state = State::Finished;
    std::string error;  ///< The text of `message`.
    Message message{};  ///< Why it failed.
};

struct Job {
    std::string title;
    Priority priority = Priority::Normal;
    /// If set, this job cancels any earlier one in the same slot, whose result is then stale.
    std::string slot;
    std::function<void(const Progress&)> work;
    /// Called once, through the dispatcher. A job that is cancelled or replaced at any time before this call ends
    /// as Cancelled, even if its work was done.
    std::function<void(const JobOutcome&)> done;
};

struct JobStatus {
    JobId id = 0;
    std::string title;
    Priority priority = Priority::Normal;
    bool running = false;
    double fraction = 0;
    double seconds = 0;  ///< Since it began to run.
};

/// Runs jobs off the caller's thread, by priority and then in order. Every function may be called from any thread.
class JobQueue {
public:
    /// Runs a function on the thread that wants the outcomes. It must not wait for that function.
    using Dispatcher = std::function<void(std::function<void()>)>;

    /// Without a dispatcher, outcomes arrive on the worker threads.
    explicit JobQueue(Dispatcher dispatcher = {});
    /// Cancels every job and waits for the running ones to stop. Outcomes not yet delivered are dropped.
    ~JobQueue();
    JobQueue(const JobQueue&) = delete;
    JobQueue& operator=(const JobQueue&) = delete;

    JobId submit(Job job);
    void cancel(JobId id);
    void cancelAll();
    /// The jobs that wait or run, oldest first.
    std::vector<JobStatus> status() const;
    /// Blocks until no job waits or runs, and every outcome has been handed to the dispatcher.
    void waitUntilIdle() const;

private:
    class State;
    std::shared_ptr<State> state_;
};

}  // namespace undertone
