#pragma once

// SEG-Y revisions 0 to 2, and Seismic Unix, which is SEG-Y's traces without its file header.

#include "engine/formats/waveforms/format_writer.h"
#include "engine/formats/waveforms/trace_file.h"

namespace undertone {

bool isSegy(const InputFile& file, Bytes head);
bool isSu(const InputFile& file, Bytes head);
FileIndex indexSegy(const IndexRequest& request);
FileIndex indexSu(const IndexRequest& request);
std::unique_ptr<FormatWriter> makeSegyWriter(const OutputPlan& plan);
std::unique_ptr<FormatWriter> makeSuWriter(const OutputPlan& plan);

}  // namespace undertone
