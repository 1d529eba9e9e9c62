#include "engine/store/project.h"

#include <csignal>

#include <fcntl.h>
#include <sqlite3.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/store/sqlite/database.h"
#include "tests/engine/store/sample_project.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"

namespace undertone::test {
namespace {

namespace fs = std::filesystem;

void runSql(const fs::path& path, const char* sql) {
    sqlite3* connection = nullptr;
    sqlite3_open(path.c_str(), &connection);
    EXPECT_EQ(sqlite3_exec(connection, sql, nullptr, nullptr, nullptr), SQLITE_OK);
    sqlite3_close(connection);
}

void expectSample(const Project& project) {
    const ProjectContent sample = sampleProject();
    EXPECT_EQ(project.catalog(project.ids()).events, sample.events);
    EXPECT_EQ(project.summaries().at(1), summarise(sample.events[0]));
    EXPECT_EQ(project.summaries().at(3), summarise(sample.events[2]));
    EXPECT_EQ(project.recordings().options, sample.recordings.options);
    EXPECT_EQ(project.recordings().start, sample.recordings.start);
    EXPECT_EQ(project.recordings().edits, sample.recordings.edits);
    EXPECT_EQ(project.recipe(), sample.recipe);
    const auto fields = [](const ProjectSettings& one) {
        return std::tie(one.geometry, one.streams, one.model, one.detector, one.detectorValues, one.pickerValues,
                        one.locatorValues, one.usesRecipe, one.azimuths.at("A1").azimuth);
    };
    EXPECT_TRUE(fields(project.settings()) == fields(sample.settings));
    const auto scanned = [](const Scan& one) {
        return std::tie(one.detector, one.threshold, one.lowestThreshold, one.separation, one.peaks, one.statistic,
                        one.start, one.step, one.automatic);
    };
    ASSERT_TRUE(project.scan());
    EXPECT_TRUE(scanned(*project.scan()) == scanned(*sample.scan));
}

class ProjectFile : public testing::Test {
protected:
    ProjectFile() { Project::create(path, sampleProject()); }

    ScratchFolder folder;
    fs::path path = folder / "site's.undertone";
};

TEST_F(ProjectFile, KeepsEverythingInOneFile) {
    expectSample(Project(path));
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

TEST_F(ProjectFile, FirstFormatStillOpens) {
    fs::copy_file("tests/fixtures/format-1.undertone", folder / "frozen.undertone");
    const Project project(folder / "frozen.undertone");
    expectSample(project);
    EXPECT_EQ(project.recordings().files, std::vector{fs::canonical(folder.path()) / "data/day 1.mseed"});
    EXPECT_EQ(loadRecipe("tests/fixtures/format-1.toml"), sampleProject().recipe);
}

TEST_F(ProjectFile, EveryChangeCanBeUndoneAndRedone) {
    Change redo;
    {
        Project project(path);
        const Change undo = project.apply({.events = {{1, std::nullopt}, {2, Event{.name = "1"}}, {9, Event{"new"}}},
                                           .settings = ProjectSettings(),
                                           .scan = ScanPtr()});
        const Project reader(path, Project::Access::Read);
        EXPECT_EQ(reader.summaries(), project.summaries());
        EXPECT_FALSE(reader.event(1) || reader.scan() || reader.settings().model || reader.settings().geometry.origin);
        redo = project.apply(undo);
        EXPECT_EQ(project.nextId(), 10);
    }
    Project reopened(path);
    expectSample(reopened);
    reopened.apply(redo);
    EXPECT_EQ(reopened.event(2)->name, "1");
}

TEST_F(ProjectFile, AChangeThatFailsLeavesNoTrace) {
    Project project(path);
    EXPECT_THROW(project.apply({.events = {{1, std::nullopt}, {9, Event{.name = "2"}}}}), DataError);
    expectSample(project);
    expectSample(Project(path, Project::Access::Read));
}

TEST_F(ProjectFile, AKillLosesNoFinishedEditAndKeepsNoHalfOne) {
    std::array<int, 2> channel{};
    ASSERT_EQ(pipe(channel.data()), 0);
    const pid_t child = fork();
    if (child == 0) {
        Project project(path);
        for (char count = 1;; ++count) {
            Event event{.name = "1", .picks = std::vector<Pick>(500), .comment = std::to_string(count)};
            std::ranges::fill(event.picks, Pick{.time = {count}});
            project.apply({.events = {{1, event}}});
            if (write(channel[1], &count, 1) != 1 || count == 100) {
                pause();
            }
        }
    }
    close(channel[1]);
    char finished = 0;
    while (finished < 3 && read(channel[0], &finished, 1) == 1) {
    }
    kill(child, SIGKILL);
    waitpid(child, nullptr, 0);
    close(channel[0]);

    const Project project(path);
    const Event event = project.event(project.lastEdited().value()).value();
    EXPECT_GE(std::stoi(event.comment), 3);
    EXPECT_EQ(event.picks, std::vector<Pick>(500, {.time = {std::stoi(event.comment)}}));
}

TEST_F(ProjectFile, ANewerOneIsNeverTouched) {
    runSql(path, "PRAGMA user_version = 2; PRAGMA journal_mode = WAL");
    const std::string before = readBytes(path);
    EXPECT_TRUE(Project::recognises(path));
    EXPECT_TRUE(refuses<DataError>([&] { Project(path, Project::Access::Read); }, "newer Undertone"));
    EXPECT_TRUE(refuses<DataError>([&] { Project::create(path, {}, true); }, "newer Undertone"));
    EXPECT_EQ(readBytes(path), before);
}

TEST_F(ProjectFile, OneOpenElsewhereIsOnlyRead) {
    {
        const Project first(path);
        const std::string before = readBytes(path);
        EXPECT_TRUE(refuses<DataError>([&] { Project(path, Project::Access::Write); }, "open elsewhere"));
        EXPECT_TRUE(refuses<DataError>([&] { Project::create(path, {}, true); }, "open elsewhere"));
        Project second(path, Project::Access::WriteIfFree);
        expectSample(second);
        EXPECT_TRUE(refuses<DataError>([&] { second.apply({.events = {{1, std::nullopt}}}); }, "open elsewhere"));
        EXPECT_EQ(readBytes(path), before);
    }
    EXPECT_TRUE(Project(path, Project::Access::WriteIfFree).isWritable());
}

TEST_F(ProjectFile, AnEditKeepsItsLocksWhileTheFileIsOpenedAndClosed) {
    const Project owner(path);
    const Descriptor probe(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    const auto isLocked = [&] {
        flock range{.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = 0x40000000, .l_len = 512};
        return fcntl(probe.get(), F_OFD_GETLK, &range) == 0 && range.l_type != F_UNLCK;
    };
    const Database editing(path);
    editing.execute("BEGIN IMMEDIATE");
    EXPECT_TRUE(Project::recognises(path));
    EXPECT_FALSE(Project(path, Project::Access::WriteIfFree).isWritable());
    EXPECT_THROW(openArchive({folder.path()}), DataError);
    EXPECT_TRUE(isLocked());
    editing.execute("COMMIT");
    EXPECT_FALSE(isLocked());
}

TEST_F(ProjectFile, ItsLocksAndThoseOfOtherSqliteClientsHeedEachOther) {
    sqlite3* connection = nullptr;
    sqlite3_open(path.c_str(), &connection);
    const auto other = [&](const char* sql) { return sqlite3_exec(connection, sql, nullptr, nullptr, nullptr); };
    const Database ours(path);
    ours.execute("PRAGMA busy_timeout = 0; BEGIN; DELETE FROM peak");
    EXPECT_EQ(other("DELETE FROM peak"), SQLITE_BUSY);
    EXPECT_EQ(other("BEGIN; SELECT * FROM peak"), SQLITE_OK);
    EXPECT_TRUE(refuses<DataError>([&] { ours.execute("COMMIT"); }, "locked"));
    EXPECT_EQ(other("COMMIT"), SQLITE_OK);
    EXPECT_EQ(other("SELECT * FROM peak"), SQLITE_BUSY) << "a waiting writer keeps new readers out";
    ours.execute("COMMIT");

    EXPECT_EQ(other("BEGIN EXCLUSIVE"), SQLITE_OK);
    EXPECT_TRUE(refuses<DataError>([&] { ours.execute("SELECT * FROM peak"); }, "locked"));
    sqlite3_close(connection);
}

TEST_F(ProjectFile, OtherAndDamagedFilesAreRefused) {
    runSql(folder / "other.db", "CREATE TABLE event (id)");
    for (const fs::path& other : {folder / "other.db", folder.write("empty", ""), folder.write("text", "a,b\n")}) {
        EXPECT_FALSE(Project::recognises(other));
        EXPECT_TRUE(refuses<DataError>([&] { Project{other}; }, "not an Undertone project"));
    }
    EXPECT_THROW(Project::create(path, {}), DataError);
    EXPECT_TRUE(refuses<DataError>([&] { Project{folder.write("cut", readBytes(path).substr(0, 9000))}; }, "cut"));
}

TEST_F(ProjectFile, RecordingsMoveWithItAndStayWithACopy) {
    const fs::path root = fs::canonical(folder.path());
    fs::create_directories(root / "old/data");
    Project::create(root / "old/a.undertone",
                    {.recordings = {{root / "old/data/x.sgy"}, {.geometry = root / "old/stations.csv"}}});
    fs::rename(root / "old", root / "new");
    const Project moved(root / "new/a.undertone");
    EXPECT_EQ(moved.recordings().files, std::vector{root / "new/data/x.sgy"});
    EXPECT_EQ(moved.recordings().options.geometry, root / "new/stations.csv");

    moved.copyTo(root / "b.undertone");
    EXPECT_EQ(Project(root / "b.undertone").recordings().files, moved.recordings().files);
    Project(path).copyTo(root / "b.undertone", true);
    expectSample(Project(root / "b.undertone"));
}

TEST(Relinking, FindsMovedFilesAndGuessesNothing) {
    const ScratchFolder folder;
    for (const char* day : {"disk/day1", "disk/day2"}) {
        fs::create_directories(folder / day);
        folder.write(std::string(day) + "/z.mseed", "");
    }
    folder.write("disk/stations.csv", "");
    const Recordings lost{{"/gone/day2/z.mseed", "/gone/day1/", "/gone/day3/z.mseed", "/gone/n.mseed"},
                          {.geometry = "/gone/stations.csv"}};
    const Recordings found = relink(lost, folder / "disk");
    EXPECT_EQ(found.files[0], folder / "disk/day2/z.mseed");
    EXPECT_EQ(found.files[1], folder / "disk/day1");
    EXPECT_EQ(found.options.geometry, folder / "disk/stations.csv");
    EXPECT_EQ(found.missing(), (std::vector{lost.files[2], lost.files[3]}));
}

}  // namespace
}  // namespace undertone::test
