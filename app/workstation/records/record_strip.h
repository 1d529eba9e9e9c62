#pragma once

namespace undertone {

class Workbench;

/// Adds the overview of a long record above the sections, and fills it in the background.
void installRecordStrip(Workbench& bench);

}  // namespace undertone
