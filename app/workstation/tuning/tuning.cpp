#include "app/workstation/tuning/tuning.h"

namespace undertone {

void installTuning(Workbench& /*bench*/) {}

}  // namespace undertone
