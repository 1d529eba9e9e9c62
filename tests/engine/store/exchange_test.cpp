#include "engine/store/exchange.h"

#include "engine/core/text.h"
#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/dsp/noise/random.h"
#include "engine/formats/catalogues/conventions.h"
#include "engine/formats/catalogues/loose_picks.h"
#include "tests/engine/store/sample_project.h"
#include "tests/support/expect.h"
#include "tests/support/files.h"

namespace undertone::test {
namespace {

void expectNear(const Covariance& a, const Covariance& b) {
    for (std::size_t index = 0; index < 9; ++index) {
        EXPECT_NEAR(a[index / 3][index % 3], b[index / 3][index % 3], 1e-6);
    }
}

class Exchange : public testing::Test {
protected:
    Catalog through(const Catalog& catalog, CatalogFormat format) {
        warnings = writeCatalog(folder / "file", catalog, format, true);
        return readCatalog(folder / "file", warnings);
    }
    Catalog read(std::string_view text) { return readCatalog(folder.write("typed", text), warnings); }
    Catalog readEvent(const std::string& content) {
        return read("<q:quakeml xmlns:q='q'><eventParameters>\n<event publicID='smi:x/query?eventid=ev7&amp;a=b'>\n" +
                    content + "</event></eventParameters></q:quakeml>");
    }

    ScratchFolder folder;
    Notes warnings;
};

TEST_F(Exchange, QuakeMlKeepsEverythingInEitherCoordinates) {
    for (const bool geographic : {true, false}) {
        Catalog sample = sampleCatalog();
        if (!geographic) {
            sample.geometry.origin.reset();
        }
        Catalog back = through(sample, CatalogFormat::QuakeMl);
        EXPECT_EQ(warnings.size(), geographic ? 0 : 1);
        ASSERT_EQ(back.geometry.origin.has_value(), geographic);
        if (geographic) {
            moveOrigin(back, *sample.geometry.origin);
        }
        Location& found = back.events.at(0).location.value();
        const Location& given = *sample.events[0].location;
        EXPECT_LT(distance(found.position, given.position), 1e-6);
        EXPECT_LT(distance(found.alternative.value(), *given.alternative), 0.1);
        expectNear(found.covariance, given.covariance);
        std::tie(found.position, found.alternative, found.covariance) =
            std::tie(given.position, given.alternative, given.covariance);
        EXPECT_EQ(back.events, sample.events);
        EXPECT_EQ(back.streams.at("A1"), "UU.A1.00.GPZ");
    }
}

TEST_F(Exchange, OtherProgramsQuakeMlGivesThePreferredOriginAndFirstArrivals) {
    const auto origin = [](const std::string& id, const std::string& more) {
        return "<origin publicID='" + id +
               "'><time><value>2020-01-01T00:00:00Z</value></time><latitude><value>10</value></latitude>"
               "<longitude><value>20</value></longitude>" +
               more + "</origin>";
    };
    const auto pick = [](const std::string& id, const std::string& phase) {
        return "<pick publicID='" + id +
               "'><time><value>2020-01-01T00:00:02</value><lowerUncertainty>0.1</lowerUncertainty>"
               "<upperUncertainty>0.3</upperUncertainty></time><waveformID stationCode='X'/><phaseHint>" +
               phase + "</phaseHint></pick>";
    };
    const Catalog catalog =
        readEvent(origin("a", "") +
                  origin("b",
                         "<depth><value>900</value><uncertainty>30</uncertainty></depth><evaluationStatus>final"
                         "</evaluationStatus><arrival><pickID>2</pickID><phase>Pg</phase></arrival>") +
                  pick("1", "Pn") + pick("2", "") + pick("3", "PcP") + "<preferredOriginID>b</preferredOriginID>");
    const Event& event = catalog.events.at(0);
    EXPECT_EQ(event.name, "ev7");
    EXPECT_EQ(event.status, ReviewStatus::Accepted);
    EXPECT_EQ(event.location->position.depth, 900);
    EXPECT_EQ(event.location->covariance[2][2], 900);
    EXPECT_EQ(event.location->arrivals.size(), 1);
    ASSERT_EQ(event.picks.size(), 1);
    EXPECT_DOUBLE_EQ(event.picks[0].uncertainty, 0.2);
    EXPECT_TRUE(contains(warnings.at(0), "first P or S: 2."));
}

TEST_F(Exchange, FaultsAreNamedWithTheirLine) {
    EXPECT_TRUE(refuses<DataError>([&] { readEvent("<pick>"); }, "line 3: this is not valid XML"));
    EXPECT_TRUE(refuses<DataError>([&] { readEvent("\n<origin><time><value>noon</value></time></origin>"); },
                                   "line 4: 'noon' is not a time"));
    EXPECT_TRUE(refuses<DataError>([&] { readEvent("<origin/>"); }, "line 3: this <origin> has no <time>"));
    EXPECT_TRUE(refuses<DataError>([&] { read("<?xml version='1.0' encoding='GBK'?><a>\xB5\xB1</a>"); }, "GBK"));
    EXPECT_TRUE(refuses<DataError>([&] { read("event,time,latitude,longitude\n1,2024-01-31,5,6\n"); }, "depth"));
    EXPECT_TRUE(refuses<DataError>([&] { read("<html/>"); }, "not QuakeML"));
    EXPECT_TRUE(refuses<DataError>([&] { read("# picks\nA ? ? ? P ? 20241331 1200 1.5 GAU 0.1\n"); }, "line 2: '2024"));
    EXPECT_TRUE(refuses<DataError>([&] { read("A ? ? ? P ? 20240131 1200 1.5 GAU 0.1\nB ? P\n"); }, "line 2"));
    EXPECT_TRUE(
        refuses<DataError>([&] { read("event,station,phase,time\n1,A,P,2024-01-31\n1,B,P,soon\n"); }, "line 3"));
}

TEST_F(Exchange, NonLinLocKeepsPicks) {
    const Catalog sample = sampleCatalog();
    const Catalog back = through(sample, CatalogFormat::NonLinLoc);
    ASSERT_EQ(back.events.size(), 2);
    EXPECT_EQ(back.events[1].name, sample.events[2].name);
    ASSERT_EQ(back.events[0].picks.size(), 4);
    const auto kept = [](const Pick& pick) {
        return std::tie(pick.station, pick.phase, pick.time, pick.uncertainty, pick.polarity, pick.outlier,
                        pick.amplitude);
    };
    for (std::size_t index = 0; index < 4; ++index) {
        EXPECT_TRUE(kept(back.events[0].picks[index]) == kept(sample.events[0].picks[index])) << index;
    }
}

TEST_F(Exchange, TablesJoinAgainAndKeepFormulasAsText) {
    const Catalog sample = sampleCatalog();
    Catalog joined;
    for (const auto format : {CatalogFormat::EventTable, CatalogFormat::PickTable, CatalogFormat::CatalogTable}) {
        merge(joined, through(sample, format));
        const std::string text = readBytes(folder / "file");
        EXPECT_FALSE(contains(text, ",=") || contains(text, ",\"=")) << text;
    }
    ASSERT_EQ(joined.events.size(), 3);
    const Event& event = joined.events[0];
    EXPECT_EQ(event.comment, sample.events[0].comment);
    EXPECT_EQ(event.status, ReviewStatus::Accepted);
    EXPECT_EQ(event.picks.at(2).station, "=A2");
    EXPECT_EQ(event.location.value().position.depth, 1720);
    EXPECT_EQ(through(sample, CatalogFormat::Project).events, sample.events);
}

TEST_F(Exchange, QualityAndFalseAlarmRatesAreReadBack) {
    Catalog sample = sampleCatalog();
    Event& sent = sample.events[0];
    sent.status = ReviewStatus::New;
    sent.clue.falseAlarmRate = 2.5e-7;
    sent.location->quality = Quality::D;
    sent.location->doubts = {Doubt::FewPicks, Doubt::FalseAlarms};
    const Catalog events = through(sample, CatalogFormat::EventTable);
    EXPECT_EQ(events.events.at(0).clue.falseAlarmRate, 2.5e-7);
    EXPECT_FALSE(events.events.at(1).clue.falseAlarmRate);
    for (const auto format : {CatalogFormat::CatalogTable, CatalogFormat::QuakeMl}) {
        const Event back = through(sample, format).events.at(0);
        EXPECT_EQ(back.clue.falseAlarmRate, 2.5e-7);
        EXPECT_EQ(back.location.value().quality, Quality::D);
        EXPECT_EQ(back.location.value().doubts, sent.location->doubts);
        EXPECT_EQ(std::tie(back.status, back.comment), std::tie(sent.status, sent.comment));
    }
    EXPECT_TRUE(contains(readBytes(folder / "file"), "Quality D, not to be trusted: few picks, may be a false alarm"));
    EXPECT_TRUE(contains(readBytes(folder / "file"), "<typeCertainty>suspected"));
    EXPECT_EQ(read("time,x_m,y_m,depth_m,quality\n2024-01-31,1,2,3,good\n").events.at(0).location->quality,
              Quality::Unknown);
}

TEST_F(Exchange, ARockSampleKeepsItsNanosecondsAndMicrometres) {
    const Time start = parseTime("2024-01-31T23:59:59Z").value();
    const Location given{.time = start.plusSeconds(100'123e-9),
                         .position = {1.747512, 0.005051, 0.070003},
                         .covariance = {{{4e-7, 0, 0}, {0, 1e-7, 0}, {0, 0, 9e-7}}},
                         .timeUncertainty = 87e-9,
                         .rms = 123e-9,
                         .arrivals = {{"R1", Wave::P, -45e-9, 1, 0.123456}}};
    const Event sent{.name = "1",
                     .detection = Detection{start.plusSeconds(119'941e-9), 9},
                     .picks = {{"R1", Wave::P, start.plusSeconds(119'941e-9), 15e-8}},
                     .location = given};
    const Catalog sample{.events = {sent}, .recordStart = start};
    for (const auto format : {CatalogFormat::CatalogTable, CatalogFormat::QuakeMl}) {
        const Location back = through(sample, format).events.at(0).location.value();
        EXPECT_EQ(std::tie(back.time, back.position, back.rms, back.timeUncertainty),
                  std::tie(given.time, given.position, given.rms, given.timeUncertainty));
    }
    for (const auto format : {CatalogFormat::NonLinLoc, CatalogFormat::QuakeMl, CatalogFormat::PickTable}) {
        const Pick back = through(sample, format).events.at(0).picks.at(0);
        EXPECT_EQ(std::tie(back.time, back.uncertainty), std::tie(sent.picks[0].time, sent.picks[0].uncertainty));
    }
    EXPECT_TRUE(contains(readBytes(folder / "file"), ",0.000119941,"));
    writeCatalog(folder / "file", sample, CatalogFormat::ResidualTable, true);
    EXPECT_TRUE(contains(readBytes(folder / "file"), "-0.000000045,1.000,0.123456\n"));
}

TEST_F(Exchange, FieldTablesStayShort) {
    Catalog sample = sampleCatalog();
    sample.geometry.origin.reset();
    sample.events[0].location->position = {240.123456, 320.123456, 1720.123456};
    sample.events[0].location->rms = 0.001234567;
    through(sample, CatalogFormat::CatalogTable);
    EXPECT_TRUE(contains(readBytes(folder / "file"), ",240.123,320.123,1720.123,0.001235,"));
}

TEST_F(Exchange, LoosePicksTakeNeuralPickersHeadingsAndRepeats) {
    for (const std::string header : {"event,station,phase,time", "phase_index,station_id,phase_type,phase_time",
                                     "peak_value,trace_id,phase,peak_time", "prob,id,type,timestamp"}) {
        const std::vector<Pick> picks = readLoosePicks(folder.write(
            "loose.csv", header + "\n,CI.A..HH,p,2024-01-31T00:00:01.5\n1,CI.A..HH,P,2024-01-31 00:00:02\n"));
        ASSERT_EQ(picks.size(), 2) << header;
        EXPECT_EQ(picks[1].station, "CI.A..HH");
        EXPECT_EQ(picks[1].time.secondsSince(picks[0].time), 0.5);
    }
    EXPECT_TRUE(refuses<DataError>([&] { readLoosePicks(folder.write("bad.csv", "station,phase\nA,P\n")); }, "'time'"));
}

TEST_F(Exchange, ReadsPublishedSamples) {
    SKIP_WITHOUT_RECORDINGS();
    for (const char* name : {"quakeml/iris_events.xml", "quakeml/usgs_event.xml", "quakeml/qml-example-1.2-RC3.xml",
                             "quakeml/quakeml_1.2_origin.xml", "quakeml/quakeml_1.2_arrival.xml", "nlloc/nlloc.qml"}) {
        EXPECT_TRUE(hasLocations(readCatalog(recording("formats/obspy") / name, warnings))) << name;
    }
    EXPECT_EQ(readCatalog(recording("formats/obspy/nlloc/nlloc.obs"), warnings).events.at(0).picks.size(), 8);
}

TEST(TaitBryanAngles, DescribeAnyEllipsoid) {
    EXPECT_NEAR(ellipsoidOf(3, 2, 1, {}).axes[2].direction.azimuth, 90, 1e-9);
    EXPECT_NEAR(ellipsoidOf(3, 2, 1, {.rotation = 30}).axes[2].direction.dip, 30, 1e-9);
    Random random(5);
    for (int trial = 0; trial < 50; ++trial) {
        Covariance covariance{};
        for (int term = 0; term < 4; ++term) {
            addOuter({random.normal(), random.normal(), random.normal()}, 1, covariance);
        }
        const Ellipsoid given = confidenceEllipsoid(covariance);
        const auto& axes = given.axes;
        expectNear(covarianceOf(ellipsoidOf(axes[0].length, axes[1].length, axes[2].length, anglesOf(given))),
                   covariance);
    }
}

TEST_F(Exchange, TablesSayWhichEventsTheyLeaveOut) {
    const Catalog catalog{.events = {{.name = "1", .detection = Detection{}}, {.name = "2", .location = Location{}}}};
    EXPECT_EQ(through(catalog, CatalogFormat::EventTable).events.size(), 1U);
    EXPECT_TRUE(contains(warnings, "no detection: 1"));
    EXPECT_TRUE(
        contains(writeCatalog(folder / "residuals", catalog, CatalogFormat::ResidualTable, false), "no residuals: 1"));
}

TEST_F(Exchange, AGuessedEncodingIsReported) {
    EXPECT_EQ(read("event,time\nBär,2020-01-01T00:00:00Z\n").events.at(0).name, "Bär");
    EXPECT_TRUE(warnings.empty());
    EXPECT_EQ(read("event,time\nB\xE4r,2020-01-01T00:00:00Z\n").events.at(0).name, "Bär");
    EXPECT_TRUE(contains(warnings, "Windows-1252"));
}

TEST(SeveralOrigins, SurviveQuakeMlAndShowInTheCatalogueTable) {
    const ScratchFolder folder;
    Catalog catalog = sampleCatalog();
    const Event sent = catalog.events[0] = eventWithSeveralOrigins();
    writeCatalog(folder / "c.xml", catalog, CatalogFormat::QuakeMl, false);
    Notes warnings;
    const Event back = readCatalog(folder / "c.xml", warnings).events.at(0);
    EXPECT_TRUE(warnings.empty());
    EXPECT_EQ(back.detector + back.clue.templateName, sent.detector + sent.clue.templateName);
    EXPECT_EQ(back.magnitudes, sent.magnitudes);
    EXPECT_EQ(back.location->method, "second");
    ASSERT_EQ(back.otherLocations.size(), 1U);
    EXPECT_EQ(back.otherLocations[0].method, "first");
    EXPECT_EQ(back.otherLocations[0].arrivals, sent.otherLocations[0].arrivals);
    EXPECT_EQ(back.otherLocations[0].position.depth, sent.otherLocations[0].position.depth);

    writeCatalog(folder / "c.csv", catalog, CatalogFormat::CatalogTable, false);
    EXPECT_TRUE(contains(readBytes(folder / "c.csv"), ",locator,quality,doubts,false_alarms_per_hour,ml,mw"));
    EXPECT_TRUE(contains(readBytes(folder / "c.csv"), ",second,,,,-1.25,-0.75"));
    EXPECT_EQ(readCatalog(folder / "c.csv", warnings).events.at(0).location->method, "second");
}

}  // namespace
}  // namespace undertone::test
