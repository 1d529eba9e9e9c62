#pragma once

namespace undertone {

class Arguments;
class Workbench;

/// Adds figure export and the QC report.
void installFigures(Workbench& bench);

/// The options that make figures without a display.
struct FigureArguments {
    void addTo(Arguments& arguments);
    /// If so, the window opens off screen and unattended, and the program ends after `run`.
    bool given() const;
    /// Called once the window has settled. `overwrite` is --force. Throws Error.
    void run(Workbench& bench, bool overwrite) const;
};

}  // namespace undertone
