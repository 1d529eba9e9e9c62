// What every method must do. A new method is tested here as soon as it is registered.

#include <cmath>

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

class EveryMethod : public testing::TestWithParam<std::string> {
protected:
    /// A method may refuse with a reason, but must not crash or make a sample up that is no number.
    static void expectFiniteOrRefused(const Gather& gather, const Values& values) {
        try {
            EXPECT_TRUE(hasSameGaps(runRecipe(gather, {.steps = {{GetParam(), values}}}).recovered, gather));
        } catch (const Error& error) {
            EXPECT_GT(std::string_view(error.what()).size(), 20U);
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
            SCOPED_TRACE(parameter.key + "=" + parameter.format(value));
            expectFiniteOrRefused(small, {{parameter.key, value}});
        }
    }
}

TEST_P(EveryMethod, SurvivesOddRecords) {
    const auto spike = [](std::size_t channel, std::size_t sample) { return sample == 40 + channel ? 1.0 : 0.0; };
    const auto wave = [](std::size_t channel, std::size_t sample) {
        return std::sin(static_cast<double>(sample * sample + channel));
    };
    for (const Gather& gather :
         {makeGather(1, 1, 2, 100, wave), makeGather(1, 1, 64, 0.1, wave), makeGather(2, 3, 65, 5e4, wave),
          makeGather(9, 1, 300, 100, spike), synthesise({.receivers = 6, .samples = 700}).clean,
          edited(commonRecord(), [](Matrix<double>& samples) { samples[3][500] = 1e30; })}) {
        SCOPED_TRACE(gather.sampleCount());
        expectFiniteOrRefused(gather, {});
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
