#include <random>

#include "engine/archive/summary.h"
#include "engine/formats/miniseed/version3.h"
#include "engine/io/table.h"
#include "tests/engine/formats/format_fixture.h"
#include "tests/engine/formats/fuzzing.h"

namespace undertone::test {
namespace {

constexpr ByteOrder little = ByteOrder::little;
using Miniseed = FormatFixture;
using Segy = FormatFixture;
using Sac = FormatFixture;
using Seg2 = FormatFixture;
using Npy = FormatFixture;

TEST_F(Miniseed, DecodesPlainAndGainRangedWords) {
    const auto decoded = [&](int encoding, const std::string& data, ByteOrder order = ByteOrder::big) {
        return read("encoding", SeedRecord{.count = 2, .encoding = encoding, .data = data, .order = order}.bytes());
    };
    EXPECT_EQ(decoded(1, packed<std::int16_t>({-3, 7}, little), little), (Samples{-3, 7}));
    EXPECT_EQ(decoded(2, std::string("\xFF\xFF\xFE\1\0\0", 6)), (Samples{-2, 65536}));
    EXPECT_EQ(decoded(4, packed<float>({0.5F, NAN})), (Samples{0.5, gap}));
    EXPECT_EQ(decoded(5, packed<double>({0.1, -1e200}, little), little), (Samples{0.1, -1e200}));
    EXPECT_EQ(decoded(13, packed<std::uint16_t>({0x0801, 0x2803})), (Samples{1, 0.75}));
    EXPECT_EQ(decoded(14, packed<std::uint16_t>({0x07FF, 0x8900})), (Samples{-1, 1}));
    EXPECT_EQ(decoded(16, packed<std::uint16_t>({0x2000, 0xDFFE})), (Samples{1, -128}));
    EXPECT_EQ(decoded(30, packed<std::uint16_t>({0xAFFF, 0x0002})), (Samples{-1, 2048}));
}

TEST_F(Miniseed, DecodesSteimInBothByteOrders) {
    for (const ByteOrder order : {ByteOrder::big, little}) {
        const std::string steim1 = packed<std::int32_t>({0x01B00000, 10, 100'109}, order) +
                                   packed<std::int8_t>({99, 1, -2, 0}) + packed<std::int16_t>({300, -200}, order) +
                                   packed<std::int32_t>({100'000}, order);
        EXPECT_EQ(read("steim1", SeedRecord{.count = 7, .encoding = 10, .data = steim1, .order = order}.bytes()),
                  (Samples{10, 11, 9, 9, 309, 109, 100'109}));
        const std::string steim2 = packed<std::uint32_t>({0x03800000, 5, 1003, 0x801F1F1F, 0x400003E6}, order);
        EXPECT_EQ(read("steim2", SeedRecord{.count = 8, .encoding = 11, .data = steim2, .order = order}.bytes()),
                  (Samples{5, 6, 5, 6, 5, 6, 5, 1003}));
        EXPECT_TRUE(archive->warnings().empty());
    }
}

TEST_F(Miniseed, SortsMultiplexedRecordsOfMixedLengths) {
    const std::string later = packed<std::int32_t>({5, 6, 7, 8});
    const std::string file = SeedRecord{.second = 0.04, .data = later, .length = 512}.bytes() +
                             SeedRecord{.channel = "HHE"}.bytes() + SeedRecord{}.bytes();
    const Gather gather = open("out-of-order", file)->readAll();
    EXPECT_EQ(samplesOf(gather, 0), (Samples{1, 2, 3, 4, gap, gap, gap, gap}));
    EXPECT_EQ(samplesOf(gather, 1), (Samples{1, 2, 3, 4, 5, 6, 7, 8}));
    EXPECT_EQ(summariseFiles({folder / "out-of-order"}, {}, false).traces.size(), 2U);
}

TEST_F(Miniseed, AppliesATimeCorrectionOnce) {
    const std::string pending = patched<std::int32_t>(SeedRecord{}.bytes(), 40, 1500);
    EXPECT_EQ(open("pending-correction", pending)->start(), parseTime("2020-01-01T00:00:00.15Z"));
    EXPECT_EQ(open("applied-correction", patched<Byte>(pending, 36, 2))->start(), parseTime("2020-01-01"));
}

TEST_F(Miniseed, TakesEncodingAndPositionFromAFullVolume) {
    const std::string records = SeedRecord{.length = 256, .hasBlockette1000 = false}.bytes() +
                                SeedRecord{.second = 0.04, .length = 256, .hasBlockette1000 = false}.bytes();
    EXPECT_EQ(read("no-blockette-1000", seedVolumeHeaders("32-Bit Integer Format") + records),
              (Samples{1, 2, 3, 4, 1, 2, 3, 4}));
    EXPECT_EQ(archive->layout()->origin(), (GeoPoint{46, 8}));
    EXPECT_EQ(archive->layout()->receivers()[0].position->depth, -500);
}

TEST_F(Miniseed, GoesOnPastLogsDamageAndACut) {
    const std::string log = SeedRecord{.channel = "LOG", .rate = 0, .encoding = 0}.bytes();
    const std::string file = log + SeedRecord{}.bytes() + std::string(77, 'x') + SeedRecord{.second = 0.05}.bytes() +
                             SeedRecord{.second = 1}.bytes().substr(0, 70);
    EXPECT_EQ(read("rough", file), (Samples{1, 2, 3, 4, gap, 1, 2, 3, 4}));
    EXPECT_TRUE(warns("XX.W01..LOG"));
    EXPECT_TRUE(warns("damaged"));
    EXPECT_TRUE(warns("cut short"));
    EXPECT_TRUE(refusesFile(log, "no waveforms"));
}

TEST_F(Miniseed, ReportsARecordThatCannotBeDecoded) {
    EXPECT_EQ(read("empty-frame", SeedRecord{.count = 2, .encoding = 11, .data = ""}.bytes()), (Samples{gap, gap}));
    EXPECT_TRUE(warns("cannot be decoded"));
}

TEST_F(Miniseed, LeavesOutARecordThatFailsItsChecksum) {
    // RFC 3720 gives this CRC-32C for 32 bytes of zeros.
    EXPECT_EQ(miniseed::checksumOf(std::vector<Byte>(32)), 0x8A9136AAU);
    std::string file = seedsFor("miniseed", folder.path())[1];
    file[100] ^= 1;
    EXPECT_EQ(groupingOf(*open("flipped-bit", file)->layout()), "R001:N R001:Z");
    EXPECT_TRUE(warns("checksum"));
}

TEST_F(Segy, DecodesEveryFormatInEitherOrder) {
    for (const ByteOrder order : {ByteOrder::big, little}) {
        const auto decoded = [&](int format, const std::string& data) {
            return read("format",
                        segyHeader({{3217, 20}, {3221, 2}, {3225, format}}, order) + segyTrace({}, data, order));
        };
        EXPECT_EQ(decoded(1, packed<std::uint32_t>({0xC276A000, 0x44000100}, order)), (Samples{-118.625, 1}))
            << "the second is unnormalised";
        EXPECT_EQ(decoded(2, packed<std::int32_t>({INT32_MIN, INT32_MAX}, order)), (Samples{INT32_MIN, INT32_MAX}));
        EXPECT_EQ(decoded(3, packed<std::int16_t>({-2, 3}, order)), (Samples{-2, 3}));
        EXPECT_EQ(decoded(6, packed<double>({0.1, 2}, order)), (Samples{0.1, 2}));
        EXPECT_EQ(decoded(8, "\xFE\3"), (Samples{-2, 3}));
        EXPECT_EQ(decoded(16, "\xFE\3"), (Samples{254, 3}));
        EXPECT_EQ(archive->rate(), 50'000);
    }
}

TEST_F(Segy, BelievesTheCountUnderWhichTracesLineUp) {
    const auto file = [](int inFile, int inFirst, int inSecond, const std::vector<float>& second = {3, 4}) {
        return segyHeader({{3217, 1000}, {3221, inFile}, {3225, 5}}) +
               segyTrace({{115, inFirst}, {117, 1000}}, packed<float>({1, 2})) +
               segyTrace({{115, inSecond}, {117, 1000}}, packed(second));
    };
    for (const std::string& bytes : {file(2, 0, 0), file(2, 462, 462), file(0, 2, 2), file(5, 2, 2), file(2, 2, 9)}) {
        EXPECT_EQ(samplesOf(open("wrong-count", bytes)->readAll(), 1), (Samples{3, 4}));
    }
    EXPECT_EQ(read("varying-length", file(2, 2, 3, {3, 4, 5})), (Samples{1, 2, gap}));
    EXPECT_TRUE(refusesFile(file(60'000, 0, 0), "claim 60000 samples"));
}

TEST_F(Segy, ReadsScalarsDelayAndExtendedHeaders) {
    const auto trace = [](int x) {
        return segyTrace(
            {{41, -1205}, {69, -10}, {71, 10}, {81, x}, {109, -25}, {215, -10}, {157, 21}, {159, 32}, {161, 3}},
            packed<float>({1}));
    };
    const std::string text = std::string(3200, 'a') + "((SEG: EndText))" + std::string(3184, ' ');
    open("extended",
         segyHeader({{3217, 1000}, {3221, 1}, {3225, 5}, {3501, 0x100}, {3505, -1}}) + text + trace(3) + trace(4));
    EXPECT_EQ(archive->start(), parseTime("2021-02-01T02:59:59.9975Z"));
    EXPECT_EQ(archive->layout()->receivers()[1].position, (Position{40, 0, 120.5}));
    EXPECT_TRUE(contains(headerTextOf(archive->layout()->channels()[0]), "Textual header=C 1 A CREW'S OWN WORDS"));
}

TEST_F(Segy, GroupsByTraceCodeOrAsTold) {
    const auto grouping = [&](const std::vector<int>& codes, const InputOptions& options = {}) {
        std::string file = segyHeader({{3217, 1000}, {3221, 1}, {3225, 5}});
        for (const int code : codes) {
            file += segyTrace({{29, code}, {185, 3 - code % 3}}, packed<float>({1}));
        }
        return groupingOf(*open("codes", file, options)->layout());
    };
    EXPECT_EQ(grouping({4, 14, 2, 12, 14, 13, 12}), "A001:? R001:E R001:N R001:Z R002:E R002:N R002:Z");
    EXPECT_EQ(grouping({12, 12, 13, 13, 14, 14}), "R001:Z R002:Z R001:N R002:N R001:E R002:E");
    EXPECT_EQ(grouping({1, 1, 1}), "R001:Z R002:Z R003:Z");
    EXPECT_EQ(grouping({1, 1, 1}, {.layout = TraceLayout::Interleaved, .components = "zxy"}), "R001:Z R001:E R001:N");
    EXPECT_EQ(grouping({0, 1, 2}, {.headerBytes = {"component=185"}}), "R001:Z R001:N R001:E");
    EXPECT_TRUE(refuses<UsageError>([&] { grouping({1, 1}, {.layout = TraceLayout::Blocks}); }, "--layout"));
    EXPECT_TRUE(refuses<UsageError>([&] { grouping({1}, {.headerBytes = {"x=239"}}); }, "1 to 240"));
}

TEST_F(Segy, LaysManyRecordsOutInTime) {
    const auto file = [](int year) {
        std::string bytes = segyHeader({{3217, 50'000}, {3221, 10}, {3225, 5}});
        for (int index = 0; index < 4; ++index) {
            bytes += segyTrace({{9, index / 2}, {13, index % 2 + 1}, {157, year}, {159, 1}, {165, index / 2}},
                               packed(std::vector<float>(10, static_cast<float>(index))));
        }
        return bytes;
    };
    EXPECT_EQ(open("triggered", file(2020))->coverage(), (std::vector<SampleRange>{{0, 10}, {20, 30}}));
    EXPECT_EQ(samplesOf(open("no-times", file(0))->read({9, 11}), 1), (Samples{1, 3}));
    EXPECT_TRUE(warns("no time of their own"));
    EXPECT_EQ(read("no-times", file(0), {.record = 2}), Samples(10, 2));
    EXPECT_EQ(open("no-times", file(0), {.recordTraces = 4})->layout()->channels().size(), 4U);
}

TEST_F(Segy, KeepsWhatLiesBeforeACut) {
    const std::string trace = segyTrace({{115, 3}}, packed<float>({1, 2, 3}));
    const Gather gather =
        open("cut", segyHeader({{3217, 1000}, {3221, 3}, {3225, 5}}) + trace + trace.substr(0, 249))->readAll();
    EXPECT_EQ(samplesOf(gather, 1), (Samples{1, 2, gap}));
    EXPECT_TRUE(warns("cut short"));
}

TEST_F(Segy, KnowsSeismicUnixInEitherOrder) {
    for (const ByteOrder order : {ByteOrder::big, little}) {
        // 257 reads the same both ways.
        const std::string trace =
            segyTrace({{1, 1}, {115, 257}, {117, 4000}}, packed(std::vector<float>(257, 1.5), order), order);
        EXPECT_EQ(read("palindrome", trace + trace), Samples(257, 1.5));
        EXPECT_EQ(archive->rate(), 250);
    }
}

TEST_F(Sac, ReadsBothOrdersWithTheRateThatWasMeant) {
    for (const ByteOrder order : {ByteOrder::big, little}) {
        EXPECT_EQ(read("float-interval", sacFile({1, -2.5}, order)), (Samples{1, -2.5}));
        EXPECT_EQ(archive->rate(), 250);
        EXPECT_EQ(archive->start(), parseTime("2020-01-01T00:00:01.5Z"));
        EXPECT_EQ(archive->layout()->channels()[0].id, "XX.W01..HHZ");
    }
    EXPECT_EQ(open("thirds", patched(sacFile({1}), 0, 1.0F / 3000, little))->rate(), 3000);
    EXPECT_TRUE(refusesFile(patched<std::int32_t>(sacFile({1}), 316, 2'000'000'000, little), "claims 2000000000"));
    EXPECT_TRUE(refusesFile(patched<std::int32_t>(sacFile({1}), 340, 2, little), "spectrum"));
}

TEST_F(Seg2, AppliesDescalingAndDelayWithOrWithoutATime) {
    for (const ByteOrder order : {ByteOrder::big, little}) {
        const Seg2Trace trace{{"SAMPLE_INTERVAL 0.000125", "DELAY -0.01", "DESCALING_FACTOR 0.5"},
                              2,
                              2,
                              packed<std::int32_t>({3, -4}, order)};
        EXPECT_EQ(read("dated", seg2File({"ACQUISITION_DATE 7/Mar/2018", "ACQUISITION_TIME  3:12:45"}, {trace}, order)),
                  (Samples{1.5, -2}));
        EXPECT_EQ(archive->start(), parseTime("2018-03-07T03:12:44.99Z"));
        EXPECT_EQ(archive->rate(), 8000);
        EXPECT_EQ(summariseFiles({folder / "dated"}, {}, true).traces[0].statistics->sum, -1) << "as stored";
        EXPECT_EQ(open("undated", seg2File({}, {trace}, order))->start(), Time{-10'000'000});
    }
}

TEST_F(Seg2, UnpacksTwentyBitFloats) {
    const Seg2Trace trace{{"SAMPLE_INTERVAL 0.001"}, 3, 4, packed<std::uint16_t>({0x3210, 1, 1, 0xFFFE, 5}, little)};
    EXPECT_EQ(read("packed", seg2File({}, {trace})), (Samples{1, 2, -4, 40}));
    EXPECT_EQ(samplesOf(archive->read({2, 4})), (Samples{-4, 40}));
}

TEST_F(Npy, ReadsAnyRealTypeAndOrder) {
    const InputOptions options{.rate = 100};
    EXPECT_EQ(read("big-endian", npyFile(">u4", "2,", packed<std::uint32_t>({4'000'000'000, 1})), options),
              (Samples{4e9, 1}));
    EXPECT_EQ(read("half", npyFile("<f2", "1, 3", packed<std::uint16_t>({0xC100, 1, 0x7C00}, little)), options),
              (Samples{-2.5, 0x1p-24, gap}));
    EXPECT_EQ(read("long-double", npyFile("<f16", "1,", packed<std::uint64_t>({0xC000000000000000, 0x4000}, little)),
                   options),
              Samples{3});
    open("fortran-order", npyFile("|i1", "2, 3, 2", packed<std::int8_t>({0, 6, 2, 8, 4, 10, 1, 7, 3, 9, 5, 11}), true),
         options);
    EXPECT_EQ(samplesOf(archive->readAll(), 4), (Samples{8, 9}));
    EXPECT_EQ(samplesOf(archive->read({1, 2}), 2), Samples{5});
    EXPECT_TRUE(archive->layout()->isThreeComponent());
}

TEST_F(Npy, NamesWhatIsWrong) {
    const InputOptions options{.rate = 100};
    EXPECT_TRUE(refusesFile<ChoiceNeeded>(npyFile("|i1", "1,", "x"), "--rate"));
    EXPECT_TRUE(refusesFile(npyFile("<f4", "20, 3, 160100000000", "1234"), "claims", options));
    EXPECT_TRUE(refusesFile(npyFile("<c8", "1,", "12345678"), "c8", options));
    EXPECT_TRUE(refusesFile(npyFile("|i1", "1, 2, 1", "xy"), "--layout", options));
    EXPECT_EQ(samplesOf(open("cut", npyFile("|i1", "2, 2", "\1\2\3"), options)->readAll(), 1), (Samples{3, gap}));
    EXPECT_TRUE(warns("cut short"));
}

TEST(Parsers, ReadOrRefuseEveryMutation) {
    const ScratchFolder folder;
    std::mt19937 random(1);
    for (const char* parser : {"miniseed", "segy", "su", "sac", "seg2", "npy", "table", "stationxml"}) {
        for (const std::string& seed : seedsFor(parser, folder.path())) {
            ASSERT_TRUE(exerciseParser(parser, seed, folder.path())) << parser;
            const std::size_t skipped = std::string_view(parser) == "segy" ? 3200 : 0;
            for (int round = 0; round < 50; ++round) {
                std::string bytes = seed;
                for (auto edits = 1 + random() % 4; edits > 0; --edits) {
                    bytes[skipped + random() % std::min<std::size_t>(bytes.size() - skipped, 700)] =
                        static_cast<char>(random() % 2 == 0 ? random() : 0xFF);
                }
                bytes.resize(round % 5 == 0 ? random() % bytes.size() : bytes.size());
                EXPECT_NO_THROW(exerciseParser(parser, bytes, folder.path())) << parser << ", round " << round;
            }
        }
    }
}

TEST(Parsers, ReadThePublicSamples) {
    SKIP_WITHOUT_RECORDINGS();
    const Table table = Table::read(recording("formats/expected.csv"), {{"file"}, {"samples"}, {"sum"}});
    for (const Table::Row& row : table.rows()) {
        const std::string name = Table::text(row, table.require({"file"}));
        double samples = 0;
        double sum = 0;
        for (const TraceSummary& trace : summariseFiles({recording("formats/" + name)}, {}, true).traces) {
            samples += static_cast<double>(trace.samples);
            sum += trace.statistics->sum;
        }
        EXPECT_EQ(samples, table.number(row, table.require({"samples"}))) << name;
        EXPECT_NEAR(sum, table.number(row, table.require({"sum"})), 1e-9 * std::abs(sum) + 1e-13) << name;
    }
}

}  // namespace
}  // namespace undertone::test
