#pragma once

#include "app/workstation/shell/workbench.h"

namespace undertone {

/// The files and folders that no save may replace: those of the record, of its noise and of the project.
Paths protectedFiles(const Workbench& bench);

}  // namespace undertone
