#pragma once

#include <optional>

#include "engine/formats/waveforms/trace_file.h"

namespace undertone {

/// Recognises a file by its content and indexes it. Empty if it is in no format that we read.
std::optional<FileIndex> indexFile(const IndexRequest& request);

/// The formats that indexFile knows, for messages.
std::string readableFormats();

}  // namespace undertone
