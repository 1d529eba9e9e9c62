#pragma once

namespace undertone {

/// The `undertone` program. Returns its exit code, or throws UsageError for a wrong call and Error for a fault.
int runWorkstation(int argc, char** argv);

}  // namespace undertone
