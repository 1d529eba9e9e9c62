// The building blocks of the array methods and of morphology.

#include <cmath>
#include <numbers>
#include <numeric>

#include <gtest/gtest.h>

#include "engine/dsp/arrays/parabola_stack.h"
#include "engine/dsp/arrays/slice_tensor.h"
#include "engine/dsp/filters/median_network.h"
#include "engine/dsp/filters/morphological_filter.h"
#include "engine/dsp/filters/padding.h"
#include "engine/dsp/linear_algebra/conjugate_gradients.h"
#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/faded_ranges.h"
#include "engine/dsp/spectra/lane_spectra.h"
#include "engine/dsp/spectra/s_transform.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

using Shape = StructuringElement::Shape;

float largestDifference(std::span<const float> a, std::span<const float> b) {
    std::vector<float> gap(a.begin(), a.end());
    addScaled(b, -1, gap);
    return peak(gap);
}

Traces noiseSection(std::size_t rows, std::size_t columns, std::uint64_t seed) {
    Traces section(rows, columns);
    std::ranges::copy(whiteNoise(section.size(), seed), section.data());
    return section;
}

TEST(FadedRanges, HaveOneLengthAndWeightsThatSumToOne) {
    for (const std::size_t count : {1, 40, 41, 67, 500}) {
        std::vector<float> totals(count);
        for (const FadedRange& part : overlappingRanges(count, 40, 13)) {
            ASSERT_EQ(part.range.size(), std::min<std::size_t>(count, 40));
            addScaled(part.weights, 1, std::span(totals).subspan(part.range.begin));
        }
        EXPECT_LT(largestDifference(totals, std::vector<float>(count, 1)), 1e-6);
    }
}

TEST(MedianNetwork, AgreesWithSelectionForAnyCount) {
    for (const std::size_t count : {1, 2, 3, 4, 5, 7, 12, 16, 17, 40, 101}) {
        const Traces table = noiseSection(count, 37, count);
        std::vector<const float*> rows(count);
        std::ranges::generate(rows, [&, row = 0]() mutable { return table[row++].data(); });
        std::vector<float> medians(table.columns());
        MedianNetwork(count).apply(rows, medians);
        for (std::size_t column = 0; column < medians.size(); ++column) {
            std::vector<float> values(count);
            std::ranges::transform(rows, values.begin(), [column](const float* row) { return row[column]; });
            ASSERT_NEAR(medians[column], median(values), 1e-6) << count;
        }
    }
}

TEST(LaneSpectra, RoundTrip) {
    const std::vector<float> trace = whiteNoise(333, 1);
    Stft stft(40, 10, Stft::Ends::Zero);
    LaneSpectra spectra;
    std::vector<float> back(trace.size());
    analyseIntoLanes(stft, trace, spectra);
    synthesiseFromLanes(stft, spectra, back);
    EXPECT_LT(largestDifference(trace, back), 1e-5);
}

TEST(ConjugateGradients, SolveASystemAndLowerItsCost) {
    const SymmetricOperator chain = [](std::span<const float> input, std::span<float> result) {
        std::ranges::fill(result, 0);
        addScaled(input, 3, result);
        addScaled(input.subspan(1), -1, result);
        addScaled(input.first(input.size() - 1), -1, result.subspan(1));
    };
    const std::vector<float> truth = whiteNoise(50, 2);
    std::vector<float> target(50);
    chain(truth, target);
    std::vector<float> solution = whiteNoise(50, 3);
    const std::vector<double> costs = conjugateGradients(chain, target, solution, 40);
    EXPECT_LT(largestDifference(solution, truth), 1e-4);
    EXPECT_TRUE(std::ranges::is_sorted(costs, std::greater()));
    EXPECT_NEAR(costs.back(), -dot(truth, target), 1e-2);
}

/// Dilation for `sign` 1 and erosion for −1, straight from their definitions.
std::vector<float> slowExtremes(const std::vector<float>& values, const StructuringElement& element, float sign) {
    std::vector<float> result(values.size(), -1e9F);
    std::vector<float> shifted(values.size());
    const auto radius = static_cast<std::ptrdiff_t>(element.radius);
    for (std::ptrdiff_t shift = -radius; shift <= radius; ++shift) {
        const float place = std::abs(static_cast<float>(shift) / static_cast<float>(radius));
        const float lift =
            element.height * (element.shape == Shape::Triangle ? 1 - place : std::sqrt(1 - place * place));
        copyMirrored(values, shift, shifted);
        std::ranges::transform(result, shifted, result.begin(),
                               [&](float most, float value) { return std::max(most, sign * value + lift); });
    }
    std::ranges::transform(result, result.begin(), [sign](float value) { return sign * value; });
    return result;
}

TEST(MorphologicalSmooth, FollowsItsDefinition) {
    for (const auto& [samples, element] :
         std::initializer_list<std::pair<std::size_t, StructuringElement>>{{2500, {Shape::Flat, 1}},
                                                                           {700, {Shape::Flat, 9}},
                                                                           {700, {Shape::Flat, 40}},
                                                                           {900, {Shape::Flat, 75}},
                                                                           {50, {Shape::Flat, 50}},
                                                                           {300, {Shape::Triangle, 5, 0.7F}},
                                                                           {300, {Shape::Semicircle, 6, 0.4F}}}) {
        std::vector<float> trace = whiteNoise(samples, 4);
        std::partial_sum(trace.begin(), trace.end(), trace.begin());
        std::vector<float> expected(samples);
        for (const float sign : {1.0F, -1.0F}) {
            std::vector<float> level = trace;
            for (const float turn : {sign, -sign, -sign, sign}) {
                level = slowExtremes(level, element, turn);
            }
            addScaled(level, 0.5F, expected);
        }
        std::vector<float> result(samples);
        morphologicalSmooth(trace, element, result);
        EXPECT_LT(largestDifference(result, expected), 1e-4) << element.radius;
    }
}

TEST(STransform, ShowsASineAtItsFrequencyAndAmplitude) {
    std::vector<float> trace(600);
    std::ranges::generate(
        trace, [index = 0]() mutable { return static_cast<float>(3 * std::sin(0.2 * std::numbers::pi * index++)); });
    const Matrix<float> picture = sTransform(trace, 0.4, 8);
    EXPECT_NEAR(picture[1][300], 3, 0.01);
    EXPECT_LT(picture[0][300] + picture[4][300], 0.01);
}

TEST(Parabolas, KeepToTheirLimitsAndStackAnArrivalBest) {
    const std::vector<double> depths{0, 30, 60, 90, 120, 150, 180, 210};
    const std::vector<Parabola> parabolas = makeParabolas(depths, {.period = 1000.0 / 60, .mostMoveout = 105});
    EXPECT_NEAR(static_cast<double>(parabolas.size()), 130, 3);
    for (const Parabola& parabola : makeParabolas(depths, {15, 30, 60, 0.5, 1})) {
        const auto [earliest, latest] = std::ranges::minmax(parabola.delays);
        EXPECT_TRUE(latest - earliest >= 29 && latest - earliest <= 61 && parabola.apex >= 0.5 && parabola.apex <= 1);
    }
    Traces envelopes(depths.size(), 300);
    for (std::size_t receiver = 0; receiver < depths.size(); ++receiver) {
        envelopes[receiver][150 + parabolas[77].delays[receiver]] = 9;
    }
    const Matrix<float> stack = stackAlong(envelopes, parabolas, 0.5F, 4);
    EXPECT_EQ(stack[77][150], 16);
    EXPECT_EQ(std::ranges::count(stack.flat(), 16), 1);
}

TEST(ParabolaStack, FollowsItsDefinitionForAnyShapeAndEitherSet) {
    Random random(1);
    for (const std::size_t length : {1, 20, 63, 64, 65, 300}) {
        std::vector<double> distances(3 + random.bits() % 5);
        std::ranges::generate(distances, [&, place = 0.0]() mutable { return place += random.uniform(1, 30); });
        const Traces rows = noiseSection(distances.size(), length, length);
        for (const std::vector<Parabola>& parabolas :
             {makeParabolas(distances, {.period = 24, .mostMoveout = 40}), everyParabola(distances, 6)}) {
            const Matrix<float> clipped = stackAlong(rows, parabolas, 0.3F, 1);
            const Matrix<float> whole = stackAlong(rows, parabolas);
            const std::vector<float> best = bestStack(rows, parabolas);
            for (std::size_t column = 0; column < length; ++column) {
                float largest = -1e9F;
                for (std::size_t curve = 0; curve < parabolas.size(); ++curve) {
                    float total = 0;
                    for (std::size_t row = 0; row < rows.rows(); ++row) {
                        const double place = static_cast<double>(column) + parabolas[curve].delays[row];
                        total += std::min(valueAt(rows[row], place), 1.0F);
                    }
                    ASSERT_NEAR(clipped[curve][column], 0.3F * total, 1e-5);
                    largest = std::max(largest, whole[curve][column]);
                }
                ASSERT_EQ(best[column], largest);
                ASSERT_EQ(whole[&bestParabola(rows, parabolas, column) - parabolas.data()][column], largest);
            }
        }
    }
}

TEST(ParabolaStack, PrefersTheFlatCurveAmongEquals) {
    const std::vector<Parabola> parabolas = everyParabola(std::vector<double>{0, 10, 20, 30}, 9);
    EXPECT_EQ(bestParabola(Traces(4, 50, 1), parabolas, 25).moveout, 0);
    EXPECT_EQ(everyParabola(std::vector<double>(4, 7), 9).size(), 1U);
}

TEST(SliceTensor, RoundTripsThroughItsDecomposition) {
    for (const TensorShape shape : {TensorShape{2, 7, 150, 24, 6}, TensorShape{1, 9, 400, 120, 60}}) {
        Sections block(shape.components, noiseSection(shape.receivers, shape.samples, 5));
        block.back() = noiseSection(shape.receivers, shape.samples, 6);
        Matrix<float> noise(shape.components, shape.window / 2 + 1);
        std::iota(noise.flat().begin(), noise.flat().end(), 20);
        SliceTensor tensor(shape, noise);
        tensor.analyse(block);
        tensor.shrink([](float) { return 1.0F; });
        Sections back(shape.components, Traces(shape.receivers, shape.samples));
        tensor.synthesise(back);
        for (std::size_t component = 0; component < shape.components; ++component) {
            EXPECT_LT(largestDifference(back[component].flat(), block[component].flat()), 1e-3);
        }
    }
}

TEST(SliceTensor, OnlyACoherentArrivalStandsAboveTheNoiseEdge) {
    const TensorShape shape{1, 24, 232, 32, 8};
    SliceTensor tensor(shape, Matrix<float>(1, 17, 24 * Stft(32, 8).windowEnergy()));
    Sections block{noiseSection(24, 232, 7)};
    tensor.analyse(block);
    EXPECT_LT(peak(tensor.singularValues().flat()) / noiseEdge(shape), 1.3);
    for (std::size_t receiver = 0; receiver < 24; ++receiver) {
        for (int sample = -20; sample <= 20; ++sample) {
            block[0][receiver][120 + sample] +=
                static_cast<float>((receiver % 2 == 0 ? 1.5 : -1.5) * std::exp(-sample * sample / 100.0) *
                                   std::cos(std::numbers::pi * sample / 4));
        }
    }
    tensor.analyse(block);
    EXPECT_GT(peak(tensor.singularValues().flat()) / noiseEdge(shape), 2);
    const Matrix<float> picture = tensor.rankOnePicture();
    const auto cell = static_cast<std::size_t>(std::ranges::max_element(picture.flat()) - picture.flat().begin());
    EXPECT_EQ(cell / picture.columns(), 4U);
    EXPECT_NEAR(tensor.stft().frameCentre(cell % picture.columns()), 120, 8);
}

}  // namespace
}  // namespace undertone::test
