#pragma once

#include "app/workstation/shell/workbench.h"

namespace undertone {

/// Shows a file dialog without waiting for it. It starts in the folder where the last one ended.
void openFileDialog(QWidget* parent, QSettings& settings, const FileRequest& request,
                    std::function<void(const Paths&)> then);

}  // namespace undertone
