#include "engine/archive/channel_edits.h"

#include "engine/archive/relabelled_archive.h"

namespace undertone {

ArchivePtr withChannelEdits(ArchivePtr archive, const ChannelEdits& edits) {
    if (edits.empty()) {
        return archive;
    }
    std::vector<Channel> channels = archive->layout()->channels();
    std::vector<std::size_t> flipped;
    for (std::size_t index = 0; index < channels.size(); ++index) {
        channels[index].muted = channels[index].muted || edits.muted.contains(channels[index].id);
        if (edits.flipped.contains(channels[index].id)) {
            flipped.push_back(index);
        }
    }
    auto layout = std::make_shared<const Layout>(std::move(channels), archive->rate(), archive->layout()->origin());
    return relabelled(std::move(archive), std::move(layout), std::move(flipped));
}

}  // namespace undertone
