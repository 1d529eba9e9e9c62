#pragma once

// libmseed 2. Its header has macros and types without a prefix, so only this folder's source files include this one.

#include <memory>

#include <libmseed.h>

#undef bit

namespace undertone::miniseed {

struct FreeLibraryRecord {
    void operator()(MSRecord* record) const { msr_free(&record); }
};

/// Owns its fixed header, blockettes and samples. Threads may use libmseed at once, each on a record of its own.
using LibraryRecord = std::unique_ptr<MSRecord, FreeLibraryRecord>;

/// Has a fixed header of zeros. Every use of libmseed starts here, since the first call sets the library up.
LibraryRecord newLibraryRecord();

}  // namespace undertone::miniseed
