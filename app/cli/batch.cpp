#include "app/cli/commands.h"

namespace undertone {

void addBatchCommand(Arguments& /*program*/) {}

}  // namespace undertone
