#pragma once

class QWidget;

namespace undertone {

class Processing;
class ProjectState;
class Workbench;

enum class OverviewHighlight { CurrentEvent, VisibleWindow };

/// A DetectionOverview of the project. A click chooses an event, and the threshold can be dragged. It hides itself
/// until there has been a detection run.
QWidget* makeOverviewStrip(Workbench& bench, ProjectState& state, Processing& processing, OverviewHighlight highlight);

}  // namespace undertone
