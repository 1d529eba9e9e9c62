#include "app/workstation/processing/model_editor.h"

#include <QBoxLayout>
#include <QScopedValueRollback>

#include "app/workstation/processing/form_parts.h"
#include "widgets/controls.h"
#include "widgets/review/model_plot.h"

namespace undertone {

ModelEditor::ModelEditor()
    : table_(new NumberTable({{tr("Top\n(m)"), tr("The depth of the layer's top, below sea level or the local datum")},
                              {tr("Vp\n(m/s)"), tr("The vertical velocity of P at the top")},
                              {tr("Vs\n(m/s)"), tr("The vertical velocity of S at the top")},
                              {tr("dVp/dz\n(1/s)"), tr("How many m/s Vp gains with each metre down")},
                              {tr("dVs/dz\n(1/s)"), tr("How many m/s Vs gains with each metre down")},
                              {"ε", tr("Thomsen's epsilon: about the fraction by which P is faster horizontally")},
                              {"δ", tr("Thomsen's delta, which shapes P near the vertical")},
                              {"γ", tr("Thomsen's gamma: about the fraction by which SH is faster horizontally")}})),
      plot_(new ModelPlot),
      fault_(new FaultLabel),
      buttons_(new QHBoxLayout) {
    setObjectName("modelEditor");
    table_->setObjectName("layers");
    fault_->setObjectName("modelFault");
    describe(table_, tr("Velocity model"), tr("One row for each layer's top, below sea level or the local datum"));
    table_->setMinimumWidth(table_->columnCount() * fontMetrics().horizontalAdvance("-0.000000"));
    plot_->setMinimumSize(14 * fontMetrics().height(), 13 * fontMetrics().height());
    connect(table_, &QTableWidget::cellChanged, this, &ModelEditor::showModel);

    addFormButton(*buttons_, "addLayer", tr("Add layer"), tr("Add a layer below the chosen one, or else the last"),
                  [this] { fault_->attempt([this] { addLayer(); }); });
    addFormButton(*buttons_, "removeLayer", tr("Remove layer"), tr("Remove the chosen layer, or else the last"),
                  [this] {
                      table_->removeChosenRow();
                      showModel();
                  });
    addFormButton(*buttons_, "joinRows", tr("Join by gradients"),
                  tr("Take each row as the velocities at its depth, and set the gradients that lead to the next"),
                  [this] { fault_->attempt([this] { joinRows(); }); });
    buttons_->addStretch();

    auto* views = new QHBoxLayout;
    views->addWidget(table_, 5);
    views->addWidget(plot_, 3);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(views, 1);
    column->addLayout(buttons_);
    column->addWidget(fault_);
}

void ModelEditor::setModel(const std::optional<VelocityModel>& model) {
    table_->setRowCount(0);
    for (std::size_t index = 0; model && index < model->layers().size(); ++index) {
        insertLayer(table_->rowCount(), model->layers()[index], model->details()[index]);
    }
    showModel();
}

std::optional<VelocityModel> ModelEditor::model() const {
    const Rows typed = rows();
    return typed.layers.empty() ? std::nullopt : std::optional(VelocityModel(typed.layers, typed.details));
}

void ModelEditor::insertLayer(int row, const Layer& layer, const LayerDetail& detail) {
    const QScopedValueRollback filling(isFilling_, true);
    table_->insertRow(row);
    int column = 0;
    for (const double value : {layer.top, layer.vp, layer.vs}) {
        table_->setNumber(row, column++, value);
    }
    for (const double value : {detail.vpGradient, detail.vsGradient, detail.epsilon, detail.delta, detail.gamma}) {
        table_->setNumber(row, column++, value, 3);
    }
}

ModelEditor::Rows ModelEditor::rows() const {
    Rows typed;
    for (int row = 0; row < table_->rowCount(); ++row) {
        const auto cell = [&](int column) { return table_->number(row, column); };
        const auto orZero = [&](int column) { return table_->text(row, column).isEmpty() ? 0 : cell(column); };
        typed.layers.push_back({cell(0), cell(1), cell(2)});
        typed.details.push_back({orZero(3), orZero(4), orZero(5), orZero(6), orZero(7)});
    }
    return typed;
}

/// The new layer goes on from the one above it, so the model is the same until it is edited.
void ModelEditor::addLayer() {
    constexpr double usualThickness = 500;
    const auto [layers, details] = rows();
    const int row = table_->currentRow() < 0 ? table_->rowCount() : table_->currentRow() + 1;
    if (const auto index = static_cast<std::size_t>(row); index == 0) {
        insertLayer(0, {0, 4000, 2300}, {});
    } else {
        const Layer& above = layers[index - 1];
        const LayerDetail& detail = details[index - 1];
        const double last = index > 1 ? above.top - layers[index - 2].top : usualThickness;
        const double down = index < layers.size() ? (layers[index].top - above.top) / 2 : last;
        insertLayer(row, {above.top + down, above.vp + detail.vpGradient * down, above.vs + detail.vsGradient * down},
                    detail);
    }
    showModel();
    table_->setCurrentCell(row, 1);
    table_->setFocus();
}

void ModelEditor::joinRows() {
    const Rows typed = rows();
    setModel(modelThroughNodes(typed.layers, typed.details));
}

void ModelEditor::showModel() {
    if (isFilling_) {
        return;
    }
    const bool isSound = fault_->attempt([this] { plot_->setModel(model()); });
    plot_->setVeil(isSound ? QString() : tr("Out of date"));
    plot_->replot();
}

}  // namespace undertone
