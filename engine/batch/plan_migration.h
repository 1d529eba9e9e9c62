#pragma once

#include <nlohmann/json_fwd.hpp>

namespace undertone {

/// Rewrites a plan of format 1, which listed each option and kept choices by index, as one of format 2.
void upgradePlanFromFormat1(nlohmann::json& plan);

}  // namespace undertone
