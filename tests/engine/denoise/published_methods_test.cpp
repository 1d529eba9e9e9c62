// Winsorising, multichannel Wiener subtraction, Radon, the tensor method and morphology.

#include <atomic>
#include <cmath>
#include <numbers>
#include <numeric>

#include "engine/denoise/morphology/scales.h"
#include "engine/denoise/prepared_gather.h"
#include "engine/denoise/radon/radon_operator.h"
#include "engine/denoise/registry.h"
#include "engine/denoise/tensor/autoregression.h"
#include "engine/dsp/lanes/lanes.h"
#include "engine/dsp/series/statistics.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/cases.h"
#include "engine/quality/metrics.h"
#include "engine/quality/synthetic.h"
#include "tests/support/expect.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

using Settings = std::initializer_list<std::string_view>;

double caseSnr(std::string_view name, std::string_view methods, Settings settings = {}, int seeds = 2) {
    double total = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        const CaseRecord record = findCase(name).make(seed);
        total += score(record.clean, denoised(record.noisy, methods, settings)).snr;
    }
    return total / seeds;
}

StepResult explained(const Gather& gather, std::string_view method, Settings settings = {}) {
    return *runRecipe(gather, recipeWith(method, settings), {.diagnostics = DiagnosticRequest{0}}).steps[0];
}

const Diagnostic& plotNamed(const StepResult& result, std::string_view key) {
    return result.diagnostics.at(std::ranges::find(result.diagnostics, key, &Diagnostic::key) -
                                 result.diagnostics.begin());
}

/// The row and column of an image's largest value, on its axes.
std::pair<double, double> brightestOf(const Image& image) {
    const auto values = image.values.flat();
    const auto cell = static_cast<std::size_t>(std::ranges::max_element(values) - values.begin());
    const auto along = [](Image::Extent extent, std::size_t index, std::size_t count) {
        return std::lerp(extent.first, extent.last, static_cast<double>(index) / static_cast<double>(count - 1));
    };
    return {along(image.y, cell / image.values.columns(), image.values.rows()),
            along(image.x, cell % image.values.columns(), image.values.columns())};
}

TEST(Cases, RepeatForASeedAndHaveTheirStatedSnr) {
    const CaseRecord record = findCase("tensor").make(3);
    EXPECT_EQ(record.noisy.samples(), findCase("Tensor").make(3).noisy.samples());
    EXPECT_GT(relativeError(record.noisy, findCase("tensor").make(4).noisy), 1);
    for (const auto& [name, snr] :
         {std::pair{"tensor-coloured", -10.0}, {"morphology-band", -12.54}, {"gather-band", -5}}) {
        const CaseRecord other = findCase(name).make(1);
        EXPECT_NEAR(score(other.clean, other.noisy).snr, snr, 1e-6);
    }
    EXPECT_TRUE(refuses<UsageError>([] { findCase("none"); }, "tube-waves"));
}

TEST(Winsorize, RemovesRingingAndShowsWhere) {
    const Gather sound =
        synthesise({.receivers = 12, .rate = 500, .samples = 9000, .events = {}, .noise = SyntheticSpec::Noise::White})
            .noisy;
    const Gather ringing = edited(sound, [](Matrix<double>& samples) {
        for (std::size_t sample = 0; sample < samples.columns(); ++sample) {
            samples[7][sample] += 20 * std::sin(2 * std::numbers::pi * 0.2 * static_cast<double>(sample));
        }
    });
    const StepResult result = explained(ringing, "winsorize");
    EXPECT_GT(score(sound, result.output).snr, score(sound, ringing).snr + 20);
    const auto [channel, hertz] = brightestOf(plotNamed(result, "reset-frequencies").images[0]);
    EXPECT_NEAR(channel, 7, 1e-9);
    EXPECT_NEAR(hertz, 100, 10);

    // The record is worked in stretches, whose joins move with its start and must not show.
    const Gather later = denoised(ringing.slice({1000, 9000}), "winsorize").slice({200, 8000});
    EXPECT_LT(relativeError(later, result.output.slice({1200, 9000})), 0.03);
}

TEST(Winsorize, GuardSparesAStrongEventThatThePublishedFormClips) {
    const CaseRecord record = findCase("radon-strong").make(1);
    EXPECT_GT(score(record.clean, denoised(record.noisy, "winsorize")).snr,
              score(record.clean, denoised(record.noisy, "winsorize", {"guard=0"})).snr + 1);
}

TEST(Mcwf, RemovesTubeWavesAndProtectsTheEvent) {
    const CaseRecord record = findCase("tube-waves-strong").make(1);
    const auto snrWith = [&](const NoiseChoice& noise, Settings settings) {
        return score(record.clean,
                     runRecipe(record.noisy, recipeWith("winsorize,mcwf", settings), {.noise = noise}).recovered)
            .snr;
    };
    const NoiseChoice noise{.record = record.noise->slice({0, 8000})};
    const double protectedSnr = snrWith(noise, {});
    EXPECT_GT(protectedSnr, 18);
    EXPECT_LT(snrWith(noise, {"passes=0"}), protectedSnr - 2);
    EXPECT_GT(snrWith({}, {}), score(record.clean, record.noisy).snr + 2.5);
    EXPECT_GT(snrWith({.window = TimeRange{record.noisy.start(), record.noisy.timeOf(400)}}, {}),
              score(record.clean, record.noisy).snr + 2.5);
}

TEST(Mcwf, KeepsItsPredictorWhileOnlyThePassesChange) {
    const PreparedGather prepared(findCase("radon").make(1).noisy, {});
    const auto firstReport = [&](const Values& values) {
        std::atomic<double> least = 1;
        findMethod("mcwf").run(prepared.input(Progress([&](double done) { least = std::min<double>(least, done); })),
                               values);
        return least.load();
    };
    // Learning is the first half of the progress.
    EXPECT_LT(firstReport({}), 0.5);
    EXPECT_GT(firstReport({{"passes", 2}}), 0.5);
    EXPECT_LT(firstReport({{"cut", 0.3}}), 0.5);
}

TEST(RadonOperator, PassesTheAdjointTest) {
    const std::vector<double> depths{0, 20, 45, 60, 90};
    const std::vector<Parabola> parabolas = makeParabolas(depths, {.period = 12, .mostMoveout = 70});
    std::vector<RadonCell> cells(parabolas.size());
    for (std::uint32_t index = 0; index < parabolas.size(); ++index) {
        cells[index] = {index, index % 7 * 16};
    }
    RadonOperator radon(parabolas, 101, std::vector{0.0F, 1.0F, 0.6F, 0.2F, 0.1F});
    const std::vector<float> model = whiteNoise(cells.size() * laneCount, 1);
    Traces data(depths.size(), 101);
    std::ranges::copy(whiteNoise(data.size(), 2), data.data());
    Traces synthesised = data;
    std::vector<float> stacked(model.size());
    radon.forward(cells, model, synthesised);
    radon.adjoint(data, cells, stacked);
    EXPECT_GT(energy(stacked), 100);
    EXPECT_NEAR(dot(synthesised.flat(), data.flat()), dot(model, stacked), 1e-3);
}

TEST(Radon, RecoversWeakAndStrongEvents) {
    EXPECT_GT(caseSnr("radon", "radon"), 10);
    EXPECT_GT(caseSnr("radon-strong", "radon"), 31);
    EXPECT_GT(caseSnr("radon-strong", "radon", {"statistic=published", "damping=0.01", "iterations=20"}, 1), 15);
}

TEST(Radon, RecoversEveryEventOfALongRecord) {
    const Gather one = findCase("radon").make(1).clean;
    Matrix<double> samples(one.channelCount(), 12 * one.sampleCount());
    for (std::size_t cell = 0; cell < samples.size(); ++cell) {
        const std::size_t repeat = cell % samples.columns() / one.sampleCount();
        samples.flat()[cell] = (repeat % 2 == 0 ? 1 : 0.5) * one[cell / samples.columns()][cell % one.sampleCount()];
    }
    const Gather clean = one.withSamples(std::move(samples));
    const Gather noisy =
        addNoise(clean, makeNoise(24, clean.sampleCount(), 1000, SyntheticSpec::Noise::White, 60, 1), 0);
    const Gather result = denoised(noisy, "radon");
    for (std::size_t first = 0; first < clean.sampleCount(); first += 400) {
        EXPECT_GT(score(clean.slice({first, first + 400}), result.slice({first, first + 400})).snr, 7) << first;
    }
}

TEST(Radon, GivesZeroAndSaysSoWithoutAnEvent) {
    const CaseRecord record = findCase("radon").make(2);
    const StepResult result = explained(difference(record.noisy, record.clean), "radon", {"detection=8"});
    EXPECT_EQ(std::ranges::max(result.output.samples().flat()), 0);
    EXPECT_TRUE(contains(result.notes.at(0), "detection threshold"));
}

TEST(Radon, RebuildsADeadChannelOnRequest) {
    const CaseRecord record = findCase("radon-strong").make(1);
    const StepResult result =
        explained(edited(record.noisy, [](Matrix<double>& samples) { std::ranges::fill(samples[9], 0); }), "radon",
                  {"rebuild=on"});
    EXPECT_EQ(result.rebuiltChannels, std::vector<std::size_t>{9});
    const auto channelOf = [](const Gather& gather) {
        return makeGather(1, 1, gather.sampleCount(), gather.rate(),
                          [&](std::size_t, std::size_t sample) { return gather[9][sample]; });
    };
    EXPECT_GT(score(channelOf(record.clean), channelOf(result.output)).correlation, 0.8);
}

TEST(Radon, PanelsCarryTheParabolasThatTheyShow) {
    const StepResult result = explained(findCase("radon-strong").make(1).noisy, "radon");
    const Diagnostic& panels = plotNamed(result, "model-3");
    ASSERT_EQ(panels.images.size(), 9U);
    for (const Image& panel : panels.images) {
        const auto [earliest, latest] = std::ranges::minmax(panel.moveouts[panel.values.rows() - 1]);
        EXPECT_NEAR(latest - earliest, panel.y.last, 0.0011);
    }
    const Curve& costs = plotNamed(result, "convergence").curves.at(0);
    EXPECT_NEAR(costs.y.front(), 1, 1e-6);
    EXPECT_LT(costs.y.back(), 0.01);
}

TEST(Tensor, RecoversThePublishedCaseAndItsVariants) {
    EXPECT_GT(caseSnr("tensor", "tensor"), 9.5);
    EXPECT_GT(caseSnr("tensor-flip", "tensor"), 8.3);
    EXPECT_GT(caseSnr("tensor-coloured", "tensor"), 8);
    EXPECT_GT(caseSnr("tensor-steep", "tensor", {"flatten=on"}), caseSnr("tensor-steep", "tensor") + 1);
    EXPECT_GT(caseSnr("tensor", "tensor",
                      {"rule=rate-of-change", "shrinkage=soft", "passes=0", "whitening=none", "window=0.2"}),
              1.5);
    EXPECT_GT(caseSnr("tensor-coloured", "tensor", {"whitening=ar"}), 5);
}

TEST(Tensor, ReportedThresholdGivesTheSameResultByHand) {
    const Gather noisy = findCase("tensor").make(1).noisy;
    const StepResult automatic = explained(noisy, "tensor", {"rule=rate-of-change"});
    const Marker& line = plotNamed(automatic, "singular-values").markers.at(0);
    EXPECT_EQ(line.value, automatic.automatic.at("threshold"));
    EXPECT_EQ(runRecipe(noisy, {.steps = {{"tensor", {{line.parameter, line.value}}}}}).recovered.samples(),
              automatic.output.samples());
    const auto [hertz, seconds] = brightestOf(plotNamed(automatic, "hosvd").images[0]);
    EXPECT_NEAR(hertz, 30, 16);
    EXPECT_NEAR(seconds, 0.155, 0.025);
}

TEST(Tensor, PredictionFiltersWhitenAndInvert) {
    Traces red(1, 4000);
    std::partial_sum(red.flat().begin(), std::ranges::copy(whiteNoise(red.size(), 1), red.flat().begin()).out,
                     red.data(), [](float before, float value) { return 0.8F * before + value; });
    Traces white = red;
    const Matrix<float> filters = whitenByPrediction(white, 3);
    EXPECT_NEAR(filters[0][0], 0.8, 0.05);
    undoPrediction(white, filters);
    addScaled(red.flat(), -1, white.flat());
    EXPECT_LT(peak(white.flat()), 1e-4);
}

TEST(Morphology, ScalesAddUpToTheTrace) {
    const std::vector<float> trace = whiteNoise(500, 1);
    for (const ScaleLadder ladder :
         {ScaleLadder{}, {StructuringElement::Shape::Semicircle, ScaleLadder::Growth::Linear, 3, 0.3F}}) {
        const auto scales = decomposeIntoScales(trace, ladder);
        std::vector<float> left(trace.size());
        sumOfScales(trace, ladder, 3, 5, left);
        addScaled(trace, -1, left);
        for (const std::size_t scale : {0, 1, 5, 6}) {
            addScaled(scales[scale], 1, left);
        }
        EXPECT_LT(peak(left), 1e-5);
    }
}

TEST(Morphology, ShapingFindsASmoothWeight) {
    const std::vector<float> scale = whiteNoise(1000, 2);
    std::vector<float> trace = scale;
    addScaled(std::span(scale).subspan(500), 1, std::span(trace).subspan(500));
    const std::vector<float> weight = shapingWeight(scale, trace, 15, 30);
    EXPECT_NEAR(weight[250], 1, 0.01);
    EXPECT_NEAR(weight[750], 2, 0.01);
}

TEST(Morphology, OnlyTheGatedJointFitRecoversThePublishedCase) {
    EXPECT_GT(caseSnr("morphology", "morphology", {}, 30), 9.3);
    EXPECT_GT(caseSnr("gather-white", "morphology", {}, 1), 11.5);
    for (const std::string_view choice :
         {"reconstruction=shaping", "reconstruction=manual", "reconstruction=varimax"}) {
        const double snr = caseSnr("morphology", "morphology", {choice});
        EXPECT_TRUE(snr > -11.7 && snr < 4) << choice << ": " << snr;
    }
}

TEST(Morphology, TakesItsNoiseFromANoiseRecord) {
    const CaseRecord record = findCase("gather-white").make(1);
    const Gather noise = difference(findCase("gather-white").make(2).noisy, record.clean);
    const auto snrWith = [&](double factor) {
        return score(record.clean,
                     runRecipe(record.noisy, recipeOf("morphology"), {.noise = {.record = scaled(noise, factor)}})
                         .recovered)
            .snr;
    };
    EXPECT_GT(snrWith(1), 11.5);
    EXPECT_LT(snrWith(0.1), 0);
}

TEST(ArrayMethods, WorkWithMissingComponentsAndSayThatGeometryIsMissing) {
    const CaseRecord record = findCase("gather-white").make(1);
    const auto withoutTwo = [](const Gather& gather) {
        std::vector<Channel> channels;
        Matrix<double> samples(gather.channelCount() - 2, 1200);
        for (std::size_t channel = 0; channel < gather.channelCount(); ++channel) {
            if (channel != 0 && channel != 16) {
                std::copy_n(gather[channel].begin(), samples.columns(), samples[channels.size()].begin());
                channels.push_back(gather.layout().channels()[channel]);
                channels.back().position.reset();
            }
        }
        return Gather(std::make_shared<const Layout>(channels, gather.rate()), gather.start(), std::move(samples));
    };
    for (const auto& [method, least] :
         {std::pair{"radon", 7.0}, {"tensor", 12}, {"ssa", 0}, {"winsorize", -3.5}, {"mcwf", -5}, {"fk", -3}}) {
        const StepResult result = explained(withoutTwo(record.noisy), method);
        EXPECT_GT(score(withoutTwo(record.clean), result.output).snr, least) << method;
        EXPECT_TRUE(contains(result.notes.at(0), "no geometry")) << method;
        EXPECT_TRUE(refuses<DataError>([name = method] { denoised(findCase("morphology").make(1).noisy, name); },
                                       "live receivers"));
    }
}

}  // namespace
}  // namespace undertone::test
