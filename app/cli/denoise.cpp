#include "app/cli/commands.h"

namespace undertone {

void addDenoiseCommand(Arguments& /*program*/) {}

}  // namespace undertone
