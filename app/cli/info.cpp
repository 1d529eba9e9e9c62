#include "app/cli/commands.h"

namespace undertone {

void addInfoCommand(Arguments& /*program*/) {}

}  // namespace undertone
