// Records that libmseed would get wrong, refuse or overrun, if it were given them as they are.

#include "engine/formats/miniseed/version3.h"
#include "engine/formats/waveforms/writer.h"
#include "tests/engine/formats/format_fixture.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

class Libmseed : public FormatFixture {
protected:
    void SetUp() override { testing::internal::CaptureStderr(); }
    void TearDown() override { EXPECT_EQ(testing::internal::GetCapturedStderr(), "") << "the library's log shows"; }

    static std::string version3Record(miniseed::Payload payload, std::size_t count, const std::string& data) {
        std::vector<Byte> record = miniseed::version3Header({"XX", "W01", "", "HHZ"}, {.version = 3, .rate = 100});
        record.insert(record.end(), data.begin(), data.end());
        miniseed::completeVersion3(record, {}, count, payload, data.size());
        return std::string(textOf(record));
    }
};

TEST_F(Libmseed, NeverSeesABlocketteThatItWouldOverrun) {
    for (const std::uint16_t type : {100, 200, 201, 300, 310, 320, 405, 500, 2000, 7777}) {
        for (const std::uint16_t at : {56, 120, 126, 65535}) {
            // Blockette 2000 takes the next word for its length, and blockette 100 for its rate.
            std::string record = patched<std::uint16_t>(SeedRecord{}.bytes(), 50, at);
            record.replace(at == 56 ? 56 : 120, 8,
                           packed<std::uint16_t>({type, 0, static_cast<std::uint16_t>(type == 100 ? 0 : 1), 0}));
            EXPECT_EQ(read("blockette", record), (Samples{1, 2, 3, 4})) << type << " at " << at;
        }
    }
}

TEST_F(Libmseed, FindsBlockette1000BehindAnUnknownOneAndInALoop) {
    std::string record = SeedRecord{}.bytes();
    record.replace(56, 8, patched<std::uint16_t>(record.substr(48, 8), 2, 48));
    record.replace(48, 4, packed<std::uint16_t>({7777, 56}));
    EXPECT_EQ(read("unknown-first", record), (Samples{1, 2, 3, 4}));
}

TEST_F(Libmseed, ReadsDatesThatMisleadIt) {
    for (const ByteOrder order : {ByteOrder::big, ByteOrder::little}) {
        const auto startOn = [&](std::uint16_t year, std::uint16_t day) {
            const std::string record = patched<std::int32_t>(SeedRecord{.order = order}.bytes(), 40, 5000, order);
            return open("date", patched(patched(record, 20, year, order), 22, day, order))->start();
        };
        EXPECT_EQ(startOn(2056, 1), parseTime("2056-01-01T00:00:00.5Z")) << "plausible in both orders";
        EXPECT_EQ(startOn(2056, 257), parseTime("2056-09-13T00:00:00.5Z"));
        EXPECT_EQ(startOn(1902, 1), parseTime("1902-01-01T00:00:00.5Z")) << "its value for an error";
    }
}

TEST_F(Libmseed, ReadsRecordsOf64Bytes) {
    std::string record = patched<Byte>(patched<std::uint16_t>(SeedRecord{.count = 2}.bytes(), 44, 56), 54, 6);
    record.replace(56, std::string::npos, packed<std::int32_t>({-5, 6}));
    EXPECT_EQ(read("short", record + patched<std::uint16_t>(record, 28, 200)), (Samples{-5, 6, -5, 6}));
}

TEST_F(Libmseed, ReadsLittleEndianGeoscopeIntegers) {
    const std::string data("\xFE\xFF\xFF\0\0\1", 6);
    EXPECT_EQ(
        read("geoscope", SeedRecord{.count = 2, .encoding = 12, .data = data, .order = ByteOrder::little}.bytes()),
        (Samples{-2, 65536}));
}

TEST_F(Libmseed, KeepsTheSamplesAroundAnImpossibleWord) {
    const std::string sro = packed<std::uint16_t>({0xA001, 0xB001, 0xA002});
    EXPECT_EQ(read("sro", SeedRecord{.count = 3, .encoding = 30, .data = sro}.bytes()), (Samples{1, gap, 2}));
    const std::string steim = packed<std::uint32_t>({0x02400000, 5, 8, 0x00000001, 0x00010101});
    EXPECT_EQ(read("steim", SeedRecord{.encoding = 11, .data = steim}.bytes()), (Samples{5, 6, 7, 8}));
    EXPECT_TRUE(archive->warnings().empty());
}

TEST_F(Libmseed, ReportsAWrongLastSample) {
    const std::string steim = packed<std::uint32_t>({0x01000000, 5, 9, 0x00010101});
    for (const int encoding : {10, 11}) {
        EXPECT_EQ(read("last", SeedRecord{.encoding = encoding, .data = steim}.bytes()), (Samples{5, 6, 7, 8}));
        EXPECT_TRUE(warns("Steim check"));
    }
}

TEST_F(Libmseed, DecodesVersion3PayloadsOfAnyLength) {
    using miniseed::Payload;
    EXPECT_EQ(read("tiny", version3Record(Payload::Int16, 1, packed<std::int16_t>({-7}, ByteOrder::little))),
              Samples{-7});

    constexpr std::size_t frameCount = 20'000;
    Samples ramp(frameCount * 15 - 2);
    std::vector<std::uint32_t> frames(frameCount * 16);
    for (std::size_t index = 0; index < ramp.size(); ++index) {
        ramp[index] = static_cast<double>(index);
    }
    EXPECT_EQ(read("long-doubles", version3Record(Payload::Float64, ramp.size(), packed(ramp, ByteOrder::little))),
              ramp);
    for (const Payload payload : {Payload::Steim1, Payload::Steim2}) {
        // Each word is one difference of 1.
        for (std::size_t index = 0; index < frames.size(); ++index) {
            const bool isCodes = index % 16 == 0;
            frames[index] =
                payload == Payload::Steim1 ? (isCodes ? 0x3FFFFFFF : 1) : (isCodes ? 0x2AAAAAAA : 0x40000001);
        }
        frames[1] = 0;
        frames[2] = static_cast<std::uint32_t>(ramp.back());
        EXPECT_EQ(read("long-steim", version3Record(payload, ramp.size(), packed(frames))), ramp);
        EXPECT_TRUE(archive->warnings().empty());
    }
}

TEST_F(Libmseed, PacksSteim2OnlyWhereDifferencesFit) {
    const auto encodingFor = [&](double first, double second) {
        const Gather made = makeGather(1, 1, 2, 100, [](std::size_t, std::size_t) { return 0.0; });
        Matrix<double> counts = made.samples();
        counts[0][0] = first;
        counts[0][1] = second;
        writeGather(folder / "two.mseed", made.withSamples(counts, SampleType::Int32), {.overwrite = true});
        const std::string bytes = readBytes(folder / "two.mseed");
        EXPECT_EQ(read("two", bytes), (Samples{first, second}));
        return int{bytes[52]};
    };
    EXPECT_EQ(encodingFor(0, 0x1p29 - 1), 11);
    EXPECT_EQ(encodingFor(0, -0x1p29), 11);
    EXPECT_EQ(encodingFor(0, 0x1p29), 3);
    EXPECT_EQ(encodingFor(0, -0x1p29 - 1), 3);
    EXPECT_EQ(encodingFor(INT32_MAX, INT32_MIN), 3) << "the difference overflows to 1";
}

TEST_F(Libmseed, StampsEachRecordWithItsOwnNearestMicrosecond) {
    const Gather made = makeGather(1, 1, 1000, 3, [](std::size_t, std::size_t) { return 1.0; });
    const Gather gather(made.sharedLayout(), *parseTime("1969-12-31T23:58:00.0000004Z"), made.samples(),
                        SampleType::Float32);
    writeGather(folder / "thirds.mseed", gather);
    const std::string file = readBytes(folder / "thirds.mseed");
    std::size_t done = 0;
    for (std::size_t offset = 0; offset < file.size(); offset += 512) {
        const miniseed::Record record = miniseed::parseRecord(bytesOf(file).subspan(offset)).value();
        EXPECT_NEAR(record.start.secondsSince(gather.start()), static_cast<double>(done) / 3, 0.5e-6) << offset;
        done += record.count;
    }
    EXPECT_EQ(done, 1000U);
}

}  // namespace
}  // namespace undertone::test
