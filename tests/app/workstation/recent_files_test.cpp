#include "app/workstation/shell/recent_files.h"

#include <QSettings>
#include <gtest/gtest.h>

#include "tests/support/files.h"
#include "widgets/text.h"

namespace undertone::test {
namespace {

/// An entry as release 0.1 stored it: every option under its name in the code, even if it was not set.
QVariantMap releasedEntry(const QVariantList& paths, const QVariantMap& given) {
    QVariantMap fields{{"paths", paths}, {"layout", 0}};
    for (const char* number : {"rate", "spacing", "selectRate", "resample", "record", "recordTraces"}) {
        fields[number] = QVariant();
    }
    for (const char* text : {"geometry", "start", "end", "components", "geometryUnit"}) {
        fields[text] = QString();
    }
    for (const char* list : {"channels", "headerBytes"}) {
        fields[list] = QVariantList();
    }
    fields.insert(given);
    return fields;
}

TEST(RecentFiles, TheListThatTheReleaseStoredStillReadsWhole) {
    const ScratchFolder folder;
    const QVariantMap everyOption{{"rate", 1000.0 / 3},
                                  {"geometry", "/data/pozo ñ.csv"},
                                  {"spacing", 12.5},
                                  {"start", "1.5"},
                                  {"end", "2024-06-29T18:42:10Z"},
                                  {"channels", QVariantList{"*.SKR*", "*Z"}},
                                  {"selectRate", 500.0},
                                  {"resample", 250.0},
                                  {"layout", 3},
                                  {"components", "ZNE"},
                                  {"record", 2},
                                  {"recordTraces", 1'200'000},
                                  {"headerBytes", QVariantList{"record=9", "component=29:2"}},
                                  {"geometryUnit", "ft"}};
    QSettings(pathText(folder / "written.ini"), QSettings::IniFormat)
        .setValue("recent/entries", QVariantList{releasedEntry({"/data/a.sgy", "/data/b, c.sgy"}, everyOption),
                                                 releasedEntry({"/data/plain.mseed"}, {})});
    // QSettings would answer from memory under the first name.
    std::filesystem::copy_file(folder / "written.ini", folder / "read.ini");
    QSettings settings(pathText(folder / "read.ini"), QSettings::IniFormat);

    const InputOptions options{.rate = 1000.0 / 3,
                               .geometry = "/data/pozo ñ.csv",
                               .spacing = 12.5,
                               .start = "1.5",
                               .end = "2024-06-29T18:42:10Z",
                               .channels = {"*.SKR*", "*Z"},
                               .selectRate = 500,
                               .resample = 250,
                               .layout = TraceLayout::Blocks,
                               .components = "ZNE",
                               .record = 2,
                               .recordTraces = 1'200'000,
                               .headerBytes = {"record=9", "component=29:2"},
                               .geometryUnit = "ft"};
    const auto expectBothFrom = [&](std::size_t first) {
        const std::vector<RecentEntry> entries = recentEntries(settings);
        ASSERT_EQ(entries.size(), first + 2);
        EXPECT_EQ(entries[first].paths, (std::vector<std::filesystem::path>{"/data/a.sgy", "/data/b, c.sgy"}));
        EXPECT_EQ(entries[first].options, options);
        EXPECT_EQ(entries[first + 1].paths, std::vector<std::filesystem::path>{"/data/plain.mseed"});
        EXPECT_EQ(entries[first + 1].options, InputOptions());
    };
    expectBothFrom(0);
    // That stores them all in today's form.
    addRecent(settings, {.paths = {"/data/new.sgy"}});
    expectBothFrom(1);
}

}  // namespace
}  // namespace undertone::test
