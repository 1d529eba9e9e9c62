#pragma once

#include <array>
#include <optional>
#include <vector>

#include <QCoreApplication>

#include "engine/pick/polarisation.h"
#include "widgets/plot/plot.h"

namespace undertone {

/// The path of the ground over an arrival's first cycles, from above and from the side, with its polarisation.
class Hodogram : public Plot {
    Q_DECLARE_TR_FUNCTIONS(Hodogram)

public:
    explicit Hodogram(QWidget* parent = nullptr);

    /// `gather` is in ZNE. Without an onset, the plot is empty.
    void setMotion(const Gather& gather, std::size_t receiver, std::optional<Time> onset, Wave phase);
    const std::optional<Polarisation>& polarisation() const { return polarisation_; }

    QSize sizeHint() const override { return {250, 170}; }

private:
    void paint(QPainter& painter, const PlotFrame& frame) const;

    std::vector<std::array<double, 3>> path_;  ///< East, north and up, with the farthest point at 1.
    std::optional<Polarisation> polarisation_;
    QString caption_;
};

}  // namespace undertone
