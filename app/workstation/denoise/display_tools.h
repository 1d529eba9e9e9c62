#pragma once

class QToolBar;

namespace undertone {

class Workbench;

/// A bar of controls for the display settings. Each workspace with sections may have its own.
QToolBar* makeDisplayTools(Workbench& bench);

/// The same settings in the View menu.
void installDisplayMenus(Workbench& bench);

}  // namespace undertone
