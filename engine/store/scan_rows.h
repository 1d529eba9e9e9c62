#pragma once

// The last detection run, to and from its tables. The caller holds a transaction.

#include "engine/store/project.h"

namespace undertone {

/// Null if the project has none.
ScanPtr readScan(const Database& database);
void writeScan(const Database& database, const ScanPtr& scan);

}  // namespace undertone
