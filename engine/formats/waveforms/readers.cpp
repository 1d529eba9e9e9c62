#include "engine/formats/waveforms/readers.h"

#include <array>

#include "engine/core/text.h"
#include "engine/formats/miniseed/miniseed.h"
#include "engine/formats/npy/npy.h"
#include "engine/formats/sac/sac.h"
#include "engine/formats/seg2/seg2.h"
#include "engine/formats/segy/segy.h"

namespace undertone {
namespace {

struct Reader {
    const char* name;
    bool (*recognises)(const InputFile& file, Bytes head);
    FileIndex (*index)(const IndexRequest& request);
};

/// Formats with a signature come before those that are known only by plausible values.
constexpr std::array readers{
    Reader{"NumPy .npy", isNpy, indexNpy},         Reader{"SEG-2", isSeg2, indexSeg2},
    Reader{"miniSEED", isMiniseed, indexMiniseed}, Reader{"SAC", isSac, indexSac},
    Reader{"Seismic Unix", isSu, indexSu},         Reader{"SEG-Y", isSegy, indexSegy},
};

}  // namespace

std::optional<FileIndex> indexFile(const IndexRequest& request) {
    const std::vector<Byte> head = request.input->readSome(0, 8192);
    for (const Reader& reader : readers) {
        if (reader.recognises(*request.input, head)) {
            return reader.index(request);
        }
    }
    return {};
}

std::string readableFormats() {
    std::vector<std::string> names;
    std::ranges::transform(readers, std::back_inserter(names), &Reader::name);
    return join(names);
}

}  // namespace undertone
