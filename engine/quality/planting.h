#pragma once

// Field data has no truth. Planting makes one: a known event in the record's own noise.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "engine/core/message.h"
#include "engine/denoise/prepared_gather.h"
#include "engine/denoise/recipe.h"

namespace undertone {

class StepCache;

struct PlantSpec {
    enum class Event {
        Own,        ///< The record's own event, as `auto` recovers it. A generated one if there is none.
        Generated,  ///< P and S waves with a coda, at the record's dominant frequency.
        Chosen      ///< `chosen`, which should be strong enough for its own noise not to matter.
    };

    Event event = Event::Own;
    std::optional<Gather> chosen;  ///< On the record's channels. It is cut or padded to the record's length.
    /// Event energy over noise energy in the whole window, in dB. If empty, the own event keeps its size and any
    /// other is planted at 0 dB.
    std::optional<double> snr;
    std::optional<double> frequency;  ///< Of a generated event, in hertz.
    std::uint64_t seed = 1;
};

/// A known event and records that hold it, with the channels, start and length of the record that they imitate.
struct Trial {
    Gather clean;
    std::vector<Gather> noisy;  ///< At least one. A small record gets several draws of noise, which steadies the score.
    NoiseChoice noise;          ///< What recipes are given.
    Notes notes;
};

/// Plants an event in noise spliced from the record's quiet time, marked window or noise record.
/// Throws DataError if the record has no noise to plant in, or the chosen event does not fit it.
Trial plantEvent(const Gather& record, const NoiseChoice& noise, const PlantSpec& spec, const Progress& progress = {});

/// What became of a known event.
struct Recovery {
    double snr = 0;         ///< In dB.
    double amplitude = 0;   ///< Σ estimate × truth / Σ truth²: 1 if all is kept.
    double polarity = 0;    ///< The fraction of channels whose first motion has the right sign.
    double onsetShift = 0;  ///< The median over channels, in seconds; positive if late. NaN if no onset is left.
};

/// Throws DataError if the shapes differ.
Recovery measureRecovery(const Gather& truth, const Gather& estimate);

/// Runs the recipe on each noisy record and averages the scores. An empty recipe scores the input.
Recovery runTrial(const Trial& trial, const Recipe& recipe, StepCache* cache = nullptr, const Progress& progress = {});

}  // namespace undertone
