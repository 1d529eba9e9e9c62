#include "app/workstation/state/preview.h"

#include <atomic>
#include <thread>

#include <QScrollBar>
#include <QToolButton>

#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/state/display_state.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/jobs/stream_recipe.h"
#include "engine/quality/synthetic.h"
#include "tests/app/workstation/window_fixture.h"
#include "tests/support/records.h"
#include "widgets/parameter_panel.h"
#include "widgets/section/section_plot.h"

namespace undertone::test {
namespace {

/// A month at 1 kHz that takes no memory, and notes the most that was read at once.
class EndlessArchive : public Archive {
public:
    const LayoutPtr& layout() const override { return layout_; }
    Time start() const override { return {}; }
    std::size_t sampleCount() const override { return 2'592'000'000; }
    Gather read(SampleRange range) const override {
        longestRead = std::max(longestRead.load(), range.size());
        Matrix<double> samples(3, range.size());
        for (std::size_t channel = 0; channel < samples.rows(); ++channel) {
            std::ranges::copy(whiteNoise(range.size(), range.begin + channel), samples[channel].begin());
        }
        return {layout_, timeOf(range.begin), std::move(samples)};
    }

    mutable std::atomic<std::size_t> longestRead{0};

private:
    LayoutPtr layout_ = std::make_shared<const Layout>(Layout::numberedChannels(1, 3), 1000);
};

class Previews : public WindowTest {
protected:
    /// Asks for a job that gives `value` once it is released.
    void request(int value, LatestJobRunner::OnNewRequest onNewRequest = LatestJobRunner::OnNewRequest::KeepRunning) {
        const auto work = [this, value](const Progress& progress) {
            ++started;
            while (!released) {
                progress.checkpoint();
                std::this_thread::yield();
            }
            return value;
        };
        runner.run(work, [this](int result) { results.push_back(result); }, onNewRequest);
    }

    std::atomic<int> started{0};
    std::atomic<bool> released{false};
    std::vector<int> results;
    QStringList failures;
    LatestJobRunner runner{bench().jobs(), "Test", [this](const QString& why) { failures.append(why); }, nullptr};
};

TEST_F(Previews, ARunnerFinishesTheRunningJobAndThenSendsOnlyTheNewest) {
    for (int value = 1; value <= 5; ++value) {
        request(value);
    }
    released = true;
    settle();
    EXPECT_EQ(results.back(), 5);
    EXPECT_LE(started, 2);
}

TEST_F(Previews, ARunnerGivesUpASlowJobOnceRequestsPause) {
    for (const auto onNewRequest :
         {LatestJobRunner::OnNewRequest::KeepRunning, LatestJobRunner::OnNewRequest::Cancel}) {
        started = 0;
        released = false;
        results.clear();
        request(1, onNewRequest);
        ASSERT_TRUE(waitUntil([&] { return started == 1; }));
        request(2);
        ASSERT_TRUE(waitUntil([&] { return started == 2; }));
        released = true;
        settle();
        EXPECT_EQ(results, std::vector{2});
    }
    EXPECT_TRUE(failures.isEmpty());
}

TEST_F(Previews, ASlowJobIsListedAndCanBeCancelled) {
    request(1);
    auto& cancel = find<QToolButton>("cancel-job");
    ASSERT_TRUE(waitUntil([&] { return cancel.isVisible(); }));
    cancel.click();
    settle();
    EXPECT_TRUE(results.empty());
    EXPECT_EQ(failures.size(), 1);
}

TEST_F(Previews, TheLastResultStaysAndIsMarkedUntilTheNextArrives) {
    openGather(smallEvent());
    SectionPlot& section = denoise().recoveredSection();
    const QImage fresh = section.grab().toImage();
    const DisplayTracesPtr old = section.traces();
    for (int worker = 0; worker < 3; ++worker) {
        bench().jobs().submit({.priority = Priority::Interactive, .work = [this](const Progress& progress) {
                                   while (!released && !progress.isCancelled()) {
                                       std::this_thread::yield();
                                   }
                               }});
    }
    bench().recipe().edit({"high", 60});
    EXPECT_TRUE(waitUntil([&] { return section.grab().toImage() != fresh; }));
    EXPECT_TRUE(bench().preview().isStale());
    EXPECT_EQ(section.traces(), old);
    released = true;
    settle();
    EXPECT_NE(section.traces(), old);
    trigger("undo");
    EXPECT_EQ(section.grab().toImage(), fresh);
}

TEST_F(Previews, AMonthScrollsInBoundedMemory) {
    const auto archive = std::make_shared<EndlessArchive>();
    RecordState& record = bench().record();
    bench().recipe().resetRecipe(recipeOf("bandpass"));
    // Unattended, the overview strip only samples a long record.
    bench().setUnattended(true);
    record.open({.archive = archive});
    settle();
    const auto coversWindow = [&] {
        const TimeRange shown = denoise().recoveredSection().traces()->gather().range();
        constexpr double oneSample = 1e-3;
        return shown.from <= record.window().from.plusSeconds(oneSample) &&
               shown.to >= record.window().to.plusSeconds(-oneSample);
    };
    const ExcerptPtr first = bench().preview().excerpt();
    trigger("later");
    EXPECT_EQ(bench().preview().excerpt(), first) << "a short scroll reads nothing";

    auto& bar = child<QScrollBar>(denoise(), "time-scroll");
    ASSERT_TRUE(bar.isVisible());
    bar.setValue(bar.maximum() / 2);
    settle();
    EXPECT_NEAR(record.window().from.secondsSince({}), 15 * 86400, 10);
    EXPECT_TRUE(coversWindow());

    const Time middle = record.window().from;
    trigger("zoom-all");
    EXPECT_NEAR(record.window().seconds(), record.longestWindow(), 1e-6);
    EXPECT_TRUE(record.window().contains(middle));
    EXPECT_TRUE(coversWindow());
    EXPECT_LE(archive->longestRead, blockLength(*archive->layout()));
}

TEST_F(Previews, ADraftOfTheVisiblePartComesFirst) {
    const std::vector<float> noise = whiteNoise(100'000, 1);
    const Gather large =
        makeGather(20, 1, noise.size(), 1000, [&](std::size_t, std::size_t sample) { return noise[sample]; });
    std::vector<std::size_t> lengths;
    const QObject listener;
    QObject::connect(&bench().preview(), &Preview::resultChanged, &listener, [&] {
        if (const PreviewResultPtr& result = bench().preview().result()) {
            lengths.push_back(result->run.recovered.sampleCount());
            EXPECT_EQ(bench().preview().isDraft(), lengths.size() == 1);
            EXPECT_EQ(result->recoveredTraces->unit(), bench().preview().excerpt()->traces->unit());
        }
    });
    bench().recipe().resetRecipe(recipeOf("bandpass"));
    bench().record().open({.archive = archiveOf(large)});
    bench().record().setWindow({large.timeOf(50'000), large.timeOf(52'000)});
    settle();
    EXPECT_EQ(lengths, (std::vector<std::size_t>{2500, 100'000}));
}

TEST_F(Previews, ADraftLeavesOutTheReceiversThatAreNotInView) {
    const Gather wide = synthesise({.receivers = 100, .spacing = 3, .samples = 600}).noisy;
    openGather(wide);
    SectionPlot& section = denoise().rawSection();
    section.setView({{39.5, 49.5}, section.view().y});
    const SampleRange receivers = bench().display().visibleReceivers();
    EXPECT_EQ(receivers, (SampleRange{40, 50}));

    const Excerpt& whole = *bench().preview().excerpt();
    const DraftPart part = withMargins(whole, visiblePart(whole, wide.range(), receivers));
    EXPECT_EQ(part, (DraftPart{{0, 600}, {28, 62}}));
    for (const char* method : {"auto", "tensor", "wiener"}) {
        const Gather draft = computePreview({draftExcerpt(whole, part), recipeOf(method)}, nullptr, {})->run.recovered;
        const auto isSilent = [&](std::size_t receiver) { return std::ranges::count(draft[3 * receiver], 0) == 600; };
        EXPECT_TRUE(isSilent(0) && isSilent(99) && !isSilent(45)) << method;
    }
}

TEST_F(Previews, ARecordOfUnlikeChannelsOpensNormalisedPerTrace) {
    const Gather event = smallEvent();
    openGather(edited(event, [](Matrix<double>& samples) {
        std::ranges::for_each(samples.flat().first(samples.size() / 2), [](double& value) { value *= 1000; });
    }));
    const SectionPlot& section = denoise().recoveredSection();
    EXPECT_EQ(section.traces()->scaling().mode, Scaling::Mode::PerTrace);
    openGather(event);
    EXPECT_EQ(section.traces()->scaling().mode, Scaling::Mode::Global);
}

TEST_F(Previews, AReplacedArchiveKeepsTheViewAndIsDenoised) {
    const Gather event = smallEvent();
    openGather(event);
    const TimeRange zoomed{event.timeOf(200), event.timeOf(900)};
    bench().record().setWindow(zoomed);
    bench().record().replaceArchive(archiveOf(scaled(event, -1)));
    settle();
    const SectionPlot& section = denoise().recoveredSection();
    EXPECT_EQ(section.timeWindow(), zoomed);
    EXPECT_LT(relativeError(section.traces()->gather(), scaled(denoised(event, "bandpass"), -1)), 1e-5);
}

TEST_F(Previews, ATrialGivesUpAtItsDeadline) {
    const ArchivePtr archive = archiveOf(smallEvent());
    const PreviewRequest request{.excerpt = loadExcerpt({archive, {0, archive->sampleCount()}}, nullptr),
                                 .recipe = recipeOf("wiener")};
    EXPECT_EQ(computePreviewWithin(0, request, nullptr, {}), nullptr);
    EXPECT_EQ(computePreviewWithin(1e6, request, nullptr, {})->run.recovered.samples(),
              computePreview(request, nullptr, {})->run.recovered.samples());
}

}  // namespace
}  // namespace undertone::test
