// What every method must do. A new method is tested here as soon as it is registered.

#include <cmath>

#include <fmt/core.h>

#include "engine/core/parallel.h"
#include "engine/denoise/prepared_gather.h"
#include "engine/denoise/registry.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

const Gather& commonRecord() {
    static const Gather record =
        synthesise({.receivers = 8, .rate = 1000, .samples = 900, .frequency = 60, .snr = 0}).noisy;
    return record;
}

bool hasSameGaps(const Gather& a, const Gather& b) {
    const auto isFinite = [](double value) { return std::isfinite(value); };
    return std::ranges::equal(a.samples().flat(), b.samples().flat(), {}, isFinite, isFinite);
}

/// A call that is right to fail. Any other must give a result.
struct Refusal {
    std::vector<std::string_view> methods;
    std::string_view input;  ///< A setting, or the name of an odd record.
    std::string_view cause;  ///< Words of the message.
};

/// On 0.64 s at 500 Hz.
const std::vector<Refusal>& refusedSettings() {
    static const std::vector<Refusal> refusals{
        // These contradict another setting's default.
        {{"morphology"}, "last=1", "'first' scale must not lie above the 'last'"},
        {{"fk"}, "fastest=500", "'fastest' velocity must lie above the 'slowest'"},
        // Nothing would be left below the Nyquist frequency.
        {{"bandpass"}, "low=250", "below the Nyquist frequency (250 Hz)"},
        {{"bandpass"}, "low=100000", "below the Nyquist frequency (250 Hz)"},
        {{"notch"}, "frequency=250", "below the Nyquist frequency, 250 Hz"},
        {{"notch"}, "frequency=10000", "below the Nyquist frequency, 250 Hz"},
        // The record is too short for them.
        {{"winsorize", "mcwf", "tensor"}, "window=4", "at least 2000 samples"},
        {{"ssa"}, "window=10", "at least 5000 samples"},
        {{"despike"}, "width=0.5", "at least 512 samples"}};
    return refusals;
}

const std::vector<Refusal>& refusedRecords() {
    static const std::vector<Refusal> refusals{
        {{"notch", "despike"}, "two samples", "at least 16 samples"},
        {{"auto"}, "two samples", "at least 32 samples"},
        {{"spectral-wiener", "wiener", "morphology"}, "two samples", "at least 64 samples"},
        {{"mcwf"}, "two samples", "at least 2 live receivers"},
        {{"winsorize", "radon", "tensor", "common-mode"}, "two samples", "at least 3 live receivers"},
        {{"ssa", "fk"}, "two samples", "at least 4 live receivers"},
        {{"mcwf"}, "one slow trace", "at least 2 live receivers"},
        {{"winsorize", "radon", "tensor", "common-mode"}, "one slow trace", "at least 3 live receivers"},
        {{"ssa", "fk"}, "one slow trace", "at least 4 live receivers"},
        {{"notch"}, "one slow trace", "below the Nyquist frequency, 0.05 Hz"},
        {{"winsorize", "radon", "tensor", "common-mode"}, "two fast receivers", "at least 3 live receivers"},
        {{"ssa", "fk"}, "two fast receivers", "at least 4 live receivers"},
        // At 100 Hz the mains lie at the Nyquist frequency.
        {{"notch"}, "spikes in silence", "below the Nyquist frequency, 50 Hz"}};
    return refusals;
}

class EveryMethod : public testing::TestWithParam<std::string> {
protected:
    /// The method must refuse `input` for the cause that `refusals` give, or else make up no sample that is no number.
    static void expectFiniteOrRefused(const Gather& gather, const Values& values, std::string_view input,
                                      const std::vector<Refusal>& refusals) {
        SCOPED_TRACE(input);
        const auto run = [&] { return runRecipe(gather, {.steps = {{GetParam(), values}}}).recovered; };
        const auto refusal = std::ranges::find_if(refusals, [&](const Refusal& each) {
            return each.input == input && std::ranges::count(each.methods, GetParam()) > 0;
        });
        if (refusal != refusals.end()) {
            EXPECT_TRUE(refuses<Error>(run, refusal->cause));
        } else {
            EXPECT_NO_THROW(EXPECT_TRUE(hasSameGaps(run(), gather)));
        }
    }
};

TEST_P(EveryMethod, DoesNotDependOnUnitsOrOffsets) {
    const Gather plain = denoised(commonRecord(), GetParam());
    for (const double factor : {1e-15, 1e12}) {
        const Gather other = edited(commonRecord(), [factor](Matrix<double>& samples) {
            std::ranges::transform(samples.flat(), samples.data(),
                                   [factor](double value) { return factor * (value + 300); });
        });
        EXPECT_LT(relativeError(scaled(denoised(other, GetParam()), 1 / factor), plain), 5e-3);
    }
}

TEST_P(EveryMethod, GivesTheSameSamplesOnAnyThreadCount) {
    setThreadCount(1);
    const Gather alone = denoised(commonRecord(), GetParam());
    setThreadCount(0);
    EXPECT_EQ(denoised(commonRecord(), GetParam()).samples(), alone.samples());
}

TEST_P(EveryMethod, KeepsGapsAndDeadChannelsToThemselves) {
    const auto damaged = [](double stuck) {
        return edited(commonRecord(), [stuck](Matrix<double>& samples) {
            std::fill_n(&samples[4][40], 30, NAN);
            samples[5][899] = INFINITY;
            std::ranges::fill(samples[9], NAN);
            std::ranges::fill(samples[13], stuck);
        });
    };
    const Gather result = denoised(damaged(1e6), GetParam());
    EXPECT_TRUE(hasSameGaps(result, damaged(1e6)));
    EXPECT_EQ(std::ranges::count(result[13], 0), 900);
    EXPECT_EQ(relativeError(result, denoised(damaged(0), GetParam())), 0);
}

TEST_P(EveryMethod, StopsWhenCancelled) {
    const Progress progress([](double) {});
    progress.cancel();
    const PreparedGather prepared(commonRecord(), {});
    EXPECT_THROW(findMethod(GetParam()).run(prepared.input(progress), {}), Cancelled);
}

TEST_P(EveryMethod, ExplainsItselfWithoutChangingTheResult) {
    const RecipeResult result = runRecipe(commonRecord(), recipeOf(GetParam()), {.diagnostics = DiagnosticRequest{3}});
    EXPECT_EQ(result.recovered.samples(), denoised(commonRecord(), GetParam()).samples());
    for (const Diagnostic& plot : result.steps[0]->diagnostics) {
        EXPECT_FALSE(plot.key.empty() || plot.title.empty() || plot.x.label.empty() || plot.y.label.empty())
            << plot.key;
    }
    for (const Parameter& parameter : findMethod(GetParam()).parameters) {
        EXPECT_FALSE(parameter.label.empty() || parameter.help.empty()) << parameter.key;
        EXPECT_TRUE(parameter.defaultValue || result.steps[0]->automatic.contains(parameter.key)) << parameter.key;
    }
}

TEST_P(EveryMethod, SurvivesBothEndsOfEverySlider) {
    const Gather small = synthesise({.receivers = 5, .rate = 500, .samples = 320, .frequency = 40, .snr = 5}).noisy;
    for (const Parameter& parameter : findMethod(GetParam()).parameters) {
        for (const double value : {parameter.minimum, parameter.maximumAt(small.rate()), parameter.maximum}) {
            expectFiniteOrRefused(small, {{parameter.key, value}}, fmt::format("{}={:g}", parameter.key, value),
                                  refusedSettings());
        }
    }
}

TEST_P(EveryMethod, SurvivesOddRecords) {
    const auto spike = [](std::size_t channel, std::size_t sample) { return sample == 40 + channel ? 1.0 : 0.0; };
    const auto wave = [](std::size_t channel, std::size_t sample) {
        return std::sin(static_cast<double>(sample * sample + channel));
    };
    const std::vector<std::pair<std::string_view, Gather>> records{
        {"two samples", makeGather(1, 1, 2, 100, wave)},
        {"one slow trace", makeGather(1, 1, 64, 0.1, wave)},
        {"two fast receivers", makeGather(2, 3, 65, 5e4, wave)},
        {"spikes in silence", makeGather(9, 1, 300, 100, spike)},
        {"no noise", synthesise({.receivers = 6, .samples = 700}).clean},
        {"a corrupt sample", edited(commonRecord(), [](Matrix<double>& samples) { samples[3][500] = 1e30; })}};
    for (const auto& [name, gather] : records) {
        expectFiniteOrRefused(gather, {}, name, refusedRecords());
    }
}

std::vector<std::string> methodNames() {
    std::vector<std::string> names(allMethods().size());
    std::ranges::transform(allMethods(), names.begin(), &Method::name);
    return names;
}

INSTANTIATE_TEST_SUITE_P(Registry, EveryMethod, testing::ValuesIn(methodNames()), [](const auto& test) {
    std::string name = test.param;
    std::ranges::replace(name, '-', '_');
    return name;
});

}  // namespace
}  // namespace undertone::test
