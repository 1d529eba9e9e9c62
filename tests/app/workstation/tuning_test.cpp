#include "engine/quality/tuning.h"

#include <cmath>

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "tests/app/workstation/window_fixture.h"
#include "tests/support/records.h"
#include "widgets/plot/diagnostic_view.h"
#include "widgets/section/section_plot.h"
#include "widgets/text.h"

namespace undertone::test {
namespace {

class Tuning : public WindowTest {
protected:
    const Recipe& recipe() const { return bench().recipe().recipe(); }
    QString label(const QString& name) const { return find<QLabel>(name).text(); }
    DiagnosticView& plot() const { return find<DiagnosticView>("sweep-plot"); }

    /// Opens an event with a band-pass that is far too narrow for it, and injects a generated one.
    void SetUp() override {
        openGather(smallEvent());
        bench().recipe().resetRecipe(recipeWith("bandpass", {"low=2", "high=20"}));
        inject(1);
    }
    void inject(int source) const {
        emit find<QComboBox>("injected-event").activated(source);
        settle();
    }
    static Trial trial() { return plantEvent(smallEvent(), {}, {.event = PlantSpec::Event::Generated}); }
};

TEST_F(Tuning, ScoresTheInjectedEventAsTheEngineDoesAndFollowsTheRecipe) {
    trigger("inject");
    const Recovery expected = runTrial(trial(), recipe());
    EXPECT_EQ(label("snr-after"), fixedText(expected.snr, 1) + " dB");
    EXPECT_EQ(label("amplitude-after"), fixedText(100 * expected.amplitude, 0) + "%");
    EXPECT_EQ(label("polarity-after"), fixedText(100 * expected.polarity, 0) + "%");

    typeInto(find<QLineEdit>("injected-snr.value"), "-6");
    bench().recipe().setRecipe({}, "Clear");
    settle();
    EXPECT_NEAR(label("snr-before").chopped(3).toDouble(), -6, 0.3);
    EXPECT_EQ(label("snr-after"), label("snr-before"));
    EXPECT_EQ(label("onset-after"), label("onset-before"));
}

TEST_F(Tuning, InjectsAChosenEventOrSaysWhyNot) {
    trigger("inject");
    writeGather(folder() / "other-array.mseed", synthesise({.receivers = 2, .samples = 1000}).clean);
    inject(3);
    chooseFile(folder() / "other-array.mseed");
    const Plot& trace = *find<DiagnosticView>("planted-trace").plots().front();
    EXPECT_TRUE(trace.accessibleDescription().contains("has 6 channels"));
    EXPECT_EQ(label("snr-after"), "–");

    inject(2);
    const Trial chosen = plantEvent(smallEvent(), {}, {.event = PlantSpec::Event::Chosen, .chosen = smallEvent()});
    EXPECT_EQ(label("snr-after"), fixedText(runTrial(chosen, recipe()).snr, 1) + " dB");
}

TEST_F(Tuning, AClickOnASweepAppliesThePointAndCanBeUndone) {
    const Recipe before = recipe();
    find<QComboBox>("sweep-first").setCurrentIndex(1);
    find<QSpinBox>("sweep-values").setValue(5);
    trigger("sweep");
    const Curve best = plot().diagnostic().curves.at(1);
    click(*plot().plots().front(), {best.x[0], best.y[0]});
    EXPECT_EQ(recipe().steps[0].values.at("high"), best.x[0]);
    EXPECT_EQ(recipe().steps[0].values.at("low"), 2);
    EXPECT_EQ(plot().diagnostic().markers.at(0).value, best.x[0]);
    trigger("undo");
    EXPECT_EQ(recipe(), before);

    bench().recipe().setRecipe(recipeOf("wiener"), "Another method");
    EXPECT_TRUE(plot().diagnostic().curves.empty());
}

TEST_F(Tuning, ASweepOfTwoParametersIsAnImageThatSetsBoth) {
    find<QComboBox>("sweep-second").setCurrentIndex(2);
    find<QSpinBox>("sweep-values").setValue(4);
    trigger("sweep");
    ASSERT_EQ(plot().diagnostic().images.size(), 1U);
    const Curve best = plot().diagnostic().curves.at(0);
    const double top = std::ranges::max(plot().diagnostic().images[0].values.flat(), {},
                                        [](float value) { return std::isnan(value) ? -1e9F : value; });
    click(*plot().plots().front(), {best.x[0], best.y[0]});
    EXPECT_NEAR(runTrial(trial(), recipe()).snr, top, 1e-3);
}

TEST_F(Tuning, TuneImprovesTheRecipeInOneUndoableStep) {
    const Recipe before = recipe();
    trigger("tune");
    EXPECT_GT(runTrial(trial(), recipe()).snr, runTrial(trial(), before).snr + 3);
    EXPECT_TRUE(label("tuning-outcome").startsWith("Tuned from"));
    EXPECT_FALSE(find<QWidget>("trial-job").isVisible());
    trigger("undo");
    EXPECT_EQ(recipe(), before);
}

TEST_F(Tuning, TuneLeavesTheRecipeIfCancelledOrEditedMeanwhile) {
    const Recipe before = recipe();
    find<QAction>("tune").trigger();
    ASSERT_TRUE(find<QPushButton>("cancel-trial").isVisible());
    find<QPushButton>("cancel-trial").click();
    settle();
    EXPECT_EQ(recipe(), before);

    find<QAction>("tune").trigger();
    bench().recipe().setRecipe(recipeOf("wiener"), "Another method");
    settle();
    EXPECT_EQ(recipe(), recipeOf("wiener"));
    ASSERT_TRUE(find<QPushButton>("apply-tuned").isVisible());
    find<QPushButton>("apply-tuned").click();
    EXPECT_EQ(recipe().steps[0].method, "bandpass");

    bench().recipe().setRecipe({}, "Clear");
    trigger("tune");
    EXPECT_EQ(errors().join('\n'), "No step of the recipe has a numeric parameter to tune.");
}

TEST_F(Tuning, LeakageTintsRemovedOnlyWhereSignalWasTaken) {
    SectionPlot& removed = denoise().removedSection();
    const auto tintedPixels = [&](const Recipe& steps) {
        bench().recipe().resetRecipe(steps);
        settle();
        const QImage plain = removed.canvas()->grab().toImage();
        trigger("leakage");
        const QImage tinted = removed.canvas()->grab().toImage();
        trigger("leakage");
        EXPECT_EQ(removed.canvas()->grab().toImage(), plain);
        // The key lies along the bottom.
        int count = 0;
        for (int y = 0; y < plain.height() * 3 / 4; ++y) {
            for (int x = 0; x < plain.width(); ++x) {
                count += qBlue(plain.pixel(x, y)) - qBlue(tinted.pixel(x, y)) > 90 ? 1 : 0;
            }
        }
        return count;
    };
    openGather(synthesise({.receivers = 6, .samples = 1000, .snr = 10}).noisy);
    const int harmless = tintedPixels(recipeWith("bandpass", {"low=1", "high=600"}));
    EXPECT_GT(tintedPixels(recipeWith("bandpass", {"low=1", "high=70", "order=1"})), 5 * harmless + 500);
}

}  // namespace
}  // namespace undertone::test
