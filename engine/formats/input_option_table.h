#pragma once

#include "engine/core/settings.h"
#include "engine/formats/input_options.h"

namespace undertone {

/// Declares every input option, for the command line, the import form, projects, batches and the recent files.
const SettingTable<InputOptions>& inputOptionTable();

SettingValues valuesOf(const InputOptions& options);
/// Throws a UsageError that names the option.
InputOptions inputOptionsFrom(const SettingValues& values);

}  // namespace undertone
