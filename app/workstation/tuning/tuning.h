#pragma once

namespace undertone {

class Workbench;

/// Adds the views that judge and tune a recipe without the truth.
void installTuning(Workbench& bench);

}  // namespace undertone
