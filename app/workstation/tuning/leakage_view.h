#pragma once

class QAction;

namespace undertone {

class DenoiseWorkspace;
class Workbench;

/// Adds the command that tints the Removed section where it resembles Recovered, and returns its action.
QAction* installLeakage(Workbench& bench, DenoiseWorkspace& denoise);

}  // namespace undertone
