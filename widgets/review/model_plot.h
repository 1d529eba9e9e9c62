#pragma once

#include <optional>

#include <QCoreApplication>

#include "engine/traveltime/velocity_model.h"
#include "widgets/plot/plot.h"

namespace undertone {

/// Velocity against depth.
class ModelPlot : public Plot {
    Q_DECLARE_TR_FUNCTIONS(ModelPlot)

public:
    explicit ModelPlot(QWidget* parent = nullptr);

    /// `earlier` is drawn faintly behind it.
    void setModel(const std::optional<VelocityModel>& model, const std::optional<VelocityModel>& earlier = {});
};

}  // namespace undertone
