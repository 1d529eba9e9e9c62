#pragma once

#include <optional>
#include <string_view>

#include "engine/catalog/event.h"

namespace undertone {

/// The wave of a first arrival: P, Pg, Pn, Pb, P* or P1, or their S forms, in any case. Empty for any other phase.
std::optional<Wave> waveOfPhase(std::string_view phase);

}  // namespace undertone
