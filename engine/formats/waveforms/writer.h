#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "engine/core/gather.h"
#include "engine/core/message.h"

namespace undertone {

struct OutputOptions {
    bool overwrite = false;
    std::string provenance;  ///< The recipe and version that made the data, kept in a file beside it.
};

/// Writes a record window by window. Nothing appears under the file's name until `finish` succeeds.
class RecordWriter {
public:
    RecordWriter() = default;
    virtual ~RecordWriter() = default;
    RecordWriter(const RecordWriter&) = delete;
    RecordWriter& operator=(const RecordWriter&) = delete;

    /// Takes the next window. The first one gives the layout, the start and the sample type. One that starts
    /// later than the last one ended leaves a gap.
    virtual void append(const Gather& window) = 0;
    /// Puts the file in place, and returns what the format could not keep, in words for the user.
    virtual std::vector<std::string> finish() = 0;
    /// Call this in place of `finish` for its result as data. Whoever overrides it gives its texts as `finish`.
    virtual Notes finishWithNotes() { return verbatimNotes(finish()); }
};

/// A writer for `sampleCount` samples per channel, in the format that the suffix names.
std::unique_ptr<RecordWriter> createWriter(const std::filesystem::path& path, std::size_t sampleCount,
                                           const OutputOptions& options = {});

/// Writes a whole gather, and returns what the format could not keep.
std::vector<std::string> writeGather(const std::filesystem::path& path, const Gather& gather,
                                     const OutputOptions& options = {});
Notes writeGatherWithNotes(const std::filesystem::path& path, const Gather& gather, const OutputOptions& options = {});

/// The suffixes that createWriter knows, with their dots.
std::vector<std::string> outputSuffixes();

/// The file beside `data` that holds its provenance.
std::filesystem::path provenancePath(const std::filesystem::path& data);

/// Throws UsageError if `output` is one of `inputs` or a file of an input folder, by whatever name or link.
void requireNotInput(const std::filesystem::path& output, const std::vector<std::filesystem::path>& inputs);

}  // namespace undertone
