#pragma once

#include "engine/store/project.h"

namespace undertone::test {

/// Three events that between them use every field. The frozen project holds exactly this, so it must not change.
ProjectContent sampleProject();
Catalog sampleCatalog();
/// With what format 1 could not hold.
Event eventWithSeveralOrigins();

}  // namespace undertone::test
