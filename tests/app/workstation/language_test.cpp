#include "app/workstation/language/language.h"

#include <QAction>
#include <QSettings>

#include "tests/app/workstation/window_fixture.h"
#include "widgets/text.h"

namespace undertone::test {
namespace {

using LanguageTest = WindowTest;

TEST_F(LanguageTest, TheChoiceReachesTheWindowAndTheEnginesLabels) {
    const QString english = find<QAction>("manual").text();
    find<QAction>("language-zh_CN").trigger();
    loadLanguage(bench().settings());
    restart();
    EXPECT_NE(find<QAction>("manual").text(), english);
    EXPECT_EQ(engineText("Frequency"), "频率");
    EXPECT_TRUE(find<QAction>("language-zh_CN").isChecked());

    find<QAction>("language-en").trigger();
    loadLanguage(bench().settings());
    EXPECT_EQ(engineText("Frequency"), "Frequency");
}

}  // namespace
}  // namespace undertone::test
