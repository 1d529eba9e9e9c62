#include "app/workstation/batch/batch.h"

namespace undertone {

void installBatch(Workbench& /*bench*/) {}

}  // namespace undertone
