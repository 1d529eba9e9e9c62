// Also built alone under ThreadSanitizer, so this uses nothing but the queue.

#include "engine/jobs/job_queue.h"

#include <algorithm>
#include <latch>
#include <map>
#include <mutex>
#include <thread>
#include <utility>

#include <gtest/gtest.h>

namespace undertone::test {
namespace {

using State = JobOutcome::State;

/// Holds outcomes back, as a busy interface thread would.
class JobQueueTest : public testing::Test {
protected:
    Job job(const std::string& name, std::function<void(const Progress&)> work = [](const Progress&) {}) {
        return {.title = name, .work = std::move(work), .done = [this, name](const JobOutcome& outcome) {
                    outcomes[name] = outcome;
                }};
    }

    static Job inSlot(Job job) {
        job.slot = "preview";
        job.priority = Priority::Interactive;
        return job;
    }

    /// Returns once the job runs. It runs until it is cancelled.
    JobId startEndless(Job job) {
        const auto started = std::make_shared<std::latch>(1);
        job.work = [started](const Progress& progress) {
            progress.report(0.5);
            started->count_down();
            while (true) {
                progress.checkpoint();
                std::this_thread::yield();
            }
        };
        const JobId id = queue->submit(std::move(job));
        started->wait();
        return id;
    }

    void deliver() {
        if (queue) {
            queue->waitUntilIdle();
        }
        for (const auto& call : std::exchange(held, {})) {
            call();
        }
    }

    std::map<std::string, JobOutcome> outcomes;
    std::mutex mutex;
    std::vector<std::function<void()>> held;
    std::unique_ptr<JobQueue> queue = std::make_unique<JobQueue>([this](std::function<void()> call) {
        const std::scoped_lock lock(mutex);
        held.push_back(std::move(call));
    });
};

TEST_F(JobQueueTest, ANewPreviewReplacesTheRunningOne) {
    startEndless(inSlot(job("old")));
    queue->submit(inSlot(job("new")));
    deliver();
    EXPECT_EQ(outcomes.at("old").state, State::Cancelled);
    EXPECT_EQ(outcomes.at("new").state, State::Finished);
}

TEST_F(JobQueueTest, AResultThatTurnsStaleOnItsWayIsCancelled) {
    queue->submit(inSlot(job("old")));
    queue->waitUntilIdle();
    queue->submit(inSlot(job("new")));
    deliver();
    EXPECT_EQ(outcomes.at("old").state, State::Cancelled);
    EXPECT_EQ(outcomes.at("new").state, State::Finished);
}

TEST_F(JobQueueTest, CancelsARunningJobAndReportsItsProgress) {
    const JobId id = startEndless(job("export"));
    const std::vector<JobStatus> status = queue->status();
    ASSERT_EQ(status.size(), 1U);
    EXPECT_TRUE(status[0].running);
    EXPECT_EQ(status[0].fraction, 0.5);
    queue->cancel(id);
    deliver();
    EXPECT_EQ(outcomes.at("export").state, State::Cancelled);
    EXPECT_TRUE(queue->status().empty());
}

TEST_F(JobQueueTest, LongJobsNeverHoldUpAPreviewAndAWaitingJobNeverRunsOnceCancelled) {
    startEndless(job("first"));
    startEndless(job("second"));
    std::atomic<bool> ran{false};
    queue->cancel(queue->submit(job("waiting", [&](const Progress&) { ran = true; })));
    startEndless(inSlot(job("preview")));
    queue->cancelAll();
    deliver();
    EXPECT_FALSE(ran);
    EXPECT_EQ(outcomes.size(), 4U);
}

TEST_F(JobQueueTest, HigherPrioritiesGoFirst) {
    std::vector<JobId> blockers;
    for (const Priority priority : {Priority::Background, Priority::Normal}) {
        Job blocker = job("blocker");
        blocker.priority = priority;
        blockers.push_back(startEndless(blocker));
    }
    std::vector<Priority> order;
    std::latch done(2);
    for (const Priority priority : {Priority::Background, Priority::Normal}) {
        queue->submit({.priority = priority, .work = [&, priority](const Progress&) {
                           order.push_back(priority);
                           done.count_down();
                       }});
    }
    queue->cancel(blockers[0]);
    done.wait();
    EXPECT_EQ(order, (std::vector{Priority::Normal, Priority::Background}));
    queue.reset();
}

TEST_F(JobQueueTest, AFailureArrivesAsAnErrorAndTheQueueGoesOn) {
    queue->submit(job("bad", [](const Progress&) { throw DataError("the disk is full"); }));
    queue->submit(job("good"));
    deliver();
    EXPECT_EQ(outcomes.at("bad").state, State::Failed);
    EXPECT_EQ(outcomes.at("bad").error, "the disk is full");
    EXPECT_EQ(outcomes.at("good").state, State::Finished);
}

TEST_F(JobQueueTest, ShutsDownWhileBusyAndCallsNobodyAfterwards) {
    startEndless(job("first"));
    startEndless(job("second"));
    queue->submit(job("waiting"));
    queue.reset();
    deliver();
    EXPECT_TRUE(outcomes.empty());
}

TEST_F(JobQueueTest, OfManyPreviewsFromManyThreadsOnlyTheLastIsShown) {
    {
        std::vector<std::jthread> threads(4);
        for (std::size_t thread = 0; thread < threads.size(); ++thread) {
            threads[thread] = std::jthread([this, thread] {
                for (std::size_t index = 0; index < 50; ++index) {
                    queue->submit(inSlot(job(std::to_string(50 * thread + index))));
                }
            });
        }
    }
    deliver();
    EXPECT_EQ(outcomes.size(), 200U);
    EXPECT_EQ(std::ranges::count(outcomes, State::Finished, [](const auto& entry) { return entry.second.state; }), 1);
}

}  // namespace
}  // namespace undertone::test
