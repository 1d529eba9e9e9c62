#include <QAbstractButton>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QTableWidget>

#include "app/workstation/processing/model_editor.h"
#include "engine/formats/catalogues/tables.h"
#include "tests/app/workstation/review/review_fixture.h"
#include "tests/support/expect.h"

namespace undertone::test {
namespace {

class Modelling : public ReviewTest {
protected:
    Modelling() {
        openAndDetect();
        trigger("locateAll");
    }

    ModelEditor& editor() const { return static_cast<ModelEditor&>(find<QWidget>("modelEditor")); }
    void push(const QString& name) const {
        find<QAbstractButton>(name).click();
        settle();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    void type(const QString& table, int row, int column, const QString& text) const {
        find<QTableWidget>(table).item(row, column)->setText(text);
    }
    std::string said(const QString& label) const { return find<QLabel>(label).text().toStdString(); }
};

TEST_F(Modelling, TypedLayersAreCheckedJoinedStoredAndSaved) {
    editor().setModel(VelocityModel({{0, 4000, 2300}}));
    push("addLayer");
    type("layers", 1, 1, "fast");
    EXPECT_TRUE(contains(said("modelFault"), "Row 2"));
    type("layers", 1, 1, "4500");
    type("layers", 1, 5, "0,125");
    EXPECT_EQ(said("modelFault"), "");
    push("joinRows");
    const VelocityModel typed({{0, 4000, 2300}, {500, 4500, 2300}}, {{.vpGradient = 1}, {.epsilon = 0.125}});
    push("saveModel");
    chooseFile(folder() / "saved.csv");
    EXPECT_EQ(readVelocityModel(folder() / "saved.csv"), typed);
    acceptDialog();
    EXPECT_EQ(state().settings().model, typed);
}

TEST_F(Modelling, AFileWithoutUnitsAsksForThem) {
    push("loadModel");
    chooseFile(folder().write("km.csv", "depth,vp,vs\n0,3,1.75\n0.5,4.5,2.5\n"));
    find<QComboBox>("depthUnit").setCurrentText("km");
    find<QComboBox>("speedUnit").setCurrentText("km/s");
    find<QDialog>("modelUnitsDialog").accept();
    EXPECT_EQ(editor().model(), VelocityModel({{0, 3000, 1750}, {500, 4500, 2500}}));
}

TEST_F(Modelling, AShotMendsTheVelocities) {
    editor().setModel(VelocityModel({{0, 0.9 * survey().vp, 0.9 * survey().vs}}));
    push("fitModel");
    push("runFit");
    EXPECT_TRUE(contains(said("fitFault"), "Row 1"));
    const SyntheticEvent shot = survey().events[0];
    const Time fired = state().archive()->range().from.plusSeconds(shot.originSeconds);
    int column = 0;
    for (const QString& text : {QString::fromStdString(state().events().at(1).name), QString::number(shot.source.x),
                                QString::number(shot.source.y), QString::number(shot.source.depth),
                                QString::fromStdString(formatTime(fired))}) {
        type("shots", 0, column++, text);
    }
    push("runFit");
    EXPECT_TRUE(contains(said("misfitSummary"), "Rms from"));
    push("useFit");
    EXPECT_NEAR(editor().model().value().layers()[0].vp / survey().vp, 1, 0.05);
}

TEST_F(Modelling, CorrectionsTakeEnoughEventsOrAFile) {
    push("fitCorrections");
    EXPECT_TRUE(contains(said("fitFault"), "5 located events"));
    find<QDialog>("correctionDialog").reject();
    push("loadCorrections");
    chooseFile(folder().write("delays.csv", "station,phase,correction_ms\nR001,S,4\n"));
    EXPECT_TRUE(contains(said("correctionText"), "up to 4"));
    acceptDialog();
    EXPECT_DOUBLE_EQ(state().settings().corrections.at("R001").s, 0.004);
}

}  // namespace
}  // namespace undertone::test
