#include "engine/batch/batch.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>

#include "app/workstation/project/project_state.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/quality/synthetic.h"
#include "tests/app/workstation/review/review_fixture.h"
#include "tests/app/workstation/window_fixture.h"
#include "tests/support/records.h"
#include "widgets/text.h"

namespace undertone::test {
namespace {

class ApplyToAll : public WindowTest {
protected:
    void SetUp() override {
        std::filesystem::create_directory(folder() / "in");
        writeGather(folder() / "in/event.mseed", synthesise({.receivers = 6, .samples = 4000, .snr = 0}).noisy);
        bench().recipe().resetRecipe(recipeOf("bandpass"));
        bench().open({folder() / "in"});
        settle();
    }
    QString hint() const { return find<QLabel>("batch-hint").text(); }
    void run() const {
        find<QLineEdit>("batch-folder").setText(pathText(folder() / "out"));
        ASSERT_TRUE(find<QPushButton>("batch-run").isEnabled()) << hint().toStdString();
        find<QPushButton>("batch-run").click();
        settle();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
};

TEST_F(ApplyToAll, SavesWhatTheWindowShowsAndOffersTheProject) {
    trigger("flip-channels");
    const Gather shown = bench().preview().result()->run.recovered;
    trigger("apply-to-all");
    run();
    ASSERT_EQ(errors().join('\n'), "");
    EXPECT_LT(relativeError(openArchive({folder() / "out/recovered"})->readAll(), shown), 1e-5);
    EXPECT_TRUE(find<QMessageBox>("batch-report").text().contains("Events: 1 "));

    find<QPushButton>("open-batch-project").click();
    settle();
    EXPECT_EQ(workstation().project().events().size(), 1U);
}

TEST_F(ApplyToAll, ItsReportNamesFieldsAndNoFlags) {
    bench().open({folder() / "in"}, {.rate = 50});
    settle();
    trigger("apply-to-all");
    find<QCheckBox>("batch-detect").click();
    run();
    const QString report = QString::fromStdString(readBytes(folder() / "out/report.txt"));
    EXPECT_TRUE(report.contains("“Rate (Hz)”") && !report.contains("--rate")) << report.toStdString();
}

TEST_F(ApplyToAll, SaysWhatIsLackingAndKeepsAnEarlierBatch) {
    trigger("apply-to-all");
    EXPECT_EQ(hint(), "Choose the output folder.");
    find<QCheckBox>("batch-locate").click();
    EXPECT_EQ(hint(), "Choose a velocity model to locate with.");
    find<QCheckBox>("batch-detect").click();
    run();
    const std::string plan = readBytes(folder() / "out/plan.json");

    trigger("apply-to-all");
    run();
    ASSERT_EQ(errors().size(), 1);
    EXPECT_TRUE(errors()[0].endsWith("“Discard an earlier batch” ticked.")) << errors()[0].toStdString();
    EXPECT_EQ(readBytes(folder() / "out/plan.json"), plan);
    trigger("apply-to-all");
    find<QCheckBox>("batch-restart").click();
    run();
    EXPECT_EQ(errors().size(), 1);
    EXPECT_TRUE(std::filesystem::exists(folder() / "out/events.csv"));
}

/// The project has a model, and a correction that belongs to it.
class ApplyToAllWithAModel : public ReviewTest {
protected:
    ApplyToAllWithAModel() {
        openAndDetect();
        trigger("locateAll");
        find<QAbstractButton>("loadCorrections").click();
        chooseFile(folder().write("delays.csv", "station,phase,correction_ms\nR001,S,4\n"));
        acceptDialog();
        trigger("apply-to-all");
    }

    BatchSpec run() const {
        find<QLineEdit>("batch-folder").setText(pathText(folder() / "out"));
        find<QPushButton>("batch-run").click();
        settle();
        return loadBatchPlan(folder() / "out").spec;
    }
};

TEST_F(ApplyToAllWithAModel, KeepsItForDetectionWithoutLocating) {
    find<QCheckBox>("batch-locate").click();
    const BatchSpec spec = run();
    EXPECT_FALSE(spec.locate);
    EXPECT_TRUE(spec.settings.model);
    EXPECT_EQ(spec.settings.corrections.size(), 1U);
    EXPECT_FALSE(std::filesystem::exists(folder() / "out/catalog.csv"));
}

TEST_F(ApplyToAllWithAModel, DropsItsCorrectionsForAnotherAndSaysWhatItAssumed) {
    find<QLineEdit>("batch-model").setText(pathText(folder().write("other.csv", "depth_m,vp,vs_m_s\n0,4100,2400\n")));
    EXPECT_TRUE(run().settings.corrections.empty());
    QString shown;
    for (const QLabel* label : window().findChildren<QLabel*>("message")) {
        shown += label->text() + label->toolTip();
    }
    EXPECT_TRUE(shown.contains("names no unit") && shown.contains("its own model")) << shown.toStdString();
}

}  // namespace
}  // namespace undertone::test
