#pragma once

// The header of miniSEED 3, which libmseed 2 does not know.

#include <vector>

#include "engine/formats/miniseed/record.h"

namespace undertone::miniseed {

/// `bytes` hold at least a fixed header.
std::optional<Record> parseVersion3(Bytes bytes);

/// The CRC-32C of a whole record, with the checksum's own field taken as zero.
std::uint32_t checksumOf(Bytes record);

/// The part of a header that all of a channel's records share. `model` gives the rate, quality and state of the clock.
std::vector<Byte> version3Header(const ChannelCodes& codes, const Record& model);

/// Fills in the rest. `record` is such a header and the samples behind it, which take `dataSize` bytes.
void completeVersion3(std::span<Byte> record, Time start, std::size_t count, Payload payload, std::size_t dataSize);

/// The format fixes it.
inline ByteOrder version3Order(Payload payload) {
    return isSteim(payload) ? ByteOrder::big : ByteOrder::little;
}

}  // namespace undertone::miniseed
