#pragma once

// Onsets are always timed on the raw record, through causal filters. Recovered data only says where to look, so the
// precursor of a zero-phase filter cannot pull a pick early.

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/archive/archive.h"
#include "engine/catalog/event.h"
#include "engine/core/parameters.h"
#include "engine/denoise/recipe.h"

namespace undertone {

const std::vector<Parameter>& pickerParameters();

struct PickOptions {
    Values values;
    Recipe recipe;  ///< If it has steps, what it recovers guides the picks.
};

/// Takes the gather as one event, and gives each receiver at most one P and one S pick. `recovered`, if given, has
/// the shape of `raw`. `detected` says which event is meant where the gather holds several.
std::vector<Pick> pickGather(const Gather& raw, const Values& values = {}, const Gather* recovered = nullptr,
                             std::optional<Time> detected = {});

/// The part of the record that shows an event detected at `time`, with some noise before it.
SampleRange eventWindow(const Archive& archive, Time time, const Values& values = {});

/// The picks of each detection, which must be in order of time. Neighbouring events do not share arrivals.
std::vector<std::vector<Pick>> pickEvents(const Archive& archive, const std::vector<Detection>& detections,
                                          const PickOptions& options = {}, const Progress& progress = {});

/// The onset within `reach` seconds of `near` on one receiver, if there is one.
std::optional<Pick> pickNear(const Gather& raw, std::size_t receiver, Wave phase, Time near, double reach);

/// `pick` with its SNR, amplitude and bearing measured at its time, and its polarity too unless it has one.
Pick measurePick(const Gather& raw, Pick pick);

struct FirstMotion {
    Orientation direction;  ///< In which the ground first moves.
    double linearity = 0;
};

/// Of the arrival at `onset`. Empty unless the receiver has three live components.
std::optional<FirstMotion> firstMotion(const Gather& raw, std::size_t receiver, Time onset);

/// The result of picking again: `fresh`, except that every manual pick of `existing` stays.
std::vector<Pick> keepingManualPicks(const std::vector<Pick>& existing, std::vector<Pick> fresh);

}  // namespace undertone
