#include <set>

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QComboBox>
#include <QDialog>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QMimeData>
#include <QScrollBar>
#include <QSettings>
#include <QSplitter>
#include <QTextBrowser>
#include <QTranslator>
#include <QTreeWidget>

#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/shell/recent_files.h"
#include "app/workstation/state/display_state.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/formats/waveforms/writer.h"
#include "tests/app/workstation/window_fixture.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"
#include "tests/support/records.h"
#include "widgets/section/section_plot.h"
#include "widgets/text.h"

namespace undertone::test {
namespace {

class Shell : public WindowTest {
protected:
    Shell() { bench().recipe().resetRecipe(recipeOf("bandpass")); }

    void drop(const std::filesystem::path& path) const {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(pathText(path))});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release(QPointF(5, 5), Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window(), &enter);
        QCoreApplication::sendEvent(&window(), &release);
        settle();
    }

    void clickCard(const QString& title) const {
        for (QAbstractButton* button : window().findChildren<QAbstractButton*>()) {
            if (button->isVisible() && button->accessibleName() == title) {
                button->click();
                settle();
                return;
            }
        }
        FAIL() << "The start page does not offer " << title.toStdString();
    }
};

TEST_F(Shell, TheStartPageOpensTheDemoDenoised) {
    EXPECT_FALSE(denoise().isVisible());
    clickCard("An event in a well");
    EXPECT_TRUE(denoise().isVisible());
    EXPECT_TRUE(denoise().recoveredSection().traces());
    EXPECT_TRUE(find<QLabel>("true-snr").text().startsWith("-3.0 → "));
}

TEST_F(Shell, OpensDroppedRecordsAndRecipes) {
    writeGather(folder() / "sismo año & <b>.mseed", smallEvent());
    drop(folder() / "sismo año & <b>.mseed");
    EXPECT_TRUE(window().windowTitle().startsWith("sismo año & <b>.mseed"));
    const Recipe recipe = recipeWith("bandpass", {"order=2"});
    saveRecipe(folder() / "mine.toml", recipe);
    drop(folder() / "mine.toml");
    EXPECT_EQ(bench().recipe().recipe(), recipe);
}

TEST_F(Shell, ABadFileIsNamedAndTheOpenRecordStays) {
    openGather(smallEvent());
    const ArchivePtr before = bench().record().archive();
    bench().setOpenFailureHandler({});
    for (const auto& path : {folder() / "missing.sgy", folder().write("empty.sgy", ""),
                             folder().write("<i>note.sgy", "Dear crew"), folder().write("broken.toml", "steps = [")}) {
        drop(path);
        const auto& message = find<QLabel>("message");
        EXPECT_TRUE(message.isVisible());
        EXPECT_EQ(message.textFormat(), Qt::PlainText);
        EXPECT_TRUE(contains(message.text().toStdString(), path.filename().string()));
    }
    EXPECT_EQ(bench().record().archive(), before);
}

TEST_F(Shell, AHandlerMaySupplyWhatAFileLacksAndItIsRemembered) {
    writeGather(folder() / "bare.npy", smallEvent());
    const InputOptions options{.rate = 2000, .spacing = 12.5, .channels = {"*Z"}, .layout = TraceLayout::Automatic};
    bench().setOpenFailureHandler([&](const OpenFailure& failure) {
        EXPECT_TRUE(failure.choice && failure.choice->kind() == ChoiceNeeded::Kind::Rate);
        bench().openRecord(failure.paths, options);
        return true;
    });
    drop(folder() / "bare.npy");
    EXPECT_EQ(errors().join('\n'), "");
    restart();
    bench().recipe().resetRecipe(recipeOf("bandpass"));
    clickCard("bare.npy");
    ASSERT_TRUE(bench().record().isOpen());
    EXPECT_EQ(bench().record().source().options, options);
}

TEST_F(Shell, LayoutThemeDisplayAndRecipeOutliveTheWindow) {
    openGather(smallEvent());
    find<QSplitter>("denoise-plots").setSizes({300, 380});
    const QList<int> sizes = find<QSplitter>("denoise-plots").sizes();
    const SectionStyle style{.mode = SectionStyle::Mode::Colour, .timeDown = false};
    bench().display().setStyle(style);
    bench().recipe().setRecipe(recipeWith("bandpass", {"low=33"}), "Tune");
    trigger("theme-dark");
    EXPECT_EQ(denoise().rawSection().canvasBackground().color(), Theme::of(ThemeKind::Dark).canvas);

    applyTheme(ThemeKind::Light);
    restart();
    // A visit that stays on the start page changes nothing.
    restart();
    openGather(smallEvent());
    EXPECT_EQ(find<QSplitter>("denoise-plots").sizes(), sizes);
    EXPECT_EQ(bench().display().style(), style);
    EXPECT_EQ(Theme::current().kind, ThemeKind::Dark);
    trigger("last-recipe");
    EXPECT_EQ(bench().recipe().recipe(), recipeWith("bandpass", {"low=33"}));
    trigger("theme-light");
}

TEST_F(Shell, TheEnginesErrorsAreTranslatedOnce) {
    struct Bracketing : QTranslator {
        bool isEmpty() const override { return false; }
        QString translate(const char* context, const char* text, const char* /*comment*/,
                          int /*count*/) const override {
            return std::string_view(context) == "Engine" ? QString("[%1]").arg(text) : QString();
        }
    } translator;
    QCoreApplication::installTranslator(&translator);
    bench().attempt([] { throw DataError(Message("here")); });
    bench().attempt([] { throw DataError("verbatim"); });
    bench().run({"test"}, [](const Progress&) -> int { throw DataError(Message("in a job")); }, [](int) {});
    settle();
    EXPECT_EQ(errors().join(' '), "[here] verbatim [in a job]");
}

TEST_F(Shell, NoKeyHasTwoMeaningsInAnyWorkspace) {
    openGather(smallEvent());
    for (const QAction* show : window().findChildren<QAction*>()) {
        if (!show->objectName().startsWith("show-") || !show->shortcut().toString().startsWith("Ctrl+")) {
            continue;
        }
        trigger(show->objectName());
        std::set<QKeySequence> keys;
        for (const QAction* action : window().findChildren<QAction*>()) {
            for (const QKeySequence& key : action->isVisible() ? action->shortcuts() : QList<QKeySequence>()) {
                EXPECT_TRUE(keys.insert(key).second)
                    << key.toString().toStdString() << " in " << show->text().toStdString();
            }
        }
        EXPECT_GT(keys.size(), 10U);
    }
}

TEST_F(Shell, ControlsHaveNamesAndTipsAndTabFollowsTheLayout) {
    openGather(smallEvent());
    QStringList visited;
    const QWidget* first = &window();
    for (const QWidget* widget = first->nextInFocusChain(); widget != first; widget = widget->nextInFocusChain()) {
        if (!widget->isVisible() || (widget->focusPolicy() & Qt::TabFocus) == 0 || widget->focusProxy() != nullptr) {
            continue;
        }
        visited.append(widget->objectName());
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        const std::string name = widget->metaObject()->className() + (' ' + widget->objectName()).toStdString();
        EXPECT_FALSE(widget->accessibleName().isEmpty() && (button == nullptr || button->text().isEmpty())) << name;
        if (button != nullptr || widget->inherits("QComboBox") || widget->inherits("QSlider")) {
            EXPECT_FALSE(widget->toolTip().isEmpty()) << name;
        }
    }
    const QStringList expected{"components", "gain", "steps", "method", "low.value", "low", "high.value", "high"};
    visited.removeIf([&](const QString& name) { return !expected.contains(name); });
    EXPECT_EQ(visited.join(' '), expected.join(' '));
}

TEST_F(Shell, HelpListsTheKeysAndOpensTheManual) {
    trigger("keys");
    const auto rows = child<QTreeWidget>(find<QDialog>("keys-window")).findItems("Flip", Qt::MatchRecursive);
    ASSERT_EQ(rows.size(), 1);
    EXPECT_EQ(rows[0]->text(1), "F");
    trigger("manual");
    EXPECT_TRUE(child<QTextBrowser>(find<QDialog>("manual-window")).toPlainText().startsWith("The window"));
}

Finished runWindow(std::vector<std::string> arguments) {
    return Process(builtProgram("undertone"), std::move(arguments)).wait();
}

TEST(Program, TakesAScreenshotWithoutADisplayAndKeepsAnOldOne) {
    const ScratchFolder folder;
    const std::string picture = folder / "demo.png";
    const Finished run = runWindow({"--demo", "-m", "bandpass", "--noise-window", "0:0.1", "--screenshot", picture});
    ASSERT_EQ(run.exitCode, 0) << run.error;
    EXPECT_EQ(run.error, "");
    const QImage light(pathText(picture));
    EXPECT_EQ(light.size(), QSize(1366, 768));
    EXPECT_TRUE(contains(runWindow({"--demo", "--screenshot", picture}).error, "--force"));
    EXPECT_EQ(runWindow({"--theme", "dark", "--screenshot", picture, "--force"}).exitCode, 0);
    EXPECT_LT(QImage(pathText(picture)).pixelColor(5, 400).lightness(), 100);
}

TEST(Program, NamesFaultsAndWritesNothing) {
    const ScratchFolder folder;
    const auto expectRefusal = [&](std::vector<std::string> arguments, int code, std::string_view words) {
        arguments.insert(arguments.end(), {"--screenshot", folder / "out.png"});
        const Finished run = runWindow(arguments);
        EXPECT_EQ(run.exitCode, code) << words;
        EXPECT_TRUE(contains(run.error, words));
        EXPECT_FALSE(std::filesystem::exists(folder / "out.png"));
    };
    expectRefusal({folder / "missing.sgy"}, 1, "missing.sgy");
    expectRefusal({"--demo", "-m", "bandpass", "--noise-window", "5:6"}, 1, "noise window");
    expectRefusal({"--demo", "-m", "magic"}, 2, "bandpass");
    expectRefusal({"--demo", "--theme", "pink"}, 2, "light, dark");
}

TEST_F(Shell, OpensRealRecordings) {
    SKIP_WITHOUT_RECORDINGS();
    for (const auto& [name, channels] :
         {std::pair("downhole/weak.sgy", 60U), {"icequake/mseed", 36U}, {"das/long.npy", 960U}}) {
        bench().open({recording(name)}, {.rate = channels == 960 ? std::optional(2000.0) : std::nullopt});
        settle();
        ASSERT_TRUE(denoise().recoveredSection().traces()) << name;
        EXPECT_EQ(denoise().recoveredSection().shownChannels().size(), channels);
    }
}

}  // namespace
}  // namespace undertone::test
