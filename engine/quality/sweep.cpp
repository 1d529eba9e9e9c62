// The score of a recipe on a grid of one or two parameters.

#include <array>
#include <cmath>
#include <exception>
#include <limits>
#include <utility>

#include "engine/core/message.h"
#include "engine/jobs/step_cache.h"
#include "engine/quality/tuning.h"

namespace undertone {
namespace {

Axis axisOf(const Parameter& parameter) {
    return {.label = parameter.label, .unit = parameter.unit, .logarithmic = parameter.logarithmic};
}

}  // namespace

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
                      .help = "How well the injected event is recovered at each setting.",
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
        throw UsageError(Message("A sweep takes one parameter, or two different ones."));
    }
    std::size_t count = 1;
    for (const SweepAxis& axis : axes) {
        if (const Parameter& parameter = parameterOf(recipe, axis.knob); axis.values.empty()) {
            throw UsageError(Message("The sweep of '{}' has no values.", parameter.key));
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

}  // namespace undertone
