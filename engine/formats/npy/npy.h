#pragma once

// NumPy arrays: (sample), (trace, sample) or (receiver, component, sample). They have no rate, and start in 1970.

#include "engine/formats/waveforms/format_writer.h"
#include "engine/formats/waveforms/trace_file.h"

namespace undertone {

bool isNpy(const InputFile& file, Bytes head);
FileIndex indexNpy(const IndexRequest& request);
std::unique_ptr<FormatWriter> makeNpyWriter(const OutputPlan& plan);

}  // namespace undertone
