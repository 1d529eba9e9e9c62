#include "tests/engine/formats/fuzzing.h"

#include <fstream>

#include "engine/archive/summary.h"
#include "engine/formats/stations/geometry_file.h"
#include "engine/formats/waveforms/trace_file.h"
#include "engine/formats/waveforms/writer.h"
#include "tests/engine/formats/fixtures.h"

namespace undertone::test {
namespace {

std::string writtenSeed(const std::filesystem::path& path, SampleType type, std::size_t components) {
    Matrix<double> samples(components, 90);
    for (std::size_t index = 0; index < samples.size(); ++index) {
        samples.flat()[index] = static_cast<double>(index * index * index % (std::size_t{3} << (index / 4 % 24)));
    }
    std::filesystem::remove(path);
    writeGather(path, {std::make_shared<Layout>(Layout::numberedChannels(1, components), 199.9997),
                       {1'600'000'000'123'456'000},
                       samples,
                       type});
    const InputFile file(path);
    return std::string(textOf(file.readSome(0, file.size())));
}

std::string seedTraces(ByteOrder order) {
    std::string traces;
    for (int index = 0; index < 6; ++index) {
        traces += segyTrace({{9, index / 3},
                             {13, index % 3 + 1},
                             {29, 12 + index % 3},
                             {81, index},
                             {115, 2},
                             {117, 500},
                             {157, 2020},
                             {159, 1},
                             {165, index / 3}},
                            packed<float>({1, -2}, order), order);
    }
    return traces;
}

void exerciseRecord(const std::filesystem::path& path, const std::string& suffix) {
    const InputOptions options{.rate = 100};
    summariseFiles({path}, options, true);
    const ArchivePtr archive = openArchive({path}, options);
    headersOf(archive->layout()->channels().back());
    archive->read({archive->sampleCount() / 2, archive->sampleCount() / 2 + 50});
    const std::filesystem::path copy = path.parent_path() / ("copy" + suffix);
    std::filesystem::remove(copy);
    writeGather(copy, archive->read({0, 50}));
}

}  // namespace

std::vector<std::string> seedsFor(std::string_view parser, const std::filesystem::path& scratch) {
    const std::string steim1 = packed<std::uint32_t>({0x01800000, 1, 4, 0x00010101, 0});
    const std::map<std::string_view, std::vector<std::string>> seeds{
        {"miniseed",
         {writtenSeed(scratch / "seed.mseed", SampleType::Int32, 3),
          writtenSeed(scratch / "seed.mseed3", SampleType::Int32, 3),
          SeedRecord{.encoding = 30}.bytes() + SeedRecord{.second = 0.04, .encoding = 10, .data = steim1}.bytes(),
          seedVolumeHeaders("32-bit integers") + SeedRecord{.length = 256, .hasBlockette1000 = false}.bytes()}},
        {"segy",
         {writtenSeed(scratch / "seed.sgy", SampleType::Int32, 3),
          segyHeader({{3217, 500}, {3221, 2}, {3225, 1}}, ByteOrder::little) + seedTraces(ByteOrder::little)}},
        {"su", {seedTraces(ByteOrder::little), seedTraces(ByteOrder::big)}},
        {"sac", {sacFile({1, 2, 3}, ByteOrder::big), writtenSeed(scratch / "seed.saca", SampleType::Float32, 1)}},
        {"seg2",
         {seg2File({"ACQUISITION_DATE 7/MAR/2018", "ACQUISITION_TIME 3:12:45"},
                   {{{"SAMPLE_INTERVAL 0.001", "DELAY -0.01", "RECEIVER_LOCATION 1 2"}, 3, 4, std::string(10, 1)},
                    {{"SAMPLE_INTERVAL 0.001", "DESCALING_FACTOR 2"}, 2, 4, std::string(16, 1)}})}},
        {"npy",
         {writtenSeed(scratch / "seed.npy", SampleType::Float32, 3),
          npyFile(">i2", "2, 3, 2", std::string(24, 1), true)}},
        {"table",
         {"Stations\n\"Name\";Lat;Lon;Elevation (km)\nW01;46,5;8,25;1,2\n",
          "station x y depth\n- m m ft\n'=A 1.5 2 30\n"}},
        {"stationxml", {stationXml()}}};
    return seeds.at(parser);
}

bool exerciseParser(std::string_view parser, std::string_view bytes, const std::filesystem::path& scratch) {
    const std::map<std::string_view, std::string> suffixes{{"miniseed", ".mseed"}, {"segy", ".sgy"}, {"su", ".su"},
                                                           {"sac", ".sac"},        {"seg2", ".sgy"}, {"npy", ".npy"}};
    const std::filesystem::path path = scratch / "input";
    std::filesystem::remove(path);
    std::ofstream(path, std::ios::binary) << bytes;
    try {
        if (suffixes.contains(parser)) {
            exerciseRecord(path, suffixes.at(parser));
        } else {
            StationFinder(readGeometry(path)).find("XX.W01");
        }
        return true;
    } catch (const Error&) {
        return false;
    }
}

}  // namespace undertone::test
