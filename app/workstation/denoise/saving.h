#pragma once

namespace undertone {

class Workbench;

/// Adds the commands that save the recovered and the removed data of the whole record.
void installSaving(Workbench& bench);

}  // namespace undertone
