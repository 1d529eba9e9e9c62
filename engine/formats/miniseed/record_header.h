#pragma once

// The headers of the records that we write.

#include <string>
#include <vector>

#include "engine/formats/miniseed/record.h"

namespace undertone::miniseed {

/// A rate as version 2 states it: a ratio of 16-bit numbers, and where that falls short a float in blockette 100.
struct RateFields {
    int factor = 1;
    int multiplier = 1;
    std::optional<float> actual;

    explicit RateFields(double rate);
    /// What a reader gets back.
    double rate() const;
};

/// The part of a header that all of a channel's records share, and the means to complete it.
class RecordStamp {
public:
    /// `model` gives the version, rate, quality and state of the clock. For version 2 the codes must fit their fields.
    RecordStamp(const ChannelCodes& codes, const Record& model, std::size_t recordLength);

    std::size_t dataOffset() const { return header_.size(); }
    ByteOrder plainOrder() const { return version_ == 2 ? ByteOrder::big : ByteOrder::little; }
    /// Writes the header in front of `dataSize` bytes of samples, and returns the length of the record.
    std::size_t complete(std::span<Byte> record, Time start, std::size_t count, Payload payload,
                         std::size_t dataSize) const;

private:
    void prepareVersion2(const ChannelCodes& codes, const Record& model, std::size_t recordLength);
    void prepareVersion3(const ChannelCodes& codes, const Record& model);

    int version_;
    std::vector<Byte> header_;
};

}  // namespace undertone::miniseed
