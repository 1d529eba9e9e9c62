#pragma once

#include <optional>

#include "app/workstation/figures/figure_sources.h"
#include "app/workstation/shell/workbench.h"

namespace undertone {

class Processing;

/// The window with every feature. This is the one place that makes them, and hands each the others that it needs.
/// Only the program, tests and benchmarks use it.
class Workstation {
public:
    /// It does not show the window. `settings` must outlive this.
    explicit Workstation(QSettings& settings);

    Workbench& bench() { return bench_; }
    DenoiseWorkspace& denoise() const { return figureSources_->denoise; }
    ChannelState& channels() const { return *channels_; }
    ProjectState& project() const { return figureSources_->project; }
    Processing& processing() const { return *processing_; }
    const FigureSources& figureSources() const { return *figureSources_; }

private:
    Workbench bench_;
    // The features belong to the workbench's window.
    ChannelState* channels_ = nullptr;
    Processing* processing_ = nullptr;
    std::optional<FigureSources> figureSources_;
};

}  // namespace undertone
