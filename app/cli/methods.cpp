#include "app/cli/commands.h"

namespace undertone {

void addMethodsCommand(Arguments& /*program*/) {}

}  // namespace undertone
