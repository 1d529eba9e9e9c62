#pragma once

#include <cstddef>

#include "engine/quality/synthetic.h"

namespace undertone {

/// Where `synthesise` puts a receiver.
Position receiverPosition(const SyntheticSpec& spec, std::size_t index);

}  // namespace undertone
