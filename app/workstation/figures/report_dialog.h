#pragma once

namespace undertone {

struct FigureSources;

/// Asks which events get a page and where to save, and then starts the report.
void openReportDialog(const FigureSources& sources);

}  // namespace undertone
