#pragma once

// SAC, binary and alphanumeric: one channel to a file.

#include "engine/formats/waveforms/format_writer.h"
#include "engine/formats/waveforms/trace_file.h"

namespace undertone {

bool isSac(const InputFile& file, Bytes head);
FileIndex indexSac(const IndexRequest& request);
/// A record of several channels goes into a file for each, with the channel's id before the suffix.
std::unique_ptr<FormatWriter> makeSacWriter(const OutputPlan& plan);
std::unique_ptr<FormatWriter> makeTextSacWriter(const OutputPlan& plan);

}  // namespace undertone
