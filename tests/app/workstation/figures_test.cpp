#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QTabWidget>

#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/figures/figure_files.h"
#include "app/workstation/figures/report.h"
#include "app/workstation/figures/report_pages.h"
#include "app/workstation/figures/views.h"
#include "app/workstation/state/recipe_state.h"
#include "engine/formats/waveforms/writer.h"
#include "tests/app/workstation/review/review_fixture.h"
#include "tests/support/expect.h"
#include "tests/support/process.h"
#include "widgets/figures/page_flow.h"
#include "widgets/text.h"

namespace undertone::test {
namespace {

qsizetype pageCount(const std::filesystem::path& pdf) {
    return QByteArray::fromStdString(readBytes(pdf)).count("/Type /Page\n");
}

class Exporting : public ReviewTest {
protected:
    void tick(const QString& view) const {
        const auto& views = find<QListWidget>("figure-views");
        for (int row = 0; row < views.count(); ++row) {
            if (views.item(row)->data(Qt::UserRole) == view) {
                views.item(row)->setCheckState(Qt::Checked);
            }
        }
    }

    void clickWhenReady(const QString& name) const {
        auto& button = find<QPushButton>(name);
        ASSERT_TRUE(waitUntil([&] { return button.isEnabled(); }));
        button.click();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        settle();
    }

    void markCurrent(ReviewStatus status, const std::string& comment) const {
        const auto mark = [=](Event& edited, const PipelineSettings&) {
            edited.status = status;
            edited.comment = comment;
        };
        state().editEvent(state().currentId(), mark, {"test"});
    }
};

TEST_F(Exporting, SavesAViewThatWasNotOnShowAndPutsTheWindowBack) {
    openGather(smallEvent());
    press(Qt::CTRL | Qt::Key_E);
    tick("snr");
    find<QComboBox>("figure-size").setCurrentIndex(2);
    find<QLineEdit>("figure-title").setText("<i>Shot</i>");
    clickWhenReady("figure-save");
    chooseFile(folder() / "out.svg");

    const std::string svg = readBytes(folder() / "out.svg");
    for (const char* part : {"width=\"210mm\"", "&lt;i&gt;Shot", ">Removed<", "(d)", ">SNR<", "bandpass"}) {
        EXPECT_NE(svg.find(part), std::string::npos) << part;
    }
    EXPECT_EQ(denoise().bottomTabs().currentIndex(), 0);
    EXPECT_TRUE(errors().isEmpty());

    restart();
    openGather(smallEvent());
    trigger("export-figure");
    EXPECT_EQ(find<QDoubleSpinBox>("figure-height").value(), 297);
}

TEST_F(Exporting, SaysWhyThereIsNoPreviewAndCopies) {
    openGather(smallEvent());
    trigger("export-figure");
    find<QDoubleSpinBox>("figure-width").setValue(30);
    find<QDoubleSpinBox>("figure-font").setValue(30);
    EXPECT_TRUE(waitUntil([&] { return find<QLabel>("figure-preview").text().contains("no room"); }));
    EXPECT_FALSE(find<QPushButton>("figure-save").isEnabled());

    find<QComboBox>("figure-size").setCurrentIndex(0);
    clickWhenReady("figure-copy");
    EXPECT_EQ(QApplication::clipboard()->image().size(), QSize(1004, 1004));
    QApplication::clipboard()->clear();
    trigger("copy-figure");
    EXPECT_TRUE(QApplication::clipboard()->mimeData()->data("image/svg+xml").contains(">Recovered<"));
}

TEST_F(Exporting, ReportsAFileThatCannotBeWritten) {
    openGather(smallEvent());
    trigger("export-figure");
    clickWhenReady("figure-save");
    chooseFile(folder() / "out.tiff");
    EXPECT_TRUE(errors().join("").contains(".pdf, .svg or .png"));

    // The name is free when the report starts, and taken when it ends.
    startReport(workstation().figureSources(), {}, folder() / "qc.pdf", false);
    folder().write("qc.pdf", "mine");
    settle();
    EXPECT_TRUE(errors().back().contains("qc.pdf"));
    EXPECT_EQ(readBytes(folder() / "qc.pdf"), "mine");
}

TEST_F(Exporting, DrawsEveryViewOfAProject) {
    openAndDetect();
    QStringList names;
    for (const FigureView& view : figureViews(workstation().figureSources())) {
        names.append(view.name);
        revealWidget(workstation().figureSources(), view.widget);
        settle();
        EXPECT_GT(drawFigure(figureOf({view}), {}).marks.size(), 5U) << view.name.toStdString();
    }
    for (const char* name : {"raw", "spectrogram", "compare", "detections", "event", "receiver", "hodogram", "map"}) {
        EXPECT_TRUE(names.contains(name)) << name;
    }
}

TEST_F(Exporting, GivesEachChosenEventAPageAndLeavesNothingIfCancelled) {
    openAndDetect();
    markCurrent(ReviewStatus::Accepted, "clear");
    trigger("export-report");
    EXPECT_EQ(find<QComboBox>("report-pages").currentText(), "Accepted events (1)");
    find<QDialog>("report-dialog").accept();
    chooseFile(folder() / "one.pdf");
    const ReportOptions all{.events = chooseEvents(state().events(), EventChoice::All)};
    startReport(workstation().figureSources(), all, folder() / "all.pdf", false);
    settle();
    EXPECT_EQ(pageCount(folder() / "all.pdf"), pageCount(folder() / "one.pdf") + std::ssize(all.events) - 1);
    EXPECT_GT(all.events.size(), 1U);

    startReport(workstation().figureSources(), all, folder() / "cancelled.pdf", false);
    bench().jobs().cancelAll();
    settle();
    EXPECT_FALSE(std::filesystem::exists(folder() / "cancelled.pdf"));
    EXPECT_TRUE(errors().isEmpty());
}

/// Every piece of text on the pages that `fill` makes.
QStringList printedTexts(const std::function<void(PageFlow&)>& fill) {
    QStringList texts;
    PageFlow flow(ReportOptions::a4, {}, ThemeKind::Light, [&](const Drawing& page) {
        for (const Drawing::Mark& mark : page.marks) {
            if (const auto* text = std::get_if<Drawing::Text>(&mark.what)) {
                texts.append(text->text);
            }
        }
    });
    fill(flow);
    flow.endPage();
    return texts;
}

TEST_F(Exporting, AReportsWarningsNameFieldsAndNoFlags) {
    writeGather(folder() / "event.mseed", smallEvent());
    const ReportContent content{.archive = openArchive({folder() / "event.mseed"}, {.rate = 50})};
    const QString text = printedTexts([&](PageFlow& flow) { addDataSummary(flow, content); }).join(' ');
    EXPECT_TRUE(contains(content.archive->warnings().at(0), "--rate"));
    EXPECT_TRUE(text.contains("“Rate") && !text.contains("--")) << text.toStdString();
}

TEST_F(Exporting, AReportsThresholdHasItsFalseAlarmRate) {
    const ReportContent content{.threshold = 4.5, .falseAlarmRate = 2};
    const QString text = printedTexts([&](PageFlow& flow) { addProcessing(flow, content); }).join(' ');
    EXPECT_TRUE(text.contains("threshold 4.5 · false alarms an hour: 2")) << text.toStdString();
}

TEST_F(Exporting, PrintsCommentsAndStationsAsTyped) {
    const Event typed{.name = "<h1>7",
                      .picks = {{.station = "<b>A&amp;", .method = Pick::manualMethod}},
                      .status = ReviewStatus::Rejected,
                      .comment = "<img src=x> %1 &lt;"};
    const ReportContent content{.summaries = {{1, summarise(typed)}}};
    const QStringList texts = printedTexts([&](PageFlow& flow) {
        startCatalogue(flow, content);
        addCatalogueRows(flow, content, std::array<EventId, 1>{1});
        addEventPage(flow, content, typed, readEvent(content, typed, {}));
    });
    EXPECT_EQ(texts.count("<img src=x> %1 &lt;"), 2);
    EXPECT_EQ(texts.count("Rejected"), 2);
    for (const char* text : {"Event <h1>7", "<b>A&amp;", "The recordings are missing."}) {
        EXPECT_TRUE(texts.contains(text)) << text;
    }
}

TEST_F(Exporting, AFigureRecordsTheRecipeOfWhatItShows) {
    openAndDetect();
    const auto recipeIn = [this](const QString& view) {
        saveFigure(bench(), viewsNamed(workstation().figureSources(), {view}), {.dpi = 50}, folder() / "view.png",
                   true);
        settle();
        return QImage(pathText(folder() / "view.png")).text("Recipe").toStdString();
    };
    EXPECT_TRUE(parseRecipe(recipeIn("event")).steps.empty());
    bench().recipe().setRecipe(recipeOf("winsorize"), "test");
    press(Qt::Key_F);
    EXPECT_EQ(parseRecipe(recipeIn("event")).steps, recipeOf("winsorize").steps);
    trigger("show-compare");
    EXPECT_TRUE(contains(recipeIn("compare"), "spectral-wiener"));
}

TEST_F(Exporting, WithoutADisplayAnEventIsShownRawAndRecovered) {
    openAndDetect();
    const Finished run =
        Process(builtProgram("undertone"), {state().project()->path(), "--export", folder() / "event.svg", "-m",
                                            "winsorize", "--view", "event,event-recovered"})
            .wait();
    ASSERT_EQ(run.exitCode, 0) << run.error;
    const std::string svg = readBytes(folder() / "event.svg");
    for (const char* text : {"Event 1", "Recovered", "winsorize"}) {
        EXPECT_TRUE(contains(svg, text));
    }
}

TEST(ReportEvents, StrongestAreTenThatAreNotRejectedInOrderOfTime) {
    EventSummaries events;
    for (EventId id = 1; id <= 12; ++id) {
        events[id] = {.time = {-id}, .score = id, .status = id == 12 ? ReviewStatus::Rejected : ReviewStatus::New};
    }
    EXPECT_EQ(usualEventChoice(events), EventChoice::Strongest);
    EXPECT_EQ(chooseEvents(events, EventChoice::Strongest), (std::vector<EventId>{11, 10, 9, 8, 7, 6, 5, 4, 3, 2}));
}

Finished exportDemo(std::vector<std::string> arguments) {
    arguments.insert(arguments.end(), {"--demo", "-m", "bandpass"});
    return Process(builtProgram("undertone"), std::move(arguments)).wait();
}

TEST(ExportOptions, MakeAFigureAndAReportWithoutADisplay) {
    const ScratchFolder folder;
    const Finished run = exportDemo({"--export", folder / "a.png", "--view", "raw,spectrogram", "--size", "127x254",
                                     "--dpi", "50", "--style", "grey", "--report", folder / "qc.pdf"});
    ASSERT_EQ(run.exitCode, 0) << run.error;
    const QImage figure(pathText(folder / "a.png"));
    EXPECT_EQ(figure.size(), QSize(250, 500));
    EXPECT_TRUE(figure.allGray());
    EXPECT_EQ(parseRecipe(figure.text("Recipe").toStdString()).steps, recipeOf("bandpass").steps);
    EXPECT_GE(pageCount(folder / "qc.pdf"), 2);
}

TEST(ExportOptions, AreCheckedBeforeTheRecordIsRead) {
    const ScratchFolder folder;
    const std::string broken = folder.write("broken.sgy", "no record");
    for (const char* option : {"--view", "--size", "--scaling", "--paper", "--report"}) {
        const Finished run =
            Process(builtProgram("undertone"), {broken, "--export", folder / "a.pdf", option, "wrong"}).wait();
        EXPECT_EQ(run.exitCode, 2) << option;
        EXPECT_TRUE(contains(run.error, "wrong"));
    }
}

TEST(ExportOptions, HelpHasOneHeadingForItsExamples) {
    const Finished run = Process(builtProgram("undertone"), {"--help"}).wait();
    EXPECT_EQ(QByteArray::fromStdString(run.out).count("Examples:"), 1);
}

TEST(ExportOptions, NameFaultsAndWriteNothing) {
    const ScratchFolder folder;
    const std::string out = folder / "out.pdf";
    const auto expectRefusal = [&](std::vector<std::string> arguments, int code, std::string_view words) {
        const Finished run = exportDemo(std::move(arguments));
        EXPECT_EQ(run.exitCode, code) << words;
        EXPECT_TRUE(contains(run.error, words));
        EXPECT_FALSE(std::filesystem::exists(out));
    };
    expectRefusal({"--export", out, "--view", "magic"}, 2, "recovered");
    expectRefusal({"--export", out, "--size", "huge"}, 2, "two-columns");
    expectRefusal({"--view", "raw"}, 2, "--export");
    expectRefusal({"--export", out, "--report", folder.write("old.pdf", "mine")}, 1, "--force");
}

}  // namespace
}  // namespace undertone::test
