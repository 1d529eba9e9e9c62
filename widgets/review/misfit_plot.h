#pragma once

#include <vector>

#include <QCoreApplication>

#include "engine/traveltime/calibration.h"
#include "widgets/plot/plot.h"

namespace undertone {

/// Residuals against distance, before and after a fit.
class MisfitPlot : public Plot {
    Q_DECLARE_TR_FUNCTIONS(MisfitPlot)

public:
    explicit MisfitPlot(QWidget* parent = nullptr);

    void setResiduals(const std::vector<ResidualChange>& residuals);

    /// A line for each phase that has picks.
    static QString summary(const std::vector<ResidualChange>& residuals);
};

}  // namespace undertone
