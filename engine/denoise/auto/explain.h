#pragma once

// What `auto` did, as notes and plots.

#include <string>
#include <vector>

#include "engine/core/message.h"
#include "engine/denoise/auto/cleaned_record.h"
#include "engine/denoise/auto/recover_record.h"

namespace undertone::automatic {

struct Outcome {
    double frequency = 0;
    Removals removals;
    RecordResult recovered;
};

Notes notesOn(const MethodInput& input, const Outcome& outcome);

/// `traces` are the result at the chosen strength.
std::vector<Diagnostic> plotsOf(const MethodInput& input, const Outcome& outcome, const Traces& traces);

}  // namespace undertone::automatic
