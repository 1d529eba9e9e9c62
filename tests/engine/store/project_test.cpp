#include "engine/store/project.h"

#include <csignal>

#include <fcntl.h>
#include <sqlite3.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/store/project_file.h"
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
    const auto fields = [](const PipelineSettings& one) {
        return std::tie(one.geometry, one.streams, one.model, one.stages, one.usesRecipe,
                        one.azimuths.at("A1").azimuth);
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

TEST_F(ProjectFile, KeepsSeveralOriginsAndWhatMadeEach) {
    Event event = eventWithSeveralOrigins();
    event.clue.position = Position{1, 2, 3};
    Scan scan = *sampleProject().scan;
    scan.clues[scan.peaks[1].time] = event.clue;
    PipelineSettings settings;
    settings.stages.set(StageKind::Locate, {{"from-a-later-version", {{"mood", "calm"}}}});
    settings.stages.set(StageKind::Source, {});
    Project(path).apply({{{1, event}}, settings, std::make_shared<const Scan>(scan)});

    const Project reopened(path);
    EXPECT_EQ(reopened.event(1), event);
    EXPECT_EQ(reopened.summaries().at(1), summarise(event));
    EXPECT_EQ(reopened.scan()->clues, scan.clues);
    EXPECT_EQ(reopened.settings().stages, settings.stages);
}

/// A project as release 0.1 wrote it.
class FirstFormat : public testing::Test {
protected:
    FirstFormat() { fs::copy_file("tests/fixtures/format-1.undertone", path); }

    static std::string tablesOf(const fs::path& file) {
        return *Database(file).single<std::string>(
            "SELECT group_concat(line, char(10)) FROM (SELECT t.name || t.wr || c.name || c.type || c.\"notnull\" || "
            "c.pk AS line "
            "FROM pragma_table_list t, pragma_table_info(t.name) c WHERE t.schema = 'main' ORDER BY t.name, c.cid)");
    }

    ScratchFolder folder;
    fs::path path = folder / "frozen.undertone";
};

TEST_F(FirstFormat, IsMigratedWholeBesideAKeptCopy) {
    const std::string before = readBytes(path);
    {
        const Project project(path);
        expectSample(project);
        EXPECT_EQ(project.recordings().files, std::vector{fs::canonical(folder.path()) / "data/day 1.mseed"});
        EXPECT_EQ(project.keptCopy(), folder / "frozen.undertone.format-1");
        EXPECT_EQ(readBytes(project.keptCopy()), before);
    }
    Project::create(folder / "new.undertone", {});
    EXPECT_EQ(tablesOf(path), tablesOf(folder / "new.undertone"));

    Project again(path);
    EXPECT_TRUE(again.keptCopy().empty());
    expectSample(again);
    again.apply({.events = {{1, std::nullopt}}});
    EXPECT_EQ(Database(path).single<int>("SELECT (SELECT count(*) FROM arrival) + (SELECT count(*) FROM location)"), 0);
    EXPECT_EQ(loadRecipe("tests/fixtures/format-1.toml"), sampleProject().recipe);
}

TEST_F(FirstFormat, HasItsChoicesNamedAndItsNumbersKeptExactly) {
    runSql(path,
           "INSERT INTO parameter VALUES ('pick', 'mode', 2), ('locate', 'polarisation', 0), ('pick', 'span', 1.0 / 3);"
           "INSERT INTO input VALUES ('resample', 1000.0 / 3), ('header-byte', 'x=181'), ('header-byte', 'y=185:2'),"
           "('geometry', 'stations, 2.csv'), ('record-traces', 100000)");
    const Project project(path);
    const StageChoices& stages = project.settings().stages;
    EXPECT_EQ(stages.one(StageKind::Pick).values, (SettingValues{{"mode", "line"}, {"span", "0.3333333333333333"}}));
    EXPECT_EQ(stages.one(StageKind::Locate).values.at("polarisation"), "false");
    const InputOptions& options = project.recordings().options;
    EXPECT_EQ(options.resample, 1000.0 / 3);
    EXPECT_EQ(options.headerBytes, (std::vector<std::string>{"x=181", "y=185:2"}));
    EXPECT_EQ(options.geometry, fs::canonical(folder.path()) / "stations, 2.csv");
    EXPECT_EQ(options.recordTraces, 100000);
}

TEST_F(FirstFormat, KeepsAUsersViewsAndPrivacy) {
    runSql(path,
           "CREATE VIEW deep AS SELECT name, depth_m FROM event JOIN location ON event = id;"
           "UPDATE setting SET value = 'STALTA' WHERE key = 'detector'");
    const fs::perms ownerOnly = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(path, ownerOnly);
    const Project project(path);
    expectSample(project);
    EXPECT_EQ(Database(path).single<double>("SELECT depth_m FROM deep"), 1720);
    EXPECT_EQ(fs::status(project.keptCopy()).permissions(), ownerOnly);
}

TEST_F(FirstFormat, StaysAsItIsWhenOnlyRead) {
    const std::string before = readBytes(path);
    const Descriptor openElsewhere = lockForWriting(path);
    expectSample(Project(path, Project::Access::Read));
    const Project project(path, Project::Access::WriteIfFree);
    expectSample(project);
    EXPECT_EQ(readBytes(path), before);
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
    project.copyTo(folder / "copy.undertone");
    const Project copy(folder / "copy.undertone");
    expectSample(copy);
    EXPECT_TRUE(copy.keptCopy().empty());
}

TEST_F(FirstFormat, IsLeftAsItWasByAMigrationThatFails) {
    // The step drops this table last, after it has changed all the others.
    runSql(path, "ALTER TABLE parameter RENAME TO elsewhere");
    const std::string before = readBytes(path);
    folder.write("frozen.undertone.format-1", "someone's own file");
    for (int attempt = 0; attempt < 2; ++attempt) {
        EXPECT_TRUE(refuses<DataError>([&] { Project{path}; }, "frozen.undertone"));
    }
    EXPECT_EQ(readBytes(path), before);
    EXPECT_EQ(readBytes(folder / "frozen.undertone.format-1"), "someone's own file");
    EXPECT_EQ(readBytes(folder / "frozen.undertone.format-1-2"), before);
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 3);
}

TEST_F(FirstFormat, IsOnlyReadWhereNoCopyCanBeKept) {
    // The copy's name would be longer than a file system allows.
    const fs::path cramped = folder / (std::string(237, 'x') + ".undertone");
    fs::rename(path, cramped);
    const std::string before = readBytes(cramped);
    const Project project(cramped, Project::Access::WriteIfFree);
    expectSample(project);
    EXPECT_FALSE(project.isWritable() || project.whyReadOnly().empty());
    EXPECT_EQ(readBytes(cramped), before);
}

TEST_F(ProjectFile, EveryChangeCanBeUndoneAndRedone) {
    Change redo;
    {
        Project project(path);
        const Change undo = project.apply({.events = {{1, std::nullopt}, {2, Event{.name = "1"}}, {9, Event{"new"}}},
                                           .settings = PipelineSettings(),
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
    runSql(path, "PRAGMA user_version = 1000; PRAGMA journal_mode = WAL");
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
