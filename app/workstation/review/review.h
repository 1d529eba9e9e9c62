#pragma once

namespace undertone {

class Workbench;

/// Adds projects, detection, and the Review and Map workspaces.
void installReview(Workbench& bench);

}  // namespace undertone
