#pragma once

#include "app/workstation/processing/fit_dialog.h"

namespace undertone {

class NumberTable;
struct CorrectionFit;

/// Fits station corrections to the project's events as soon as it is made.
class CorrectionDialog : public FitDialog {
    Q_DECLARE_TR_FUNCTIONS(CorrectionDialog)

public:
    CorrectionDialog(QWidget* parent, Workbench& bench, const ProjectState& state, const PipelineSettings& settings,
                     const std::function<void(const StationCorrections&)>& then);

private:
    void showFit(const CorrectionFit& fit);

    NumberTable* table_;
    StationCorrections corrections_;
};

}  // namespace undertone
