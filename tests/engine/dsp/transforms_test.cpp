#include <cmath>
#include <numbers>

#include <gtest/gtest.h>

#include "engine/dsp/lanes/transpose.h"
#include "engine/dsp/linear_algebra/toeplitz.h"
#include "engine/dsp/spectra/envelope.h"
#include "engine/dsp/spectra/stft.h"
#include "tests/support/records.h"

namespace undertone::test {
namespace {

TEST(FastLength, HasOnlySmallFactors) {
    EXPECT_EQ(fastLength(1001), 1024U);
    EXPECT_EQ(fastLength(76, 4), 80U);
    EXPECT_EQ(nearestFastLength(83, 4), 80U);
    EXPECT_EQ(nearestFastLength(1, 4), 4U);
}

TEST(Stft, EachFrameIsTheWindowedFourierTransform) {
    const std::vector<float> trace = whiteNoise(400, 1);
    Stft stft(24, 6);
    Spectra spectra;
    stft.analyse(trace, spectra);
    const std::vector<float> window = hannWindow(24);
    const SampleRange frames = stft.framesInside(SampleRange{0, trace.size()});
    ASSERT_EQ(frames.size(), (400U - 24) / 6 + 1);
    for (std::size_t frame = frames.begin; frame < frames.end; ++frame) {
        const auto first = static_cast<std::size_t>(stft.frameCentre(frame) - 11.5);
        for (std::size_t bin = 0; bin < stft.bins(); ++bin) {
            std::complex<double> expected;
            for (std::size_t index = 0; index < 24; ++index) {
                expected += std::polar(1.0, -std::numbers::pi * static_cast<double>(bin * index) / 12) *
                            double{window[index] * trace[first + index]};
            }
            ASSERT_LT(
                std::abs(expected - std::complex<double>(spectra.real[bin][frame], spectra.imaginary[bin][frame])),
                1e-4);
        }
    }
}

TEST(Stft, RoundTripsAtAnyLengthAndOverlap) {
    for (const auto& [length, hop] : {std::pair{16, 4}, {32, 2}, {30, 15}, {150, 25}, {28, 7}, {512, 128}}) {
        for (const std::size_t samples : {1, 37, 1000}) {
            const std::vector<float> trace = whiteNoise(samples, samples);
            Stft stft(length, hop, samples % 2 == 0 ? Stft::Ends::Zero : Stft::Ends::Mirrored);
            Spectra spectra;
            std::vector<float> back(samples);
            stft.analyse(trace, spectra);
            stft.synthesise(spectra, back);
            for (std::size_t index = 0; index < samples; ++index) {
                ASSERT_NEAR(back[index], trace[index], 1e-5) << length << " " << hop << " " << samples;
            }
        }
    }
}

TEST(TransformColumns, AgreesWithTheRealTransformAndRoundTrips) {
    const std::vector<float> series = whiteNoise(12, 2);
    Matrix<Complex> table(12, 5);
    for (std::size_t row = 0; row < 12; ++row) {
        table[row][3] = series[row];
    }
    transformColumns(table.flat(), 12, false);
    RealFft fft(12);
    EXPECT_LT(std::abs(table[2][3] - fft.forward(series)[2]), 1e-5);
    transformColumns(table.flat(), 12, true);
    EXPECT_LT(std::abs(table[7][3] - 12 * series[7]), 1e-4);
}

TEST(Envelope, FollowsAModulatedTone) {
    std::vector<float> trace(600);
    const auto bell = [](std::size_t index) { return std::exp(-std::pow((static_cast<double>(index) - 300) / 60, 2)); };
    for (std::size_t index = 0; index < trace.size(); ++index) {
        trace[index] = static_cast<float>(bell(index) * std::cos(0.7 * static_cast<double>(index)));
    }
    std::vector<float> squared(trace.size());
    addSquaredEnvelope(trace, squared);
    for (std::size_t index = 0; index < trace.size(); ++index) {
        ASSERT_NEAR(std::sqrt(squared[index]), bell(index), 1e-4);
    }
}

TEST(Transpose, HandlesEveryRemainder) {
    for (const auto& [rows, columns] : {std::pair<std::size_t, std::size_t>{1, 9}, {4, 4}, {5, 7}, {18, 3}, {11, 22}}) {
        Matrix<float> table(rows, columns);
        std::ranges::copy(whiteNoise(table.size(), 3), table.data());
        Matrix<float> turned;
        transpose(table, turned);
        for (std::size_t cell = 0; cell < table.size(); ++cell) {
            ASSERT_EQ(turned[cell % columns][cell / columns], table.flat()[cell]);
        }
    }
}

TEST(Toeplitz, TheSolutionTimesTheMatrixIsTheRightHandSide) {
    for (const std::size_t size : {1, 2, 7, 48}) {
        std::vector<Lanes> column(size);
        std::vector<Lanes> wanted(size);
        std::vector<Lanes> mirror(2 * size - 1);
        for (std::size_t lag = 0; lag < size; ++lag) {
            std::ranges::copy(whiteNoise(laneCount, lag), wanted[lag].begin());
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                column[lag][lane] =
                    static_cast<float>(std::pow(0.8, lag) * std::cos(0.2 * static_cast<double>(lane * lag)));
            }
            mirror[size - 1 + lag] = mirror[size - 1 - lag] = column[lag];
        }
        std::vector<Lanes> solution(size);
        std::vector<Lanes> product(size);
        solveToeplitz(column, wanted, solution, product);
        correlate(solution, mirror, product);
        for (std::size_t cell = 0; cell < size * laneCount; ++cell) {
            ASSERT_NEAR(product[size - 1 - cell / laneCount][cell % laneCount],
                        wanted[cell / laneCount][cell % laneCount], 1e-4);
        }
    }
}

}  // namespace
}  // namespace undertone::test
