#include "app/workstation/records/records.h"

namespace undertone {

void installRecords(Workbench& /*bench*/) {}

}  // namespace undertone
