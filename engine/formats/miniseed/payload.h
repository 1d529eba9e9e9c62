#pragma once

// The samples of a record of either version, which libmseed decodes.

#include <optional>
#include <string_view>

#include "engine/formats/waveforms/sample_codec.h"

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

/// A frame is sixteen 32-bit words, of which the first has a two-bit code for each. The second and third word of a
/// payload hold its first and last sample.
inline constexpr std::size_t steimFrameSize = 64;

inline bool isSteim(Payload payload) {
    return payload == Payload::Steim1 || payload == Payload::Steim2;
}

struct PayloadFacts {
    std::string_view name;
    SampleType type = SampleType::Int32;
    double bytesPerSample = 0;  ///< At the least.
};

/// Empty if it is no encoding of samples that we know.
std::optional<PayloadFacts> factsOf(Payload payload);

enum class Decoded {
    Whole,
    Unverified,  ///< The last sample is not the one that the record states.
    Broken,
};

/// `data` may hold anything, and be of any length up to a record's.
Decoded decodePayload(Payload payload, ByteOrder order, Bytes data, std::span<double> samples);

}  // namespace undertone::miniseed
