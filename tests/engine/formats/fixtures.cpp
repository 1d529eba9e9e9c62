#include "tests/engine/formats/fixtures.h"

#include <cmath>

#include <fmt/core.h>

namespace undertone::test {
namespace {

HeaderEditor editorOf(std::string& bytes, ByteOrder order) {
    return {{reinterpret_cast<Byte*>(bytes.data()), bytes.size()}, order};
}

std::string withSegyWords(std::string bytes, const SegyWords& words, ByteOrder order) {
    for (const auto& [byte, value] : words) {
        const bool isLong = byte < 29 || (byte >= 37 && byte < 69) || (byte >= 73 && byte < 89) ||
                            (byte >= 181 && byte < 201) || byte == 3269;
        bytes = isLong ? patched(bytes, byte - 1, value, order)
                       : patched(bytes, byte - 1, static_cast<std::uint16_t>(value), order);
    }
    return bytes;
}

std::string seg2Strings(const std::vector<std::string>& keywords, ByteOrder order) {
    std::string bytes;
    for (const std::string& keyword : keywords) {
        bytes += packed<std::uint16_t>({static_cast<std::uint16_t>(keyword.size() + 3)}, order) + keyword + '\0';
    }
    return bytes + std::string(4 - bytes.size() % 4, 0);
}

}  // namespace

std::string npyFile(const std::string& type, const std::string& shape, const std::string& data, bool fortranOrder) {
    const std::string header = fmt::format("{{'descr': '{}', 'fortran_order': {}, 'shape': ({}), }}", type,
                                           fortranOrder ? "True" : "False", shape);
    return std::string("\x93NUMPY\1\0\x76\0", 10) + fmt::format("{:117}\n", header) + data;
}

std::string SeedRecord::bytes() const {
    std::string record = fmt::format("000001D {:5}  {:3}XX", station, channel);
    record.resize(64);
    const HeaderEditor header = editorOf(record, order);
    header.set<std::uint16_t>(20, 2020);
    header.set<std::uint16_t>(22, 1);
    header.set<Byte>(26, second);
    header.set<std::uint16_t>(28, std::lround(std::fmod(second, 1) * 10000));
    header.set<std::uint16_t>(30, count);
    header.set<std::int16_t>(32, rate);
    header.set<std::int16_t>(34, 1);
    header.set<std::uint16_t>(44, 64);
    if (hasBlockette1000) {
        header.set<Byte>(39, 1);
        header.set<std::uint16_t>(46, 48);
        header.set<std::uint16_t>(48, 1000);
        header.set<Byte>(52, encoding);
        header.set<Byte>(53, order == ByteOrder::big);
        header.set<Byte>(54, std::log2(length));
    }
    record += data;
    record.resize(static_cast<std::size_t>(length));
    return record;
}

std::string seedVolumeHeaders(const std::string& formatName) {
    const auto blockette = [](int type, const std::string& fields) {
        return fmt::format("{:03}{:04}{}", type, fields.size() + 7, fields);
    };
    const std::string channel = "  HHZ0000001~001002+46.000000+008.000000+0500.0000.0000.0-90.0000708";
    return fmt::format("000001V {:248}000002A {:248}000003S {:248}", blockette(10, " 2.108~~~~~"),
                       blockette(30, formatName + "~0007"), blockette(50, "W01  ") + blockette(52, channel));
}

std::string segyHeader(const SegyWords& words, ByteOrder order) {
    return withSegyWords(fmt::format("{:3200}", "C 1 A CREW'S OWN WORDS") + std::string(400, 0), words, order);
}

std::string segyTrace(const SegyWords& words, const std::string& data, ByteOrder order) {
    return withSegyWords(std::string(240, 0), words, order) + data;
}

std::string sacFile(const std::vector<float>& samples, ByteOrder order) {
    std::vector<float> reals(70, -12345);
    reals[0] = 0.004F;
    reals[5] = 1.5F;
    reals[8] = 1.75F;
    std::vector<std::int32_t> wholes{2020, 1, 0, 0, 0, 0, 6, -12345, -12345, static_cast<std::int32_t>(samples.size())};
    wholes.resize(40, -12345);
    wholes[15] = wholes[35] = 1;
    return packed(reals, order) + packed(wholes, order) + fmt::format("{:160}{:8}{:24}", "W01", "HHZ", "XX") +
           packed(samples, order);
}

std::string seg2File(const std::vector<std::string>& keywords, const std::vector<Seg2Trace>& traces, ByteOrder order) {
    const auto count = static_cast<std::uint16_t>(traces.size());
    std::string file = packed<std::uint16_t>({0x3A55, 1, static_cast<std::uint16_t>(4 * count), count}, order);
    file.resize(32 + 4 * traces.size());
    file += seg2Strings(keywords, order);
    for (std::size_t index = 0; index < traces.size(); ++index) {
        const Seg2Trace& trace = traces[index];
        const std::string strings = seg2Strings(trace.keywords, order);
        std::string descriptor =
            packed<std::uint16_t>({0x4422, static_cast<std::uint16_t>(32 + strings.size())}, order) +
            packed<std::int32_t>({static_cast<std::int32_t>(trace.data.size()), trace.count}, order) +
            static_cast<char>(trace.format);
        descriptor.resize(32);
        file = patched(file, 32 + 4 * index, static_cast<std::uint32_t>(file.size()), order);
        file.append(descriptor).append(strings).append(trace.data);
    }
    return file;
}

std::string stationXml() {
    const std::string place = "<Latitude>46</Latitude><Longitude>8</Longitude><Elevation>500</Elevation>";
    const auto channel = [&](const char* code, int azimuth, int dip,
                             const char* dates = R"(startDate="2019-01-01T00:00:00")") {
        return fmt::format(
            R"(<Channel code="{}" locationCode="" {}>{}<Depth>30</Depth><Azimuth>{}</Azimuth><Dip>{}</Dip></Channel>)",
            code, dates, place, azimuth, dip);
    };
    return R"(<?xml version="1.0"?><FDSNStationXML><Network code="XX"><Station code="W01">)" + place +
           channel("HHE", 0, -90) + channel("HHZ", 95, 0) + channel("HHN", 5, 0) +
           channel("HHN", 77, 0, R"(startDate="2010-01-01T00:00:00" endDate="2019-01-01T00:00:00")") +
           "</Station></Network></FDSNStationXML>";
}

}  // namespace undertone::test
