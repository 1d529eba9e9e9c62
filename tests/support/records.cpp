#include "tests/support/records.h"

#include <cmath>

#include "engine/dsp/noise/random.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/metrics.h"

namespace undertone::test {

Gather makeGather(std::size_t receivers, std::size_t components, std::size_t samples, double rate,
                  const std::function<double(std::size_t, std::size_t)>& value) {
    Matrix<double> values(receivers * components, samples);
    for (std::size_t channel = 0; channel < values.rows(); ++channel) {
        for (std::size_t sample = 0; sample < samples; ++sample) {
            values[channel][sample] = value(channel, sample);
        }
    }
    return {std::make_shared<const Layout>(Layout::numberedChannels(receivers, components), rate), Time{},
            std::move(values)};
}

Gather edited(const Gather& gather, const std::function<void(Matrix<double>&)>& change) {
    Matrix<double> samples = gather.samples();
    change(samples);
    return gather.withSamples(std::move(samples), gather.sampleType());
}

Gather scaled(const Gather& gather, double factor) {
    return edited(gather, [factor](Matrix<double>& samples) {
        for (double& value : samples.flat()) {
            value *= factor;
        }
    });
}

std::vector<float> whiteNoise(std::size_t count, std::uint64_t seed) {
    std::vector<float> values(count);
    Random(seed).fillNormal(values);
    return values;
}

double relativeError(const Gather& a, const Gather& b) {
    return std::pow(10, -score(b, a).snr / 20);
}

Recipe recipeWith(std::string_view methods, std::initializer_list<std::string_view> settings) {
    Recipe recipe = recipeOf(methods);
    for (const std::string_view setting : settings) {
        applySetting(recipe, setting);
    }
    return recipe;
}

Gather denoised(const Gather& gather, std::string_view methods, std::initializer_list<std::string_view> settings) {
    return runRecipe(gather, recipeWith(methods, settings)).recovered;
}

}  // namespace undertone::test
