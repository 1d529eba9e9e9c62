#pragma once

#include <functional>
#include <optional>

#include <QCoreApplication>
#include <QDialog>

#include "engine/core/geometry.h"

namespace undertone {

/// Asks where a shot was fired, in the coordinates of the geometry. It deletes itself when closed.
class ShotDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ShotDialog)

public:
    ShotDialog(QWidget* parent, const std::optional<GeoPoint>& origin,
               const std::function<void(const Position&)>& then);
};

}  // namespace undertone
