#pragma once

namespace undertone {

class Workbench;

/// Adds "Apply to all".
void installBatch(Workbench& bench);

}  // namespace undertone
