#pragma once

// SEG-2, from engineering seismographs: one record to a file, with headers of keywords and text.

#include "engine/formats/waveforms/trace_file.h"

namespace undertone {

bool isSeg2(const InputFile& file, Bytes head);
FileIndex indexSeg2(const IndexRequest& request);

}  // namespace undertone
