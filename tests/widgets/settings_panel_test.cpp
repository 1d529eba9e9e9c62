#include "widgets/settings_panel.h"

#include <QLineEdit>
#include <QToolButton>
#include <gtest/gtest.h>

#include "tests/interface/input.h"

namespace undertone::test {
namespace {

struct TypedSettings {
    std::string label = "none";
    std::filesystem::path templates;
    std::vector<std::string> stations;
    double gain = 1;
};

class SettingFields : public testing::Test {
protected:
    QLineEdit& field(const QString& key) const { return child<QLineEdit>(*panel, key); }

    const SettingTable<TypedSettings> table{
        {&TypedSettings::label, {.key = "label", .label = "Label"}},
        {&TypedSettings::templates, {.key = "templates", .label = "Templates"}},
        {&TypedSettings::stations, {.key = "stations", .label = "Stations"}},
        {&TypedSettings::gain, {.key = "gain", .label = "Gain", .minimum = 0, .maximum = 10}}};
    std::function<void(const std::filesystem::path&)> answer;
    std::unique_ptr<SettingsPanel> panel = std::make_unique<SettingsPanel>(
        table.settings(), SettingValues{{"stations", "A1,B2"}}, 1000,
        [this](std::function<void(const std::filesystem::path&)> then) { answer = std::move(then); });
};

TEST_F(SettingFields, ShowTheGivenValuesAndTheDefaults) {
    EXPECT_EQ(field("stations").text(), "A1,B2");
    EXPECT_EQ(field("label").text(), "");
    EXPECT_EQ(field("label").placeholderText(), "none");
    EXPECT_EQ(panel->values(), (SettingValues{{"stations", "A1,B2"}}));
}

TEST_F(SettingFields, TakeTextPathsAndListsBesideNumbers) {
    showAt(*panel, 400, 300);
    field("label").setText("Stage 4, día 2");
    typeInto(field("templates"), "/data/my picks.csv");
    typeInto(field("stations"), " C3 , D4");
    typeInto(field("gain.value"), "2.5");
    const TypedSettings typed = table.read(panel->values(), "test");
    EXPECT_EQ(typed.label, "Stage 4, día 2");
    EXPECT_EQ(typed.templates, "/data/my picks.csv");
    EXPECT_EQ(typed.stations, (std::vector<std::string>{"C3", "D4"}));
    EXPECT_EQ(typed.gain, 2.5);

    for (const char* key : {"label", "templates", "stations"}) {
        field(key).clear();
    }
    EXPECT_EQ(panel->values(), (SettingValues{{"gain", "2.5"}}));
}

TEST_F(SettingFields, OnlyAPathHasAFileChooserWhichMayAnswerLate) {
    EXPECT_EQ(field("label").parent()->findChild<QToolButton*>(), nullptr);
    child<QToolButton>(*field("templates").parent()).click();
    ASSERT_TRUE(answer);
    answer("/data/chosen.csv");
    EXPECT_EQ(field("templates").text(), "/data/chosen.csv");
    EXPECT_EQ(panel->values().at("templates"), "/data/chosen.csv");

    panel.reset();
    EXPECT_NO_THROW(answer("/data/too late.csv"));
}

}  // namespace
}  // namespace undertone::test
