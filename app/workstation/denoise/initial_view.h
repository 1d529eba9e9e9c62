#pragma once

namespace undertone {

class Workbench;

/// Once a record's first samples are in, selects a clear channel, and normalises per trace if one scale would leave
/// many of them flat. It also reports the faults that reading finds later.
void installInitialView(Workbench& bench);

}  // namespace undertone
