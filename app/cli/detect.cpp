#include "app/cli/commands.h"

namespace undertone {

void addDetectCommand(Arguments& /*program*/) {}

}  // namespace undertone
