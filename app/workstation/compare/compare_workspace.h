#pragma once

namespace undertone {

class Workbench;

/// Adds the workspace that runs several methods on the same window, and shows their sections and figures.
void installCompare(Workbench& bench);

}  // namespace undertone
