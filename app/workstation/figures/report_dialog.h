#pragma once

namespace undertone {

class Workbench;

/// Asks which events get a page and where to save, and then starts the report.
void openReportDialog(Workbench& bench);

}  // namespace undertone
