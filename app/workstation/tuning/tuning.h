#pragma once

namespace undertone {

class DenoiseWorkspace;
class DiagnosticView;
class Workbench;

/// Each is empty until the user has injected an event, or run a sweep.
struct TuningPlots {
    DiagnosticView& injectedTrace;
    DiagnosticView& sweep;
};

/// Adds the views that score and tune a recipe where the true signal is unknown.
TuningPlots installTuning(Workbench& bench, DenoiseWorkspace& denoise);

}  // namespace undertone
