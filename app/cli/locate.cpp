#include "app/cli/commands.h"

namespace undertone {

void addLocateCommand(Arguments& /*program*/) {}

}  // namespace undertone
