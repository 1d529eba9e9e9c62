#include <csignal>
#include <random>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/archive/convert.h"
#include "engine/io/atomic_file.h"
#include "tests/engine/formats/format_fixture.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

class Writers : public FormatFixture {
protected:
    /// Differences of every size from 1 to `bits` bits.
    static Gather counts(std::size_t samples, double rate, unsigned bits,
                         const char* start = "2020-02-29T23:59:59.5Z") {
        std::mt19937 random(bits);
        const Gather made = makeGather(2, 3, samples, rate, [&](std::size_t, std::size_t sample) {
            return static_cast<std::int32_t>(random()) >> (31 - sample / 9 % bits);
        });
        return {made.sharedLayout(), *parseTime(start), made.samples(), SampleType::Int32};
    }
    /// Writes in windows, and opens the result.
    Gather roundTrip(const std::string& name, const Gather& gather, std::size_t window = 700) {
        const auto writer = createWriter(folder / name, gather.sampleCount(), {.overwrite = true});
        for (std::size_t begin = 0; begin < gather.sampleCount(); begin += window) {
            writer->append(gather.slice({begin, begin + window}));
        }
        notes = join(writer->finish());
        archive =
            openArchive({folder / name}, {.rate = name.ends_with("npy") ? std::optional(gather.rate()) : std::nullopt});
        return archive->readAll();
    }
    static bool same(const Gather& a, const Gather& b) {
        bool equal = groupingOf(a.layout()) == groupingOf(b.layout()) && a.rate() == b.rate();
        for (std::size_t channel = 0; equal && channel < a.channelCount(); ++channel) {
            equal = samplesOf(a, channel) == samplesOf(b, channel);
        }
        return equal;
    }
    std::ptrdiff_t filesInFolder() const {
        return std::distance(std::filesystem::directory_iterator(folder.path()), {});
    }

    std::string notes;
};

TEST_F(Writers, KeepCountsFloatsAndGapsExactly) {
    for (const std::string name : {"a.mseed", "a.mseed3", "a.sgy", "a.npy"}) {
        for (const unsigned bits : {20, 29, 32}) {
            const Gather whole = counts(2000, 500, bits);
            EXPECT_TRUE(same(roundTrip(name, whole), whole)) << name << bits;
            EXPECT_EQ(archive->read({}).sampleType(), SampleType::Int32);
            Matrix<double> samples = whole.samples();
            samples[4][1500] = samples[4][1501] = samples[0][0] = NAN;
            EXPECT_TRUE(
                same(roundTrip(name, whole.withSamples(samples, SampleType::Int32)), whole.withSamples(samples)))
                << name << bits;
            samples[0][0] = 0;
            EXPECT_TRUE(
                same(roundTrip(name, whole.withSamples(samples, SampleType::Int32)), whole.withSamples(samples)))
                << "a late gap in " << name;
        }
        const Gather tiny = makeGather(
            1, 3, 50, 500, [](std::size_t, std::size_t sample) { return 0x1p-149 * static_cast<double>(sample); });
        EXPECT_TRUE(same(roundTrip(name, tiny), tiny)) << name;
        const Gather doubles = tiny.withSamples(Matrix<double>(3, 50, 0.1), SampleType::Float64);
        EXPECT_TRUE(same(roundTrip(name, doubles), doubles)) << name;
    }
}

TEST_F(Writers, KeepOddRatesAndFineTimes) {
    for (const std::string name : {"a.mseed", "a.mseed3", "a.sgy"}) {
        for (const double rate : {0.1, 10.0, 199.9997, 1000.0 / 3, 48'000.0, 50'000.0}) {
            const Gather gather =
                counts(900, rate, 12, name == "a.sgy" ? "1964-03-27T21:11:24.9876Z" : "1964-03-27T21:11:24.987654Z");
            const Gather back = roundTrip(name, gather);
            EXPECT_EQ(back.samples(), gather.samples()) << name << rate;
            EXPECT_DOUBLE_EQ(back.rate(), rate) << name;
            EXPECT_EQ(back.start(), gather.start()) << name;
            EXPECT_EQ(notes, "");
        }
    }
    const Gather fine = counts(9, 100, 12, "2020-01-01T00:00:00.123456789Z");
    EXPECT_EQ(roundTrip("a.mseed3", fine).start(), fine.start());
    roundTrip("a.mseed", fine);
    EXPECT_TRUE(contains(notes, "microseconds"));
}

TEST_F(Writers, TakeSegyRevision2OnlyWhereNeeded) {
    const auto revision = [&](const Gather& gather) {
        EXPECT_TRUE(same(roundTrip("a.sgy", gather, 30'000), gather));
        return readBytes(folder / "a.sgy")[3500];
    };
    const auto ramp = [](std::size_t channel, std::size_t sample) { return static_cast<double>(channel + sample); };
    EXPECT_EQ(revision(counts(9, 50'000, 8)), 1);
    EXPECT_EQ(revision(counts(9, 10, 8)), 2);
    EXPECT_EQ(revision(makeGather(1, 1, 70'000, 1000, ramp)), 2);
    EXPECT_EQ(revision(makeGather(33'000, 1, 1, 1000, ramp)), 2);
    EXPECT_TRUE(refuses<DataError>([&] { writeGather(folder / "a.su", counts(9, 48'000, 8)); }, "Write .sgy"));
}

TEST_F(Writers, KeepSegyHeadersAndRecords) {
    constexpr ByteOrder order = ByteOrder::little;
    std::string file = segyHeader({{3217, 1000}, {3221, 2}, {3225, 3}, {3227, 24}}, order);
    for (int index = 0; index < 4; ++index) {
        file +=
            segyTrace({{9, 70 + index / 2}, {13, index % 2 + 1}, {37, 250}, {157, 2020}, {159, 1 + 99 * (index / 2)}},
                      packed<std::int16_t>({1, 2}, order), order);
    }
    for (const std::string name : {"copy.sgy", "copy.su"}) {
        writeArchive(folder / name, *open("months-apart", file));
        EXPECT_EQ(openArchive({folder / name})->coverage(), archive->coverage());
        const std::string headers = headerTextOf(openArchive({folder / name})->layout()->channels()[1]);
        EXPECT_TRUE(contains(headers, "Field record (9-12)=70\nTrace number in record (13-16)=2\nOffset (37-40)=250"));
        EXPECT_EQ(contains(headers, "Fold (3227-3228)=24") && contains(headers, "A CREW'S OWN WORDS"),
                  name == "copy.sgy");
    }
    writeArchive(folder / "part.sgy", *open("months-apart", file, {.start = "0.001", .record = 2}));
    EXPECT_EQ(openArchive({folder / "part.sgy"})->start(), parseTime("2020-04-09T00:00:00.001Z"));
}

TEST_F(Writers, CarryGeometryIntoHeaders) {
    const auto table = folder.write("stations.csv", "station,lat,lon,elevation_m\nW01,46,8,500\nW02,46.01,8,510\n");
    const auto source = open("two", SeedRecord{}.bytes() + SeedRecord{.station = "W02"}.bytes(), {.geometry = table});
    std::filesystem::create_directory(folder / "sac");
    EXPECT_TRUE(contains(writeArchive(folder / "a.sgy", *source), "no channel names"));
    EXPECT_TRUE(contains(writeArchive(folder / "sac/a.sac", *source), "a.XX.W01..HHZ.sac"));
    for (const char* name : {"a.sgy", "sac"}) {
        EXPECT_LT(distance(*openArchive({folder / name})->layout()->receivers()[1].position,
                           *source->layout()->receivers()[1].position),
                  0.5);
    }
}

TEST_F(Writers, KeepSacHeadersAndAChannelsOwnTimes) {
    for (const std::string name : {"a.sac", "a.saca"}) {
        const Gather part =
            open("picked", sacFile({1, -2, NAN, 4, 5, 6, -7.25}, ByteOrder::big), {.start = "0.004"})->readAll();
        EXPECT_TRUE(same(roundTrip(name, part, 2), part));
        EXPECT_EQ(archive->start(), part.start());
        EXPECT_TRUE(contains(headerTextOf(archive->layout()->channels()[0]), "A=1.75"));
        EXPECT_TRUE(contains(notes, "NaN"));
    }
    const Gather offGrid =
        open("off-grid", SeedRecord{}.bytes() + SeedRecord{.station = "W02", .second = 0.013}.bytes())->readAll();
    writeGather(folder / "a.mseed", offGrid);
    EXPECT_EQ(openArchive({folder / "a.mseed"}, {.channels = {"W02"}})->start(), parseTime("2020-01-01T00:00:00.013Z"));
}

TEST_F(Writers, SayWhatIsLost) {
    roundTrip("a.su", counts(900, 100, 32));
    EXPECT_TRUE(contains(notes, "precision"));
    roundTrip("a.npy", counts(9, 100, 8));
    EXPECT_TRUE(contains(notes, "2020-02-29"));
    const std::vector<Channel> channels{{.id = "XX.BOREHOLE1..HHZ", .receiver = "1"},
                                        {.id = "XX.BOREHOLE2..HHZ", .receiver = "2"}};
    const Gather named(std::make_shared<Layout>(channels, 100), {}, Matrix<double>(2, 5));
    EXPECT_EQ(groupingOf(roundTrip("a.mseed3", named).layout()), "BOREHOLE1:Z BOREHOLE2:Z");
    EXPECT_EQ(groupingOf(roundTrip("a.mseed", named).layout()), "BOREH:Z HOLE2:Z");
    EXPECT_TRUE(contains(notes, "XX.BOREHOLE2..HHZ to XX.HOLE2..HHZ"));
}

TEST_F(Writers, KeepProvenanceBesideTheDataAndNeverAStaleOne) {
    writeGather(folder / "a.npy", counts(9, 100, 8), {.provenance = "recipe"});
    EXPECT_EQ(readBytes(provenancePath(folder / "a.npy")), "recipe");
    writeGather(folder / "a.npy", counts(9, 100, 8), {.overwrite = true});
    EXPECT_EQ(filesInFolder(), 1);
}

TEST_F(Writers, LeaveTheOldFileOnCancellationOrAFullDisk) {
    const ArchivePtr source = archiveOf(counts(9000, 100, 32));
    for (const char* name : {"a.sgy", "a.mseed"}) {
        const auto path = folder.write(name, "old");
        EXPECT_TRUE(refuses<DataError>([&] { writeArchive(path, *source); }, "--force"));
        const Progress cancelled([](double) {});
        cancelled.cancel();
        EXPECT_THROW(writeArchive(path, *source, {.overwrite = true}, cancelled), Cancelled);
        // A limit on file size fails a write as a full disk does.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{10'000, usual.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        const auto refused = refuses<DataError>([&] { writeArchive(path, *source, {.overwrite = true}); }, name);
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);
        EXPECT_TRUE(refused);
        EXPECT_EQ(readBytes(path), "old");
    }
    EXPECT_EQ(filesInFolder(), 2);
}

TEST_F(Writers, LeaveTheOldFileOnAKill) {
    const auto path = folder.write("a", "old");
    const pid_t child = fork();
    if (child == 0) {
        AtomicFile file(path, true);
        file.append(bytesOf("half"));
        std::raise(SIGKILL);
    }
    int status = 0;
    waitpid(child, &status, 0);
    EXPECT_TRUE(WIFSIGNALED(status));
    EXPECT_EQ(readBytes(path), "old");
}

TEST_F(Writers, RefuseAnInputByAnyNameAndAnUnusablePlace) {
    std::filesystem::create_directory(folder / "in");
    const auto input = folder.write("in/a.sgy", "data");
    std::filesystem::create_symlink(input, folder / "soft.sgy");
    std::filesystem::create_hard_link(input, folder / "hard.sgy");
    for (const char* name : {"soft.sgy", "hard.sgy", "in/../in/a.sgy"}) {
        EXPECT_THROW(requireNotInput(folder / name, {folder / "in"}), UsageError) << name;
    }
    EXPECT_NO_THROW(requireNotInput(folder / "new.sgy", {input}));
    EXPECT_TRUE(refuses<UsageError>([&] { createWriter(folder / "a.wav", 1); }, ".mseed"));
    EXPECT_TRUE(refuses<DataError>([&] { createWriter(folder / "absent/a.npy", 1); }, "folder does not exist"));
    EXPECT_TRUE(refuses<DataError>([&] { requireWritable(folder / "in", true); }, "it is a folder"));
}

TEST_F(Writers, SayThatBlockettesAndExtraHeadersAreLost) {
    const auto withBlockette = [](const SeedRecord& record, std::uint16_t type) {
        return patched<std::uint16_t>(patched<std::uint16_t>(record.bytes(), 50, 56), 56, type);
    };
    const std::string laterEvent = SeedRecord{}.bytes() + withBlockette({.second = 0.04}, 201);
    for (const std::string name : {"a.mseed", "a.sac"}) {
        roundTrip(name, open("event", laterEvent)->readAll());
        EXPECT_TRUE(contains(notes, "calibration")) << name;
    }
    roundTrip("a.mseed3", open("timing-quality", withBlockette({}, 1001))->readAll());
    EXPECT_EQ(notes, "");
    roundTrip("b.mseed3", archive->readAll());
    EXPECT_TRUE(contains(notes, "extra headers"));
}

TEST_F(Writers, RefuseOneFileForTwoOutputs) {
    EXPECT_NO_THROW(requireDistinct({folder / "a", "", folder / "b", ""}));
    EXPECT_TRUE(refuses<UsageError>([&] { requireDistinct({folder / "a", folder / "./a"}); }, "Two outputs"));
}

}  // namespace
}  // namespace undertone::test
