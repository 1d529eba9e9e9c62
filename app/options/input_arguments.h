#pragma once

#include "app/options/arguments.h"
#include "engine/archive/archive.h"

namespace undertone {

/// Declares the input options that the window and every command share, and --threads.
void addInputOptions(const Arguments& arguments, InputOptions& options);

}  // namespace undertone
