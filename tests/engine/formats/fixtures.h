#pragma once

// Files built byte by byte from the formats' specifications, so that a reader is not tested against our own writer.

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "engine/io/bytes.h"

namespace undertone::test {

template <class T>
std::string packed(const std::vector<T>& values, ByteOrder order = ByteOrder::big) {
    std::string bytes(values.size() * sizeof(T), 0);
    for (std::size_t index = 0; index < values.size(); ++index) {
        store<T>(reinterpret_cast<Byte*>(&bytes[index * sizeof(T)]), values[index], order);
    }
    return bytes;
}

/// `offset` counts from 0.
template <class T>
std::string patched(std::string bytes, std::size_t offset, T value, ByteOrder order = ByteOrder::big) {
    return bytes.replace(offset, sizeof(T), packed<T>({value}, order));
}

std::string npyFile(const std::string& type, const std::string& shape, const std::string& data,
                    bool fortranOrder = false);

/// A miniSEED 2 record in the first minute of 2020.
struct SeedRecord {
    std::string station = "W01";
    std::string channel = "HHZ";
    double second = 0;
    int rate = 100;
    int count = 4;
    int encoding = 3;
    std::string data = packed<std::int32_t>({1, 2, 3, 4});
    int length = 128;
    ByteOrder order = ByteOrder::big;
    bool hasBlockette1000 = true;

    std::string bytes() const;
};

/// The control headers of a full SEED volume with W01's HHZ, at 46 N 8 E and 500 m, in records of 256 bytes.
std::string seedVolumeHeaders(const std::string& formatName);

/// Header words by their first byte, as the standard counts it.
using SegyWords = std::map<std::size_t, std::int32_t>;

std::string segyHeader(const SegyWords& words, ByteOrder order = ByteOrder::big);
std::string segyTrace(const SegyWords& words, const std::string& data, ByteOrder order = ByteOrder::big);

/// Station W01 at 250 Hz, from 2020-01-01T00:00:01.5Z.
std::string sacFile(const std::vector<float>& samples, ByteOrder order = ByteOrder::little);

struct Seg2Trace {
    std::vector<std::string> keywords;
    int format = 2;
    int count = 0;
    std::string data;
};

std::string seg2File(const std::vector<std::string>& keywords, const std::vector<Seg2Trace>& traces,
                     ByteOrder order = ByteOrder::little);

/// Station W01, whose HHE points up, HHZ east and HHN north, 30 m below ground at 500 m.
std::string stationXml();

}  // namespace undertone::test
