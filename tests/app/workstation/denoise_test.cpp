#include <numeric>

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>
#include <QTabWidget>
#include <QTreeWidget>
#include <QUndoStack>

#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/state/display_state.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/formats/waveforms/writer.h"
#include "tests/app/workstation/window_fixture.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"
#include "tests/support/records.h"
#include "widgets/plot/diagnostic_view.h"
#include "widgets/section/section_plot.h"

namespace undertone::test {
namespace {

class Denoise : public WindowTest {
protected:
    SectionPlot& raw() const { return denoise().rawSection(); }
    SectionPlot& recovered() const { return denoise().recoveredSection(); }
    SectionPlot& removed() const { return denoise().removedSection(); }
    const Gather& shown() const { return recovered().traces()->gather(); }
    const Recipe& recipe() const { return bench().recipe().recipe(); }
    QPointF at(std::size_t channel, double seconds) const {
        return raw().pointOf({channel, bench().record().archive()->start().plusSeconds(seconds)});
    }
    void type(const QString& key, const QString& text) const {
        typeInto(find<QLineEdit>(key + ".value"), text);
        raw().setFocus();
        settle();
    }
};

TEST_F(Denoise, OpensTunesAndSavesWhatTheCommandLineGives) {
    const auto input = folder() / "event.mseed";
    writeGather(input, smallEvent());
    bench().recipe().resetRecipe(recipeOf("spectral-wiener"));
    trigger("open");
    chooseFile(input);
    ASSERT_TRUE(recovered().traces());
    const QImage rawBefore = raw().grab().toImage();
    const QImage before = recovered().grab().toImage();

    dragSlider(find<QSlider>("threshold"), 0.9);
    settle();
    EXPECT_NE(recovered().grab().toImage(), before);
    EXPECT_EQ(raw().grab().toImage(), rawBefore);

    for (const auto& [command, name] : {std::pair("save-recovered", "window.mseed"),
                                        {"save-removed", "window-removed.mseed"},
                                        {"save-recipe", "tuned.toml"}}) {
        trigger(command);
        chooseFile(folder() / name);
    }
    ASSERT_EQ(errors().join('\n'), "");
    const Finished run = runCli({"denoise", input, "--recipe", folder() / "tuned.toml", "-o", folder() / "cli.mseed",
                                 "--removed", folder() / "cli-removed.mseed"});
    ASSERT_EQ(run.exitCode, 0) << run.error;
    const auto read = [&](const char* name) { return openArchive({folder() / name})->readAll(); };
    EXPECT_TRUE(read("window.mseed").samples() == read("cli.mseed").samples());
    EXPECT_TRUE(read("window-removed.mseed").samples() == read("cli-removed.mseed").samples());
    EXPECT_LT(relativeError(shown(), read("cli.mseed")), 1e-6);
}

TEST_F(Denoise, NeverSavesOverItsInput) {
    const auto input = folder() / "event.mseed";
    writeGather(input, smallEvent());
    const std::string bytes = readBytes(input);
    bench().recipe().resetRecipe(recipeOf("bandpass"));
    bench().open({input});
    settle();
    trigger("save-recovered");
    chooseFile(input);
    EXPECT_TRUE(contains(errors().join('\n').toStdString(), "is an input"));
    EXPECT_EQ(readBytes(input), bytes);
}

TEST_F(Denoise, ADragUpdatesAsItMovesAndIsOneStepOfUndo) {
    openGather(smallEvent());
    const Gather first = shown();
    Gather last = first;
    int changes = 0;
    dragSlider(find<QSlider>("low"), 0.2, 4, [&] {
        settle();
        changes += static_cast<int>(!shown().isSameAs(last));
        last = shown();
    });
    EXPECT_EQ(changes, 4);
    dragSlider(find<QSlider>("low"), 0.6);
    EXPECT_EQ(bench().undoStack().count(), 2);

    trigger("undo");
    EXPECT_TRUE(shown().samples() == last.samples());
    trigger("undo");
    EXPECT_TRUE(shown().samples() == first.samples());
    EXPECT_TRUE(find<QLineEdit>("low.value").placeholderText().startsWith("auto "));
    trigger("redo");
    EXPECT_TRUE(shown().samples() == last.samples());
}

TEST_F(Denoise, AFailingRecipeSaysWhyInPlaceOfAnOldResult) {
    openGather(smallEvent());
    type("high", "50");
    type("low", "200");
    EXPECT_FALSE(recovered().traces());
    EXPECT_TRUE(contains(recovered().accessibleDescription().toStdString(), "must lie below"));
    trigger("undo");
    EXPECT_TRUE(recovered().traces());
    EXPECT_EQ(recovered().accessibleDescription(), "");
}

TEST_F(Denoise, SectionsShareZoomGainAndScale) {
    openGather(smallEvent());
    turnWheel(removed(), at(3, 0.2), 3);
    EXPECT_LT(raw().timeWindow().seconds(), 0.3);
    EXPECT_EQ(raw().view(), removed().view());
    EXPECT_EQ(bench().record().window(), recovered().timeWindow());
    turnWheel(raw(), at(3, 0.2), 2, Qt::ControlModifier);
    EXPECT_DOUBLE_EQ(removed().sectionStyle().gain, 2);
    settle();
    EXPECT_EQ(raw().canvas()->size(), removed().canvas()->size());
    EXPECT_EQ(raw().traces()->unit(), removed().traces()->unit());

    const TimeRange window = bench().record().window();
    emit find<QComboBox>("time-direction").activated(0);
    EXPECT_FALSE(removed().sectionStyle().timeDown);
    EXPECT_EQ(removed().timeWindow(), window);
    trigger("shared-scale");
    EXPECT_NE(raw().traces()->unit(), removed().traces()->unit());
    EXPECT_TRUE(removed().accessibleName().contains("own scale"));
}

TEST_F(Denoise, ClickingATraceShowsItsWaveformAndSpectra) {
    const Gather event = smallEvent();
    openGather(event);
    click(recovered(), at(7, 0.1));
    settle();
    ASSERT_EQ(bench().record().channel(), 7U);
    const Diagnostic& waveform = find<DiagnosticView>("waveform").diagnostic();
    ASSERT_EQ(waveform.curves.size(), 2U);
    EXPECT_NEAR(waveform.curves[0].y[500] - waveform.curves[0].y[400], event[7][500] - event[7][400], 1e-5);
    EXPECT_NEAR(waveform.curves[1].y[500] - waveform.curves[1].y[400], shown()[7][500] - shown()[7][400], 1e-5);
    EXPECT_EQ(find<DiagnosticView>("spectrum").diagnostic().curves.size(), 3U);
    denoise().bottomTabs().setCurrentIndex(1);
    settle();
    EXPECT_EQ(find<DiagnosticView>("spectrogram").plots().size(), 3U);
    hover(raw(), at(4, 0.25));
    EXPECT_TRUE(contains(find<QLabel>("readout").text().toStdString(), event.layout().channels()[4].id));
    EXPECT_TRUE(contains(find<QLabel>("readout").text().toStdString(), "0.2500 s"));
}

TEST_F(Denoise, SpectraOfWhiteNoiseLieAtItsPowerDensity) {
    const std::vector<float> noise = whiteNoise(8000, 3);
    openGather(
        makeGather(1, 1, noise.size(), 500, [&](std::size_t, std::size_t sample) { return 40 + 5 * noise[sample]; }));
    const std::vector<Curve>& curves = find<DiagnosticView>("spectrum").diagnostic().curves;
    for (const Curve* curve : {&curves.front(), &curves.back()}) {
        const double mean =
            std::accumulate(curve->y.begin(), curve->y.end(), 0.0) / static_cast<double>(curve->y.size());
        EXPECT_NEAR(mean, 10 * std::log10(25.0 / 250), 1) << curve->label;
    }
}

TEST_F(Denoise, DraggingMarksTheNoiseWindow) {
    const Gather event = smallEvent();
    openGather(event, "spectral-wiener");
    drag(raw(), at(2, 0.12), at(2, 0.02), Qt::ShiftModifier);
    settle();
    const NoiseChoice noise = bench().recipe().noise();
    ASSERT_TRUE(noise.window);
    EXPECT_NEAR(noise.window->from.secondsSince(event.start()), 0.02, 1e-6);
    EXPECT_NEAR(noise.window->to.secondsSince(event.start()), 0.12, 1e-6);
    EXPECT_TRUE(shown().samples() == runRecipe(event, recipe(), {.noise = noise}).recovered.samples());

    press(Qt::Key_N);
    drag(raw(), at(2, 0.3), at(2, 0.301));
    EXPECT_EQ(bench().recipe().noise().window, noise.window) << "too short to take";
    trigger("undo");
    EXPECT_FALSE(bench().recipe().noise().window);
    trigger("redo");
    openGather(event);
    EXPECT_FALSE(bench().recipe().noise().window) << "it belonged to the last record";
}

TEST_F(Denoise, LearnsTheNoiseFromAFile) {
    const Gather event = smallEvent();
    openGather(event, "spectral-wiener");
    writeGather(folder() / "noise.mseed", event.slice({0, 300}));
    trigger("noise-record");
    chooseFile(folder() / "noise.mseed");
    ASSERT_TRUE(bench().recipe().noise().record);
    EXPECT_EQ(find<QLabel>("noise-source").text(), "noise.mseed");
    EXPECT_EQ(bench().preview().result()->run.steps[0]->input->noise().source(), NoiseModel::Source::NoiseRecord);
}

TEST_F(Denoise, StepsAreAddedMovedBypassedAndRemoved) {
    const Gather event = smallEvent();
    openGather(event);
    const auto shows = [&](std::string_view methods) {
        return shown().samples() == denoised(event, methods).samples();
    };
    trigger("add-spectral-wiener");
    EXPECT_TRUE(shows("bandpass,spectral-wiener"));
    trigger("step-earlier");
    EXPECT_TRUE(shows("spectral-wiener,bandpass"));
    trigger("stop-at-step");
    EXPECT_TRUE(shows("spectral-wiener"));
    EXPECT_EQ(recovered().accessibleName(), "Recovered (after step 1)");
    trigger("stop-at-step");
    find<QListWidget>("steps").item(0)->setCheckState(Qt::Unchecked);
    settle();
    EXPECT_TRUE(shows("bandpass"));
    trigger("remove-step");
    trigger("remove-step");
    EXPECT_TRUE(shown().samples() == event.samples());
    bench().undoStack().setIndex(0);
    EXPECT_EQ(recipe(), recipeOf("bandpass"));
    EXPECT_EQ(find<QListWidget>("steps").count(), 1);
}

TEST_F(Denoise, FlipsBetweenAPinnedResultAndTheCurrentOne) {
    openGather(smallEvent());
    const Gather pinned = shown();
    press(Qt::Key_P);
    type("high", "80");
    const Gather current = shown();
    press(Qt::Key_F);
    EXPECT_TRUE(shown().isSameAs(pinned));
    EXPECT_EQ(recovered().accessibleName(), "Recovered (pinned)");

    bench().display().setScaling({Scaling::Mode::PerTrace});
    settle();
    EXPECT_EQ(recovered().traces()->scaling().mode, Scaling::Mode::PerTrace);
    EXPECT_TRUE(shown().samples() == pinned.samples());
    press(Qt::Key_F);
    EXPECT_TRUE(shown().samples() == current.samples());
}

TEST_F(Denoise, AMethodsPlotsGetTabsAndCostNothingUntilShown) {
    openGather(smallEvent(), "spectral-wiener");
    const std::vector<Diagnostic> plots = bench().preview().result()->run.steps[0]->diagnostics;
    ASSERT_FALSE(plots.empty());
    const QString name = "plot-" + QString::fromStdString(plots.front().key);
    auto& view = find<DiagnosticView>(name);
    type("threshold", "5");
    EXPECT_FALSE(bench().preview().result()->diagnostics);

    denoise().bottomTabs().setCurrentWidget(&view);
    settle();
    const QImage before = view.grab().toImage();
    type("threshold", "1");
    EXPECT_EQ(view.diagnostic().key, plots.front().key);
    EXPECT_NE(view.grab().toImage(), before);

    bench().recipe().setRecipe(recipeOf("bandpass"), "Change");
    settle();
    EXPECT_EQ(window().findChild<DiagnosticView*>(name), nullptr);
}

TEST_F(Denoise, ComparesMethodsOnTheSameWindow) {
    const Gather event = smallEvent();
    openGather(event);
    trigger("show-compare");
    auto& table = find<QTreeWidget>("comparison");
    const auto sections = [&] { return find<QWidget>("compare").findChildren<SectionPlot*>(); };
    ASSERT_EQ(sections().size(), 5);
    QTreeWidgetItem* row = table.findItems("Spectral Wiener", Qt::MatchExactly).at(0);
    EXPECT_GT(row->text(3).toDouble(), 3) << "its window SNR";
    for (const SectionPlot* section : sections()) {
        ASSERT_TRUE(section->traces());
        if (section->accessibleName() == row->text(0)) {
            EXPECT_TRUE(section->traces()->gather().samples() == denoised(event, "spectral-wiener").samples());
        }
    }
    row->setCheckState(0, Qt::Unchecked);
    EXPECT_EQ(sections().size(), 4);
    table.setCurrentItem(row);
    trigger("compare-adopt");
    EXPECT_EQ(recipe(), recipeOf("spectral-wiener"));
    EXPECT_TRUE(raw().isVisible());
}

TEST_F(Denoise, ShowsAwkwardRecordsOnEveryTab) {
    const auto nan = [](std::size_t, std::size_t) { return std::nan(""); };
    const auto ramp = [](std::size_t channel, std::size_t sample) {
        return 1e-40 * static_cast<double>(channel * sample);
    };
    bench().display().setScaling({Scaling::Mode::Agc});
    for (const Gather& gather : {makeGather(1, 1, 1, 100, ramp), makeGather(2, 3, 5, 1e6, ramp),
                                 makeGather(3, 1, 200, 0.1, nan), makeGather(90, 1, 64, 100, ramp)}) {
        openGather(gather);
        for (int tab = 0; tab < 3; ++tab) {
            denoise().bottomTabs().setCurrentIndex(tab);
            settle();
            hover(raw(), at(0, 0));
            EXPECT_FALSE(window().grab().isNull());
        }
        EXPECT_TRUE(raw().traces()->gather().samples().size() == gather.samples().size());
        EXPECT_TRUE(recovered().traces() || !bench().preview().error().isEmpty());
    }
}

}  // namespace
}  // namespace undertone::test
