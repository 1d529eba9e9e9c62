#pragma once

#include <functional>

#include <QCoreApplication>
#include <QDialog>

#include "engine/formats/catalogues/model_file.h"

namespace undertone {

/// Asks for the units of a model's table. It deletes itself when closed.
class ModelUnitsDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ModelUnitsDialog)

public:
    ModelUnitsDialog(QWidget* parent, const QString& doubt, const std::function<void(const ModelOptions&)>& then);
};

}  // namespace undertone
