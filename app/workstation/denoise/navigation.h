#pragma once

class QWidget;

namespace undertone {

class SectionPlot;
class Workbench;

/// The keys for gain, zoom, scrolling and the selected trace, while `workspace` is shown.
void installNavigation(Workbench& bench, QWidget* workspace, SectionPlot& section);

}  // namespace undertone
