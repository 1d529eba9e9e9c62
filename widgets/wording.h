#pragma once

// The window's words for what the engine leaves to each front end.

#include <string_view>

#include <QString>

#include "engine/core/message.h"

namespace undertone {

/// The label of an option's field. Empty for a key that has no field.
QString optionLabel(std::string_view key);

/// The remedy in terms of menus, fields and buttons.
QString remedyText(Remedy remedy);

/// Whether one of the message's remedies is a change of the import options.
bool advisesImportOptions(const Message& message);

/// Translates templates, and uses the labels and remedies above.
const Wording& windowWording();

}  // namespace undertone
