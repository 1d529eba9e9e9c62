#pragma once

// One data record of either version. Offsets follow the SEED 2.4 manual and the FDSN miniSEED 3 specification.

#include <optional>
#include <string_view>

#include "engine/core/time.h"
#include "engine/formats/miniseed/steim.h"
#include "engine/formats/waveforms/grouping.h"

namespace undertone::miniseed {

/// SEED's numbers for the ways to store samples.
enum class Payload : Byte {
    Text = 0,
    Int16 = 1,
    Int24 = 2,
    Int32 = 3,
    Float32 = 4,
    Float64 = 5,
    Steim1 = 10,
    Steim2 = 11,
    Geoscope24 = 12,
    Geoscope16Gain3 = 13,
    Geoscope16Gain4 = 14,
    Cdsn = 16,
    Sro = 30,
    Dwwssn = 32,
    Opaque = 100,
};

struct Record {
    int version = 2;
    std::string_view source;  ///< The bytes that name the channel. Like `extra`, it points into the record.
    std::string_view extra;   ///< Version 3's headers in JSON.
    Time start;
    double rate = 0;
    std::size_t count = 0;
    std::size_t length = 0;  ///< 0 if it has no blockette 1000, which also gives the payload and its byte order.
    std::size_t dataOffset = 0;
    Payload payload = Payload::Steim1;
    ByteOrder order = ByteOrder::big;
    char quality = 'D';
    bool clockLocked = false;
    std::optional<int> timingQuality;
    bool annotated = false;  ///< It has extra headers, or blockettes that say more than the fields above.

    ChannelCodes codes() const;
};

inline constexpr std::size_t fixedHeaderSize2 = 48;
inline constexpr std::size_t fixedHeaderSize3 = 40;
/// By version 3's publication version, from 1.
inline constexpr std::string_view qualityLetters = "RDQM";

/// Empty unless `bytes` start with a record's header. They need not reach to its end.
std::optional<Record> parseRecord(Bytes bytes);

/// From version 2's rate factor and multiplier, of which a negative one divides.
double nominalRate(int factor, int multiplier);

/// With the rate from blockette 100, or 0 if there is none.
double refinedRate(double nominal, float actual);

/// Version 3's CRC-32C of a whole record, with the checksum's own field taken as zero.
std::uint32_t checksumOf(Bytes record);

struct PayloadFacts {
    std::string_view name;
    SampleType type = SampleType::Int32;
    double bytesPerSample = 0;  ///< At the least.
};

/// Empty if it is no encoding of samples that we know.
std::optional<PayloadFacts> factsOf(Payload payload);

Decoded decodePayload(Payload payload, ByteOrder order, Bytes data, std::span<double> samples);

}  // namespace undertone::miniseed
