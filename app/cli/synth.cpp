#include "app/cli/commands.h"

namespace undertone {

void addSynthCommand(Arguments& /*program*/) {}

}  // namespace undertone
