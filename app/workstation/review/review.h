#pragma once

class QWidget;

namespace undertone {

class EventPanel;
class MapWorkspace;
class Positions;
class Processing;
class ProjectState;
class ReviewWorkspace;
class Workbench;

struct ReviewParts {
    QWidget& denoise;  ///< The workspace whose window follows the current event.
    ProjectState& project;
    Processing& processing;
    Positions& positions;
    EventPanel& eventTable;
    ReviewWorkspace& review;
    MapWorkspace& map;
};

/// Puts the table of events and the Review and Map workspaces in the window, with the commands that involve several
/// of them.
void installReview(Workbench& bench, const ReviewParts& parts);

}  // namespace undertone
