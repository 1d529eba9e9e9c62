#pragma once

// miniSEED 2 and 3, and the data records of full SEED volumes.

#include "engine/formats/waveforms/format_writer.h"
#include "engine/formats/waveforms/trace_file.h"

namespace undertone {

bool isMiniseed(const InputFile& file, Bytes head);
FileIndex indexMiniseed(const IndexRequest& request);
std::unique_ptr<FormatWriter> makeMiniseed2Writer(const OutputPlan& plan);
std::unique_ptr<FormatWriter> makeMiniseed3Writer(const OutputPlan& plan);

}  // namespace undertone
