#pragma once

#include "engine/store/project.h"

namespace undertone::test {

/// Three events that between them use every field. The frozen project holds exactly this, so it must not change.
ProjectContent sampleProject();
Catalog sampleCatalog();

}  // namespace undertone::test
