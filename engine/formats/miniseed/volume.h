#pragma once

// The control headers at the start of a full SEED volume.

#include <map>
#include <string>

#include "engine/formats/miniseed/record.h"

namespace undertone::miniseed {

struct VolumeChannel {
    Payload payload = Payload::Steim1;  ///< For old records, which do not say.
    Site site;
    std::optional<Orientation> orientation;
};

struct Volume {
    std::uint64_t headerSize = 0;
    std::map<std::string, VolumeChannel> channels;  ///< By id without the network, which old volumes lack.

    VolumeChannel find(ChannelCodes codes) const;
};

/// Whether a record is a control header or blank filler.
bool isControlRecord(Bytes bytes);

/// Empty unless the file starts with a volume header.
Volume readVolume(const InputFile& file);

}  // namespace undertone::miniseed
