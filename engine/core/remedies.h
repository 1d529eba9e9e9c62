#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "engine/core/message.h"

namespace undertone {

/// Without Remedy::None.
std::vector<Remedy> allRemedies();

/// The name that files store.
std::string_view remedyName(Remedy remedy);
/// Remedy::None for a name that only a later version knows.
Remedy remedyNamed(std::string_view name);

/// The remedy in terms of flags.
std::string commandLineAdvice(Remedy remedy);

/// What Message::text() uses.
const Wording& commandLineWording();

}  // namespace undertone
