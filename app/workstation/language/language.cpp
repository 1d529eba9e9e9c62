#include "app/workstation/language/language.h"

namespace undertone {

void loadLanguage(const QSettings& /*settings*/) {}

void installLanguage(Workbench& /*bench*/) {}

}  // namespace undertone
