#include "engine/formats/miniseed/library.h"

#include <cstdlib>
#include <mutex>
#include <new>

namespace undertone::miniseed {
namespace {

void setUpLibrary() {
    // All threads share the log's buffer, so its text is of no use. Faults are told by results and by our own checks.
    const auto discard = [](char* /*text*/) {};
    ms_loginit(discard, nullptr, discard, nullptr);
    // -1 is "as the record says". Left unset, these are read from the environment on first use, without a lock.
    MS_UNPACKHEADERBYTEORDER(-1);
    MS_UNPACKDATABYTEORDER(-1);
    MS_UNPACKENCODINGFORMAT(-1);
    MS_UNPACKENCODINGFALLBACK(DE_STEIM1);
    MS_PACKHEADERBYTEORDER(-1);
    MS_PACKDATABYTEORDER(-1);
}

}  // namespace

LibraryRecord newLibraryRecord() {
    static std::once_flag once;
    std::call_once(once, setUpLibrary);
    LibraryRecord record(msr_init(nullptr));
    if (record) {
        record->fsdh = static_cast<fsdh_s*>(std::calloc(1, sizeof(fsdh_s)));
    }
    if (!record || record->fsdh == nullptr) {
        throw std::bad_alloc();
    }
    return record;
}

}  // namespace undertone::miniseed
