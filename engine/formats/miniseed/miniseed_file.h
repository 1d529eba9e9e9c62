#pragma once

#include "engine/formats/miniseed/volume.h"

namespace undertone::miniseed {

/// Records of one channel that follow one another in time, wherever they lie in the file.
struct Run {
    /// Counted from the run's start, so that a record costs eight bytes of index.
    struct Entry {
        std::uint32_t offset = 0;
        std::uint32_t firstSample = 0;
    };

    std::uint64_t offset = 0;
    std::size_t count = 0;
    std::size_t longestRecord = 0;
    std::shared_ptr<const VolumeChannel> channel;  ///< What a full SEED volume says of it.
    std::vector<Entry> entries;
    bool annotated = false;  ///< Any record of its channel is, even one without samples.
};

/// A trace's key is the number of its run.
class MiniseedFile final : public TraceFile {
public:
    MiniseedFile(std::shared_ptr<const InputFile> input, std::vector<Run> runs, std::string format)
        : TraceFile(std::move(input)), runs_(std::move(runs)), format_(std::move(format)) {}

    std::string format() const override { return format_; }
    std::vector<HeaderField> describe(std::uint64_t key) const override;
    Site site(std::uint64_t key) const override { return runs_[key].channel->site; }
    bool isAnnotated(std::uint64_t key) const override { return runs_[key].annotated; }
    /// The header of a run's first record, which points into `bytes`.
    Record firstRecord(std::uint64_t key, std::vector<Byte>& bytes) const;

protected:
    void readSlice(const Slice& slice) const override;

private:
    void decodeRecord(Bytes bytes, const Run& run, std::span<double> samples) const;

    std::vector<Run> runs_;
    std::string format_;
};

}  // namespace undertone::miniseed
