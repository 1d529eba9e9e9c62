#include "tests/app/workstation/review/review_fixture.h"

#include <QDialog>
#include <fmt/core.h>

#include "app/workstation/processing/model_editor.h"
#include "app/workstation/state/recipe_state.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/text_file.h"

namespace undertone::test {

ReviewTest::ReviewTest() {
    qputenv("XDG_DATA_HOME", (folder() / "share").c_str());
}

SyntheticSpec ReviewTest::survey() {
    return {.receivers = 8,
            .spacing = 40,
            .samples = 12000,
            .events = {{.originSeconds = 1},
                       {.source = {280, 250, 1650}, .originSeconds = 2.7, .size = 0.8},
                       {.source = {200, 380, 1760}, .originSeconds = 4.5, .size = 0.35}},
            .snr = 5};
}

Pick ReviewTest::pickAt(std::string_view station, Wave phase) const {
    const Pick* pick = findPick(event(), station, phase);
    if (pick == nullptr) {
        throw std::runtime_error(fmt::format("{} has no {} pick.", station, letterOf(phase)));
    }
    return *pick;
}

void ReviewTest::openSurvey(const std::filesystem::path& place) const {
    const Gather gather = synthesise(survey()).noisy;
    std::string stations = "station,x_m,y_m,depth_m\n";
    for (const auto& [name, position] : gather.layout().geometry().stations) {
        stations += fmt::format("{},{},{},{}\n", name, position.x, position.y, position.depth);
    }
    std::filesystem::create_directories(place);
    writeTextFile(place / "stations.csv", stations, true);
    writeGather(place / "record.npy", gather, {.overwrite = true});
    bench().recipe().resetRecipe(recipeOf("bandpass"));
    bench().open({place / "record.npy"}, {.rate = gather.rate(), .geometry = place / "stations.csv"});
    settle();
}

void ReviewTest::detect() const {
    trigger("detect");
    static_cast<ModelEditor&>(find<QWidget>("modelEditor")).setModel(VelocityModel({{0, survey().vp, survey().vs}}));
    acceptDialog();
}

void ReviewTest::openAndDetect() const {
    openSurvey(folder() / "site");
    detect();
}

void ReviewTest::acceptDialog() const {
    find<QDialog>().accept();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    window().activateWindow();
    settle();
}

void ReviewTest::pressAll(std::initializer_list<QKeySequence> keys) const {
    for (const QKeySequence& key : keys) {
        press(key);
    }
}

}  // namespace undertone::test
