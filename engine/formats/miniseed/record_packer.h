#pragma once

#include <functional>
#include <vector>

#include "engine/formats/miniseed/rate.h"
#include "engine/formats/miniseed/record.h"

namespace undertone::miniseed {

/// Has libmseed pack one channel's samples into records. For version 3, their payloads get a header of our own.
class RecordPacker {
public:
    /// When a sample was taken, by its index.
    using Clock = std::function<Time(std::size_t)>;

    /// `model` gives the version, length, rate, quality and state of the clock. For version 2 the codes must fit their
    /// fields.
    RecordPacker(const ChannelCodes& codes, const Record& model);

    /// Appends records for samples without a gap. Counts become Steim-2 if their differences fit. Any thread may call
    /// it.
    void pack(std::span<const double> samples, SampleType type, const Clock& clock, std::vector<Byte>& bytes) const;

private:
    class Job;

    ChannelCodes codes_;
    Record model_;
    RateFields rate_;
    std::vector<Byte> version3Header_;
};

}  // namespace undertone::miniseed
