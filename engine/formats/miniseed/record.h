#pragma once

// One data record of either version. Offsets follow the SEED 2.4 manual and the FDSN miniSEED 3 specification.

#include <optional>
#include <string_view>

#include "engine/core/time.h"
#include "engine/formats/miniseed/payload.h"
#include "engine/formats/waveforms/grouping.h"

namespace undertone::miniseed {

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
/// Among version 2's input and clock flags.
inline constexpr Byte clockLockedFlag2 = 0x20;
/// By version 3's publication version, from 1.
inline constexpr std::string_view qualityLetters = "RDQM";

/// Empty unless `bytes` start with a record's header. They need not reach to its end.
std::optional<Record> parseRecord(Bytes bytes);

}  // namespace undertone::miniseed
