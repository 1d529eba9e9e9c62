#include "engine/core/memo.h"
#include "engine/core/parallel_scratch.h"
#include "tests/support/expect.h"

namespace undertone::test {
namespace {

TEST(ParallelFor, VisitsEveryIndexOnceAndReusesScratchSpace) {
    std::vector<int> visits(1000);
    std::atomic<std::size_t> made{0};
    parallelForWith(
        visits.size(), [&] { return ++made; }, [&](std::size_t /*scratch*/, std::size_t index) { ++visits[index]; });
    EXPECT_EQ(visits, std::vector<int>(1000, 1));
    EXPECT_LE(made, threadCount());
}

TEST(ParallelFor, AFailureReachesTheCaller) {
    const auto failAtSeven = [](std::size_t index) {
        if (index == 7) {
            throw DataError("seven");
        }
    };
    EXPECT_TRUE(refuses<DataError>([&] { parallelFor(100, failAtSeven); }, "seven"));
}

TEST(ParallelFor, StopsWhenCancelled) {
    const Progress progress([](double) {});
    std::atomic<std::size_t> visits{0};
    const auto cancel = [&](std::size_t) {
        ++visits;
        progress.cancel();
    };
    EXPECT_THROW(parallelFor(100'000, cancel, progress), Cancelled);
    EXPECT_LE(visits, threadCount());
}

TEST(Progress, PartsAddUpAndNeverGoBack) {
    std::vector<double> seen;
    const Progress whole([&](double fraction) { seen.push_back(fraction); });
    whole.step(0, 2).report(0.5);
    whole.step(1, 2).part(0.5, 1).report(0);
    whole.step(0, 2).report(1);
    whole.silent().report(1);
    whole.report(1);
    EXPECT_EQ(seen, (std::vector<double>{0.25, 0.75, 1}));
}

TEST(Memo, MakesEachValueOnceAndForgetsTheOldest) {
    const Memo memo(2);
    int made = 0;
    const auto next = [&] { return ++made; };
    parallelFor(50, [&](std::size_t) { memo.get("a", next); });
    EXPECT_EQ(*memo.get("b", next), 2);
    EXPECT_EQ(*memo.get("a", next), 1);
    EXPECT_EQ(*memo.get("c", next), 3);
    EXPECT_EQ(*memo.get("b", next), 4);
}

TEST(Memo, AVariantReplacesTheOneBefore) {
    const Memo memo;
    const std::weak_ptr<const int> first = memo.get("estimate", "60 Hz", [] { return 1; });
    EXPECT_EQ(*memo.get("estimate", "60 Hz", [] { return 2; }), 1);
    EXPECT_EQ(*memo.get("estimate", "70 Hz", [] { return 3; }), 3);
    EXPECT_TRUE(first.expired());
}

}  // namespace
}  // namespace undertone::test
