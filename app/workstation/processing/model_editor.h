#pragma once

#include <functional>
#include <optional>

#include <QCoreApplication>
#include <QWidget>

#include "engine/traveltime/velocity_model.h"

class QTableWidget;

namespace undertone {

/// A table of layers to type into.
class ModelEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ModelEditor)

public:
    /// `load` is called when the user asks for a file.
    explicit ModelEditor(const std::function<void()>& load);

    void setModel(const std::optional<VelocityModel>& model);
    /// Empty without layers. Throws DataError for layers that make no model.
    std::optional<VelocityModel> model() const;

private:
    void addLayer(const Layer& layer);
    Layer layerAt(int row) const;

    QTableWidget* table_;
};

}  // namespace undertone
