#pragma once

#include <optional>

#include <QCoreApplication>
#include <QWidget>

#include "engine/traveltime/velocity_model.h"

class QBoxLayout;

namespace undertone {

class FaultLabel;
class ModelPlot;
class NumberTable;

/// A table of layers to type into, beside a plot that follows it.
class ModelEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ModelEditor)

public:
    ModelEditor();

    void setModel(const std::optional<VelocityModel>& model);
    /// Empty without layers. Throws DataError for layers that make no model.
    std::optional<VelocityModel> model() const;
    /// The row of buttons, for more of them.
    QBoxLayout& buttons() const { return *buttons_; }

private:
    struct Rows {
        std::vector<Layer> layers;
        std::vector<LayerDetail> details;
    };

    void insertLayer(int row, const Layer& layer, const LayerDetail& detail);
    Rows rows() const;
    void addLayer();
    void joinRows();
    void showModel();

    NumberTable* table_;
    ModelPlot* plot_;
    FaultLabel* fault_;
    QBoxLayout* buttons_;
    bool isFilling_ = false;
};

}  // namespace undertone
