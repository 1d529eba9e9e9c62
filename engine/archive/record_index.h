#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "engine/core/message.h"
#include "engine/formats/waveforms/trace_file.h"

namespace undertone {

/// What a set of files holds, before it is put on one sampling grid.
struct RecordIndex {
    std::vector<StoredChannel> channels;  ///< Each id once, with its segments in order of time.
    bool hasNames = false;                ///< Whether any id is a file's own, and so has yet to be given a receiver.
    bool placedByHeaders = false;
    std::vector<TimeRange> records;  ///< Of the formats that have records, in the order of the files.
    Notes warnings;
    std::vector<std::shared_ptr<const TraceFile>> files;
};

/// Indexes files and folders, and keeps the channels that the options ask for. Throws DataError or UsageError.
RecordIndex indexRecord(const std::vector<std::filesystem::path>& paths, const InputOptions& options,
                        const Progress& progress = {});

/// Whether InputOptions::channels keeps the channel.
bool isChannelKept(const std::vector<std::string>& patterns, const std::string& id);

/// What reading the files has found wrong so far.
Notes damageIn(const std::vector<std::shared_ptr<const TraceFile>>& files);

}  // namespace undertone
