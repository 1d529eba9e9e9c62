#include "engine/dsp/arrays/rank_one.h"

#include <cmath>
#include <vector>

#include "engine/core/kernel.h"

namespace undertone {
namespace {

const float* partsOf(const Complex* values) {
    return reinterpret_cast<const float*>(values);
}

/// Σ a·b*.
UNDERTONE_KERNEL Complex correlateCells(const float* a, const float* b, std::size_t count) {
    float real = 0;
    float imaginary = 0;
#pragma omp simd reduction(+ : real, imaginary)
    for (std::size_t cell = 0; cell < count; ++cell) {
        real += a[2 * cell] * b[2 * cell] + a[2 * cell + 1] * b[2 * cell + 1];
        imaginary += a[2 * cell + 1] * b[2 * cell] - a[2 * cell] * b[2 * cell + 1];
    }
    return {real, imaginary};
}

/// The first left singular vector, by power iteration from the strongest row.
std::vector<Complex> leadingVector(const Matrix<Complex>& unfolding) {
    constexpr int iterations = 24;
    const std::size_t size = unfolding.rows();
    Matrix<Complex> gram(size, size);  // Its conjugate, since correlating with a row conjugates it again.
    std::size_t strongest = 0;
    for (std::size_t row = 0; row < size; ++row) {
        for (std::size_t other = 0; other <= row; ++other) {
            gram[row][other] =
                correlateCells(partsOf(unfolding[other].data()), partsOf(unfolding[row].data()), unfolding.columns());
            gram[other][row] = std::conj(gram[row][other]);
        }
        strongest = gram[row][row].real() > gram[strongest][strongest].real() ? row : strongest;
    }
    const float scale = 1 / (gram[strongest][strongest].real() + 1e-30F);
    std::vector<Complex> vector(size);
    std::vector<Complex> next(size);
    vector[strongest] = 1;
    for (int iteration = 0; iteration < iterations; ++iteration) {
        float squares = 1e-30F;
        for (std::size_t row = 0; row < size; ++row) {
            next[row] = scale * correlateCells(partsOf(vector.data()), partsOf(gram[row].data()), size);
            squares += std::norm(next[row]);
        }
        std::ranges::transform(next, vector.begin(), [&](Complex value) { return value / std::sqrt(squares); });
    }
    return vector;
}

Matrix<Complex> unfoldedByFrame(const Matrix<Complex>& byBin, std::size_t frames) {
    Matrix<Complex> byFrame(frames, byBin.size() / frames);
    for (std::size_t bin = 0; bin < byBin.rows(); ++bin) {
        for (std::size_t column = 0; column < byBin.columns(); ++column) {
            byFrame[column % frames][column / frames * byBin.rows() + bin] = byBin[bin][column];
        }
    }
    return byFrame;
}

}  // namespace

Matrix<float> rankOneAmplitude(const Matrix<Complex>& byBin, std::size_t frames) {
    const std::size_t bins = byBin.rows();
    const std::size_t slices = byBin.columns() / frames;
    const std::vector<Complex> spectrum = leadingVector(byBin);
    const std::vector<Complex> history = leadingVector(unfoldedByFrame(byBin, frames));
    float core = 0;
    for (std::size_t slice = 0; slice < slices; ++slice) {
        Complex share = 0;
        for (std::size_t bin = 0; bin < bins; ++bin) {
            share += std::conj(spectrum[bin]) *
                     correlateCells(partsOf(&byBin[bin][slice * frames]), partsOf(history.data()), frames);
        }
        core += std::norm(share) / static_cast<float>(slices);
    }
    Matrix<float> picture(bins, frames);
    for (std::size_t bin = 0; bin < bins; ++bin) {
        std::ranges::transform(history, picture[bin].begin(),
                               [&](Complex value) { return std::sqrt(core * std::norm(value * spectrum[bin])); });
    }
    return picture;
}

}  // namespace undertone
