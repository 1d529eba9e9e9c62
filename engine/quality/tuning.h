#pragma once

// Choosing settings by what they do to a planted event.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/diagnostics.h"
#include "engine/quality/planting.h"

namespace undertone {

/// One parameter of one step of a recipe.
struct Knob {
    std::size_t step = 0;
    std::string key;

    bool operator==(const Knob&) const = default;
};

/// Throws UsageError if the recipe has no such step or parameter.
const Parameter& parameterOf(const Recipe& recipe, const Knob& knob);

/// Reads "KEY", "METHOD.KEY" or "STEP.KEY", with steps counted from 1. Throws UsageError.
Knob findKnob(const Recipe& recipe, std::string_view name);

/// What `tune` searches by default: the numbers of active steps that are not advanced.
std::vector<Knob> tunableKnobs(const Recipe& recipe);

/// Up to `count` values, evenly spread along a parameter's slider as far as they make sense for `record`.
std::vector<double> sweepValues(const Parameter& parameter, const Gather& record, std::size_t count);

struct SweepAxis {
    Knob knob;
    std::vector<double> values;  ///< Evenly spaced, in the logarithm if the parameter is logarithmic.
};

struct SweepPoint {
    std::vector<double> values;  ///< One for each axis.
    Recipe recipe;
    std::optional<Recovery> recovery;  ///< Empty if the method refused these values.
};

struct Sweep {
    std::vector<SweepAxis> axes;
    std::vector<SweepPoint> points;  ///< The first axis varies fastest.
    std::size_t best = 0;            ///< The point with the highest SNR.

    /// The point nearest to a place on the plot.
    const SweepPoint& nearest(double x, double y = 0) const;
    /// SNR as a curve or, for two axes, an image, whose axes hold log₁₀ of logarithmic parameters.
    Diagnostic plot() const;
};

/// Scores every combination of one or two axes. Throws the method's error if it refuses them all.
Sweep sweep(const Trial& trial, const Recipe& recipe, std::vector<SweepAxis> axes, const Progress& progress = {});

struct Tuned {
    Recipe recipe;
    Recovery before;
    Recovery after;
    std::size_t runs = 0;
};

/// Searches the knobs for the highest SNR: a scan along each, then ever smaller steps about the best point.
/// A value changes only for a clear gain, so the result is never worse on the trial than `recipe`.
Tuned tune(const Trial& trial, const Recipe& recipe, const std::vector<Knob>& knobs, const Progress& progress = {});

}  // namespace undertone
