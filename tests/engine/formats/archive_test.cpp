#include <numbers>

#include <unistd.h>

#include "engine/formats/stations/geometry_file.h"
#include "engine/io/table.h"
#include "engine/io/text_file.h"
#include "tests/engine/formats/format_fixture.h"

namespace undertone::test {
namespace {

class Archives : public FormatFixture {
protected:
    static std::string channels(const std::vector<std::string>& codes) {
        std::string bytes;
        for (const std::string& code : codes) {
            bytes += SeedRecord{.channel = code}.bytes();
        }
        return bytes;
    }
    /// The channel codes in the order E, N, Z.
    std::string ordered(const std::vector<std::string>& codes, const InputOptions& options = {}) {
        std::vector<std::string> result;
        for (const Channel& channel : open("codes", channels(codes), options)->layout()->channels()) {
            result.push_back(channel.id.substr(channel.id.rfind('.') + 1));
        }
        return archive->layout()->isThreeComponent() ? join(result, " ") : "not three components";
    }
    static std::string sine(double hertz, double rate, std::size_t missing = 9999) {
        std::vector<double> samples(2000);
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples[index] = index == missing
                                 ? NAN
                                 : 1e4 + std::sin(2 * std::numbers::pi * hertz * static_cast<double>(index) / rate);
        }
        return npyFile("<f8", "2000,", packed(samples, ByteOrder::little));
    }
};

TEST_F(Archives, GroupComponentsByCode) {
    EXPECT_EQ(ordered({"hhz", "hhn", "hhe"}), "hhe hhn hhz");
    EXPECT_EQ(ordered({"DPZ", "DP1", "DP2"}), "DP2 DP1 DPZ");
    EXPECT_EQ(ordered({"Z", "Y", "X"}), "X Y Z");
    EXPECT_EQ(ordered({"GP1", "GP2", "GP3"}), "GP3 GP2 GP1");
    EXPECT_EQ(ordered({"GP1", "GP2", "GP3"}, {.components = "XYZ"}), "GP1 GP2 GP3");
    EXPECT_EQ(ordered({"UD", "ns", "EW"}), "EW ns UD");
    EXPECT_EQ(ordered({"EHZ", "ELN", "ELE"}), "ELE ELN EHZ");
    EXPECT_EQ(groupingOf(*open("hydrophone", channels({"HDF", "HHZ", "HHN", "HHE"}))->layout()),
              "W01:E W01:N W01:Z W01.HD:?");
}

TEST_F(Archives, LetOrientationWinOverTheLetter) {
    EXPECT_EQ(ordered({"HHE", "HHN", "HHZ"}, {.geometry = folder.write("swapped.xml", stationXml())}), "HHZ HHN HHE");
    EXPECT_EQ(archive->layout()->channels()[1].orientation, (Orientation{5, 0})) << "of the epoch that covers the data";
    EXPECT_EQ(archive->layout()->receivers()[0].position->depth, -470);
}

TEST_F(Archives, OpenAFolderAsOneRecord) {
    for (int index = 0; index < 80; ++index) {
        folder.write(
            std::to_string(index),
            SeedRecord{.station = index % 2 == 0 ? "W10" : "W2", .second = 0.02 * (index - index % 2)}.bytes());
    }
    folder.write("notes.txt", "windy");
    archive = openArchive({folder.path()});
    EXPECT_EQ(groupingOf(*archive->layout()), "W2:Z W10:Z");
    EXPECT_EQ(samplesOf(archive->read({155, 999})), (Samples{4, 1, 2, 3, 4}));
    EXPECT_TRUE(warns("notes.txt"));
}

TEST_F(Archives, GroupNamedChannelsBesideUnnamedOnes) {
    const std::string segy = segyHeader({{3217, 10'000}, {3221, 2}, {3225, 3}}) +
                             segyTrace({{157, 2020}, {159, 1}}, packed<std::int16_t>({1, 2})) +
                             segyTrace({{29, 4}, {157, 2020}, {159, 1}}, packed<std::int16_t>({3, 4}));
    const std::filesystem::path unnamed = folder.write("unnamed", segy);
    const std::string alone = groupingOf(*openArchive({unnamed})->layout());
    ASSERT_EQ(alone, "R001:Z A001:?");
    EXPECT_EQ(groupingOf(*openArchive({unnamed, folder.write("named", channels({"HHZ", "HHN", "HHE"}))})->layout()),
              "A001:? R001:Z W01:E W01:N W01:Z");
}

TEST_F(Archives, PassOverWhatMayNotBeReadInAFolder) {
    namespace fs = std::filesystem;
    fs::permissions(folder.path(), fs::perms::all);
    fs::permissions(folder.write("open", channels({"HHZ"})), fs::perms::all);
    fs::permissions(folder.write("shut", channels({"HHE"})), fs::perms::none);
    fs::create_directory(folder / "lost+found");
    fs::permissions(folder / "lost+found", fs::perms::none);
    // Root may read anything.
    const uid_t user = geteuid();
    ASSERT_EQ(seteuid(user == 0 ? 65534 : user), 0);
    EXPECT_NO_THROW(archive = openArchive({folder.path()}));
    EXPECT_TRUE(refuses<DataError>([&] { openArchive({folder / "shut"}); }, "Permission denied"));
    ASSERT_EQ(seteuid(user), 0);
    fs::permissions(folder / "lost+found", fs::perms::owner_all);

    ASSERT_TRUE(archive);
    EXPECT_EQ(groupingOf(*archive->layout()), "W01:Z");
    EXPECT_TRUE(warns("shut: Permission denied"));
    EXPECT_TRUE(warns("lost+found: Permission denied"));
}

TEST_F(Archives, SayWhenTheEncodingOfTheGeometryIsAGuess) {
    const auto openWith = [&](const std::string& name) {
        return open("record", channels({"HHZ"}),
                    {.geometry = folder.write("g.csv", "station,depth_m\nW01,10\n" + name + ",20\n")});
    };
    EXPECT_TRUE(openWith("Bär")->warnings().empty());
    openWith("B\xE4r");
    EXPECT_TRUE(warns("Windows-1252"));
}

TEST_F(Archives, NameTheCauseOfARefusal) {
    EXPECT_TRUE(refuses<DataError>([&] { openArchive({folder / "absent"}); }, "absent: No such file"));
    EXPECT_TRUE(refusesFile("", "empty"));
    EXPECT_TRUE(refusesFile(std::string(9000, 'x'), "none of the formats"));
    EXPECT_TRUE(refusesFile<UsageError>(channels({"HHZ"}), "XX.W01..HHZ", {.channels = {"BH?"}}));
    EXPECT_TRUE(refusesFile<UsageError>(channels({"HHZ"}), "no samples", {.start = "5"}));
    EXPECT_TRUE(refusesFile<UsageError>(channels({"HHZ"}), "ISO 8601", {.end = "noon"}));
    EXPECT_TRUE(refusesFile<UsageError>(channels({"HHZ"}), "--rate", {.rate = 0}));
    open("shrinks", channels({"HHZ"}));
    std::filesystem::resize_file(folder / "shrinks", 10);
    EXPECT_TRUE(refuses<DataError>([&] { archive->readAll(); }, "changed"));
}

TEST_F(Archives, KeepThePartThatWasAskedFor) {
    EXPECT_EQ(
        read("part", channels({"HHE", "HHZ"}), {.start = "0.01", .end = "2020-01-01T00:00:00.03Z", .channels = {"*z"}}),
        (Samples{2, 3}));
    EXPECT_EQ(groupingOf(*archive->layout()), "W01:Z");
    EXPECT_EQ(archive->start(), parseTime("2020-01-01T00:00:00.01Z"));
}

TEST_F(Archives, SettleOverlapsAndSamplesOffTheGrid) {
    EXPECT_EQ(read("overlap", SeedRecord{}.bytes() + SeedRecord{.second = 0.02}.bytes() + SeedRecord{}.bytes()),
              (Samples{1, 2, 3, 4, 3, 4}));
    EXPECT_TRUE(warns("overlap"));
    EXPECT_EQ(read("off-grid", SeedRecord{.channel = "HHE", .second = 0.013}.bytes() + channels({"HHN", "HHZ"})),
              (Samples{gap, 1, 2, 3, 4}));
    EXPECT_TRUE(warns("0.30 samples"));
}

TEST_F(Archives, AskBeforeMixingRates) {
    const std::string file = SeedRecord{}.bytes() + SeedRecord{.station = "W02", .rate = 50}.bytes();
    try {
        open("mixed", file);
        FAIL() << "mixed rates opened";
    } catch (const ChoiceNeeded& choice) {
        EXPECT_EQ(choice.kind(), ChoiceNeeded::Kind::MixedRates);
        EXPECT_EQ(choice.rates(), (std::vector<double>{100, 50}));
    }
    EXPECT_EQ(groupingOf(*open("mixed", file, {.selectRate = 50})->layout()), "W02:Z");
    EXPECT_EQ(read("mixed", file, {.resample = 100}), (Samples{1, 2, 3, 4, gap, gap, gap, gap}));
}

TEST_F(Archives, ResampleWithoutAliasesOrWiderGaps) {
    for (const double rate : {250.0, 1234.5}) {
        const Samples samples = read("sine", sine(90, 1000), {.rate = 1000, .resample = rate});
        for (std::size_t index = 100; index < 400; ++index) {
            ASSERT_NEAR(samples[index], 1e4 + std::sin(2 * std::numbers::pi * 90 * static_cast<double>(index) / rate),
                        1e-3);
        }
        EXPECT_EQ(samplesOf(archive->read({200, 203})), Samples(&samples[200], &samples[203]));
    }
    const Samples aliased = read("above-nyquist", sine(130, 1000), {.rate = 1000, .resample = 250});
    EXPECT_TRUE(std::all_of(&aliased[100], &aliased[400], [](double sample) { return std::abs(sample - 1e4) < 1e-4; }));
    EXPECT_EQ(std::ranges::count(read("dropout", sine(9, 1000, 500), {.rate = 1000, .resample = 3000}), gap), 3);
}

TEST_F(Archives, SpaceAStringDownAndALineAcross) {
    const InputOptions options{.rate = 1, .spacing = 12};
    EXPECT_EQ(open("string", npyFile("|i1", "2, 3, 1", "abcdef"), options)->layout()->receivers()[1].position,
              (Position{0, 0, 12}));
    EXPECT_EQ(open("line", npyFile("|i1", "2, 1", "ab"), options)->layout()->receivers()[1].position,
              (Position{12, 0, 0}));
}

TEST_F(Archives, MatchStationsToTheGeometry) {
    const std::string array = npyFile("|i1", "2, 1", "ab");
    open("levels", array, {.rate = 1, .geometry = folder.write("well.csv", "level,depth\n1,900\n")});
    EXPECT_EQ(archive->layout()->receivers()[0].position, (Position{0, 0, 900}));
    EXPECT_TRUE(warns("no position for R002"));
    EXPECT_TRUE(
        refusesFile(array, "must match", {.rate = 1, .geometry = folder.write("other.csv", "station,depth\nA,900\n")}));
}

class Tables : public FormatFixture {
protected:
    Geometry geometryOf(const std::string& text, const std::string& unit = "") {
        return readGeometry(folder.write("stations.csv", text), unit);
    }
    testing::AssertionResult refusesTable(const std::string& text, std::string_view words) {
        return refuses<Error>([&] { geometryOf(text); }, words);
    }
};

TEST_F(Tables, OpenAsPeopleSaveThem) {
    const Geometry expected{.stations = {{"Bär", {1250.5, -20, 300}}}};
    const std::u16string wide = u"\uFEFFstation\tx_m\ty_m\tdepth_m\r\nBär\t1250.5\t\u221220\t300\r\n";
    for (const std::string& text : std::vector<std::string>{
             "\xEF\xBB\xBFstation,x_m,y_m,depth_m\nBär,1250.5,-20,300",
             packed<char16_t>({wide.begin(), wide.end()}, ByteOrder::little),
             packed<char16_t>({wide.begin() + 1, wide.end()}), "Station;X;Y;Depth\rB\xE4r;1.250,5;-20;300\r;;;\r",
             "Stations, May\n\n# Name  Easting (m)  Northing (m)  Elevation (km)\n  Bär  1250.5  -20  -0.3\n# moved\n",
             "\"NAME\",\"x\",\"y\",\"depth\",note\n,m,m,km,\n\"Bär\",\"1,250.5\", -20 ,0.3,\"a \"\"b\"\",\nc\"\n"}) {
        EXPECT_EQ(geometryOf(text), expected) << text;
    }
}

TEST_F(Tables, AskWhereAUnitOrMarkIsInDoubt) {
    const std::string kilometres = "Latitude,Longitude,Elevation,Name\n64.3,17.2W,1.25,A\n";
    EXPECT_TRUE(refuses<ChoiceNeeded>([&] { geometryOf(kilometres); }, "kilometres"));
    EXPECT_EQ(geometryOf(kilometres, "km").stations.at("A").depth, -1250);
    EXPECT_EQ(geometryOf(kilometres, "km").origin, (GeoPoint{64.3, -17.2}));
    EXPECT_TRUE(refusesTable("station,x,y,z\nA,10,20,30\n", "up or down"));
    EXPECT_TRUE(refusesTable("station,depth_m\nA,\"1,250\"\n", "decimals or thousands"));
}

TEST_F(Tables, NameTheLineOfAFault) {
    EXPECT_TRUE(refusesTable("Title\nstation,depth_m\n\nA,10\nB,deep\n", "line 5: depth_m is 'deep'"));
    EXPECT_TRUE(refusesTable("station,depth_m\nA,10,5\n", "line 2: it has 3 cells"));
    EXPECT_TRUE(refusesTable("station,depth_m\nA,10\nA,11\n", "line 3: station A is listed twice"));
    EXPECT_TRUE(refusesTable("station,lat,lon\nA,91,0\n", "line 2"));
    EXPECT_TRUE(refusesTable("station,lat\nA,45\n", "no column 'longitude'"));
    EXPECT_TRUE(refusesTable("A,1,2\n", "Add a header"));
    EXPECT_TRUE(refusesTable("<a>\n<b></a>", "line 2"));
}

TEST_F(Tables, KeepTextAsText) {
    EXPECT_EQ(csvRow({"=1+1", "-3.5", "a,b"}), "'=1+1,-3.5,\"a,b\"\n");
    for (const std::string text :
         {"=cmd|x", "'=a", "@x", "+a;=b", "#1", " padded ", "two\nlines", "say \"so\"", "'tis"}) {
        writeTextFile(folder / "text.csv", csvRow({"name", "n"}) + csvRow({text, "1"}), true);
        const Table table = Table::read(folder / "text.csv", {{"name"}, {"n"}});
        ASSERT_EQ(table.rows().size(), 1U) << text;
        EXPECT_EQ(Table::text(table.rows()[0], table.find({"name"})), text);
    }
}

TEST_F(Tables, TakeNoSpreadsheetsErrorForAComment) {
    EXPECT_EQ(Table::parse("name,n\n# REF\na,1\n", "t", {{"name"}, {"n"}}).rows().size(), 1U);
    EXPECT_TRUE(refusesTable("station,x_m,y_m\nA,0,0\n #REF!,1,1\n", "line 3: it starts with #REF!"));
}

}  // namespace
}  // namespace undertone::test
