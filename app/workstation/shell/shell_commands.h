#pragma once

// The commands that belong to no workspace.

#include "app/workstation/shell/workbench.h"

namespace undertone {

void askToOpen(Workbench& bench, FileRequest::Kind kind);

void installOpening(Workbench& bench);
/// Moves an entry of the File menu up to the ways to open, above the first separator.
void listWithOpenCommands(Workbench& bench, QAction* action);
void installUndo(Workbench& bench);
void applyStoredTheme(const QSettings& settings);
void installAppearance(Workbench& bench);
void installHelp(Workbench& bench);

}  // namespace undertone
