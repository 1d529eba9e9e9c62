#pragma once

class QToolBar;
class QWidget;

namespace undertone {

class SectionPlot;
class Workbench;

/// A bar of controls for the display settings. Each workspace with sections may have its own.
QToolBar* makeDisplayTools(Workbench& bench);

/// The same settings in the View menu.
void installDisplayMenus(Workbench& bench);

/// The keys for gain, zoom, scrolling and the selected trace, while `workspace` is shown.
void installNavigation(Workbench& bench, QWidget* workspace, SectionPlot& section);

}  // namespace undertone
