// The parameters that tuning can vary, and their values.

#include "engine/core/message.h"
#include "engine/denoise/registry.h"
#include "engine/denoise/setting_target.h"
#include "engine/quality/knob_slider.h"
#include "engine/quality/tuning.h"

namespace undertone {

const Parameter& parameterOf(const Recipe& recipe, const Knob& knob) {
    if (knob.step >= recipe.steps.size()) {
        throw UsageError(Message("The recipe has no step {}.", knob.step + 1));
    }
    const Method& method = findMethod(recipe.steps[knob.step].method);
    return findParameter(method.parameters, knob.key, method.name);
}

Knob findKnob(const Recipe& recipe, std::string_view name) {
    const SettingTarget target = findSettingTarget(recipe, name);
    if (target.steps.size() > 1) {
        throw UsageError(Message("'{}' belongs to several steps. Put the step's number first, as in {}.{}.", name,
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
    const KnobSlider slider(parameter, record);
    std::vector<double> values;
    values.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        values.push_back(slider.valueAt(count > 1 ? static_cast<double>(index) / static_cast<double>(count - 1) : 0.5));
    }
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

}  // namespace undertone
