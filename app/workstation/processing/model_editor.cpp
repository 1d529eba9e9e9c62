#include "app/workstation/processing/model_editor.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

#include "widgets/controls.h"

namespace undertone {

ModelEditor::ModelEditor(const std::function<void()>& load) : table_(new QTableWidget(0, 3)) {
    setObjectName("modelEditor");
    table_->setObjectName("layers");
    describe(table_, tr("Velocity model"), tr("One row for each layer's top, below sea level or the local datum"));
    table_->setHorizontalHeaderLabels({tr("Top (m)"), tr("Vp (m/s)"), tr("Vs (m/s)")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->verticalHeader()->hide();
    table_->setTabKeyNavigation(false);
    table_->setMaximumHeight(9 * fontMetrics().height());

    auto* buttons = new QVBoxLayout;
    const auto addButton = [&](const QString& name, const QString& text, const QString& help, const auto& action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        describe(button, text, help);
        connect(button, &QPushButton::clicked, this, action);
        buttons->addWidget(button);
    };
    addButton("addLayer", tr("Add layer"), tr("Add a layer below the last"), [this] {
        const int count = table_->rowCount();
        const Layer last = count > 0 ? layerAt(count - 1) : Layer{-500, 4000, 2300};
        addLayer({last.top + 500, last.vp, last.vs});
        table_->setCurrentCell(count, 1);
        table_->setFocus();
    });
    addButton("removeLayer", tr("Remove layer"), tr("Remove the chosen layer, or else the last"),
              [this] { table_->removeRow(table_->currentRow() < 0 ? table_->rowCount() - 1 : table_->currentRow()); });
    addButton("loadModel", tr("Load…"), tr("Read a table with the columns depth_m, vp_m_s and vs_m_s"), load);
    buttons->addStretch();

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->addWidget(table_, 1);
    row->addLayout(buttons);
}

void ModelEditor::setModel(const std::optional<VelocityModel>& model) {
    table_->setRowCount(0);
    for (const Layer& layer : model ? model->layers() : std::vector<Layer>()) {
        addLayer(layer);
    }
}

std::optional<VelocityModel> ModelEditor::model() const {
    std::vector<Layer> layers(table_->rowCount());
    for (int row = 0; row < table_->rowCount(); ++row) {
        layers[row] = layerAt(row);
    }
    return layers.empty() ? std::nullopt : std::optional(VelocityModel(std::move(layers)));
}

void ModelEditor::addLayer(const Layer& layer) {
    const int row = table_->rowCount();
    table_->insertRow(row);
    int column = 0;
    for (const double value : {layer.top, layer.vp, layer.vs}) {
        auto* item = new QTableWidgetItem;
        item->setData(Qt::EditRole, value);
        table_->setItem(row, column++, item);
    }
}

Layer ModelEditor::layerAt(int row) const {
    const auto cell = [&](int column) { return table_->item(row, column)->data(Qt::EditRole).toDouble(); };
    return {cell(0), cell(1), cell(2)};
}

}  // namespace undertone
