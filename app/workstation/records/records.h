#pragma once

namespace undertone {

class ChannelState;
class Workbench;

/// Adds the import dialog, the channel list and the header view.
void installRecords(Workbench& bench, ChannelState& channels);

}  // namespace undertone
