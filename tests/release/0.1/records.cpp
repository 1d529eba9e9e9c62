// Generating, measuring, writing and reading records, and reading stations.

#include <algorithm>
#include <fstream>

#include "client.h"
#include "engine/formats/archive.h"
#include "engine/formats/geometry_file.h"
#include "engine/formats/writer.h"
#include "engine/quality/metrics.h"
#include "engine/quality/synthetic.h"

namespace client {
namespace {

using namespace undertone;
using std::optional;
using std::size_t;
using Spec = SyntheticSpec;

static_assert(numbered(Spec::Array::Well, Spec::Array::Surface));
static_assert(numbered(Spec::Noise::White, Spec::Noise::Coloured, Spec::Noise::Geophone));
static_assert(typed<Position>(&SyntheticEvent::source) && typed<std::array<double, 6>>(&SyntheticEvent::momentTensor));
static_assert(typed<double>(&SyntheticEvent::originSeconds, &SyntheticEvent::size, &Spec::spacing, &Spec::rate,
                            &Spec::frequency, &Spec::vp, &Spec::vs, &Spec::coda, &Spec::snr));
static_assert(typed<Spec::Array>(&Spec::array) && typed<Spec::Noise>(&Spec::noise));
static_assert(typed<size_t>(&Spec::receivers, &Spec::samples) && typed<std::uint64_t>(&Spec::seed));
static_assert(typed<std::vector<SyntheticEvent>>(&Spec::events) && typed<SyntheticRecord(const Spec&)>(&synthesise));
static_assert(typed<Gather>(&SyntheticRecord::clean, &SyntheticRecord::noisy));
static_assert(typed<Matrix<double>(size_t, size_t, double, Spec::Noise, double, std::uint64_t)>(&makeNoise));
static_assert(typed<Gather(const Gather&, const Matrix<double>&, double)>(&addNoise));
static_assert(typed<double>(&Score::mse, &Score::mae, &Score::snr, &Score::psnr, &Score::correlation));
static_assert(typed<Score(const Gather&, const Gather&)>(&score) && typed<double(std::vector<double>)>(&medianSnr));
static_assert(typed<std::vector<double>(const Gather&, SampleRange, SampleRange)>(&windowSnr));
static_assert(typed<SampleRange>(&SnrWindows::signal, &SnrWindows::noise));
static_assert(typed<SnrWindows(const Gather&)>(&findSnrWindows));

void checkQuality() {
    const SyntheticEvent event{{240, 320, 1720}, 0.1, {0, 0, 0, 1, 0.6, -0.4}, 1};
    const auto [clean, noisy] = synthesise(
        {Spec::Array::Well, 20, 15, 2000, 1500, {event}, 90, 4200, 2450, 0.25, Spec::Noise::Coloured, -3, 1});
    expect(noisy.channelCount() == 60 && noisy.samples() == synthesise({}).noisy.samples());
    const Score result = score(clean, noisy);
    expect(within(result.snr, -3, 0.01) && within(result.psnr, -10 * std::log10(result.mse), 0.01));
    expect(result.mae > 0 && result.mae < std::sqrt(result.mse) && within(result.correlation, 0.58, 0.05));
    const Score own{1, 2, 3, 4, 5};
    expect(own.mse == 1 && own.mae == 2 && own.snr == 3 && own.psnr == 4 && own.correlation == 5);

    const Gather strong = addNoise(clean, makeNoise(60, 1500, 2000, Spec::Noise::White, 90, 2), 20);
    expect(within(score(clean, strong).snr, 20, 0.01));
    const auto [signal, noise] = findSnrWindows(strong);
    const std::vector<double> ratios = windowSnr(strong, signal, noise);
    expect(ratios.size() == 60 && medianSnr(ratios) > 10 && medianSnr({1, 9, 2}) == 2);
    expect(throws<DataError>([&] { return score(strong, strong.slice({0, 9})); }));
}

static_assert(numbered(TraceLayout::Automatic, TraceLayout::Single, TraceLayout::Interleaved, TraceLayout::Blocks));
static_assert(typed<optional<double>>(&InputOptions::rate, &InputOptions::spacing, &InputOptions::selectRate,
                                      &InputOptions::resample));
static_assert(typed<std::string>(&InputOptions::start, &InputOptions::end, &InputOptions::components,
                                 &InputOptions::geometryUnit));
static_assert(typed<Strings>(&InputOptions::channels, &InputOptions::headerBytes));
static_assert(typed<optional<int>>(&InputOptions::record, &InputOptions::recordTraces));
static_assert(typed<Path>(&InputOptions::geometry) && typed<TraceLayout>(&InputOptions::layout));
static_assert(numbered(ChoiceNeeded::Kind::Rate, ChoiceNeeded::Kind::MixedRates, ChoiceNeeded::Kind::GeometryUnit));
static_assert(std::is_base_of_v<UsageError, ChoiceNeeded> && typed<ChoiceNeeded::Kind() const>(&ChoiceNeeded::kind));
static_assert(typed<const std::vector<double>&() const>(&ChoiceNeeded::rates));

void checkInputOptions() {
    const InputOptions inOrder{1, "g", 2, "3", "4", {"*Z"}, 5, 6, TraceLayout::Blocks, "ZNE", 7, 8, {"x=9"}, "ft"};
    const InputOptions byName{.rate = 1,
                              .geometry = "g",
                              .spacing = 2,
                              .start = "3",
                              .end = "4",
                              .channels = {"*Z"},
                              .selectRate = 5,
                              .resample = 6,
                              .layout = TraceLayout::Blocks,
                              .components = "ZNE",
                              .record = 7,
                              .recordTraces = 8,
                              .headerBytes = {"x=9"},
                              .geometryUnit = "ft"};
    expect(inOrder == byName && inOrder != InputOptions{});

    const std::string text = "Which {}?";
    const ChoiceNeeded mixed(ChoiceNeeded::Kind::MixedRates, text, {200, 100});
    expect(mixed.what() == text && mixed.kind() == ChoiceNeeded::Kind::MixedRates && mixed.rates().at(1) == 100);
    expect(throws<UsageError>([] { throw ChoiceNeeded(ChoiceNeeded::Kind::Rate, "Which rate?"); }));
}

/// Overrides only what it must.
class RampArchive : public Archive {
public:
    const LayoutPtr& layout() const override { return layout_; }
    Time start() const override { return {}; }
    size_t sampleCount() const override { return 50; }
    Gather read(SampleRange range) const override {
        Matrix<double> samples(1, range.size());
        std::ranges::generate(samples[0], [next = range.begin]() mutable { return static_cast<double>(next++); });
        return {layout_, timeOf(range.begin), std::move(samples)};
    }

private:
    LayoutPtr layout_ = std::make_shared<const Layout>(Layout::numberedChannels(1, 1), 10);
};

class PatchyArchive final : public RampArchive {
public:
    Strings warnings() const override { return {"Patchy."}; }
    std::vector<SampleRange> coverage() const override { return {{0, 10}, {40, 50}}; }
};

class CountingWriter final : public RecordWriter {
public:
    void append(const Gather& window) override { samples_ += window.sampleCount(); }
    Strings finish() override { return {std::to_string(samples_)}; }

private:
    size_t samples_ = 0;
};

static_assert(std::is_same_v<ArchivePtr, std::shared_ptr<const Archive>> && typed<ArchivePtr(Gather)>(&archiveOf));
static_assert(std::has_virtual_destructor_v<Archive> && std::has_virtual_destructor_v<RecordWriter>);
static_assert(typed<double() const>(&Archive::rate) && typed<Time(size_t) const>(&Archive::timeOf));
static_assert(typed<TimeRange() const>(&Archive::range) && typed<Gather() const>(&Archive::readAll));
static_assert(typed<ArchivePtr(const std::vector<Path>&, const InputOptions&, const Progress&)>(&openArchive));

void checkSubclasses() {
    const ArchivePtr ramp = std::make_shared<RampArchive>();
    expect(ramp->warnings().empty() && ramp->coverage() == std::vector<SampleRange>{{0, 50}});
    expect(ramp->rate() == 10 && ramp->range().seconds() == 5 && ramp->readAll()[0][49] == 49);
    expect(archiveOf(ramp->readAll())->read({7, 9})[0][1] == 8);
    const ArchivePtr patchy = std::make_shared<PatchyArchive>();
    const std::vector<std::string> warnings = patchy->warnings();
    expect(warnings == Strings{"Patchy."} && patchy->coverage().size() == 2);

    const std::unique_ptr<RecordWriter> writer = std::make_unique<CountingWriter>();
    writer->append(ramp->readAll());
    expect(writer->finish() == Strings{"50"});
}

static_assert(typed<bool>(&OutputOptions::overwrite) && typed<std::string>(&OutputOptions::provenance));
static_assert(typed<std::unique_ptr<RecordWriter>(const Path&, size_t, const OutputOptions&)>(&createWriter));
static_assert(typed<Strings(const Path&, const Gather&, const OutputOptions&)>(&writeGather));
static_assert(typed<Strings()>(&outputSuffixes) && typed<Path(const Path&)>(&provenancePath));
static_assert(typed<void(const Path&, const std::vector<Path>&)>(&requireNotInput));

void checkFiles(const Path& folder) {
    const Gather ramp = RampArchive().readAll();
    const Strings known = outputSuffixes();
    for (const std::string suffix : {".mseed", ".miniseed", ".ms", ".mseed2", ".mseed3", ".ms3", ".sgy", ".segy", ".su",
                                     ".sac", ".saca", ".npy"}) {
        expect(std::ranges::count(known, suffix) == 1);
    }
    const Path path = folder / "ramp.mseed";
    const std::unique_ptr<RecordWriter> writer = createWriter(path, 50);
    writer->append(ramp.slice({0, 20}));
    writer->append(ramp.slice({20, 50}));
    expect(!exists(path));
    writer->finish();
    expect(openArchive({path})->readAll().samples() == ramp.samples());
    expect(openArchive({path}, {.start = "1", .end = "2"}, Progress())->readAll()[0][0] == 10);

    expect(throws<Error>([&] { writeGather(path, ramp); }));
    writeGather(path, ramp, {true, "made here"});
    expect(provenancePath(path) == folder / "ramp.mseed.recipe.toml" && exists(provenancePath(path)));
    requireNotInput(folder / "other.mseed", {path});
    expect(throws<UsageError>([&] { requireNotInput(path, {path}); }));
    expect(throws<DataError>([&] { return openArchive({folder / "absent.mseed"}); }));

    writeGather(folder / "ramp.npy", ramp, {.overwrite = false, .provenance = ""});
    optional<ChoiceNeeded::Kind> asked;
    try {
        openArchive({folder / "ramp.npy"});
    } catch (const ChoiceNeeded& choice) {
        asked = choice.kind();
    }
    expect(asked == ChoiceNeeded::Kind::Rate && openArchive({folder / "ramp.npy"}, {.rate = 25})->rate() == 25);
}

static_assert(typed<std::string>(&SensorEpoch::id) && typed<optional<Time>>(&SensorEpoch::from, &SensorEpoch::to));
static_assert(typed<Position>(&SensorEpoch::position) && typed<optional<Orientation>>(&SensorEpoch::orientation));
static_assert(typed<Geometry>(&Inventory::geometry) && typed<std::vector<SensorEpoch>>(&Inventory::sensors));
static_assert(typed<Inventory(const Path&, std::string_view)>(&readInventory));
static_assert(typed<Geometry(const Path&, std::string_view)>(&readGeometry));
static_assert(typed<optional<Position>(std::string_view) const>(&StationFinder::find));
static_assert(typed<GeoPoint(const std::vector<GeoPoint>&)>(&centreOf));

void checkStations(const Path& folder) {
    std::ofstream(folder / "stations.csv") << "station,x,y,depth\nR007,1,2,3\nB,4,5,6\n";
    const StationFinder finder(readGeometry(folder / "stations.csv", "km"));
    expect(finder.find("7") == Position{1000, 2000, 3000} && finder.find("b") && !finder.find("C"));

    const std::string place = "<Latitude>45</Latitude><Longitude>10</Longitude><Elevation>100</Elevation>";
    std::ofstream(folder / "stations.xml")
        << R"(<?xml version="1.0"?><FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1" schemaVersion="1.1">)"
        << R"(<Network code="XX"><Station code="A">)" << place
        << R"(<Channel code="GPZ" locationCode="" startDate="2020-01-01T00:00:00Z">)" << place
        << "<Depth>30</Depth><Azimuth>0</Azimuth><Dip>-90</Dip></Channel></Station></Network></FDSNStationXML>";
    const Inventory inventory = readInventory(folder / "stations.xml");
    const Inventory wanted{readGeometry(folder / "stations.xml"),
                           {{"XX.A..GPZ", parseTime("2020-01-01"), std::nullopt, {0, 0, -70}, Orientation{0, -90}}}};
    const SensorEpoch& found = inventory.sensors.at(0);
    const SensorEpoch& sensor = wanted.sensors[0];
    expect(inventory.geometry == wanted.geometry && inventory.geometry.origin && found.id == sensor.id);
    expect(found.from == sensor.from && found.to == sensor.to && found.orientation == sensor.orientation);
    expect(distance(found.position, sensor.position) < 0.01);
    expect(within(std::abs(centreOf({{0, 179}, {0, -179}}).longitude), 180, 1e-6));
}

}  // namespace

void checkRecords(const Path& folder) {
    checkQuality();
    checkInputOptions();
    checkSubclasses();
    checkFiles(folder);
    checkStations(folder);
}

}  // namespace client
