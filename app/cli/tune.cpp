#include "app/cli/commands.h"

namespace undertone {

void addTuneCommand(Arguments& /*program*/) {}

}  // namespace undertone
