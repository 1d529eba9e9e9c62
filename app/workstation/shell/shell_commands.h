#pragma once

// The commands that belong to no workspace.

#include "app/workstation/workbench.h"

namespace undertone {

void askToOpen(Workbench& bench, FileRequest::Kind kind);

void installOpening(Workbench& bench);
void installUndo(Workbench& bench);
/// Applies the stored theme, and adds the choice of it.
void installAppearance(Workbench& bench);
void installHelp(Workbench& bench);

}  // namespace undertone
