#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "engine/archive/archive.h"
#include "engine/core/message.h"
#include "engine/formats/waveforms/writer.h"

namespace undertone {

/// Copies a record of any length into a file, in bounded memory. Returns what the format could not keep.
Notes writeArchive(const std::filesystem::path& path, const Archive& archive, const OutputOptions& options = {},
                   const Progress& progress = {});

/// Windows that cover the archive's data in order and each fit in memory. Long gaps are left out, but the windows
/// include the record's first and last sample.
std::vector<SampleRange> streamingWindows(const Archive& archive);

}  // namespace undertone
