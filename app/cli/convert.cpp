#include "app/cli/commands.h"

namespace undertone {

void addConvertCommand(Arguments& /*program*/) {}

}  // namespace undertone
