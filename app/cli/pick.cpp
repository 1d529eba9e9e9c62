#include "app/cli/commands.h"

namespace undertone {

void addPickCommand(Arguments& /*program*/) {}

}  // namespace undertone
