#include "engine/quality/tuning.h"

#include <array>
#include <cmath>
#include <exception>
#include <limits>
#include <utility>

#include <fmt/core.h>

#include "engine/denoise/registry.h"
#include "engine/denoise/setting_target.h"
#include "engine/jobs/step_cache.h"

namespace undertone {
namespace {

/// A parameter's slider, from 0 to 1, over the values that mean something for a record.
class Slider {
public:
    Slider(const Parameter& parameter, const Gather& record)
        : low_(parameter.minimum),
          high_(parameter.maximumAt(record.rate())),
          whole_(parameter.kind != Parameter::Kind::Real) {
        if (parameter.unit == "Hz") {
            low_ = std::min(std::max(low_, 1 / record.seconds()), high_);
        } else if (parameter.unit == "s") {
            high_ = std::max(std::min(high_, record.seconds()), low_);
            low_ = low_ > 0 ? std::min(std::max(low_, 2 / record.rate()), high_) : low_;
        }
        logarithmic_ = parameter.logarithmic && low_ > 0;
    }

    /// Rounded to three digits, for a recipe that people can read.
    double valueAt(double place) const {
        const double exact = logarithmic_ ? low_ * std::pow(high_ / low_, place) : std::lerp(low_, high_, place);
        if (whole_ || exact == 0) {
            return std::round(exact);
        }
        const double digits = 2 - std::floor(std::log10(std::abs(exact)));
        const double power = std::pow(10, std::abs(digits));
        return std::clamp(digits > 0 ? std::round(exact * power) / power : std::round(exact / power) * power, low_,
                          high_);
    }

    double placeOf(double value) const {
        const double inside = std::clamp(value, low_, high_);
        if (high_ <= low_) {
            return 0;
        }
        return logarithmic_ ? std::log(inside / low_) / std::log(high_ / low_) : (inside - low_) / (high_ - low_);
    }

private:
    double low_;
    double high_;
    bool whole_;
    bool logarithmic_ = false;
};

/// Climbs toward the best recipe, and never runs one twice.
class Search {
public:
    Search(const Trial& trial, const Recipe& recipe, const Progress& progress)
        : trial_(trial), progress_(progress), tried_{recipe} {
        const Recovery start = runTrial(trial, recipe, &cache_, progress_);
        best_ = {.recipe = recipe, .before = start, .after = start, .runs = 1};
    }

    const Tuned& best() const { return best_; }

    void scan(const Knob& knob) {
        constexpr std::size_t scanPoints = 7;
        for (const double value : sweepValues(parameterOf(best_.recipe, knob), trial_.clean, scanPoints)) {
            attempt(knob, value);
        }
    }

    /// Moves along the slider by `stride`, either way, for as long as that helps.
    void climb(const Knob& knob, double stride) {
        const Slider slider(parameterOf(best_.recipe, knob), trial_.clean);
        for (const double step : {stride, -stride}) {
            while (attempt(knob, slider.valueAt(std::clamp(slider.placeOf(valueOf(knob)) + step, 0.0, 1.0)))) {
            }
        }
    }

private:
    /// The value in force, even if it is automatic.
    double valueOf(const Knob& knob) {
        const Values& values = best_.recipe.steps[knob.step].values;
        const Parameter& parameter = parameterOf(best_.recipe, knob);
        if (values.contains(knob.key) || parameter.defaultValue) {
            return values.contains(knob.key) ? values.at(knob.key) : *parameter.defaultValue;
        }
        const RecipeResult run =
            runRecipe(trial_.noisy.front(), best_.recipe, {.noise = trial_.noise, .cache = &cache_}, progress_);
        const Values& chosen = run.steps[knob.step]->automatic;
        return chosen.contains(knob.key) ? chosen.at(knob.key) : parameter.minimum;
    }

    bool attempt(const Knob& knob, double value) {
        constexpr double clearGain = 0.02;
        Recipe recipe = best_.recipe;
        recipe.steps[knob.step].values[knob.key] = value;
        if (std::ranges::count(tried_, recipe) > 0) {
            return false;
        }
        tried_.push_back(recipe);
        ++best_.runs;
        try {
            const Recovery recovery = runTrial(trial_, recipe, &cache_, progress_);
            if (recovery.snr > best_.after.snr + clearGain) {
                best_.recipe = std::move(recipe);
                best_.after = recovery;
                return true;
            }
            return false;
        } catch (const Error&) {
            return false;  // Such as a low corner above the high one.
        }
    }

    const Trial& trial_;
    Progress progress_;
    StepCache cache_;
    std::vector<Recipe> tried_;
    Tuned best_;
};

Axis axisOf(const Parameter& parameter) {
    return {.label = parameter.label, .unit = parameter.unit, .logarithmic = parameter.logarithmic};
}

}  // namespace

const Parameter& parameterOf(const Recipe& recipe, const Knob& knob) {
    if (knob.step >= recipe.steps.size()) {
        throw UsageError(fmt::format("The recipe has no step {}.", knob.step + 1));
    }
    const Method& method = findMethod(recipe.steps[knob.step].method);
    return findParameter(method.parameters, knob.key, method.name);
}

Knob findKnob(const Recipe& recipe, std::string_view name) {
    const SettingTarget target = findSettingTarget(recipe, name);
    if (target.steps.size() > 1) {
        throw UsageError(fmt::format("'{}' belongs to several steps. Put the step's number first, as in {}.{}.", name,
                                     target.steps.front() + 1, target.key));
    }
    return {target.steps.front(), target.key};
}

std::vector<Knob> tunableKnobs(const Recipe& recipe) {
    std::vector<Knob> knobs;
    for (std::size_t step = 0; step < recipe.steps.size(); ++step) {
        for (const Parameter& parameter : findMethod(recipe.steps[step].method).parameters) {
            const bool isNumber = parameter.kind == Parameter::Kind::Real || parameter.kind == Parameter::Kind::Integer;
            if (isNumber && !parameter.advanced && !recipe.steps[step].bypassed) {
                knobs.push_back({step, parameter.key});
            }
        }
    }
    return knobs;
}

std::vector<double> sweepValues(const Parameter& parameter, const Gather& record, std::size_t count) {
    const Slider slider(parameter, record);
    std::vector<double> values;
    values.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        values.push_back(slider.valueAt(count > 1 ? static_cast<double>(index) / static_cast<double>(count - 1) : 0.5));
    }
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

const SweepPoint& Sweep::nearest(double x, double y) const {
    const std::array place{x, y};
    return *std::ranges::min_element(points, {}, [&](const SweepPoint& point) {
        double distance = 0;
        for (std::size_t axis = 0; axis < axes.size(); ++axis) {
            const bool inLogs = axes.size() == 2 && parameterOf(point.recipe, axes[axis].knob).logarithmic;
            distance += std::abs((inLogs ? std::log10(point.values[axis]) : point.values[axis]) - place[axis]);
        }
        return distance;
    });
}

Diagnostic Sweep::plot() const {
    const Axis score{.label = "Recovered SNR", .unit = "dB"};
    const Recipe& recipe = points[best].recipe;
    Diagnostic result{.key = "sweep",
                      .title = "Sweep",
                      .help = "How well the planted event is recovered at each setting.",
                      .x = axisOf(parameterOf(recipe, axes.front().knob)),
                      .y = score};
    Curve top{.label = "Best", .x = {points[best].values.front()}, .style = Curve::Style::Points};
    if (axes.size() == 1) {
        Curve curve;
        for (const SweepPoint& point : points) {
            if (point.recovery) {
                curve.x.push_back(point.values.front());
                curve.y.push_back(point.recovery->snr);
            }
        }
        top.y = {points[best].recovery->snr};
        result.curves = {std::move(curve), std::move(top)};
        return result;
    }
    result.y = axisOf(parameterOf(recipe, axes.back().knob));
    result.colour = score;
    top.y = {points[best].values.back()};
    // An image's cells are evenly spaced.
    const auto extentOf = [](const SweepAxis& swept, Axis& axis, double& mark) -> Image::Extent {
        if (!std::exchange(axis.logarithmic, false)) {
            return {swept.values.front(), swept.values.back()};
        }
        axis.unit = axis.unit.empty() ? "log₁₀" : "log₁₀ " + axis.unit;
        mark = std::log10(mark);
        return {std::log10(swept.values.front()), std::log10(swept.values.back())};
    };
    Image image{.values = Matrix<float>(axes.back().values.size(), axes.front().values.size()),
                .x = extentOf(axes.front(), result.x, top.x.front()),
                .y = extentOf(axes.back(), result.y, top.y.front())};
    std::ranges::transform(points, image.values.data(), [](const SweepPoint& point) {
        return point.recovery ? static_cast<float>(point.recovery->snr) : std::numeric_limits<float>::quiet_NaN();
    });
    result.images.push_back(std::move(image));
    result.curves.push_back(std::move(top));
    return result;
}

Sweep sweep(const Trial& trial, const Recipe& recipe, std::vector<SweepAxis> axes, const Progress& progress) {
    if (axes.empty() || axes.size() > 2 || (axes.size() == 2 && axes.front().knob == axes.back().knob)) {
        throw UsageError("A sweep takes one parameter, or two different ones.");
    }
    std::size_t count = 1;
    for (const SweepAxis& axis : axes) {
        if (const Parameter& parameter = parameterOf(recipe, axis.knob); axis.values.empty()) {
            throw UsageError(fmt::format("The sweep of '{}' has no values.", parameter.key));
        }
        count *= axis.values.size();
    }
    Sweep result{.axes = std::move(axes)};
    StepCache cache;
    std::exception_ptr refusal;
    for (std::size_t index = 0; index < count; ++index) {
        SweepPoint& point = result.points.emplace_back(SweepPoint{.recipe = recipe});
        std::size_t rest = index;
        for (const SweepAxis& axis : result.axes) {
            point.values.push_back(axis.values[rest % axis.values.size()]);
            point.recipe.steps[axis.knob.step].values[axis.knob.key] = point.values.back();
            rest /= axis.values.size();
        }
        try {
            point.recovery = runTrial(trial, point.recipe, &cache, progress.step(index, count));
            const std::optional<Recovery>& best = result.points[result.best].recovery;
            result.best = !best || point.recovery->snr > best->snr ? index : result.best;
        } catch (const Error&) {
            refusal = std::current_exception();
        }
    }
    if (!result.points[result.best].recovery) {
        std::rethrow_exception(refusal);
    }
    return result;
}

Tuned tune(const Trial& trial, const Recipe& recipe, const std::vector<Knob>& knobs, const Progress& progress) {
    // Small steps come first: they improve on a good start before a scan can trade it for a poorer hill.
    constexpr std::array strides{1.0 / 12, 0.0, 1.0 / 12, 1.0 / 24, 1.0 / 48};
    Search search(trial, recipe, progress.silent());
    std::size_t done = 0;
    for (const double stride : strides) {
        for (const Knob& knob : knobs) {
            if (stride > 0) {
                search.climb(knob, stride);
            } else {
                search.scan(knob);
            }
            progress.report(static_cast<double>(++done) / static_cast<double>(strides.size() * knobs.size()));
        }
    }
    return search.best();
}

}  // namespace undertone
