#include "app/cli/commands.h"

namespace undertone {

void addScoreCommand(Arguments& /*program*/) {}

}  // namespace undertone
