#include "tests/support/records.h"

#include <cmath>
#include <limits>

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTest>
#include <QTreeView>

#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/record_state.h"
#include "engine/formats/waveforms/writer.h"
#include "tests/app/workstation/window_fixture.h"
#include "widgets/records/channel_table.h"
#include "widgets/records/import_form.h"
#include "widgets/records/record_overview.h"
#include "widgets/section/section_plot.h"

namespace undertone::test {
namespace {

Gather noiseRecord(std::size_t channels, std::size_t samples, double rate) {
    const std::vector<float> noise = whiteNoise(channels * samples, 3);
    return makeGather(channels, 1, samples, rate,
                      [&](std::size_t channel, std::size_t sample) { return noise[channel * samples + sample]; });
}

class Records : public WindowTest {
protected:
    const Layout& layout() const { return *bench().record().archive()->layout(); }
    const Gather& raw() const { return denoise().rawSection().traces()->gather(); }
    QString message() const { return find<QLabel>("import-message").text(); }
    QString summary() const { return find<QLabel>("channel-summary").text(); }
    bool canOpen() const { return find<QPushButton>("import-open").isEnabled(); }

    void open(const Paths& paths) const {
        bench().open(paths);
        settle();
    }
    void openAs(const char* name, const Gather& gather) const {
        writeGather(folder() / name, gather);
        open({folder() / name});
    }
    void fill(const QString& option, const QString& text) const {
        child<QLineEdit>(find<ImportForm>(), option).setText(text);
        settle();
    }
    void select(const QString& option, int index) const {
        child<QComboBox>(find<ImportForm>(), option).setCurrentIndex(index);
        settle();
    }
    void confirm() const {
        find<QPushButton>("import-open").click();
        settle();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    void tick(int row, ChannelTable::Column column) const {
        auto& list = find<QTreeView>("channel-list");
        const QRect cell = list.visualRect(list.model()->index(row, column));
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {cell.left() + 9, cell.center().y()});
        settle();
    }
};

TEST_F(Records, AFileWithoutARateAsksForItAndPreviewsTheLayout) {
    const Gather flat = noiseRecord(6, 400, 100);
    openAs("no-rate.npy", flat);
    EXPECT_FALSE(bench().record().isOpen());
    EXPECT_FALSE(canOpen());
    ASSERT_TRUE(find<SectionPlot>("import-preview").traces());

    fill("rate", "fast");
    EXPECT_EQ(message(), "“Rate (Hz)” takes a number from 1e-06 to 1e+09, not 'fast'.");
    fill("rate", "250");
    select("layout", static_cast<int>(TraceLayout::Blocks));
    fill("components", "ZNQ");
    EXPECT_TRUE(message().startsWith("“Component order” takes")) << message().toStdString();
    EXPECT_FALSE(canOpen());
    fill("components", "ZNE");
    fill("spacing", "12.5");
    EXPECT_TRUE(find<SectionPlot>("import-preview").traces()->gather().layout().isThreeComponent());
    confirm();

    EXPECT_EQ(errors().join('\n'), "");
    ASSERT_EQ(layout().receivers().size(), 2U);
    EXPECT_EQ(layout().rate(), 250);
    EXPECT_EQ(layout().receivers()[1].position.value().depth, 12.5);
    EXPECT_EQ(raw()[layout().receivers()[1].channels.back()][7], flat[1][7]);
}

TEST_F(Records, EnterOpensWithWhatWasJustTyped) {
    openAs("no-rate.npy", noiseRecord(2, 400, 100));
    fill("rate", "25");
    typeInto(child<QLineEdit>(find<ImportForm>(), "rate"), "2500");
    settle();
    ASSERT_TRUE(bench().record().isOpen());
    EXPECT_EQ(layout().rate(), 2500);
}

TEST_F(Records, MixedRatesOpenWithANoteAndCanBeChangedLater) {
    const Gather slow = noiseRecord(1, 200, 100);
    std::vector<Channel> channels = slow.layout().channels();
    channels[0].id = "XX.SLOW..HHZ";
    writeGather(folder() / "slow.mseed", slow.withLayout(std::make_shared<const Layout>(channels, 100)));
    writeGather(folder() / "fast.mseed", noiseRecord(2, 1000, 500));
    open({folder() / "slow.mseed", folder() / "fast.mseed"});
    const QString note = find<QLabel>("message").text();
    EXPECT_TRUE(note.contains("median station's 500 Hz") && !note.contains("--")) << note.toStdString();
    EXPECT_EQ(bench().record().source().options.resample, 500);

    trigger("import-options");
    fill("resample", "");
    EXPECT_TRUE(message().contains("500 Hz (2 channels)") && !message().contains("--")) << message().toStdString();
    select("select-rate", 2);
    confirm();
    EXPECT_EQ(layout().rate(), 100);
    EXPECT_EQ(layout().channels().size(), 1U);

    trigger("import-options");
    select("select-rate", 0);
    fill("resample", "250");
    confirm();
    EXPECT_EQ(layout().rate(), 250);
    EXPECT_EQ(layout().channels().size(), 3U);
}

TEST_F(Records, AMessageThatAdvisesAnImportOptionHasAButtonForIt) {
    const Gather early = noiseRecord(1, 200, 100);
    writeGather(folder() / "early.mseed", early);
    writeGather(folder() / "late.mseed",
                Gather(early.sharedLayout(), early.start().plusSeconds(3600), early.samples()));
    open({folder() / "early.mseed", folder() / "late.mseed"});
    const QString warning = find<QLabel>("message").text();
    EXPECT_TRUE(warning.endsWith("“Record” in File ▸ Change import options opens one alone.")) << warning.toStdString();
    ASSERT_TRUE(find<QPushButton>("message-remedy").isVisible());

    find<QPushButton>("message-remedy").click();
    fill("record", "2");
    confirm();
    EXPECT_EQ(bench().record().archive()->sampleCount(), 200U);
    bench().reportWarnings({Message("Nothing helps.")});
    EXPECT_FALSE(find<QPushButton>("message-remedy").isVisible());
}

TEST_F(Records, TheFormKeepsEveryOption) {
    const InputOptions options{.rate = 1000.0 / 3,
                               .geometry = "año/stations.csv",
                               .start = "1.5",
                               .end = "2024-06-29T18:42:10Z",
                               .channels = {"*Z", "*.SKR*"},
                               .selectRate = 100,
                               .resample = 48'000,
                               .layout = TraceLayout::Interleaved,
                               .components = "ZNE",
                               .record = 3,
                               .recordTraces = 100'000,
                               .headerBytes = {"receiver=13", "component=29:2"},
                               .geometryUnit = "ft"};
    EXPECT_TRUE(ImportForm(options).options() == options);
    EXPECT_TRUE(ImportForm(InputOptions()).options() == InputOptions());
}

TEST_F(Records, AGeometryLoadsInPlaceAndAsksForADoubtfulUnit) {
    openAs("two.mseed", noiseRecord(2, 2000, 500));
    bench().record().setWindow({Time().plusSeconds(1), Time().plusSeconds(2)});
    trigger("load-geometry");
    chooseFile(folder().write("metres.csv", "station,x_m,y_m,depth_m\nR001,0,0,10\nR002,30,0,20\n"));
    EXPECT_EQ(layout().receivers()[1].position.value().x, 30);
    EXPECT_EQ(bench().record().window().seconds(), 1);

    trigger("load-geometry");
    chooseFile(
        folder().write("doubtful.csv", "name,lat,lon,elevation\nR001,64.3,-17.2,1.295\nR002,64.31,-17.2,1.244\n"));
    find<QComboBox>("positionUnit").setCurrentText("km");
    find<QDialog>("unitDialog").accept();
    settle();
    EXPECT_NEAR(layout().receivers()[0].position.value().depth, -1295, 1e-6);
}

TEST_F(Records, MutesAndFlipsReachTheRecipeAndCanBeUndone) {
    const Gather gather = smallEvent();
    openGather(gather);
    tick(1, ChannelTable::Mute);
    tick(4, ChannelTable::Flip);
    EXPECT_TRUE(summary().endsWith("1 muted, 1 flipped")) << summary().toStdString();
    tick(2, ChannelTable::Name);
    EXPECT_EQ(bench().record().channel(), 2U);
    EXPECT_EQ(raw()[4][9], -gather[4][9]);
    EXPECT_EQ(std::ranges::count(bench().preview().result()->run.recovered[1], 0.0), 1000);

    trigger("undo");
    EXPECT_EQ(raw()[4][9], gather[4][9]);
    trigger("undo");
    EXPECT_EQ(bench().record().archive(), bench().record().source().archive);
    trigger("redo");
    EXPECT_TRUE(layout().channels()[1].muted);

    openGather(gather);
    trigger("undo");
    EXPECT_FALSE(layout().channels()[1].muted);
}

TEST_F(Records, FaultyChannelsAreListedAndStayMutedAfterARestart) {
    openAs("faults.mseed", edited(noiseRecord(8, 1000, 500), [](Matrix<double>& samples) {
               std::ranges::fill(samples[2], 0);
               samples[5][300] = 90;
           }));
    EXPECT_EQ(summary(), "1 dead, 1 spiky");
    trigger("mute-faulty");
    bench().record().setChannel(0);
    trigger("flip-channels");

    restart();
    open({folder() / "faults.mseed"});
    EXPECT_EQ(summary(), "1 dead, 1 spiky, 2 muted, 1 flipped");
    EXPECT_TRUE(raw().layout().channels()[5].muted);
    trigger("restore-channels");
    EXPECT_EQ(summary(), "1 dead, 1 spiky");
}

TEST_F(Records, HeadersFollowTheChannelAndStayText) {
    openAs("<b>bold.mseed", noiseRecord(2, 500, 500));
    trigger("headers");
    const auto& text = find<QPlainTextEdit>("header-text");
    EXPECT_TRUE(text.toPlainText().contains("<b>bold.mseed"));
    bench().record().setChannel(1);
    settle();
    find<QLineEdit>("header-filter").setText("r002");
    EXPECT_TRUE(text.toPlainText().contains("XX.R002"));
    EXPECT_FALSE(text.toPlainText().contains("bold"));
}

TEST_F(Records, TheOverviewOfALongRecordShowsGapsAndScrolls) {
    auto& strip = find<RecordOverview>();
    openGather(edited(noiseRecord(2, 400'000, 1000), [](Matrix<double>& samples) {
        std::fill_n(&samples[0][100'000], 50'000, std::numeric_limits<double>::quiet_NaN());
    }));
    ASSERT_TRUE(strip.isVisible());
    ASSERT_EQ(strip.overview().binsRead, 2048U);
    EXPECT_EQ(strip.overview().missing[600], 0.5);

    click(strip, {300, 0.5});
    settle();
    EXPECT_TRUE(bench().record().window().contains(Time().plusSeconds(300)));
    EXPECT_TRUE(raw().range().contains(Time().plusSeconds(300)));
    drag(strip, {300, 0.5}, {50, 0.5});
    EXPECT_TRUE(bench().record().window().contains(Time().plusSeconds(50)));

    openGather(smallEvent());
    EXPECT_FALSE(strip.isVisible());
}

}  // namespace
}  // namespace undertone::test
