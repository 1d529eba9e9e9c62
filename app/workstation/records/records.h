#pragma once

namespace undertone {

class Workbench;

/// Adds the import dialog, the channel list, the header view and the overview strip.
void installRecords(Workbench& bench);

}  // namespace undertone
