#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <gtest/gtest.h>

#include "engine/formats/catalogues/tables.h"
#include "tests/app/workstation/review/review_fixture.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"

namespace undertone::test {
namespace {

class NewLocator : public ReviewTest {
protected:
    static constexpr double below = 123;

    NewLocator() { openSurvey(folder().path()); }

    std::string path(const char* name) const { return folder() / name; }

    static std::string run(std::vector<std::string> arguments) {
        const Finished finished = Process(builtProgram("extended-cli"), std::move(arguments)).wait();
        EXPECT_EQ(finished.exitCode, 0) << finished.error;
        return finished.out;
    }

    /// At the distance that was set, below one of the string's receivers.
    static void expectItsWork(const Event& event) {
        ASSERT_TRUE(event.location);
        EXPECT_EQ(event.location->method, "nearest");
        EXPECT_EQ(std::fmod(event.location->position.depth - below - 1500, survey().spacing), 0);
        EXPECT_TRUE(event.location->relativeMagnitude);
    }

    void expectItsWorkIn(const char* table) const {
        std::optional<GeoPoint> origin;
        const std::vector<Event> events = readCatalogTable(path(table), origin);
        EXPECT_EQ(events.size(), survey().events.size());
        std::ranges::for_each(events, expectItsWork);
    }

    void chooseItAndLocate() const {
        trigger("locateAll");
        auto& list = find<QComboBox>("locator");
        list.setCurrentIndex(list.findText("Nearest receiver"));
        typeInto(find<QLineEdit>("below.value"), QString::number(below));
        if (window().findChild<QDialog*>() != nullptr && find<QDialog>().isVisible()) {
            acceptDialog();
        }
        settle();
    }
};

TEST(NewLocatorInTheManual, IsTheOneThatIsTested) {
    EXPECT_TRUE(contains(readBytes("docs/architecture.md"), readBytes("tests/extension/nearest_locator.cpp")));
}

TEST_F(NewLocator, AppearsOnTheCommandLineAndInABatch) {
    EXPECT_TRUE(contains(run({"locate", "--help"}), "below=100"));
    EXPECT_TRUE(contains(run({"methods", "--stages"}), "locate.nearest"));

    const std::string model = folder().write("model.csv", "depth_m,vp_m_s,vs_m_s\n0,4200,2450\n");
    run({"batch", path("record.npy"), "--rate", "2000", "--geometry", path("stations.csv"), "--model", model,
         "--locator", "nearest", "--set", "locate.below=123", "-o", path("out")});
    expectItsWorkIn("out/catalog.csv");
    EXPECT_EQ(Project(path("out/catalog.undertone")).settings().stages.one(StageKind::Locate),
              (StageChoice{"nearest", {{"below", "123"}}}));

    run({"locate", path("out/picks.csv"), "--geometry", path("stations.csv"), "--model", model, "-m", "nearest",
         "--set", "below=123", "-o", path("again.csv")});
    expectItsWorkIn("again.csv");
}

TEST_F(NewLocator, AppearsInTheWindowAndInItsBatches) {
    detect();
    const Location first = event().location.value();
    chooseItAndLocate();
    expectItsWork(event());
    EXPECT_EQ(event().otherLocations, std::vector{first});

    trigger("apply-to-all");
    find<QLineEdit>("batch-folder").setText(QString::fromStdString(path("out")));
    find<QPushButton>("batch-run").click();
    settle();
    std::optional<GeoPoint> origin;
    expectItsWork(readCatalogTable(path("out/catalog.csv"), origin).at(0));
    EXPECT_TRUE(errors().empty());
}

}  // namespace
}  // namespace undertone::test
