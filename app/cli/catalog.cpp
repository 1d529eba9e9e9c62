#include "app/cli/commands.h"

namespace undertone {

void addCatalogCommand(Arguments& /*program*/) {}

}  // namespace undertone
